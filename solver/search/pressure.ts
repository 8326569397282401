/**
 * A route's fixed cost, and its legs to and from the depot, are saved only when its last job goes, which no small repair
 * achieves. Early in a cooling each route is therefore charged for the logarithm of its size, and small routes shed
 * jobs to large ones, one at a time. The charge steers search, and is no part of a plan's cost.
 */
import type { Model } from '../model/model.ts';
import { NO_ROAD } from '../model/travel.ts';

const LOGARITHMS = Float64Array.from({ length: 1024 }, (_, size) => Math.log(1 + size));

/** What a route with so many stops is charged, in units of the pressure. */
export function sizeCharge(size: number): number {
  return LOGARITHMS[Math.min(size, LOGARITHMS.length - 1)];
}

/** The charge begins at `first`, and has faded away after the share of the cooling that it `lasts`. */
export function pressureAt(cooled: number, first: number, lasts: number): number {
  return first * Math.max(0, 1 - cooled / lasts);
}

/** The mean, over the jobs, of what the cheapest of these kinds of vehicle costs for going there and back. */
export function measureRouteCost({ jobs, fleet, stops }: Model, kinds: Model['kinds']): number {
  const costs = jobs.map(({ first }) =>
    kinds.reduce((least, [route]) => {
      const { travel, depots, fixedCost, perMetre, perSecond } = fleet[route];
      const [metres, seconds] = [
        travel.metres(depots[0], stops.site[first]),
        travel.seconds(depots[0], stops.site[first]),
      ];
      return seconds === NO_ROAD ? least : Math.min(least, fixedCost + 2 * (perMetre * metres + perSecond * seconds));
    }, Infinity),
  );
  return costs.reduce((sum, cost) => sum + (cost < Infinity ? cost : 0), 0) / Math.max(1, jobs.length);
}
