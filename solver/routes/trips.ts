/** A load arrives with the job that needs it and goes when its trip empties. */
import type { Carrier } from '../model/fleet.ts';
import { LOAD, NONE, PICKUP } from '../model/stops.ts';
import { ANYWHERE } from '../model/travel.ts';
import type { Routes } from './routes.ts';

/** Puts a load from the vehicle's pool after a stop. Returns it, or the stop if the pool is used up. */
export function addLoad(routes: Routes, after: number, depot: number): number {
  for (const load of routes.model.fleet[routes.routeOf[after]].loads) {
    if (routes.routeOf[load] !== NONE) continue;
    routes.model.locateLoad(load, depot);
    routes.link(after, load);
    return load;
  }
  return after;
}

/**
 * Gives the route just the loads that its jobs need, at the depots that they name. `depot` is where to put a first
 * load that no job decides.
 */
export function tidyTrips(routes: Routes, route: number, depot: number): void {
  const { next, model } = routes;
  const { kind } = routes.stops;
  const carrier = model.fleet[route];
  for (let stop = next[carrier.headEnd]; stop !== carrier.end; stop = next[stop]) {
    if (kind[stop] === LOAD && kind[next[stop]] < PICKUP) routes.unlink(stop);
  }

  let opener = kind[next[carrier.start]] === LOAD ? next[carrier.start] : carrier.start;
  let unloadAt = NONE;
  let movable = carrier.headEnd === carrier.start;
  while (opener !== carrier.end) {
    let loadAt = NONE;
    let loads = false;
    let nextUnloadAt = NONE;
    let holdsHead = opener === carrier.headEnd;
    let stop = next[opener];
    for (; kind[stop] >= PICKUP; stop = next[stop]) {
      const job = model.jobAt(stop);
      loads ||= job.fromDepot;
      holdsHead ||= stop === carrier.headEnd;
      if (job.depot === NONE) continue;
      if (job.fromDepot) loadAt = job.depot;
      else nextUnloadAt = job.depot;
    }
    if (movable && (opener === carrier.start || routes.previous[opener] === carrier.start)) {
      openFirstTrip(routes, carrier, opener, loads, loadAt, depot);
    } else if (movable) openLaterTrip(routes, carrier, opener, loadAt, unloadAt);
    movable ||= holdsHead;
    unloadAt = nextUnloadAt;
    opener = stop;
  }

  const last = routes.previous[carrier.end];
  const { site } = routes.stops;
  const endsAt = site[carrier.end] === ANYWHERE ? site[last] : site[carrier.end];
  if (unloadAt !== endsAt && carrier.depots.includes(unloadAt)) addLoad(routes, last, unloadAt);
}

function openFirstTrip(
  routes: Routes,
  carrier: Carrier,
  opener: number,
  loads: boolean,
  loadAt: number,
  depot: number,
): void {
  const wanted = carrier.preload === NONE ? loadAt : routes.stops.site[carrier.start];
  if (opener === carrier.start && loads) {
    const free = depot === NONE ? (carrier.usableDepots[0] ?? carrier.depots[0]) : depot;
    addLoad(routes, opener, carrier.depots.includes(wanted) ? wanted : free);
  } else if (opener !== carrier.start) {
    if (loads) moveLoad(routes, carrier, opener, wanted);
    else routes.unlink(opener);
  }
}

function openLaterTrip(routes: Routes, carrier: Carrier, load: number, loadAt: number, unloadAt: number): void {
  moveLoad(routes, carrier, load, loadAt === NONE ? unloadAt : loadAt);
  if (routes.stops.site[load] !== unloadAt && carrier.depots.includes(unloadAt)) {
    addLoad(routes, routes.previous[load], unloadAt);
  }
}

function moveLoad(routes: Routes, carrier: Carrier, load: number, depot: number): void {
  if (routes.stops.site[load] === depot || !carrier.depots.includes(depot)) return;
  const after = routes.previous[load];
  routes.unlink(load);
  routes.model.locateLoad(load, depot);
  routes.link(after, load);
}
