/** What the map shows, apart from how it is drawn. */
import type { Site } from '../../../solver/format/problem.ts';
import { type DayIndex, siteName } from '../day-index.ts';
import { groupBy } from '../groups.ts';
import type { UnplannedOrder } from '../plan-view.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { type Selected, type Selection, selectionOf } from '../selection.ts';

export type Position = [lat: number, lon: number];

export interface Line {
  path: Position[];
  colour: string;
  emphasis: Emphasis;
}

/** One vehicle's visits at a site, or the unplanned orders there. */
export interface Marker {
  position: Position;
  /** Markers at one site stand side by side; this one is so many places to the right. */
  column: number;
  /** Absent if unplanned. */
  colour?: string;
  text: string;
  tip: string;
  emphasis: Emphasis;
  isSelected: boolean;
  isLocked: boolean;
  isFaulty: boolean;
  selection: Selection;
}

export interface Landmark {
  position: Position;
  kind: 'depot' | 'meeting';
  name: string;
}

export interface Scene {
  lines: Line[];
  landmarks: Landmark[];
  /** In painting order. */
  markers: Marker[];
}

export interface SceneSource {
  index: DayIndex;
  routes: RouteView[];
  unplanned: UnplannedOrder[];
  selected: Selected;
  faultyOrders: Set<string>;
}

type Emphasis = 'faded' | 'normal' | 'strong';

const LAYERS: Record<Emphasis, number> = { faded: 0, normal: 1, strong: 2 };

export function positionOf(site: Site | undefined): Position | undefined {
  return site?.lat === undefined || site.lon === undefined ? undefined : [site.lat, site.lon];
}

export function buildScene({ index, routes, unplanned, selected, faultyOrders }: SceneSource): Scene {
  const emphasisOf = (route: RouteView): Emphasis =>
    !selected.route ? 'normal' : route === selected.route ? 'strong' : 'faded';
  // The parts of a split order stand at one site, where several rings would cover each other.
  const isSelected = (view: StopView): boolean =>
    view.stop.part ? view === selected.stop : view.order !== undefined && view.order === selected.order;
  const markers: Marker[] = [];
  const columns = new Map<Site, number>();

  function add(site: Site, marker: Omit<Marker, 'position' | 'column'>): void {
    const position = positionOf(site);
    const column = columns.get(site) ?? 0;
    columns.set(site, column + 1);
    if (position) markers.push({ ...marker, position, column });
  }

  for (const route of routes) {
    const visits = route.stops.filter((view) => view.number);
    for (const [site, stops] of groupBy(visits, (view) => view.site)) {
      const shown = stops.find((view) => view === selected.stop) ?? stops[0];
      add(site, {
        colour: route.vehicle.colour,
        text: `${shown.number}${stops.length > 1 ? '+' : ''}`,
        tip: `${shown.label} · ${route.vehicle.label}, stop ${stops.map((view) => view.number).join(', ')}`,
        emphasis: emphasisOf(route),
        isSelected: stops.some(isSelected),
        isLocked: stops.some((view) => view.order?.locks.length),
        isFaulty: stops.some((view) => view.order && faultyOrders.has(view.order.id)),
        selection: selectionOf(shown),
      });
    }
  }

  const unplannedOrders = unplanned.map(({ order }) => order);
  for (const [site, orders] of groupBy(unplannedOrders, (order) => order.site)) {
    add(site, {
      text: '',
      tip: `${orders[0].label} · unplanned`,
      emphasis: 'normal',
      isSelected: orders.some((order) => order === selected.order),
      isLocked: orders.some((order) => order.locks.length),
      isFaulty: false,
      selection: { order: orders[0].id },
    });
  }

  const lines = routes.map((route) => ({
    path: route.stops.map((view) => positionOf(view.site)).filter((position) => position !== undefined),
    colour: route.vehicle.colour,
    emphasis: emphasisOf(route),
  }));
  const layer = (marker: Marker): number => LAYERS[marker.emphasis] + 3 * Number(marker.isSelected);
  return {
    lines: lines.sort((a, b) => LAYERS[a.emphasis] - LAYERS[b.emphasis]),
    landmarks: landmarksOf(index),
    markers: markers.sort((a, b) => layer(a) - layer(b)),
  };
}

function landmarksOf({ sites, vehicles, orders }: DayIndex): Landmark[] {
  const kinds = new Map<string, Landmark['kind']>();
  for (const { via } of orders.values()) if (via) kinds.set(via.site, 'meeting');
  for (const { start, end, depots = [] } of vehicles.values()) {
    for (const id of [start, end ?? start, ...depots]) kinds.set(id, 'depot');
  }
  return [...kinds].flatMap(([id, kind]) => {
    const position = positionOf(sites.get(id));
    return position ? [{ position, kind, name: siteName(sites.get(id)) }] : [];
  });
}
