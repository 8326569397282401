/** A stored day as the solver reads it, and as the window shows it. */
import { type Plan, type Problem, toSpan, type Visit } from '../../solver/index.ts';
import type { DayView, Span } from '../api.ts';
import type { StoredDay } from '../store/reader.ts';
import { describeLock, ordersOfLock } from './wording.ts';

export function toProblem(day: StoredDay, previous?: Plan | null): Problem {
  const { date, sites, vehicles, orders, rules } = day;
  const locks = [...day.locks.values()];
  return {
    version: 1,
    date,
    sites,
    vehicles,
    orders,
    rules,
    locks,
    ...(previous && { previous: { routes: previous.routes } }),
  };
}

export function canBePlanned(day: StoredDay): boolean {
  return day.vehicles.length > 0 && day.orders.length > 0;
}

export function toView(day: StoredDay, proposal: DayView['proposal']): DayView {
  const { date, revision, sites, plan } = day;
  const spans = (visit?: Visit): Span[] => visit?.windows?.map(toSpan) ?? [];
  return {
    date,
    revision,
    sites,
    vehicles: day.vehicles.map((vehicle) => ({ ...vehicle, shiftSpan: vehicle.shift && toSpan(vehicle.shift) })),
    orders: day.orders.map((order) => ({
      ...order,
      windowSpans: { pickup: spans(order.pickup), delivery: spans(order.delivery) },
    })),
    rules: [...new Set(day.rules.map((rule) => rule.name ?? 'Rules without a name'))],
    locks: [...day.locks].map(([id, lock]) => ({
      id,
      lock,
      text: describeLock(lock, day),
      orders: ordersOfLock(lock),
      stops: [],
    })),
    plan,
    proposal,
  };
}
