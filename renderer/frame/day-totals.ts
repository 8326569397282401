import type { useDay } from '../state/day.ts';
import { count, distance, money, whole } from '../ui/format.ts';

/** The day in a few phrases, the chief one first. */
export function dayTotals({ view, plan, routes, stopsOf }: ReturnType<typeof useDay>): string[] {
  const { orders, vehicles } = view;
  if (orders.length === 0) return ['No orders'];
  if (!plan) return [count(orders.length, 'order'), count(vehicles.length, 'vehicle'), 'not planned yet'];
  return [
    `${whole(stopsOf.size)} of ${whole(orders.length)} planned`,
    count(routes.length, 'vehicle'),
    distance(routes.reduce((sum, { route }) => sum + route.metres, 0)),
    `cost ${money(plan.cost)}`,
  ];
}
