/** Short cuts for problems that have only deliveries, capacities and single windows. */
import type { Job } from '../model/jobs.ts';
import type { Model } from '../model/model.ts';
import { HORIZON, NEVER } from '../model/spans.ts';
import { NONE } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import type { Routes } from './routes.ts';

export function isPlain(model: Model): boolean {
  return (
    !model.problem.locks?.length &&
    model.stops.marks.every((marks) => marks === 0) &&
    model.jobs.every((job) => job.fromDepot && !job.part && job.releaseAt === 0 && job.depot === NONE) &&
    model.fleet.every(
      (carrier) =>
        carrier.travel === model.fleet[0].travel &&
        !carrier.paysForTime &&
        carrier.maxTrips === 1 &&
        carrier.maxSeconds === HORIZON &&
        carrier.maxMetres === Infinity &&
        carrier.loadRates === null &&
        carrier.depots.length === 1 &&
        carrier.usableDepots.length === 1,
    )
  );
}

/** `refresh` in one pass each way. */
export function refreshPlain(routes: Routes, route: number): void {
  const { model, next, previous, earliest, latest, legMetres, legSeconds, trip, onBoard } = routes;
  const { opens, closes, seconds, job } = routes.stops;
  const { amounts } = model;
  const carrier = model.fleet[route];
  const { start, end } = carrier;
  const load = next[start] === end ? start : next[start];
  const width = model.commodities.length;
  if (load !== start) seconds[load] = carrier.loadSeconds;

  let time = (earliest[start] = opens[start]);
  let metres = 0;
  let longest = 0;
  let size = 0;
  let late = false;
  for (let stop = start; stop !== end;) {
    metres += legMetres[stop];
    longest = Math.max(longest, legMetres[stop]);
    time += seconds[stop] + legSeconds[stop];
    stop = next[stop];
    time = Math.min(Math.max(time, opens[stop]), NEVER);
    if (time > closes[stop]) late = true;
    earliest[stop] = time;
    trip[stop] = load;
    size++;
  }
  time = latest[end] = closes[end];
  for (let stop = end; stop !== start;) {
    stop = previous[stop];
    time = latest[stop] = Math.max(Math.min(time - seconds[stop] - legSeconds[stop], closes[stop]), -1);
  }
  let full = false;
  for (let c = 0; c < width; c++) {
    let sum = 0;
    for (let stop = next[load]; stop !== end; stop = next[stop]) sum += amounts[job[stop] * width + c];
    onBoard[load * width + c] = sum;
    if (sum > carrier.capacity[c]) full = true;
  }

  size = Math.max(0, size - 2);
  trip[start] = start;
  routes.tripEnd[load] = end;
  routes.size[route] = routes.visits[route] = size;
  routes.trips[route] = 1;
  routes.metres[route] = metres;
  routes.floor[route] = size === 0 ? 0 : carrier.fixedCost + carrier.perMetre * metres;
  routes.fault[route] = null;
  if (size === 0) return;
  if (late) routes.fault[route] = 'window';
  else if (full) routes.fault[route] = 'capacity';
  else if (longest === NO_ROAD) routes.fault[route] = 'unreachable';
  else if (size > carrier.maxStops) routes.fault[route] = 'stops';
}

/** Inserts a job that is known to fit into a route in use, touching only the bounds that move. */
export function insertPlain(routes: Routes, job: Job, after: number): void {
  const { model, next, previous, earliest, latest, legMetres, legSeconds } = routes;
  const { opens, closes, seconds } = routes.stops;
  const route = routes.routeOf[after];
  const carrier = model.fleet[route];
  const added = job.first;
  const width = model.commodities.length;
  const load = (routes.trip[added] = routes.trip[after]);

  routes.metres[route] -= legMetres[after];
  routes.link(after, added);
  routes.metres[route] += legMetres[after] + legMetres[added];
  routes.cost[route] = routes.floor[route] = carrier.fixedCost + carrier.perMetre * routes.metres[route];
  routes.visits[route] = ++routes.size[route];
  routes.version[route]++;
  for (let c = 0; c < width; c++) routes.onBoard[load * width + c] += model.amounts[job.index * width + c];

  earliest[added] = latest[added] = -1;
  for (let stop = after; stop !== carrier.end; stop = next[stop]) {
    const time = Math.max(earliest[stop] + seconds[stop] + legSeconds[stop], opens[next[stop]]);
    if (time === earliest[next[stop]]) break;
    earliest[next[stop]] = time;
  }
  for (let stop = added; stop !== NONE; stop = previous[stop]) {
    const time = Math.min(latest[next[stop]] - seconds[stop] - legSeconds[stop], closes[stop]);
    if (time === latest[stop]) break;
    latest[stop] = time;
  }
}
