/** The selection, in the terms that actions need. */
import type { Carried } from '../../main/api.ts';
import type { BoardVehicle } from './day-index.ts';
import { carriedBy, type RouteView, stopName, type StopView } from './route-view.ts';
import type { Selected } from './selection.ts';

export interface Subjects {
  /** The selected orders, or all those on the selected routes. Orders that are set aside are left out. */
  orders: string[];
  /** The same as a move picks them up, in the order in which they are made. */
  carried: Carried[];
  /** The selected stops that a lock can name, starts and loads included. */
  stops: StopView[];
  /** Those of them that belong to orders. */
  visits: StopView[];
  /** The selected vehicles, or those that make the selected stops. */
  vehicles: BoardVehicle[];
  routes: RouteView[];
}

export function subjectsOf(selected: Selected[]): Subjects {
  const stops = selected
    .flatMap(({ stop }) => (stop && stopName(stop) ? stop : []))
    .sort(
      (a, b) =>
        a.vehicle.position - b.vehicle.position || a.stop.start - b.stop.start || (a.number ?? 0) - (b.number ?? 0),
    );
  const visits = stops.filter(({ order }) => order);
  const onRoutes = selected.flatMap(({ order, stop, route }) => (order || stop ? [] : (route?.stops ?? [])));
  // An order with two stops on a route is picked up once, by its last.
  const lastStops = new Map(onRoutes.map((view) => [`${view.stop.part} ${view.stop.order}`, view]));
  const carried = [
    ...[...visits, ...lastStops.values()].flatMap((view) => carriedBy(view) ?? []),
    ...selected.flatMap(({ order, stop }) => (order && !order.aside && !stop ? { order: order.id } : [])),
  ];
  return {
    orders: [...new Set(carried.map(({ order }) => order))],
    carried,
    stops,
    visits,
    vehicles: [...new Set(selected.flatMap(({ vehicle }) => vehicle ?? []))],
    routes: [...new Set(selected.flatMap(({ route }) => route ?? []))],
  };
}
