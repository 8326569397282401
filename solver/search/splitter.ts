/** Inserts what is left of a split order: on trips that have a part of it already, and then in new parts. */
import type { System } from '../cp/system.ts';
import { FLOAT_ZERO } from '../model/float-zero.ts';
import type { Group, Job } from '../model/jobs.ts';
import type { Inserter } from './inserter.ts';
import { largest, type Portion } from './portion.ts';
import type { Random } from './random.ts';

export class Splitter {
  /** The chance that a piece is cut smaller than it could be, leaving room for something else. */
  whim = FLOAT_ZERO;
  private readonly system: System;
  private readonly inserter: Inserter;
  private readonly portion: Portion;
  private readonly random: Random;

  constructor(system: System, inserter: Inserter, random: Random) {
    this.system = system;
    this.inserter = inserter;
    this.portion = inserter.portion;
    this.random = random;
  }

  /**
   * Returns whether the whole order is now planned. If not, the pieces that did fit are left in place. Pieces hold the
   * same share of every commodity, as real goods do, unless that fails and they may be `uneven`.
   */
  insert(group: Group, cap: number, uneven = true): boolean {
    const { remainder } = this.portion;
    if (this.measure(group) === Infinity) return false;
    if (this.insertPieces(group, cap)) return true;
    if (!uneven || this.system.model.wholes[group.orders[0]].filter((amount) => amount > 0).length < 2) return false;
    remainder.fine = true;
    const planned = this.insertPieces(group, cap);
    remainder.fine = false;
    return planned;
  }

  /** Works out the order's remainder, and returns its steps, or `Infinity` if its parts carry too much. */
  measure(group: Group): number {
    const { routes, model } = this.system;
    const { remainder } = this.portion;
    remainder.reset(model.wholes[group.orders[0]]);
    for (const job of group.jobs) {
      if (routes.isPlaced(job)) remainder.subtract(model.amounts, job.index * model.commodities.length);
    }
    return remainder.amounts.some((amount) => amount < 0) ? Infinity : remainder.steps;
  }

  private insertPieces(group: Group, cap: number): boolean {
    const { routes, model } = this.system;
    const { remainder } = this.portion;
    for (const job of group.jobs) {
      if (job.part && routes.isPlaced(job) && this.measure(group) > 0 && !this.random.chance(this.whim))
        this.topUp(job);
    }
    const free = group.jobs.filter((job) => job.part && !routes.isPlaced(job));
    for (let i = 0; i < free.length && this.measure(group) > 0; i++) {
      const isLast = i === free.length - 1;
      const alone = (_: string, commodity: number): boolean => {
        this.measure(group);
        remainder.keepOnly(commodity);
        return remainder.steps > 0 && this.insertPiece(free[i], cap, false);
      };
      if (!this.insertPiece(free[i], cap, isLast) && (isLast || !remainder.fine || !model.commodities.some(alone)))
        return false;
    }
    return this.measure(group) === 0;
  }

  private insertPiece(job: Job, cap: number, takeAll: boolean): boolean {
    const { portion, random } = this;
    const { steps } = portion.remainder;
    portion.leastSteps = takeAll ? steps : 1;
    portion.mostSteps = !takeAll && random.chance(this.whim) ? 1 + random.below(steps) : steps;
    for (;;) {
      if (this.inserter.insertJob(job, cap)) return true;
      // Where handling takes time by the unit, a smaller piece may be in time.
      if (!this.isTimedByAmount(job) || portion.mostSteps <= portion.leastSteps) return false;
      portion.mostSteps = Math.max(portion.leastSteps, Math.floor(portion.mostSteps * (0.5 + random.next() / 4)));
    }
  }

  private isTimedByAmount(job: Job): boolean {
    const { problem, fleet } = this.system.model;
    const { pickup, delivery } = problem.orders[job.order];
    return Boolean(pickup?.secondsPer ?? delivery?.secondsPer) || fleet.some(({ loadRates }) => loadRates !== null);
  }

  private topUp(job: Job): void {
    const { system, portion } = this;
    const { routes, model } = system;
    const route = routes.routeOf[job.first];
    const carrier = model.fleet[route];
    if (job.fixed || (job.fromDepot && routes.trip[job.first] === carrier.loadedTrip)) return;
    const width = model.commodities.length;
    portion.held.set(model.amounts.subarray(job.index * width, (job.index + 1) * width));
    const grow = (steps: number, keep: boolean): boolean => {
      const mark = system.mark();
      system.journal.open(route);
      portion.cut(job, steps);
      system.touch(route);
      const holds = system.verify(route) && system.judge([route]);
      if (!holds || !keep) system.rollBack(mark);
      return holds;
    };
    const { steps } = portion.remainder;
    if (!grow(steps, true)) {
      const most = largest(1, steps - 1, (some) => grow(some, false));
      if (most > 0) grow(most, true);
    }
    portion.held.fill(0);
  }
}
