import type { Carrier } from '../model/fleet.ts';
import { FLOAT_ZERO } from '../model/float-zero.ts';
import type { Job } from '../model/jobs.ts';
import { LOAD, NONE, PICKUP } from '../model/stops.ts';
import { ANYWHERE } from '../model/travel.ts';
import { firstTrip } from './loads.ts';
import type { Routes } from './routes.ts';
import { addLoad, tidyTrips } from './trips.ts';

/** The job joins the trip that `after` is in. */
export const JOIN = 0;
/** The job makes a trip of its own, after the trip that `after` ends. */
export const LATER_TRIP = 1;
/** The job makes a trip of its own before all others. */
export const FIRST_TRIP = 2;

/** Where a job could go, and what gate 1 expects of that. On plain routes, nothing after `nextStart` is worked out. */
export class Placement {
  route = NONE;
  mode = JOIN;
  after = NONE;
  /** What a pair's second stop follows: the job's own first stop, or a later one of the trip. */
  secondAfter = NONE;
  /** Where a load that comes with the job is made. */
  depot = NONE;
  /** For a part, how many steps of the order's remainder it takes. */
  steps = FLOAT_ZERO;
  price = FLOAT_ZERO;
  /** The earliest starts of the job's stops, and of the stop that follows them. */
  start = 0;
  secondStart = 0;
  nextStart = 0;
  /** The latest start of the job's last stop, and of the route. */
  latest = 0;
  routeLatest = 0;
  /** From the end of a pair's first stop to the start of its second, with no waiting. */
  secondsBetween = 0;
  /** The route's metres and work with the job in it, and its least length. */
  metres = FLOAT_ZERO;
  workSeconds = 0;
  routeSeconds = 0;

  copy(from: Placement): this {
    this.route = from.route;
    this.mode = from.mode;
    this.after = from.after;
    this.secondAfter = from.secondAfter;
    this.depot = from.depot;
    this.steps = from.steps;
    this.price = from.price;
    this.start = from.start;
    this.secondStart = from.secondStart;
    this.nextStart = from.nextStart;
    this.latest = from.latest;
    this.routeLatest = from.routeLatest;
    this.metres = from.metres;
    this.secondsBetween = from.secondsBetween;
    this.workSeconds = from.workSeconds;
    this.routeSeconds = from.routeSeconds;
    return this;
  }
}

/**
 * Links the job's stops, and any load that they bring. The route is then to be refreshed. Returns the opener of the
 * one trip that needs it, or `NONE` if all may.
 */
export function linkJob(routes: Routes, job: Job, { route, mode, after, secondAfter, depot }: Placement): number {
  const keepsLoads = mode === JOIN && joinsAsItIs(routes, job, route, after);
  routes.link(mode === LATER_TRIP ? addLoad(routes, after, depot) : after, job.first);
  if (job.second !== NONE) routes.link(secondAfter, job.second);
  if (keepsLoads) return routes.trip[after];
  const last = job.second === NONE ? job.first : job.second;
  if (mode === FIRST_TRIP && routes.stops.kind[routes.next[last]] !== LOAD) addLoad(routes, last, depot);
  tidyTrips(routes, route, depot);
  return NONE;
}

/** Whether the trip of `after` takes the job with no load of the route added, dropped or moved. */
function joinsAsItIs(routes: Routes, job: Job, route: number, after: number): boolean {
  const { kind, site } = routes.stops;
  if (job.depot !== NONE || routes.fault[route] !== null || site[routes.model.fleet[route].end] === ANYWHERE)
    return false;
  const opener = routes.trip[after];
  return kind[routes.next[opener]] >= PICKUP && (kind[opener] === LOAD || !job.fromDepot);
}

export function unlinkJob(routes: Routes, job: Job): void {
  routes.unlink(job.first);
  if (job.second !== NONE) routes.unlink(job.second);
}

/** Every place for the job on the vehicle's route, whatever it would break. */
export function listPlaces(routes: Routes, job: Job, carrier: Carrier): Placement[] {
  const { next, stops } = routes;
  const { index: route, start, end, headEnd, depots } = carrier;
  const places: Placement[] = [];
  const add = (mode: number, after: number, secondAfter: number, choices: number[]): void => {
    for (const depot of choices)
      places.push(Object.assign(new Placement(), { route, mode, after, secondAfter, depot }));
  };
  if (headEnd === start && routes.size[route] > 0) add(FIRST_TRIP, start, job.first, depots);
  for (let after = headEnd === start ? firstTrip(routes, carrier) : headEnd; after !== end; after = next[after]) {
    const choices = job.fromDepot && routes.trip[after] === start ? depots : [NONE];
    add(JOIN, after, job.first, choices);
    for (let passed = next[after]; job.second !== NONE && stops.kind[passed] >= PICKUP; passed = next[passed]) {
      add(JOIN, after, passed, choices);
    }
    if (after !== start && stops.kind[next[after]] < PICKUP) add(LATER_TRIP, after, job.first, depots);
  }
  return places;
}
