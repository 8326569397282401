import type { Proposal } from '../../main/api.ts';
import type { Plan } from '../../solver/format/plan.ts';
import type { BoardOrder, DayIndex } from './day-index.ts';
import { groupBy } from './groups.ts';
import type { RouteView, StopView } from './route-view.ts';

export interface UnplannedOrder {
  order: BoardOrder;
  /** Absent until the solver has tried to plan it. */
  reason?: string;
}

/** The plan that a proposal describes. Routes that it does not change stay the very same objects. */
export function applyProposal(plan: Plan | null, proposal: Proposal): Plan {
  const { cost, unassigned, violations } = proposal;
  const routes = new Map([...(plan?.routes ?? []), ...proposal.changedRoutes].map((route) => [route.vehicle, route]));
  return { version: 1, cost, unassigned, violations, routes: proposal.vehicles.flatMap((id) => routes.get(id) ?? []) };
}

/** Each planned order's stops, in order of time. */
export function stopsByOrder(routes: RouteView[]): Map<string, StopView[]> {
  const stopsOf = groupBy(
    routes.flatMap((route) => route.stops),
    (view) => view.order?.id,
  );
  const takesLast = ({ stop }: StopView): number => Number(stop.type === 'take');
  for (const stops of stopsOf.values())
    stops.sort((a, b) => a.stop.start - b.stop.start || takesLast(a) - takesLast(b));
  return stopsOf;
}

export function unplannedOrders(index: DayIndex, plan: Plan | null, stopsOf: Map<string, unknown>): UnplannedOrder[] {
  const reasons = new Map(plan?.unassigned.map(({ order, message }) => [order, message]));
  return [...index.orders.values()]
    .filter((order) => !stopsOf.has(order.id))
    .map((order) => ({ order, reason: reasons.get(order.id) }));
}
