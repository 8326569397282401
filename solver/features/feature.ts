/** What an insertion feature is, and the two normalisations of the paper's section 6.2. */
import type { Job } from '../model/jobs.ts';
import type { Placement } from '../routes/placement.ts';
import type { Choices } from './choices.ts';
import type { Scene } from './scene.ts';

/** From 0, not present, to 1. `choices` holds only when visits are compared, and `placement` is then the best. */
export type Measure = (job: Job, placement: Placement, choices: Choices) => number;

export interface Feature {
  /**
   * What it tells apart. `visit`: visits only. `place`: places too, reading no other route than the place's own.
   * `route`: routes, by comparing them, so that it changes with every insertion.
   */
  readonly scope: 'visit' | 'place' | 'route';
  /** Works out the base. Called only if the feature has a weight, and when nothing has been propagated. */
  measure(scene: Scene): Measure;
}

/** Method 1, for a base that is the most that the value can be. */
export function linear(value: number, base: number): number {
  return value <= 0 ? 0 : value >= base ? 1 : value / base;
}

/** Method 2, for a base that the value may pass: half the base gives a half, and the base two thirds. */
export function saturating(value: number, base: number): number {
  return value <= 0 ? 0 : value / (0.5 * base + value);
}
