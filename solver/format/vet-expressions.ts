/**
 * Compiles each expression and tries it on what the problem holds, so that a missing fact is reported at once and
 * does not depend on what search happens to try.
 */
import {
  comesFromDepot,
  depotsOf,
  isListed,
  lacking,
  shiftOf,
  siteIdOf,
  stopsOf,
  type Catalogue,
} from './catalogue.ts';
import { compileExpression, orderView, siteView, vehicleView } from './expression.ts';
import type { Expression, OrderView, RouteView, SiteView, StopView } from './expression.ts';
import { LIMITS } from './limits.ts';
import type { Order, Vehicle } from './problem.ts';
import { refuse } from './refuse.ts';

/** The most orders on a trial route. */
const TRIAL_ORDERS = 20;

interface Views {
  siteOf: (id: string) => SiteView;
  orders: OrderView[];
}

export function vetExpressions(catalogue: Catalogue): void {
  const { problem } = catalogue;
  const rules = [...(problem.rules ?? []).entries()].flatMap(([index, rule]) =>
    rule.type === 'expression' ? [{ index, rule }] : [],
  );
  if (rules.length === 0) return;
  if (rules.length > LIMITS.expressions) {
    refuse(
      problem,
      ['rules'],
      `There are ${rules.length} expressions, and the limit is ${LIMITS.expressions}. Join some with &&.`,
    );
  }
  const compiled = rules.map(({ rule, index }) => ({ each: rule.each, expression: compileExpression(rule, index) }));
  const sites = new Map<string, SiteView>();
  const siteOf = (id: string): SiteView => {
    const view = sites.get(id) ?? siteView(catalogue.site(id));
    sites.set(id, view);
    return view;
  };
  const views = { siteOf, orders: problem.orders.map((order) => orderView(order, siteOf)) };
  for (const { each, expression } of compiled) {
    if (each === 'assignment') tryAssignments(catalogue, expression, views);
    else tryRoutes(catalogue, expression, views);
  }
}

/** One vehicle for each that differs in `keys`, or in what the expression reads of it. */
function distinct(vehicles: Vehicle[], expression: Expression, keys: (keyof Vehicle)[]): Vehicle[] {
  const all = [...keys, ...expression.readsOfVehicle] as (keyof Vehicle)[];
  const kinds = new Map<string, Vehicle>();
  for (const vehicle of vehicles) {
    const kind = JSON.stringify(all.map((key) => vehicle[key]));
    if (!kinds.has(kind)) kinds.set(kind, vehicle);
  }
  return [...kinds.values()];
}

function tryAssignments({ problem }: Catalogue, expression: Expression, views: Views): void {
  for (const vehicle of distinct(problem.vehicles, expression, []).map(vehicleView)) {
    for (const order of views.orders) expression.holds({ vehicle, order });
  }
}

/** Tries the shortest and the longest route that each vehicle's limits allow: with each order alone, and with many. */
function tryRoutes(catalogue: Catalogue, expression: Expression, views: Views): void {
  const { vehicles, orders } = catalogue.problem;
  const seesOrders = expression.reads.has('orders') || expression.reads.has('stops');
  const seesExtent = [...expression.reads].some((field) => field !== 'orders' && field !== 'stops');
  const keys: (keyof Vehicle)[] = ['tags', 'start', 'depots', 'maxStops'];
  if (seesExtent) keys.push('shift', 'maxSeconds', 'maxMetres', 'maxTrips', 'speedKmh', 'cost');
  if (orders.some((order) => order.vehicles ?? order.notVehicles ?? order.via)) keys.push('id');

  const tried = new Set<Order>();
  const alike = new Set(
    distinct(
      vehicles,
      expression,
      keys.filter((key) => key !== 'id'),
    ),
  );
  for (const vehicle of distinct(vehicles, expression, keys)) {
    const view = vehicleView(vehicle);
    const extents = extentsOf(vehicle).slice(0, seesExtent ? 2 : 1);
    const attempt = (indexes: number[]): void => {
      for (const extent of extents) {
        const stops = expression.reads.has('stops') ? trialStops(catalogue, vehicle, indexes, extent, views) : [];
        expression.holds({
          vehicle: view,
          route: { ...extent, stops, orders: indexes.map((index) => views.orders[index]) },
        });
      }
    };
    const carried: number[] = [];
    for (const [index, order] of orders.entries()) {
      const isNews = carried.length < TRIAL_ORDERS || !tried.has(order) || alike.has(vehicle);
      if (!isNews || !mayCarry(catalogue, vehicle, order)) continue;
      carried.push(index);
      tried.add(order);
      attempt([index]);
      if (!seesOrders) break;
    }
    const many = carried.slice(0, Math.min(TRIAL_ORDERS, vehicle.maxStops ?? Infinity));
    if (many.length > 1) attempt(many);
  }
}

function mayCarry(catalogue: Catalogue, vehicle: Vehicle, order: Order): boolean {
  const mayMake = (type: Parameters<typeof isListed>[2]): boolean =>
    isListed(order, vehicle, type) && lacking(vehicle, catalogue.site(siteIdOf(order, type)).needs).length === 0;
  const stops = stopsOf(order);
  return lacking(vehicle, order.needs).length === 0 && (order.via ? stops.some(mayMake) : stops.every(mayMake));
}

type Extent = Omit<RouteView, 'orders' | 'stops'>;

function extentsOf(vehicle: Vehicle): Extent[] {
  const [from, to] = shiftOf(vehicle);
  const seconds = Math.min(to - from, vehicle.maxSeconds ?? Infinity);
  const metres = Math.min(Math.round((seconds * (vehicle.speedKmh ?? 40)) / 3.6), vehicle.maxMetres ?? Infinity);
  const overtimeSeconds = Math.max(0, seconds - (vehicle.cost?.overtimeAfterSeconds ?? Infinity));
  return [
    { start: from, end: from, seconds: 0, metres: 0, overtimeSeconds: 0, trips: 1 },
    { start: to - seconds, end: to, seconds, metres, overtimeSeconds, trips: vehicle.maxTrips ?? 1 },
  ];
}

function trialStops(
  catalogue: Catalogue,
  vehicle: Vehicle,
  indexes: number[],
  { start, end }: Extent,
  views: Views,
): StopView[] {
  const stops: StopView[] = [];
  let depot: string | undefined;
  for (const index of indexes) {
    const order = catalogue.problem.orders[index];
    for (const type of stopsOf(order)) {
      if (!isListed(order, vehicle, type)) continue;
      stops.push({ type, site: views.siteOf(catalogue.site(siteIdOf(order, type)).id), start: end, end });
      if (comesFromDepot(order, type))
        depot = depotsOf(vehicle).find((id) => id === order.depot) ?? depotsOf(vehicle)[0];
    }
  }
  return depot === undefined ? stops : [{ type: 'load', site: views.siteOf(depot), start, end: start }, ...stops];
}
