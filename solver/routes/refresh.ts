/** Recomputes what is cached on a route, and checks the native constraints exactly. */
import type { RuleCode } from '../format/plan.ts';
import type { Carrier } from '../model/fleet.ts';
import { NEVER } from '../model/spans.ts';
import { END, HOLED, LOAD, NONE, PICKUP } from '../model/stops.ts';
import { NO_ROAD } from '../model/travel.ts';
import { firstTrip, refreshTrip } from './loads.ts';
import { refreshPlain } from './plain.ts';
import type { Routes } from './routes.ts';

/** With a `trip`, the route's other trips are as they were, and sound. */
export function refresh(routes: Routes, route: number, trip = NONE): void {
  routes.version[route]++;
  if (routes.plain) refreshPlain(routes, route);
  else refreshFully(routes, route, trip);
}

export function refreshFully(routes: Routes, route: number, trip = NONE): void {
  const carrier = routes.model.fleet[route];
  let fault = refreshLegs(routes, carrier);
  let trips = 0;
  let barredLoads = 0;
  routes.trip[carrier.start] = carrier.start;
  for (let opener = firstTrip(routes, carrier); opener !== carrier.end; opener = routes.tripEnd[opener]) {
    if (trip === NONE || trip === opener) fault = refreshTrip(routes, carrier, opener) ?? fault;
    const onlyUnloads = trips > 0 && routes.next[opener] === carrier.end && carrier.stated.depots !== undefined;
    if (!onlyUnloads) trips++;
    if (opener !== carrier.start && !carrier.usableDepots.includes(routes.stops.site[opener])) barredLoads++;
  }
  routes.trips[route] = trips;
  if (trips > carrier.maxTrips) fault = 'trips';
  if (barredLoads > carrier.forcedLoads) fault = 'needs';
  routes.fault[route] = refreshTimes(routes, route) ?? fault;
  if (routes.size[route] === 0 || carrier.sealed) routes.fault[route] = null;
}

function refreshLegs(routes: Routes, carrier: Carrier): RuleCode | null {
  const { next, position, metresBefore, legMetres, stops } = routes;
  let metres = 0;
  let marks = 0;
  let size = 0;
  let visits = 0;
  let roadless = 0;
  let count = 0;
  for (let stop = carrier.start; stop !== carrier.end; stop = next[stop]) {
    position[stop] = count++;
    metresBefore[stop] = metres;
    marks |= stops.marks[stop];
    if (legMetres[stop] === NO_ROAD) roadless++;
    else metres += legMetres[stop];
    if (stops.kind[stop] >= PICKUP) size++;
    if (stops.isVisit(stop)) visits++;
  }
  position[carrier.end] = count;
  metresBefore[carrier.end] = routes.metres[carrier.index] = metres;
  routes.marks[carrier.index] = marks;
  routes.size[carrier.index] = size;
  routes.visits[carrier.index] = visits;
  if (roadless > carrier.forcedLegs) return 'unreachable';
  if (metres > carrier.maxMetres) return 'metres';
  return visits > carrier.maxStops ? 'stops' : null;
}

/** From the start of a stop to the earliest start of the next. Between frozen stops, what happened is what counts. */
function gapAfter(routes: Routes, stop: number): number {
  const { seconds, frozen, opens } = routes.stops;
  const gap = seconds[stop] + routes.legSeconds[stop];
  const next = routes.next[stop];
  return frozen[next] ? Math.min(gap, opens[next] - routes.earliest[stop]) : gap;
}

/** Recomputes the bounds on each start, and the route's floor. Returns a constraint of time that the route breaks. */
export function refreshTimes(routes: Routes, route: number): RuleCode | null {
  const { next, previous, earliest, latest, secondsBefore, stops } = routes;
  const { kind, opens, closes, marks } = stops;
  const carrier = routes.model.fleet[route];
  const standIn = carrier.preload !== NONE && kind[next[carrier.start]] === LOAD ? next[carrier.start] : NONE;
  let fault: RuleCode | null = standIn === NONE ? null : refreshPreload(routes, carrier.preload, standIn);

  let time = 0;
  let busy = 0;
  for (let stop = carrier.start; ; stop = next[stop]) {
    time = Math.max(time, opens[stop]);
    if (stop !== standIn) {
      if (kind[stop] === LOAD) time = Math.max(time, routes.releaseAt[stop]);
      if (marks[stop] & HOLED) time = stops.laterStart(stop, time);
    }
    if (time > closes[stop]) fault ??= kind[stop] <= END ? 'shift' : 'window';
    earliest[stop] = time;
    secondsBefore[stop] = busy;
    if (stop === carrier.end) break;
    const gap = gapAfter(routes, stop);
    time = Math.min(time + gap, NEVER);
    busy = Math.min(busy + gap, NEVER);
  }

  time = latest[carrier.end] = closes[carrier.end];
  for (let stop = carrier.end; stop !== carrier.start;) {
    const gap = secondsBefore[stop] - secondsBefore[previous[stop]];
    stop = previous[stop];
    time = Math.max(Math.min(time - gap, closes[stop]), -1);
    if (marks[stop] & HOLED && stop !== standIn) time = stops.earlierStart(stop, time);
    latest[stop] = time;
  }

  const seconds = routes.leastSeconds(route, 0);
  routes.floor[route] = routes.size[route] === 0 ? 0 : distanceCost(routes, carrier) + carrier.timeCost(seconds);
  return fault ?? (seconds > carrier.maxSeconds ? 'duration' : null);
}

function refreshPreload(routes: Routes, preload: number, standIn: number): RuleCode | null {
  const { stops } = routes;
  const opens = Math.max(stops.opens[preload], routes.releaseAt[standIn]);
  const closes = stops.closes[preload] - (stops.frozen[preload] ? 0 : stops.seconds[preload]);
  routes.earliest[preload] = stops.laterStart(preload, opens);
  routes.latest[preload] = closes;
  if (routes.earliest[preload] <= closes) return null;
  return routes.releaseAt[standIn] > closes ? 'release' : 'window';
}

/** The route's cost but for time and rules. */
export function distanceCost(routes: Routes, carrier: Carrier): number {
  return carrier.fixedCost + carrier.perMetre * routes.metres[carrier.index];
}

/** Times a route that needs no scheduler: as short as it can be, and then as early. */
export function timeDirectly(routes: Routes, route: number): void {
  const { next, earliest, legSeconds, time, stops } = routes;
  const { start, end } = routes.model.fleet[route];
  let busy = 0;
  for (let stop = start; stop !== end; stop = next[stop]) busy += stops.seconds[stop] + legSeconds[stop];
  time[start] = Math.max(earliest[start], Math.min(routes.latest[start], earliest[end] - busy));
  for (let stop = start; stop !== end; stop = next[stop]) {
    time[next[stop]] = Math.max(earliest[next[stop]], time[stop] + stops.seconds[stop] + legSeconds[stop]);
  }
}
