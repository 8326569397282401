import type { System } from '../cp/system.ts';
import type { Random } from '../search/random.ts';

/** The plan as features see it, with the bases that change as it does. */
export class Scene {
  readonly system: System;
  readonly random: Random;
  /** The stops of orders that were in the routes when the repair began. */
  assigned = 0;
  /** Twice their mean cost. It stays the same for a whole repair, so that scores made at different times compare. */
  costBase = 0;
  /** The metres of the shortest and the longest route in use, as of `compareRoutes`. */
  shortest = 0;
  longest = 0;
  /** Stands in for the mean cost of a visit while none is planned: the way to one, from the first vehicle's start. */
  private readonly firstCost: number;

  constructor(system: System, random: Random) {
    const { model, stops } = system;
    const carrier = model.fleet.at(0);
    const costs = model.jobs.map(({ first }) => {
      if (!carrier) return 0;
      const [from, to] = [stops.site[carrier.start], stops.site[first]];
      return carrier.perMetre * carrier.travel.metres(from, to) + carrier.timeCost(carrier.travel.seconds(from, to));
    });
    this.system = system;
    this.random = random;
    this.firstCost = costs.sort((a, b) => a - b).at(costs.length >> 1) || 1;
  }

  /** Call when a repair begins. */
  begin(): void {
    const { size, cost } = this.system.routes;
    let total = 0;
    this.assigned = 0;
    for (let route = 0; route < size.length; route++) {
      this.assigned += size[route];
      total += cost[route];
    }
    this.costBase = 2 * (total > 0 ? total / this.assigned : this.firstCost);
  }

  compareRoutes(): void {
    const { size, metres } = this.system.routes;
    this.shortest = Infinity;
    this.longest = 0;
    for (let route = 0; route < size.length; route++) {
      if (size[route] === 0) continue;
      this.shortest = Math.min(this.shortest, metres[route]);
      this.longest = Math.max(this.longest, metres[route]);
    }
  }
}
