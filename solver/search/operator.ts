import type { Bar } from './bar.ts';

/** Takes jobs out of the plan with `workspace.take`, and may queue groups that are left out. */
export interface Removal {
  remove(): void;
}

/** Tries to insert every pending group. Returns false if it gave up, because the bar could not be met. */
export interface Insertion {
  insert(bar: Bar): boolean;
  /** Called if the repair has lowered the cost. */
  reward?(): void;
}

/** What became of a repair. */
export const REJECTED = 0;
export const ACCEPTED = 1;
export const IMPROVED = 2;
export const BEST = 3;

/** Which operators run, and at what temperature. */
export interface Strategy {
  /** Called once, before the first repair, when there is a plan to take the scale from. */
  begin(): void;
  /** `progress` runs from 0 to 1 while the plan cools. */
  temperature(progress: number): number;
  /** See `pressure.ts`. */
  pressure?(progress: number): number;
  /** Begins a repair, and sets whatever in the workspace it varies. */
  chooseRemoval(): Removal;
  chooseInsertion(): Insertion;
  /** `gain` is the fall in cost, and `work` the effort as the placer counts it. */
  reward(outcome: number, gain: number, work: number): void;
}
