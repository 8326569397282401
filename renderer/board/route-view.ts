/** A route with all that list, map and timeline show of it. Times and loads are the plan's own. */
import type { Carried, StopName } from '../../main/api.ts';
import type { Route, Stop, StopType } from '../../solver/format/plan.ts';
import type { Site } from '../../solver/format/problem.ts';
import { type BoardOrder, type BoardVehicle, type DayIndex, siteName } from './day-index.ts';

export interface StopView {
  /** Survives re-timing; an order's stop also keeps it when it moves to another vehicle. */
  key: string;
  stop: Stop;
  vehicle: BoardVehicle;
  /** Pickups and deliveries are counted from 1 along the route, as on the run sheet. */
  number?: number;
  trip: number;
  label: string;
  site?: Site;
  order?: BoardOrder;
}

export interface RouteView {
  route: Route;
  vehicle: BoardVehicle;
  stops: StopView[];
  visits: number;
  start: number;
  end: number;
}

export const STOP_NAMES: Record<StopType, string> = {
  start: 'Start',
  load: 'Load',
  pickup: 'Collect',
  delivery: 'Deliver',
  give: 'Hand over',
  take: 'Take over',
  break: 'Break',
  end: 'Finish',
};

/** The same route gives the same view, so that a proposal redraws only the routes that it changes. */
export function routeViewer(index: DayIndex): (route: Route) => RouteView | undefined {
  const views = new WeakMap<Route, RouteView>();
  return (route) => {
    const vehicle = index.vehicles.get(route.vehicle);
    if (vehicle && !views.has(route)) views.set(route, viewRoute(route, vehicle, index));
    return views.get(route);
  };
}

/** How a move names this stop. A break, a failed call and the route's end have no name. */
export function stopName({ stop: { type, order, part, failed }, vehicle, trip }: StopView): StopName | undefined {
  if (type === 'start') return { vehicle: vehicle.id, stop: type };
  if (type === 'load') return { vehicle: vehicle.id, stop: type, trip };
  return type === 'break' || type === 'end' || order === undefined || failed !== undefined
    ? undefined
    : { order, stop: type, ...(part && { part }) };
}

/** What is moved when this stop is picked up. */
export function carriedBy(view: StopView): Carried | undefined {
  const name = stopName(view);
  return name && 'order' in name ? name : undefined;
}

function viewRoute(route: Route, vehicle: BoardVehicle, index: DayIndex): RouteView {
  const seen = new Map<StopType, number>();
  let visits = 0;
  let trip = 1;
  let hasWorked = false;
  const stops = route.stops.map((stop): StopView => {
    const { type } = stop;
    if (type === 'load' && hasWorked) trip++;
    hasWorked ||= type === 'load' || stop.order !== undefined;
    seen.set(type, (seen.get(type) ?? 0) + 1);
    const site = stop.site === undefined ? undefined : index.sites.get(stop.site);
    const order = stop.order === undefined ? undefined : index.orders.get(stop.order);
    // A failed call may be followed by another for the same order.
    const key =
      order && stop.failed === undefined
        ? `${type} ${stop.part ?? 1} ${order.id}`
        : `${type} ${seen.get(type)} ${vehicle.id}`;
    const number = type === 'pickup' || type === 'delivery' ? ++visits : undefined;
    return { key, stop, vehicle, number, trip, label: labelOf(stop, site, order), site, order };
  });
  return {
    route,
    vehicle,
    stops,
    visits,
    start: route.stops.find((stop) => stop.type === 'start')?.start ?? 0,
    end: route.stops.at(-1)?.end ?? 0,
  };
}

function labelOf({ type }: Stop, site?: Site, order?: BoardOrder): string {
  if (type === 'break') return STOP_NAMES.break;
  if (type === 'pickup' || type === 'delivery') return site?.name ?? order?.name ?? siteName(site);
  if (type === 'give' || type === 'take') return `${STOP_NAMES[type]}: ${order?.label}`;
  return `${STOP_NAMES[type]} at ${siteName(site)}`;
}
