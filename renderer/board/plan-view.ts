import type { PlanDifference } from '../../main/api.ts';
import type { Plan } from '../../solver/format/plan.ts';
import type { BoardOrder, DayIndex } from './day-index.ts';
import { groupBy } from './groups.ts';
import type { RouteView, StopView } from './route-view.ts';

/** The plan that a move or a proposal leads to. Routes that it does not change stay the very same objects. */
export function applyDifference(plan: Plan | null, difference: PlanDifference): Plan {
  const { cost, unassigned, violations } = difference;
  const routes = new Map([...(plan?.routes ?? []), ...difference.changedRoutes].map((route) => [route.vehicle, route]));
  return {
    version: 1,
    cost,
    unassigned,
    violations,
    routes: difference.vehicles.flatMap((id) => routes.get(id) ?? []),
  };
}

/** The same plan, made of the objects of `known` wherever a route is the same in both. */
export function withKnownRoutes(plan: Plan | null, known: Plan | null): Plan | null {
  if (!plan || !known) return plan;
  const routes = new Map(known.routes.map((route) => [JSON.stringify(route), route]));
  return { ...plan, routes: plan.routes.map((route) => routes.get(JSON.stringify(route)) ?? route) };
}

/** Each planned order's stops, in order of time. */
export function stopsByOrder(routes: RouteView[]): Map<string, StopView[]> {
  const stopsOf = groupBy(
    routes.flatMap((route) => route.stops),
    ({ order, stop }) => (stop.failed === undefined ? order?.id : undefined),
  );
  const takesLast = ({ stop }: StopView): number => Number(stop.type === 'take');
  for (const stops of stopsOf.values())
    stops.sort((a, b) => a.stop.start - b.stop.start || takesLast(a) - takesLast(b));
  return stopsOf;
}

export function unplannedOrders(index: DayIndex, stopsOf: Map<string, unknown>): BoardOrder[] {
  return [...index.orders.values()].filter((order) => !stopsOf.has(order.id));
}
