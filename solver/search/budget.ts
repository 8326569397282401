import { InputError } from '../format/input-error.ts';

const DEFAULT_SECONDS = 10;
const GRACE_SECONDS = 0.1;

/** A stint is no longer than this, and a run has at least this many. */
const STINT_SECONDS = 0.04;
const FEWEST_STINTS = 100;

/** What each thread does before the threads meet again. It ends at whichever limit comes first. */
export interface Stint {
  /** The share of the run that is over. */
  progress: number;
  /** What each repair adds to that, where repairs are counted. */
  step: number;
  /** About how many repairs a thread makes in the whole run. */
  horizon: number;
  /** The share of the cooling that is left out. */
  skipped: number;
  iterations: number;
  /** By `worldClock`. */
  until: number;
}

/** Milliseconds, alike in every thread. */
function worldClock(): number {
  return performance.timeOrigin + performance.now();
}

/** The clock is read once in `batch` iterations, and not before the first. */
export function isOver({ iterations, until }: Stint, done: number, batch = 1): boolean {
  return done >= iterations || (until < Infinity && done > 0 && done % batch === 0 && worldClock() >= until);
}

/** How much of a run is over, by the clock, by iterations, or by whichever is further on. */
export class Budget {
  private readonly began = performance.now();
  private seconds: number | undefined;
  private iterations: number | undefined;
  private searchBegan = 0;
  private closingSeconds = 0;
  private reservedSeconds = 0;

  constructor({ seconds, iterations, seed }: { seconds?: number; iterations?: number; seed?: number }) {
    if (seconds !== undefined && !(typeof seconds === 'number' && seconds >= 0)) {
      throw new InputError('seconds: Use a number, 0 or more.');
    }
    if (iterations !== undefined && !(Number.isInteger(iterations) && iterations >= 0)) {
      throw new InputError('iterations: Use a whole number, 0 or more.');
    }
    if (seed !== undefined && !Number.isInteger(seed)) throw new InputError('seed: Use a whole number.');
    this.seconds = seconds;
    this.iterations = iterations;
  }

  /** Call when the first plan is made. `iterations` is a preset's own limit. */
  begin(iterations: number | undefined, closingSeconds: number): void {
    this.closingSeconds = closingSeconds;
    this.iterations ??= iterations;
    if (this.iterations === undefined) this.seconds ??= DEFAULT_SECONDS;
    this.searchBegan = this.elapsed();
  }

  /** Ends the search this much sooner, but by no more than `share` of the run. */
  reserve(seconds: number, share: number): void {
    this.reservedSeconds = Math.min(seconds, share * (this.seconds ?? 0));
  }

  elapsed(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** A run that is limited by iterations alone reports no times, so that its plans repeat exactly. */
  isTimed(): boolean {
    return this.seconds !== undefined;
  }

  /** Whether work that can be skipped, and takes this long, should be. */
  isOverdue(seconds = 0): boolean {
    return this.elapsed() + seconds > (this.seconds ?? Infinity) + GRACE_SECONDS;
  }

  reading(): number {
    return Math.round(this.elapsed() * 1000) / 1000;
  }

  /** The next stint, after `done` iterations in all. Without a clock, a thread does no more than `most` in it. */
  stint(done: number, threads: number, most: number): Stint {
    const { iterations = Infinity, seconds = Infinity } = this;
    const progress = this.progress(done, this.elapsed());
    return {
      progress,
      horizon: (this.isTimed() ? done / (progress || 1) : iterations) / threads,
      skipped: 0,
      step: threads / iterations,
      iterations: Math.ceil(
        Math.min(Math.min(iterations / FEWEST_STINTS, iterations - done) / threads, this.isTimed() ? Infinity : most),
      ),
      until: this.isTimed() ? worldClock() + 1000 * Math.min(STINT_SECONDS, seconds / FEWEST_STINTS) : Infinity,
    };
  }

  progress(iterations: number, elapsed: number): number {
    const { iterations: most = Infinity, searchBegan } = this;
    const seconds = (this.seconds ?? Infinity) - this.closingSeconds - this.reservedSeconds;
    if (elapsed >= seconds || iterations >= most) return 1;
    return Math.max((elapsed - searchBegan) / (seconds - searchBegan), iterations / most);
  }
}
