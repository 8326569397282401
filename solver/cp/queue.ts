import type { ReasonCode } from '../format/plan.ts';
import { type Stops, WATCHED } from '../model/stops.ts';

export interface Propagator {
  readonly code: ReasonCode;
  /** It runs before one of these stops is inserted, and whenever one's bounds or route change. */
  readonly watches: readonly number[];
  /** Narrows variables. Returns false if a domain is left empty. */
  propagate(): boolean;
}

/** Bounds that chase each other round a circle are left to the scheduler, which finds circles at once. */
const MOST_RUNS = 256;

/** The propagators that are waiting to run. One that is waiting is not queued again. */
export class Queue {
  private readonly stops: Stops;
  private readonly propagators: Propagator[] = [];
  private readonly watchers: (number[] | undefined)[];
  private readonly queued: boolean[] = [];
  private readonly waiting: number[] = [];
  private count = 0;
  private running = -1;

  constructor(stops: Stops) {
    this.stops = stops;
    this.watchers = new Array<undefined>(stops.count).fill(undefined);
  }

  add(propagator: Propagator): void {
    const index = this.propagators.push(propagator) - 1;
    this.queued[index] = false;
    for (const stop of propagator.watches) {
      this.stops.marks[stop] |= WATCHED;
      (this.watchers[stop] ??= []).push(index);
    }
  }

  wake(stop: number): void {
    const watchers = this.watchers[stop];
    if (watchers === undefined || this.running >= MOST_RUNS) return;
    for (const index of watchers) {
      if (this.queued[index]) continue;
      this.queued[index] = true;
      this.waiting[this.count++] = index;
    }
  }

  /** Runs until nothing waits. Returns the propagator that failed, if one did. */
  run(): Propagator | null {
    let failed: Propagator | null = null;
    for (this.running = 0; this.running < this.count; this.running++) {
      const index = this.waiting[this.running];
      if (failed === null && !this.propagators[index].propagate()) failed = this.propagators[index];
      this.queued[index] = false;
    }
    this.count = 0;
    this.running = -1;
    return failed;
  }
}
