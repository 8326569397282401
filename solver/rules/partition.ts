/** Movable walls: on each trip, the commodities' peaks, each rounded up to a step, share the vehicle's places. */
import type { Route } from '../format/plan.ts';
import { tripsOf } from '../format/trips.ts';
import { amountOf, UNIT } from '../model/amounts.ts';
import type { Job } from '../model/jobs.ts';
import { NONE, PICKUP } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import { firstTrip, tripPeak } from '../routes/loads.ts';
import type { RuleMaker } from './rule.ts';

interface Walls {
  readonly commodities: number[];
  readonly total: number;
  readonly step: number;
}

export const partition: RuleMaker = ({ model, routes, stops }) => {
  const width = model.commodities.length;
  const wallsOf = model.fleet.map(({ stated: { partition: stated } }): Walls | undefined => {
    if (!stated) return undefined;
    const commodities = stated.commodities.map((name) => model.commodities.indexOf(name)).filter((c) => c !== NONE);
    return { commodities, total: Math.round(stated.total * UNIT), step: Math.round(stated.step * UNIT) };
  });
  if (wallsOf.every((walls) => !walls)) return null;
  const extraRoom = new Limits(() => new Limit('partition', 2 ** 50));
  const roomFor = (amount: number, { step }: Walls): number => Math.ceil(amount / step) * step;

  /** The least that the trip's peak can be with the job on it. A part is cut for the worst case, so that it fits. */
  function peakWith(job: Job, opener: number, commodity: number): number {
    const amount = model.amounts[job.index * width + commodity];
    if (opener === NONE) return amount;
    const peak = tripPeak(routes, opener, commodity);
    if (job.part) return peak + amount;
    const beside = job.fromDepot ? opener : job.toDepot ? routes.previous[routes.tripEnd[opener]] : NONE;
    return Math.max(peak, amount + (beside === NONE ? 0 : routes.onBoard[beside * width + commodity]));
  }

  function isAllLocked(opener: number, { commodities }: Walls): boolean {
    for (let stop = routes.next[opener]; stops.kind[stop] >= PICKUP; stop = routes.next[stop]) {
      const job = model.jobAt(stop);
      if (!job.locked && commodities.some((c) => model.amounts[job.index * width + c] > 0)) return false;
    }
    return true;
  }

  function setWalls(route: Route): void {
    const index = model.routeOf(route.vehicle);
    const walls = wallsOf[index];
    if (!walls) return;
    route.partitions = tripsOf(route.stops).map(({ open, work }) => {
      const peakOf = (name: string): number =>
        [open, ...work].reduce(
          (peak, { onBoard }) => Math.max(peak, Math.round((amountOf(onBoard, name) ?? 0) * UNIT)),
          0,
        );
      const names = model.fleet[index].stated.partition?.commodities ?? [];
      return Object.fromEntries(names.map((name) => [name, roomFor(peakOf(name), walls) / UNIT]));
    });
  }

  return {
    code: 'partition',
    carries(job, route, opener) {
      const walls = wallsOf[route];
      if (!walls) return true;
      let room = 0;
      for (const c of walls.commodities) room += roomFor(peakWith(job, opener, c), walls);
      return room <= walls.total + extraRoom.given(route);
    },
    holds(route) {
      const walls = wallsOf[route];
      const carrier = model.fleet[route];
      for (let opener = firstTrip(routes, carrier); walls && opener !== carrier.end; opener = routes.tripEnd[opener]) {
        let over = -walls.total;
        for (const c of walls.commodities) over += roomFor(tripPeak(routes, opener, c), walls);
        if (over > 0 && !(over <= extraRoom.given(route) && isAllLocked(opener, walls))) return false;
      }
      return true;
    },
    limits: (route) => (wallsOf[route] ? [extraRoom.of(route)] : []),
    annotate: (written) => written.forEach(setWalls),
  };
};
