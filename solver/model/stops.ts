import type { StopType } from '../format/plan.ts';
import { ALWAYS, HORIZON, NEVER, type Spans } from './spans.ts';

/** No stop, job, site or route. */
export const NONE = -1;

export const START = 0;
export const END = 1;
export const LOAD = 2;
/** This kind and those after it belong to a job. */
export const PICKUP = 3;
export const DELIVERY = 4;
export const GIVE = 5;
export const TAKE = 6;
export const STOP_TYPES: readonly StopType[] = ['start', 'end', 'load', 'pickup', 'delivery', 'give', 'take'];

/** A route with such a stop goes through propagation. */
export const WATCHED = 1;
/** A route with such a stop gets its times from the scheduler. */
export const TIMED = 2;
/** Some times between the stop's bounds are barred. */
export const HOLED = 4;

/** What the problem says of each stop. Loads and parts come from pools, so their rows change as they are used. */
export class Stops {
  readonly count: number;
  readonly kind: Uint8Array;
  readonly job: Int32Array;
  readonly site: Int32Array;
  readonly seconds: Int32Array;
  /** Paid before the stop when coming from another site. */
  readonly setupSeconds: Int32Array;
  /** Bounds on the start. Propagation narrows them for the length of one repair. */
  readonly opens: Int32Array;
  readonly closes: Int32Array;
  /** The stop's windows, where its bounds alone do not tell them. */
  readonly spans: Spans[];
  readonly finishInside: Uint8Array;
  /** How long before its first window, and after its last, a lock has made the stop start. */
  readonly underrun: Int32Array;
  readonly overrun: Int32Array;
  readonly marks: Uint8Array;
  /** Made already, or on a locked route: its time is a fact that no rule judges. */
  readonly frozen: Uint8Array;
  /** Its time is set by a lock. */
  readonly pinned: Uint8Array;

  constructor(count: number) {
    this.count = count;
    this.kind = new Uint8Array(count);
    this.job = new Int32Array(count).fill(NONE);
    this.site = new Int32Array(count);
    this.seconds = new Int32Array(count);
    this.setupSeconds = new Int32Array(count);
    this.opens = new Int32Array(count);
    this.closes = new Int32Array(count).fill(HORIZON);
    this.spans = new Array<Spans>(count).fill(ALWAYS);
    this.finishInside = new Uint8Array(count);
    this.underrun = new Int32Array(count);
    this.overrun = new Int32Array(count);
    this.marks = new Uint8Array(count);
    this.frozen = new Uint8Array(count);
    this.pinned = new Uint8Array(count);
  }

  isVisit(stop: number): boolean {
    return this.kind[stop] === PICKUP || this.kind[stop] === DELIVERY;
  }

  /** Fixes the start, whatever the windows say. */
  pin(stop: number, time: number): void {
    this.opens[stop] = this.closes[stop] = time;
    this.spans[stop] = ALWAYS;
    this.pinned[stop] = 1;
  }

  /** The first start at or after `time` that the stop's windows allow, or `NEVER`. */
  laterStart(stop: number, time: number): number {
    const spans = this.spans[stop];
    for (let i = 0; i < spans.length; i += 2) {
      const start = Math.max(time, this.firstStart(stop, i));
      if (start <= this.lastStart(stop, i)) return start;
    }
    return NEVER;
  }

  /** The last start at or before `time` that the stop's windows allow, or -1. */
  earlierStart(stop: number, time: number): number {
    const spans = this.spans[stop];
    for (let i = spans.length - 2; i >= 0; i -= 2) {
      const start = Math.min(time, this.lastStart(stop, i));
      if (start >= this.firstStart(stop, i)) return start;
    }
    return -1;
  }

  private firstStart(stop: number, span: number): number {
    return this.spans[stop][span] - (span === 0 ? this.underrun[stop] : 0);
  }

  private lastStart(stop: number, span: number): number {
    const spans = this.spans[stop];
    const end = spans[span + 1] - (this.finishInside[stop] ? this.seconds[stop] : 0);
    return span === spans.length - 2 ? end + this.overrun[stop] : end;
  }
}
