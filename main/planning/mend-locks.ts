/** Keeps a day's locks true to its orders and fleet after an edit, and loses as few as it can. */
import { isDeepStrictEqual } from 'node:util';
import type { Lock, Order, Plan, StopReference } from '../../solver/index.ts';
import type { StopName } from '../api.ts';
import type { StoredDay } from '../store/reader.ts';
import { byId, isSameStop, nameIn, namesOf } from './stop-names.ts';

/** The day's locks, by the ids that they had. */
export function mendLocks(day: StoredDay): Map<string, Lock> {
  const mended = new Map<string, Lock>();
  for (const [id, lock] of day.locks) {
    mend(lock, day).forEach((next, at) =>
      mended.set(at === 0 ? id : `${id} ${at}`, isDeepStrictEqual(next, lock) ? lock : next),
    );
  }
  return mended;
}

function mend(lock: Lock, day: StoredDay): Lock[] {
  const [orders, vehicles] = [byId(day.orders), byId(day.vehicles)];
  const isAside = (id: string): boolean => day.aside.some(({ order, cause }) => order.id === id && cause !== 'carried');
  const canName = (name: StopName): boolean => {
    if ('vehicle' in name) return vehicles.has(name.vehicle);
    const order = orders.get(name.order);
    return order !== undefined && !order.splittable && hasStop(order, name.stop);
  };
  /** What is left of a lock on a stop that it can no longer name. */
  const toVehicle = (name: StopName, vehicle?: string): Lock[] =>
    'order' in name &&
    vehicle !== undefined &&
    (name.stop === 'delivery' || name.stop === 'pickup') &&
    (orders.has(name.order) || isAside(name.order))
      ? [{ type: 'vehicle', order: name.order, vehicle }]
      : [];

  if ('vehicle' in lock && !vehicles.has(lock.vehicle)) return [];
  if ('order' in lock) return orders.has(lock.order) || isAside(lock.order) ? [lock] : [];
  if (lock.type === 'time') {
    const name = nameIn(lock.visit, orders);
    if ('order' in name && isAside(name.order)) return [lock];
    const found = find(day.plan, name);
    if (!canName(name)) return toVehicle(name, found?.vehicle);
    const docks = found?.site === undefined ? Infinity : (byId(day.sites).get(found.site)?.docks ?? 0);
    return (lock.dock ?? 0) > docks ? [{ type: 'time', visit: lock.visit, at: lock.at }] : [lock];
  }
  if (lock.type !== 'sequence') return [lock];

  const names = lock.visits.map((visit) => nameIn(visit, orders));
  if (names.every(canName)) return [lock];
  const lost = names.filter((name) => !canName(name));
  const visits = lock.visits.filter((_, at) => canName(names[at]));
  // A stop that is still made, but can no longer be named, now comes between the others.
  const isParted = lock.adjacent && lost.some((name) => 'order' in name && orders.has(name.order));
  const hasOrders = names.some((name) => 'order' in name && canName(name));
  return [
    ...(hasOrders ? [{ ...lock, visits, ...(isParted && { adjacent: false }) }] : []),
    ...lost.flatMap((name) => toVehicle(name, lock.vehicle)),
  ];
}

function hasStop(order: Order | undefined, stop: StopName['stop']): boolean {
  return (stop === 'pickup' || stop === 'delivery' ? order?.[stop] : order?.via) !== undefined;
}

function find(plan: Plan | null, name: StopName): { vehicle: string; site?: string } | undefined {
  for (const route of plan?.routes ?? []) {
    const at = namesOf(route).findIndex((other) => isSameStop(other, name));
    if (at >= 0) return { vehicle: route.vehicle, site: route.stops[at].site };
  }
  return undefined;
}

/** An imported order that replaces a standing one takes over its place on the route, and its locks. */
export function withSuccessors(before: StoredDay, day: StoredDay): StoredDay {
  const gone = before.orders.filter(({ id }) => before.entered.standing.has(id) && !day.entered.orders.has(id));
  const fresh = gone.length > 0 ? day.orders.filter(({ id }) => !before.entered.orders.has(id)) : [];
  const heirs = new Map<string, string>();
  for (const old of gone) {
    const at = fresh.findIndex(
      ({ pickup, delivery }) => pickup?.site === old.pickup?.site && delivery?.site === old.delivery?.site,
    );
    if (at >= 0) heirs.set(old.id, fresh.splice(at, 1)[0].id);
  }
  if (heirs.size === 0) return day;
  const renamed = <Named extends object>(named: Named): Named =>
    'order' in named && heirs.has(named.order as string)
      ? { ...named, order: heirs.get(named.order as string) }
      : named;
  const refer = (visit: StopReference): StopReference =>
    typeof visit === 'string' ? (heirs.get(visit) ?? visit) : renamed(visit);
  const relock = (lock: Lock): Lock =>
    lock.type === 'sequence'
      ? { ...lock, visits: lock.visits.map(refer) }
      : lock.type === 'time'
        ? { ...lock, visit: refer(lock.visit) }
        : renamed(lock);
  return {
    ...day,
    locks: new Map([...day.locks].map(([id, lock]) => [id, relock(lock)])),
    plan: day.plan && {
      ...day.plan,
      routes: day.plan.routes.map((route) => ({ ...route, stops: route.stops.map(renamed) })),
    },
  };
}
