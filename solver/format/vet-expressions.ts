/**
 * Compiles each expression and tries it on what the problem holds, so that a missing fact is reported at once and
 * does not depend on what search happens to try.
 */
import { isPlaceholder } from './actuals/marks.ts';
import {
  comesFromDepot,
  DEFAULT_SPEED_KMH,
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

/** The vehicles in groups that agree on what the expression reads of them, and on `more`. */
function kindsOf(vehicles: Vehicle[], expression: Expression, more?: (vehicle: Vehicle) => unknown): Vehicle[][] {
  const fields = [...expression.readsOfVehicle] as (keyof Vehicle)[];
  const kinds = new Map<string, Vehicle[]>();
  for (const vehicle of vehicles) {
    const key = JSON.stringify([fields.map((field) => vehicle[field]), more?.(vehicle)]);
    if (!kinds.get(key)?.push(vehicle)) kinds.set(key, [vehicle]);
  }
  return [...kinds.values()];
}

function tryAssignments({ problem }: Catalogue, expression: Expression, views: Views): void {
  for (const [first] of kindsOf(problem.vehicles, expression)) {
    const vehicle = vehicleView(first);
    views.orders.forEach(
      (order, index) => isPlaceholder(problem.orders[index]) || expression.holds({ vehicle, order }),
    );
  }
}

/** Tries the shortest and the longest route that each vehicle's limits allow: with each order alone, and with many. */
function tryRoutes(catalogue: Catalogue, expression: Expression, views: Views): void {
  const { vehicles, orders } = catalogue.problem;
  const seesStops = expression.reads.has('stops');
  const seesOrders = seesStops || expression.reads.has('orders');
  const seesExtent = [...expression.reads].some((field) => field !== 'orders' && field !== 'stops');
  const outline = (vehicle: Vehicle): unknown => [seesExtent && extentsOf(vehicle), seesStops && depotsOf(vehicle)];

  for (const kind of kindsOf(vehicles, expression, outline)) {
    const view = vehicleView(kind[0]);
    const extents = extentsOf(kind[0]).slice(0, seesExtent ? 2 : 1);
    const attempt = (vehicle: Vehicle, indexes: number[]): void => {
      const carried = indexes.map((index) => views.orders[index]);
      for (const extent of extents) {
        const stops = seesStops ? trialStops(catalogue, vehicle, indexes, extent, views) : [];
        expression.holds({ vehicle: view, route: { ...extent, stops, orders: carried } });
      }
    };
    const many: number[] = [];
    let carrier: Vehicle | undefined;
    for (const [index, order] of orders.entries()) {
      const vehicle = kind.find((each) => mayCarry(catalogue, each, order));
      if (!vehicle || isPlaceholder(order)) continue;
      attempt(vehicle, [index]);
      if (!seesOrders) break;
      carrier ??= vehicle;
      if (vehicle === carrier && many.length < Math.min(TRIAL_ORDERS, carrier.maxStops ?? Infinity)) many.push(index);
    }
    if (carrier && many.length > 1) attempt(carrier, many);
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
  const metres = Math.min(
    Math.round((seconds * (vehicle.speedKmh ?? DEFAULT_SPEED_KMH)) / 3.6),
    vehicle.maxMetres ?? Infinity,
  );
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
