/** Sums of a plan's own figures. */
import type { Quantity } from '../../solver/format/problem.ts';
import { delay, distance, duration, money } from '../ui/format.ts';
import { groupBy } from './groups.ts';
import type { RouteView } from './route-view.ts';

export interface Totals {
  metres: number;
  seconds: number;
  overtimeSeconds: number;
  /** The mean of the routes' fills. Absent where no vehicle has a capacity. */
  fill?: number;
}

export interface TripLoad {
  trip: number;
  /** The most that is on board of each commodity. */
  peak: Quantity;
  walls?: Quantity;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export function totalsOf(views: RouteView[]): Totals {
  const routes = views.map(({ route }) => route);
  const fills = routes.flatMap(({ fill }) => fill ?? []);
  return {
    metres: sum(routes.map(({ metres }) => metres)),
    seconds: sum(routes.map(({ seconds }) => seconds)),
    overtimeSeconds: sum(routes.map(({ overtimeSeconds = 0 }) => overtimeSeconds)),
    fill: fills.length > 0 ? sum(fills) / fills.length : undefined,
  };
}

/** The five figures that a day, a route and a few routes all have. */
export function totalFacts(views: RouteView[], cost = sum(views.map(({ route }) => route.cost))): [string, string][] {
  const { metres, seconds, overtimeSeconds, fill } = totalsOf(views);
  return [
    ['Cost', money(cost)],
    ['Distance', distance(metres)],
    ['Hours', duration(seconds)],
    ['Fill', fill === undefined ? 'No limit' : percent(fill)],
    ['Overtime', overtimeSeconds > 0 ? delay(overtimeSeconds) : 'None'],
  ];
}

export function tripLoads({ stops, route }: RouteView): TripLoad[] {
  return [...groupBy(stops, ({ trip }) => trip)]
    .filter(([, own]) => own.some(({ order }) => order))
    .map(([trip, own]) => {
      const peaks = new Map<string, number>();
      for (const [commodity, amount] of own.flatMap(({ stop }) => Object.entries(stop.onBoard ?? {}))) {
        peaks.set(commodity, Math.max(peaks.get(commodity) ?? 0, amount));
      }
      return { trip, peak: Object.fromEntries(peaks), walls: route.partitions?.[trip - 1] };
    });
}

/** Never "100%" for what is over. */
export function percent(share: number): string {
  return `${share > 1 + 1e-9 ? Math.ceil(share * 100 - 1e-9) : Math.round(share * 100)}%`;
}

export function sumOfGoods(quantities: (Quantity | undefined)[]): Quantity {
  const byCommodity = groupBy(
    quantities.flatMap((quantity) => Object.entries(quantity ?? {})),
    ([commodity]) => commodity,
  );
  return Object.fromEntries(
    [...byCommodity].map(([commodity, own]) => [commodity, sum(own.map(([, amount]) => amount))]),
  );
}
