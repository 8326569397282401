/** One plan of a day against another. */
import type { Plan } from '../../solver/format/plan.ts';
import { count, distance, duration, money, signed, whole } from '../ui/format.ts';
import type { BoardOrder, BoardVehicle, DayIndex } from './day-index.ts';
import { stopsByOrder } from './plan-view.ts';
import { routeViewer, type RouteView, type StopView } from './route-view.ts';
import { totalsOf } from './totals.ts';

export interface Figure {
  name: string;
  before: string;
  after: string;
  /** With its sign, or empty if the two read the same. */
  change: string;
  isBetter: boolean;
}

export interface MovedOrder {
  order: BoardOrder;
  /** Empty where it is unplanned. */
  from: BoardVehicle[];
  to: BoardVehicle[];
}

export interface Comparison {
  headline: string;
  figures: Figure[];
  moved: MovedOrder[];
  /** Vehicles that make, in another order, the stops that they have in both plans. */
  reordered: BoardVehicle[];
}

export function comparePlans(before: Plan | null, after: Plan | null, index: DayIndex): Comparison {
  const [was, is] = [before, after].map((plan) => measure(plan, index));
  const figure = (name: string, key: keyof typeof was.sums, write: (value: number) => string): Figure => {
    const change = is.sums[key] - was.sums[key];
    const [before, after] = [write(was.sums[key]), write(is.sums[key])];
    const isBetter = key === 'planned' ? change > 0 : change < 0;
    return { name, before, after, change: before === after ? '' : signed(change, write), isBetter };
  };
  const occurs = (key: 'faults' | 'overtimeSeconds'): boolean => was.sums[key] + is.sums[key] > 0;
  return {
    headline: headline(was.sums, is.sums),
    figures: [
      figure('Planned', 'planned', whole),
      ...(occurs('faults') ? [figure('Broken rules', 'faults', whole)] : []),
      figure('Vehicles', 'vehicles', whole),
      figure('Distance', 'metres', distance),
      figure('Hours', 'seconds', duration),
      ...(occurs('overtimeSeconds') ? [figure('Overtime', 'overtimeSeconds', duration)] : []),
      figure('Cost', 'cost', money),
    ],
    moved: [...index.orders.values()]
      .map((order) => ({ order, from: carriers(was.stopsOf.get(order.id)), to: carriers(is.stopsOf.get(order.id)) }))
      .filter(({ from, to }) => from.length !== to.length || from.some((vehicle) => !to.includes(vehicle))),
    reordered: is.routes
      .filter((route) =>
        isReordered(
          route,
          was.routes.find(({ vehicle }) => vehicle === route.vehicle),
        ),
      )
      .map(({ vehicle }) => vehicle),
  };
}

function measure(plan: Plan | null, index: DayIndex) {
  const view = routeViewer(index);
  const routes = plan?.routes.flatMap((route) => view(route) ?? []) ?? [];
  const stopsOf = stopsByOrder(routes);
  const { metres, seconds, overtimeSeconds } = totalsOf(routes);
  const counts = { planned: stopsOf.size, vehicles: routes.length, faults: plan?.violations.length ?? 0 };
  return { routes, stopsOf, sums: { ...counts, metres, seconds, overtimeSeconds, cost: plan?.cost ?? 0 } };
}

function headline(was: { planned: number; cost: number }, is: typeof was): string {
  if (was.planned === 0 && is.planned > 0) return `Plans ${count(is.planned, 'order')}. Costs ${money(is.cost)}`;
  const [more, saved] = [is.planned - was.planned, was.cost - is.cost];
  const share = was.cost > 0 && more === 0 ? ` (${Math.abs((saved / was.cost) * 100).toFixed(1)}%)` : '';
  const cost = saved > 0 ? `Saves ${money(saved)}${share}` : `Costs ${money(-saved)} more${share}`;
  const text = Math.abs(saved) < 0.005 ? 'Costs the same' : cost;
  if (more === 0) return text;
  const orders = `${whole(Math.abs(more))} ${more > 0 ? 'more' : 'fewer'} ${Math.abs(more) === 1 ? 'order' : 'orders'}`;
  return `Plans ${orders}. ${text}`;
}

function carriers(stops: StopView[] = []): BoardVehicle[] {
  return [...new Set(stops.map(({ vehicle }) => vehicle))];
}

function isReordered(route: RouteView, old?: RouteView): boolean {
  const places = new Map(old?.stops.flatMap(({ key, order }, at) => (order ? [[key, at]] : [])));
  const shared = route.stops.flatMap(({ key }) => places.get(key) ?? []);
  return shared.some((place, at) => at > 0 && place < shared[at - 1]);
}
