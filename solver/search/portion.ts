import type { System } from '../cp/system.ts';
import { FLOAT_ZERO } from '../model/float-zero.ts';
import type { Job } from '../model/jobs.ts';
import { Remainder } from '../model/splitting.ts';
import { NONE } from '../model/stops.ts';

/** Decides how much of a job a place can take: all or nothing, or for a part the largest piece that fits. */
export class Portion {
  /** Of the split order being inserted. */
  readonly remainder: Remainder;
  /** The pieces that may be cut, in steps of the remainder. */
  leastSteps = FLOAT_ZERO;
  mostSteps = FLOAT_ZERO;
  /** For each commodity, the free capacity at the place being tried. */
  readonly room: Float64Array;
  /** What a part carries already, if it is being topped up. */
  readonly held: Float64Array;
  private readonly system: System;

  constructor(system: System) {
    const width = system.model.commodities.length;
    this.system = system;
    this.leastSteps = 1;
    this.remainder = new Remainder(width);
    this.room = new Float64Array(width);
    this.held = new Float64Array(width);
  }

  /** Gives a part the piece of so many steps. */
  cut(job: Job, steps: number): void {
    const { model } = this.system;
    const width = this.room.length;
    for (let c = 0; c < width; c++)
      model.amounts[job.index * width + c] = this.held[c] + this.remainder.piece(steps, c);
    model.measureHandling(job);
  }

  fitsRoom(job: Job): boolean {
    const { amounts } = this.system.model;
    const { room } = this;
    for (let c = 0; c < room.length; c++) if (amounts[job.index * room.length + c] > room[c]) return false;
    return true;
  }

  /** Cuts the largest piece that `room` and the rules let the trip carry, and returns its steps, or 0. */
  cutToFit(job: Job, route: number, opener: number): number {
    const { remainder, room } = this;
    let most = this.mostSteps;
    for (let c = 0; c < room.length; c++) {
      if (remainder.amounts[c] <= room[c]) continue;
      most = Math.min(most, Math.floor((room[c] / remainder.amounts[c]) * remainder.steps + 1e-9));
    }
    const fits = (steps: number): boolean => {
      this.cut(job, steps);
      return this.fitsRoom(job) && this.system.rules.carries.every((rule) => rule.carries(job, route, opener));
    };
    if (most < this.leastSteps || this.repeatsCall(job, opener)) return 0;
    if (fits(most)) return most;
    const steps = largest(this.leastSteps, most - 1, fits);
    if (steps > 0) this.cut(job, steps);
    return steps;
  }

  /** A trip that has a part already tops that up. Calling twice would only pad its work, unless amounts take time. */
  private repeatsCall(job: Job, opener: number): boolean {
    const { model, routes } = this.system;
    if (opener === NONE || job.second !== NONE || model.visitAt(job.first)?.secondsPer) return false;
    return model.jobsOfOrder[job.order].some(
      (other) => other.part && routes.isPlaced(other) && routes.trip[other.first] === opener,
    );
  }
}

/** The largest number from `least` to `most` that passes a test which smaller ones pass too, or 0. */
export function largest(least: number, most: number, passes: (value: number) => boolean): number {
  if (most < least || !passes(least)) return 0;
  while (least < most) {
    const middle = Math.ceil((least + most) / 2);
    if (passes(middle)) least = middle;
    else most = middle - 1;
  }
  return least;
}
