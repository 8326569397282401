/** The `route` and `past` locks: what they keep of `previous` becomes a frozen head of each route. */
import { isPast } from '../format/actuals/marks.ts';
import type { Stop } from '../format/plan.ts';
import { pastUntil } from '../format/previous.ts';
import type { Carrier } from './fleet.ts';
import type { Job } from './jobs.ts';
import type { Model } from './model.ts';
import { describePools, type NumberedSequence } from './sequences.ts';
import { END, LOAD, NONE, PICKUP, START } from './stops.ts';
import { NO_ROAD } from './travel.ts';

/**
 * Freezes the heads, and returns the stops between `start` and `headEnd` of each route that has one. With `steer`, a
 * head also takes the stop that its vehicle is driving to.
 */
export function freezeHeads(model: Model, previous: NumberedSequence[], steer = true): Map<number, number[]> {
  const { problem, stops } = model;
  const until = pastUntil(problem);
  const heads = new Map<number, number[]>();
  for (const lock of problem.locks ?? [])
    if (lock.type === 'route') model.fleet[model.routeOf(lock.vehicle)].sealed = true;
  for (let stop = 0; stop < stops.count; stop++) {
    if (stops.kind[stop] !== END) stops.opens[stop] = Math.max(stops.opens[stop], until);
  }
  for (const sequence of previous) {
    const carrier = model.fleet[sequence.route];
    const old = problem.previous?.routes.find((route) => route.vehicle === carrier.stated.id)?.stops ?? [];
    const known = old
      .map((stop, i) => ({ stop, number: sequence.numbers[i] }))
      .filter(({ stop, number }) => number !== NONE || stop.type === 'break');
    const kept = known.filter(({ stop }) => carrier.sealed || stop.recorded || isPast(stop, until));
    const hasOrders = known.some(({ stop }) => stop.order !== undefined);
    if (!kept.length || (carrier.sealed && !hasOrders)) continue;
    carrier.committed = hasOrders;
    describePools(model, sequence, () => true);
    const head = freeze(model, carrier, kept);
    squeezeRecord(model, carrier, kept);
    const rest = known.slice(kept.length).filter(({ number }) => number !== NONE && number !== carrier.start);
    const ahead = rest.map(({ number }) => number);
    if (steer && stops.frozen[carrier.start] && ahead.length && kept[kept.length - 1].stop.end < until) {
      if (stops.kind[ahead[0]] >= PICKUP) head.push(...ahead.splice(0, 1));
      else carrier.boundFor = stops.site[ahead[0]];
    }
    carrier.headEnd = head.at(-1) ?? carrier.start;
    carrier.loadedTrip = head.findLast((stop) => stops.kind[stop] === LOAD) ?? (head.length ? carrier.start : NONE);
    carrier.maxTrips = Math.max(carrier.maxTrips, 1 + head.slice(1).filter((stop) => stops.kind[stop] === LOAD).length);
    tieJobs(model, carrier, head, ahead);
    heads.set(carrier.index, head);
  }
  return heads;
}

function freeze(model: Model, carrier: Carrier, kept: { stop: Stop; number: number }[]): number[] {
  const { stops } = model;
  const head: number[] = [];
  carrier.underWay = true;
  kept.forEach(({ stop, number }, i) => {
    if (number === NONE) {
      carrier.keptBreaks.push({
        after: head.at(-1) ?? carrier.start,
        start: stop.start,
        seconds: stop.end - stop.start,
      });
      return;
    }
    if (stop.dock !== undefined)
      model.keptDocks.set(i === 0 && carrier.preload !== NONE ? carrier.preload : number, stop.dock);
    const preloaded = i === 0 && stop.type === 'load' && carrier.preload !== NONE;
    const timed = preloaded ? carrier.preload : number;
    stops.pin(timed, stop.start);
    stops.seconds[timed] = stop.end - stop.start;
    stops.frozen[timed] = 1;
    if (preloaded) stops.opens[number] = 0;
    if (stops.kind[number] !== START && stops.kind[number] !== END) head.push(number);
  });
  return head;
}

/** A driver may have been quicker than the roads allow. Search then takes the stop before as that much shorter, even below zero. */
function squeezeRecord({ stops, keptSeconds }: Model, carrier: Carrier, kept: { stop: Stop; number: number }[]): void {
  let from = NONE;
  let pausing = 0;
  for (const { stop, number } of kept) {
    if (stop.type === 'load' && from === NONE) continue;
    if (number === NONE) {
      pausing += stop.end - stop.start;
      continue;
    }
    if (from !== NONE && stop.recorded) {
      const [here, there] = [stops.site[from], stops.site[number]];
      const driving = carrier.travel.seconds(here, there);
      const approach = driving === NO_ROAD || here === there ? 0 : driving + stops.setupSeconds[number];
      keptSeconds.set(from, stops.seconds[from]);
      stops.seconds[from] = Math.min(stops.seconds[from], stop.start - approach - pausing - stops.opens[from]);
    }
    [from, pausing] = [number, 0];
  }
}

/** Jobs in the head are fixed. Those whose goods are on board stay on the trip, in any order. */
function tieJobs(model: Model, carrier: Carrier, head: number[], ahead: number[]): void {
  const { stops } = model;
  const tie = (job: Job): void => {
    // The other leg of a hand-over, and the other parts of a split order, must now be planned too.
    for (const sibling of model.jobsOfOrder[job.order]) sibling.locked = true;
    job.part = false;
    job.boundTo = carrier.index;
    job.releaseAt = 0;
    if (job.fromDepot) job.depot = NONE;
  };
  for (const stop of head) {
    if (stops.kind[stop] < PICKUP) continue;
    const job = model.jobAt(stop);
    tie(job);
    job.fixed = job.second === NONE || head.includes(job.second);
    if (job.fixed) continue;
    // What is left of a pair is a delivery of goods that are on board, like those from the depot.
    job.first = job.second;
    job.second = NONE;
    job.visits = stops.isVisit(job.first) ? 1 : 0;
    job.fromDepot = job.onBoard = true;
  }
  if (carrier.loadedTrip === NONE) return;
  for (const stop of ahead) {
    if (stops.kind[stop] < PICKUP) break;
    const job = model.jobAt(stop);
    if (!job.fromDepot) continue;
    tie(job);
    job.onBoard = true;
  }
}
