/** What the map shows, apart from how it is drawn. */
import type { Site } from '../../../solver/format/problem.ts';
import { type BoardOrder, type DayIndex, depotsOf, siteName } from '../day-index.ts';
import type { Point } from '../drag/gesture.ts';
import { groupBy } from '../groups.ts';
import type { RouteView, StopView } from '../route-view.ts';
import type { Selected } from '../selection.ts';
import type { Leg } from './legs.ts';
import type { Plane } from './plane.ts';

export type Emphasis = 'faded' | 'normal' | 'strong';

export interface Line {
  route: RouteView;
  legs: Leg[];
  emphasis: Emphasis;
}

/** One vehicle's visits at a site, or the unplanned orders there. */
export interface Marker {
  point: Point;
  /** Markers at one site stand side by side; this one is so many places to the right. */
  column: number;
  /** Absent if unplanned. */
  colour?: string;
  text: string;
  emphasis: Emphasis;
  isSelected: boolean;
  isLocked: boolean;
  isFaulty: boolean;
  /** Every stop here has been made. */
  isDone: boolean;
  /** The first is the one that the marker shows: the selected one, if it is here. */
  calls: Call[];
}

export interface Call {
  order: BoardOrder;
  stop?: StopView;
}

export interface Landmark {
  point: Point;
  kind: 'depot' | 'meeting';
  name: string;
}

export interface Scene {
  /** Lines and markers are in painting order. */
  lines: Line[];
  markers: Marker[];
  landmarks: Landmark[];
}

export interface SceneSource {
  routes: RouteView[];
  unplanned: BoardOrder[];
  index: Pick<DayIndex, 'sites'>;
  selected: Selected;
  selectedOrders: ReadonlySet<string>;
  selectedVehicles: ReadonlySet<string>;
  hidden: ReadonlySet<string>;
  faultyOrders: ReadonlySet<string>;
  locksOn(stop: StopView): unknown[];
  locksOf(order: string): unknown[];
}

export interface Ground {
  plane: Plane;
  landmarks: Landmark[];
  legsOf(route: RouteView): Leg[];
}

const LAYERS: Record<Emphasis, number> = { faded: 0, normal: 1, strong: 2 };

/** The selected routes stand out and the others fade, unless a drag needs them all as targets. */
export function buildScene(day: SceneSource, { plane, landmarks, legsOf }: Ground, isDragging = false): Scene {
  const { selected, selectedOrders, selectedVehicles, hidden, faultyOrders, locksOn, locksOf } = day;
  const shown = day.routes.filter(({ vehicle }) => !hidden.has(vehicle.id));
  const isChosen = (route: RouteView): boolean =>
    selectedVehicles.has(route.vehicle.id) || (selectedOrders.size < 2 && route === selected.route);
  const rest = !isDragging && shown.some(isChosen) ? 'faded' : 'normal';
  const lines = shown.map((route): Line => ({
    route,
    legs: legsOf(route),
    emphasis: isChosen(route) ? 'strong' : rest,
  }));

  // Of a split order, only the part that was picked.
  const isSelected = ({ order, stop }: Call): boolean =>
    selectedOrders.has(order.id) && (selectedOrders.size > 1 || !stop?.stop.part || stop === selected.stop);
  const placeOf = ({ x, y }: Point): string => `${x} ${y}`;
  const columns = new Map(landmarks.map(({ point }) => [placeOf(point), 1]));
  const markers: Marker[] = [];

  function add(site: Site, all: Call[], emphasis: Emphasis): void {
    const point = plane.pointOf(site);
    if (!point) return;
    const place = placeOf(point);
    const column = columns.get(place) ?? 0;
    columns.set(place, column + 1);
    const picked = all.findIndex(({ order, stop }) => (stop ? stop === selected.stop : order === selected.order));
    const calls = picked > 0 ? [...all.slice(picked), ...all.slice(0, picked)] : all;
    const [{ stop }] = calls;
    markers.push({
      point,
      column,
      colour: stop?.vehicle.colour,
      text: stop ? `${stop.number}${calls.length > 1 ? '+' : ''}` : '',
      emphasis,
      isSelected: calls.some(isSelected),
      isLocked: calls.some((call) => (call.stop ? locksOn(call.stop) : locksOf(call.order.id)).length > 0),
      isFaulty: calls.some((call) => faultyOrders.has(call.order.id) || call.stop?.stop.failed !== undefined),
      isDone: calls.every((call) => call.stop?.stop.recorded),
      calls,
    });
  }

  for (const { route, emphasis } of lines) {
    const calls = route.stops.flatMap((stop) => (stop.number && stop.order ? { order: stop.order, stop } : []));
    for (const [site, here] of groupBy(calls, ({ stop }) => stop.site)) add(site, here, emphasis);
  }
  const { sites } = day.index;
  const waiting = day.unplanned.flatMap((order) =>
    [order.pickup, order.delivery].flatMap((visit) => (visit ? { order, site: sites.get(visit.site) } : [])),
  );
  for (const [site, here] of groupBy(waiting, (call) => call.site)) add(site, here, 'normal');

  const layer = (marker: Marker): number => LAYERS[marker.emphasis] + 3 * +marker.isFaulty + 6 * +marker.isSelected;
  return {
    lines: lines.sort((a, b) => LAYERS[a.emphasis] - LAYERS[b.emphasis]),
    markers: markers.sort((a, b) => layer(a) - layer(b)),
    landmarks,
  };
}

export function landmarksOf({ sites, vehicles, orders }: DayIndex, plane: Plane): Landmark[] {
  const kinds = new Map<string, Landmark['kind']>();
  for (const { via } of orders.values()) if (via) kinds.set(via.site, 'meeting');
  for (const id of [...vehicles.values()].flatMap(depotsOf)) kinds.set(id, 'depot');
  return [...kinds].flatMap(([id, kind]) => {
    const point = plane.pointOf(sites.get(id));
    return point ? [{ point, kind, name: siteName(sites.get(id)) }] : [];
  });
}

/** Where these orders are collected and delivered. */
export function pointsOf(orders: Iterable<BoardOrder>, sites: Map<string, Site>, plane: Plane): Point[] {
  return [...orders].flatMap(({ pickup, delivery }) =>
    [pickup, delivery].flatMap((visit) => (visit && plane.pointOf(sites.get(visit.site))) ?? []),
  );
}
