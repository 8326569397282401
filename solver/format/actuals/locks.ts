/** A record outranks a lock: what has happened, or now cannot, is taken out of the locks and rules. */
import { isOrderStop, mainStop, stopsOf, type Catalogue, type NamedStop } from '../catalogue.ts';
import type { Stop } from '../plan.ts';
import type { Lock, Rule, StopReference } from '../problem.ts';
import { toSeconds } from '../time.ts';
import { tripsOf } from '../trips.ts';
import { hasStarted, isOut, standOf, type History } from './history.ts';
import type { OpenOrder } from './open-orders.ts';

export interface Circumstances {
  catalogue: Catalogue;
  until: number;
  histories: Map<string, History>;
  /** By the id that each has in the problem that is made. */
  open: Map<string, OpenOrder>;
}

/** What is left of a lock, if anything. `rest` is what each vehicle was still to do. */
export function remainsOf(lock: Lock, now: Circumstances, rest: Map<string, Stop[]>): Lock | undefined {
  const history = 'vehicle' in lock ? now.histories.get(lock.vehicle) : undefined;
  if (history && isOut(history)) return undefined;
  switch (lock.type) {
    case 'past':
      return lock;
    case 'hold':
      return now.open.get(lock.order)?.made.length ? undefined : lock;
    case 'vehicle':
      return isOpen(lock.order, now) ? lock : undefined;
    case 'sequence': {
      const visits = lock.visits.filter((visit) => isOpen(visit, now));
      if (visits.length === lock.visits.length) return lock;
      return visits.length > 0 ? { ...lock, visits } : undefined;
    }
    case 'time':
      return isOpen(lock.visit, now) && toSeconds(lock.at) >= earliest(now.catalogue.resolve(lock.visit), now)
        ? lock
        : undefined;
    case 'route': {
      const stops = rest.get(lock.vehicle) ?? [];
      if (!history || isAsPlanned(history, stops, now)) return lock;
      const visits = stops.flatMap(({ type, order = '' }) =>
        isOrderStop(type) && !now.open.get(order)?.order.splittable ? { order, stop: type } : [],
      );
      return visits.length > 0 ? { type: 'sequence', vehicle: lock.vehicle, visits } : undefined;
    }
  }
}

/** A lag on a pickup that was made before a breakdown has been kept, or not, already. */
export function stillBinds(rule: Rule, { catalogue, open }: Circumstances): boolean {
  if (rule.type !== 'lag') return true;
  return [rule.first, rule.then].every((visit) => {
    const named = catalogue.resolve(visit);
    const it = 'order' in named ? open.get(named.order) : undefined;
    return !it?.isBallast && !(it?.stranded !== undefined && named.stop === 'pickup');
  });
}

function isOpen(reference: StopReference, { catalogue, histories, open }: Circumstances): boolean {
  const named = catalogue.resolve(reference);
  if ('vehicle' in named) {
    const history = histories.get(named.vehicle);
    if (!history || isOut(history)) return false;
    if (named.stop === 'start') return !hasStarted(history);
    const trips = tripsOf(history.stops).filter(({ open, work }) => open.type === 'load' || work.length > 0);
    return named.trip > trips.length;
  }
  const it = open.get(named.order);
  if (!it || it.isBallast || !stopsOf(it.order).includes(named.stop)) return false;
  if (it.stranded !== undefined && named.stop === 'pickup' && mainStop(it.order) !== 'pickup') return false;
  return !it.made.some(({ type }) => type === named.stop);
}

function earliest(named: NamedStop, { histories, until }: Circumstances): number {
  const makes = ({ vehicle, ahead }: History): boolean =>
    'vehicle' in named
      ? vehicle.id === named.vehicle
      : ahead.some(({ order, type }) => order === named.order && type === named.stop);
  const history = [...histories.values()].find(makes);
  return Math.max(until, history?.movesAt ?? 0, history?.stops.at(-1)?.end ?? 0);
}

/** Whether the vehicle has kept to its earlier route, and can go on doing so. */
function isAsPlanned(history: History, rest: Stop[], { catalogue, until }: Circumstances): boolean {
  const { vehicle, stops, planned, at, movesAt } = history;
  const isSame = (stop: Stop, place: number): boolean => {
    const old = planned.at(place);
    return stop.type === old?.type && stop.start === old.start && stop.end === old.end && stop.failed === old.failed;
  };
  const route = [...stops, ...rest];
  if (route.length !== Math.max(0, planned.length - 1) || !route.every(isSame)) return false;
  const next = planned.slice(stops.length).find(({ type }) => type !== 'break');
  if (!next || (at === undefined && movesAt === undefined)) return true;
  const leg = catalogue.leg(vehicle, catalogue.site(standOf(history)), catalogue.site(next.site));
  return leg !== null && (movesAt ?? until) + leg.seconds <= (next.arrive ?? next.start);
}
