import type { ReasonCode } from '../format/plan.ts';

/**
 * What giving way means: only that something is late; a fault of its own for each unit given; that two stops which are
 * timed together miss each other; or any other single fault.
 */
type Kind = 'lateness' | 'count' | 'link' | 'other';

interface LimitOptions {
  kind?: Kind;
  firm?: boolean;
  /** Called with each amount given. */
  apply?: (given: number) => void;
}

/** A bound that can be made to give way, where locks or a dispatcher's own sequence leave no other choice. */
export class Limit {
  readonly code: ReasonCode;
  /** Giving this much lifts the bound altogether. A bound that either holds or does not has 1. */
  readonly most: number;
  /** A firm bound gives way only when no other's giving way would do. */
  readonly firm: boolean;
  readonly kind: Kind;
  given = 0;
  private readonly apply: LimitOptions['apply'];

  constructor(code: ReasonCode, most: number, { kind = 'other', firm = false, apply }: LimitOptions = {}) {
    this.code = code;
    this.most = most;
    this.apply = apply;
    this.firm = firm;
    this.kind = kind;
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
