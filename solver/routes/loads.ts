/** What each trip has on board, and the native constraints on it. */
import type { RuleCode } from '../format/plan.ts';
import { handlingSeconds } from '../model/amounts.ts';
import type { Carrier } from '../model/fleet.ts';
import { LOAD, NONE, PICKUP, TAKE } from '../model/stops.ts';
import { ANYWHERE } from '../model/travel.ts';
import type { Routes } from './routes.ts';

/** Recomputes the trip that `opener` opens, and returns a constraint that it breaks. */
export function refreshTrip(routes: Routes, carrier: Carrier, opener: number): RuleCode | null {
  const { model, next, trip, onBoard } = routes;
  const { kind, site, seconds, frozen } = routes.stops;
  const { amounts } = model;
  const width = model.commodities.length;
  const row = opener * width;
  let fault: RuleCode | null = null;
  let releaseAt = 0;
  let unloadAt = NONE;
  for (let c = 0; c < width; c++) onBoard[row + c] = 0;
  trip[opener] = opener;

  let stop = next[opener];
  for (; kind[stop] >= PICKUP; stop = next[stop]) {
    const job = model.jobAt(stop);
    trip[stop] = opener;
    if (job.fromDepot && job.first === stop) {
      for (let c = 0, cell = job.index * width; c < width; c++) onBoard[row + c] += amounts[cell + c];
      releaseAt = Math.max(releaseAt, job.releaseAt);
      if (kind[opener] !== LOAD && !job.locked) fault = 'trips';
      if (job.depot !== NONE && job.depot !== site[opener]) fault = 'depot';
    } else if (job.depot !== NONE) {
      if (unloadAt !== NONE && unloadAt !== job.depot) fault = 'depot';
      unloadAt = job.depot;
    }
  }
  if (unloadAt !== NONE && unloadAt !== site[site[stop] === ANYWHERE ? routes.previous[stop] : stop]) fault = 'depot';
  routes.tripEnd[opener] = stop;
  routes.releaseAt[opener] = releaseAt;
  if (kind[opener] === LOAD) {
    const timed = routes.timed(opener);
    if (timed !== opener) seconds[opener] = 0;
    if (!frozen[timed]) seconds[timed] = carrier.loadSeconds + handlingSeconds(carrier.loadRates, onBoard, row);
  }

  // What was on board before the end of a frozen head is history, and limits nothing.
  const from = carrier.loadedTrip === opener ? carrier.headEnd : opener;
  const past = carrier.loadedTrip !== NONE && routes.position[opener] < routes.position[carrier.loadedTrip];
  for (const c of carrier.limited) {
    const peak = model.collects || from !== opener ? traceLoad(routes, opener, from, c) : onBoard[row + c];
    if (peak > carrier.capacity[c] && !past) fault = 'capacity';
  }
  return fault;
}

/** Follows one commodity along the trip, and returns its peak from stop `from` on. */
function traceLoad(routes: Routes, opener: number, from: number, commodity: number): number {
  const { model, next, previous, onBoard, peakBefore, peakAfter } = routes;
  const { kind, job } = routes.stops;
  const { amounts } = model;
  const width = model.commodities.length;
  const closer = routes.tripEnd[opener];
  let load = onBoard[opener * width + commodity];
  let peak = (peakBefore[opener * width + commodity] = load);
  for (let stop = next[opener]; stop !== closer; stop = next[stop]) {
    const amount = amounts[job[stop] * width + commodity];
    if (kind[stop] !== PICKUP && kind[stop] !== TAKE) load -= amount;
    else if (from === opener || !model.jobAt(stop).onBoard) load += amount;
    peak = stop === from ? load : Math.max(peak, load);
    onBoard[stop * width + commodity] = load;
    peakBefore[stop * width + commodity] = peak;
  }
  let later = 0;
  for (let stop = closer; stop !== opener;) {
    stop = previous[stop];
    later = peakAfter[stop * width + commodity] = Math.max(later, onBoard[stop * width + commodity]);
  }
  return peak;
}

/** The most of a commodity that the trip holds. */
export function tripPeak(routes: Routes, opener: number, commodity: number): number {
  const cell = opener * routes.model.commodities.length + commodity;
  return routes.model.collects ? routes.peakAfter[cell] : routes.onBoard[cell];
}

/** The stop that opens the route's first trip. */
export function firstTrip(routes: Routes, carrier: Carrier): number {
  const second = routes.next[carrier.start];
  return routes.stops.kind[second] === LOAD ? second : carrier.start;
}
