import type { ReasonCode } from '../format/plan.ts';

/** A bound that can be made to give way, where locks or a dispatcher's own sequence leave no other choice. */
export class Limit {
  readonly code: ReasonCode;
  /** Giving this much lifts the bound altogether. A bound that either holds or does not has 1. */
  readonly most: number;
  /** A firm bound gives way only when no other's giving way would do. */
  readonly firm: boolean;
  given = 0;
  private readonly apply: ((given: number) => void) | undefined;

  constructor(code: ReasonCode, most: number, apply?: (given: number) => void, firm = false) {
    this.code = code;
    this.most = most;
    this.apply = apply;
    this.firm = firm;
  }

  give(amount: number): void {
    this.given = amount;
    this.apply?.(amount);
  }
}

/** Limits by key, each made when it is first asked for. */
export class Limits<Key = number> {
  private readonly made = new Map<Key, Limit>();
  private readonly make: (key: Key) => Limit;

  constructor(make: (key: Key) => Limit) {
    this.make = make;
  }

  of(key: Key): Limit {
    const limit = this.made.get(key) ?? this.make(key);
    this.made.set(key, limit);
    return limit;
  }

  given(key: Key): number {
    return this.made.size === 0 ? 0 : (this.made.get(key)?.given ?? 0);
  }
}
