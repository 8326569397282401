/** What hand moves do to locks. The newest instruction wins, and older locks lose only what it overrides. */
import {
  type Catalogue,
  isGiving,
  isOrderStop,
  mainStop,
  type NamedStop,
  type OrderStopType,
} from '../format/catalogue.ts';
import { InputError } from '../format/input-error.ts';
import { vetLocks } from '../format/locks/vet-locks.ts';
import type { Stop } from '../format/plan.ts';
import type { Lock, Problem, StopReference } from '../format/problem.ts';
import { toSeconds } from '../format/time.ts';
import { findIn, type Sheet } from './sheet.ts';

/** Which of an order's stops a move takes in hand. */
export type IsMoved = (order: string, stop: OrderStopType) => boolean;

/** The locks, less what they say about where these stops go. With `evenTimes`, also about when. */
export function release({ catalogue, problem }: Sheet, isMoved: IsMoved, evenTimes: boolean): Lock[] {
  const names = (reference: StopReference): boolean => {
    const named = catalogue.resolve(reference);
    return 'order' in named && isMoved(named.order, named.stop);
  };
  return (problem.locks ?? []).flatMap((lock): Lock[] => {
    if (lock.type === 'vehicle' || lock.type === 'hold') return names(lock.order) ? [] : [lock];
    if (lock.type === 'time') return evenTimes && names(lock.visit) ? [] : [lock];
    if (lock.type !== 'sequence' || !lock.visits.some(names)) return [lock];
    // A lock that held one stop after its neighbour, or between two, has no purpose without that stop.
    if (lock.visits.length <= 3 && names(lock.visits[1] ?? lock.visits[0])) return [];
    const visits = lock.visits.filter((visit) => !names(visit));
    return visits.some(isOfOrder) ? [{ ...lock, adjacent: lock.adjacent ?? false, visits }] : [];
  });
}

const isOfOrder = (reference: StopReference): boolean => typeof reference === 'string' || 'order' in reference;

/** How a lock names a stop of an order. It cannot name one of a splittable order. */
export function referenceTo(catalogue: Catalogue, { type, order: id }: Pick<Stop, 'type' | 'order'>): StopReference[] {
  const order = isOrderStop(type) ? catalogue.order(id) : undefined;
  if (!order || order.splittable || !isOrderStop(type)) return [];
  return [type === mainStop(order) ? order.id : { order: order.id, stop: type }];
}

/** Keeps an order's stop on the vehicle. Only a sequence lock can do that for the far side of a hand-over. */
export function vehicleLock(catalogue: Catalogue, id: string, stop: OrderStopType, vehicle: string): Lock {
  const order = catalogue.order(id);
  return order.via && isGiving(stop) !== isGiving(mainStop(order))
    ? { type: 'sequence', vehicle, visits: [{ order: id, stop }] }
    : { type: 'vehicle', order: id, vehicle };
}

/** Keeps the `moved` stops, and any among them, between their neighbours, and first of all if they open the route. */
export function sequenceLock(catalogue: Catalogue, vehicle: string, stops: Stop[], moved: ReadonlySet<Stop>): Lock {
  const first = stops.findIndex((stop) => moved.has(stop));
  const last = stops.findLastIndex((stop) => moved.has(stop));
  const named = (some: Stop[]): StopReference[] => some.flatMap((stop) => referenceTo(catalogue, stop));
  const own = named(stops.slice(first, last + 1));
  const before = stops.slice(0, first).filter(({ type }) => type !== 'break');
  const isUnbroken = stops.slice(first, last + 1).filter(({ type }) => type !== 'break').length === own.length;
  if (before.map(({ type }) => type).join() === 'start,load' && isUnbroken) {
    return { type: 'sequence', vehicle, visits: [{ vehicle, stop: 'load' }, ...own], adjacent: true };
  }
  return {
    type: 'sequence',
    vehicle,
    visits: [...named(before).slice(-1), ...own, ...named(stops.slice(last + 1)).slice(0, 1)],
  };
}

/** Cuts the sequence locks of these vehicles down to what their routes keep. A stop left alone gets a new neighbour. */
export function refit(before: Sheet, sheet: Sheet, vehicles: ReadonlySet<string>): Lock[] {
  const old = new Set(before.problem.locks);
  return (sheet.problem.locks ?? []).flatMap((lock): Lock[] => {
    if (lock.type !== 'sequence' || !vehicles.has(lock.vehicle)) return [lock];
    const isBereft = lock.visits.length === 1 && lock.adjacent !== undefined && !old.has(lock);
    if (!isBereft && isKept(sheet, lock)) return [lock];
    const { vehicle } = lock;
    const places = placesOf(sheet, lock);
    let last = -1;
    const visits = lock.visits.filter((_, i) => places[i] > last && (last = places[i]) >= 0);
    const own = visits.filter(isOfOrder);
    if (own.length !== 1) return own.length > 0 ? [{ type: 'sequence', vehicle, visits }] : [];
    const stops = sheet.stopsOn(vehicle);
    const stop = findIn(stops, sheet.catalogue.resolve(own[0]));
    return stop ? [sequenceLock(sheet.catalogue, vehicle, stops, new Set([stop]))] : [];
  });
}

function placesOf(sheet: Sheet, lock: Extract<Lock, { type: 'sequence' }>): number[] {
  const calls = sheet.stopsOn(lock.vehicle).filter(({ type }) => type !== 'break');
  return lock.visits.map((visit) => calls.indexOf(findIn(calls, sheet.catalogue.resolve(visit)) as Stop));
}

/** Whether the routes keep a lock on orders or stops. */
export function isKept(sheet: Sheet, lock: Lock): boolean {
  if (lock.type === 'hold') return sheet.carriersOf(lock.order).length === 0;
  if (lock.type === 'vehicle') return sheet.makerOf(sheet.order(lock.order)) === lock.vehicle;
  if (lock.type === 'time') {
    const named: NamedStop = sheet.catalogue.resolve(lock.visit);
    const found = sheet.find(named);
    return found ? found.stop.start === toSeconds(lock.at) : 'vehicle' in named;
  }
  if (lock.type !== 'sequence') return true;
  return placesOf(sheet, lock).every(
    (place, i, all) => place >= 0 && (i === 0 || (lock.adjacent ? place === all[i - 1] + 1 : place > all[i - 1])),
  );
}

/** The sheet's problem, whose `previous` is its routes. If its locks contradict each other, those not kept are let go. */
export function withSoundLocks(sheet: Sheet): Problem {
  try {
    vetLocks(sheet.catalogue);
    return sheet.problem;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const kept = sheet.with({ ...sheet.problem, locks: sheet.problem.locks?.filter((lock) => isKept(sheet, lock)) });
  vetLocks(kept.catalogue);
  return kept.problem;
}
