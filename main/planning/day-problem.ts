/** A stored day as the solver reads it, and as the window shows it. */
import { type Lock, type Order, type Plan, type Problem, toSpan, type Visit } from '../../solver/index.ts';
import type { DayEntries, LockView, OrderView, Span } from '../api.ts';
import type { StoredDay } from '../store/reader.ts';
import { basisOf } from './stamps.ts';
import { byId, nameIn, stopReferencesOf } from './stop-names.ts';
import { describeLock, describeRules } from './wording.ts';

export function toProblem(day: StoredDay, previous?: Plan | null): Problem {
  const { date, sites, vehicles, orders, rules, travel, objective, actuals } = day;
  const locks = locksInForce(day);
  const isUnderWay = actuals.length > 0 && locks.some(({ type }) => type === 'past');
  return {
    version: 1,
    date,
    sites,
    ...(travel && { travel }),
    vehicles,
    orders,
    rules,
    locks,
    ...(isUnderWay && { actuals }),
    ...(previous && { previous: { routes: previous.routes } }),
    ...(objective && { objective }),
  };
}

/** A lock on an order that is set aside waits until the order is back. */
export function locksInForce(day: StoredDay): Lock[] {
  const orders = byId(day.orders);
  return [...day.locks.values()].filter((lock) => ordersOf(lock, day).every((order) => orders.has(order)));
}

export function ordersOf(lock: Lock, day: StoredDay): string[] {
  const names = stopReferencesOf(lock).map((reference) => nameIn(reference, byId(day.orders)));
  return names.flatMap((name) => ('order' in name ? name.order : []));
}

export function canBePlanned(day: StoredDay): boolean {
  return day.vehicles.length > 0 && day.orders.length > 0;
}

export function toEntries(day: StoredDay): DayEntries {
  const spans = (visit?: Visit): Span[] => visit?.windows?.map(toSpan) ?? [];
  const view = (order: Order): OrderView => ({
    ...order,
    windowSpans: { pickup: spans(order.pickup), delivery: spans(order.delivery) },
  });
  return {
    date: day.date,
    basis: basisOf(day),
    sites: [...day.sites, ...day.asideSites],
    vehicles: day.vehicles.map((vehicle) => ({ ...vehicle, shiftSpan: vehicle.shift && toSpan(vehicle.shift) })),
    orders: [...day.orders.map(view), ...day.aside.map(({ order, message }) => ({ ...view(order), aside: message }))],
    rules: describeRules(day.rules),
    notes: day.notes,
    hasOwnTimes: Object.keys(day.travel ?? {}).length > 0,
    goal: day.objective?.fewestVehicles ? 'fewest' : 'cheapest',
  };
}

export function toLockViews(day: StoredDay): LockView[] {
  // What has happened is no lock of the dispatcher's, to be listed or released.
  return [...day.locks]
    .filter(([, { type }]) => type !== 'past')
    .map(([id, lock]) => {
      const names = stopReferencesOf(lock).map((reference) => nameIn(reference, byId(day.orders)));
      const stops = lock.type === 'hold' ? [] : lock.type === 'time' ? names : names.filter((name) => 'order' in name);
      return { id, lock, text: describeLock(lock, day), orders: ordersOf(lock, day), stops };
    });
}
