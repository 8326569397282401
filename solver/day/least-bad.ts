/** Where a job does least harm, when it fits nowhere. Breaks, docks and meetings are left to the scheduler. */
import type { System } from '../cp/system.ts';
import type { Carrier } from '../model/fleet.ts';
import type { Job } from '../model/jobs.ts';
import { HORIZON } from '../model/spans.ts';
import { NONE, PICKUP } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import { firstTrip, tripPeak } from '../routes/loads.ts';
import { JOIN, listPlaces, type Placement } from '../routes/placement.ts';
import type { Routes } from '../routes/routes.ts';
import type { Bench } from './bench.ts';
import { push } from './sheet.ts';

/** How many places of each trip are weighed, beside its two ends. */
const WEIGHED = 3;
/** In violations: what a lock and a trip too many count for. They give way last. */
const LOCK = 10_000;
const EXTRA_TRIP = 100;

/** How a route stands: what it breaks, by how much, and what it costs. They compare in turn. */
export type Harm = [violations: number, size: number, cost: number];

export const compareHarm = (a: Harm, b: Harm): number => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

/** Places for the job on these routes, the least bad first. */
export function leastBad(bench: Bench, job: Job, routes: readonly number[]): Placement[] {
  const { system, model } = bench;
  // What is placed already narrows the times that suit the job's stops.
  const unnarrowed = system.mark();
  if (!system.prepare(job)) system.rollBack(unnarrowed);
  const weighed = routes.flatMap((route) => {
    const before = harmOf(bench, route);
    const barred = Number(!system.variables.mayRide(job, route));
    return shortList(system, job, model.fleet[route]).map((placement) => {
      const mark = system.mark();
      bench.link(job, placement);
      const [violations, size, cost] = harmOf(bench, route).map((value, i) => value - before[i]);
      system.rollBack(mark);
      return { placement, harm: [violations + barred, size, cost] as Harm };
    });
  });
  system.rollBack(unnarrowed);
  return weighed.sort((a, b) => compareHarm(a.harm, b.harm)).map(({ placement }) => placement);
}

export function harmOf({ system, model }: Bench, route: number): Harm {
  const { routes, stops } = system;
  const carrier = model.fleet[route];
  let [violations, size] = [0, 0];
  const note = (share: number, weight = 1): void => {
    if (!(share > 0)) return;
    violations += weight;
    size += share;
  };
  if (routes.size[route] === 0) return [0, 0, 0];
  let time = 0;
  for (let stop = carrier.start; stop !== NONE; stop = routes.next[stop]) {
    // Past its last window a stop has no earliest start, so from there the route is driven by hand.
    const before = routes.previous[stop];
    const driven = before === NONE ? 0 : time + stops.seconds[before] + routes.legSeconds[before];
    time = routes.earliest[stop] < HORIZON ? routes.earliest[stop] : Math.max(driven, stops.opens[stop]);
    note((time - stops.closes[stop]) / 3600, stops.pinned[stop] ? LOCK : 1);
    if (stop !== carrier.end && routes.legMetres[stop] === NO_ROAD) note(1);
  }
  for (let opener = firstTrip(routes, carrier); opener !== carrier.end; opener = routes.tripEnd[opener]) {
    for (const c of carrier.limited)
      note((tripPeak(routes, opener, c) - carrier.capacity[c]) / (carrier.capacity[c] + 1));
  }
  note(routes.trips[route] - carrier.maxTrips, EXTRA_TRIP);
  note(routes.metres[route] / carrier.maxMetres - 1);
  note((routes.secondsBefore[carrier.end] - carrier.maxSeconds) / 3600);
  if (routes.fault[route] === 'depot') note(1);
  for (const rule of system.rules.holds) if (!rule.holds(route)) note(1, rule.code === 'lock' ? LOCK : 1);
  const work = routes.secondsBefore[carrier.end];
  return [violations, size, carrier.fixedCost + carrier.perMetre * routes.metres[route] + carrier.timeCost(work)];
}

function shortList({ routes, rules }: System, job: Job, carrier: Carrier): Placement[] {
  const { trip, next, stops } = routes;
  const all = listPlaces(routes, job, carrier).filter(
    ({ mode, after }) => !job.fromDepot || job.onBoard === (mode === JOIN && trip[after] === carrier.loadedTrip),
  );
  const byTrip = new Map<number, Placement[]>();
  for (const placement of all.filter(({ mode }) => mode === JOIN)) {
    const { after, secondAfter } = placement;
    placement.price = strain(routes, carrier, job.first, after);
    if (job.second !== NONE)
      placement.price += strain(routes, carrier, job.second, secondAfter === job.first ? after : secondAfter);
    if (rules.fits.some((rule) => rule.code === 'meeting' && !rule.fits(job, placement))) continue;
    push(byTrip, trip[after], placement);
  }
  const isAtEnd = ({ after, secondAfter }: Placement): boolean =>
    secondAfter === job.first && (trip[after] === after || stops.kind[next[after]] < PICKUP);
  const joins = [...byTrip.values()].flatMap((places) =>
    places.sort((a, b) => a.price - b.price).filter((placement, rank) => rank < WEIGHED || isAtEnd(placement)),
  );
  return [...joins, ...all.filter(({ mode }) => mode !== JOIN)];
}

/** Mostly how late the stop makes itself and those after it, and then how far it is out of the way. */
function strain(routes: Routes, { travel }: Carrier, stop: number, after: number): number {
  const { site, seconds, setupSeconds, opens, closes } = routes.stops;
  const next = routes.next[after];
  const there = travel.seconds(site[after], site[stop]) + setupSeconds[stop];
  const onward = seconds[stop] + travel.seconds(site[stop], site[next]) + setupSeconds[next];
  const start = Math.max(opens[stop], routes.earliest[after] + seconds[after] + there);
  const pushed = start + onward - Math.max(routes.latest[next], routes.earliest[next]);
  return 10 * (Math.max(0, start - closes[stop]) + Math.max(0, pushed)) + there + onward - routes.legSeconds[after];
}
