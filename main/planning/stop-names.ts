/** How moves and locks name the stops of a route. */
import type { Lock, Order, Route, StopReference } from '../../solver/index.ts';
import type { StopName } from '../api.ts';

/** A name for each stop in turn. A break, a failed call and the end have none. */
export function namesOf({ vehicle, stops }: Pick<Route, 'vehicle' | 'stops'>): (StopName | undefined)[] {
  let [trip, hasWorked] = [1, false];
  return stops.map(({ type, order, part, failed }) => {
    if (type === 'break' || type === 'end' || failed !== undefined) return undefined;
    if (type === 'start') return { vehicle, stop: type };
    if (type === 'load' && hasWorked) trip++;
    hasWorked = true;
    return type === 'load' ? { vehicle, stop: type, trip } : { order: order ?? '', stop: type, ...(part && { part }) };
  });
}

/** The stop that a lock's reference stands for. */
export function nameIn(reference: StopReference, orders: ReadonlyMap<string, Order>): StopName {
  if (typeof reference !== 'string') return reference;
  const order = orders.get(reference);
  return { order: reference, stop: order && !order.delivery ? 'pickup' : 'delivery' };
}

export function isSameStop(a: StopName | undefined, b: StopName): boolean {
  if (a?.stop !== b.stop) return false;
  if ('order' in a) return 'order' in b && a.order === b.order && (a.part ?? 1) === (b.part ?? 1);
  return 'vehicle' in b && a.vehicle === b.vehicle && (a.trip ?? 1) === (b.trip ?? 1);
}

export function stopReferencesOf(lock: Lock): StopReference[] {
  if ('order' in lock) return [lock.order];
  return lock.type === 'sequence' ? lock.visits : lock.type === 'time' ? [lock.visit] : [];
}

const indexes = new WeakMap<object, Map<string, unknown>>();

/** A list of a day by id. Such lists are never altered, so each is indexed once. */
export function byId<Entry extends { id: string }>(list: readonly Entry[]): ReadonlyMap<string, Entry> {
  if (!indexes.has(list)) indexes.set(list, new Map(list.map((entry) => [entry.id, entry])));
  return indexes.get(list) as Map<string, Entry>;
}
