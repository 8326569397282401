/** The one selection, of one thing or many. It is held by id and key, so it follows an order from vehicle to vehicle as plans change. */
import type { Violation } from '../../solver/format/plan.ts';
import type { BoardOrder, BoardVehicle, DayIndex } from './day-index.ts';
import type { RouteView, StopView } from './route-view.ts';

export type Selection = { order: string; stop?: string } | { vehicle: string; stop?: string };

export interface Selected {
  order?: BoardOrder;
  stop?: StopView;
  vehicle?: BoardVehicle;
  route?: RouteView;
}

export function selectionOf({ order, vehicle, key }: StopView): Selection {
  return order ? { order: order.id, stop: key } : { vehicle: vehicle.id, stop: key };
}

export type SelectMode = 'replace' | 'toggle';

/** The selection after a click. Orders and routes are never selected together; the last is the one in the panel. */
export function withSelected(all: Selection[], next: Selection | undefined, mode: SelectMode): Selection[] {
  if (!next) return mode === 'toggle' ? all : [];
  if (mode === 'replace') return [next];
  const alike = all.filter((other) => 'order' in other === 'order' in next);
  const others = alike.filter((other) => subjectOf(other) !== subjectOf(next));
  return others.length < alike.length ? others : [...others, next];
}

export function subjectOf(selection: Selection): string {
  return 'order' in selection ? selection.order : selection.vehicle;
}

export function resolveSelection(
  selection: Selection | undefined,
  index: DayIndex,
  routeOf: Map<string, RouteView>,
  stopsOf: Map<string, StopView[]>,
): Selected {
  if (!selection) return {};
  const isNamed = ({ key }: StopView): boolean => key === selection.stop;
  if ('vehicle' in selection) {
    const route = routeOf.get(selection.vehicle);
    return { vehicle: index.vehicles.get(selection.vehicle), route, stop: route?.stops.find(isNamed) };
  }
  const stops = stopsOf.get(selection.order) ?? [];
  const stop = stops.find(isNamed) ?? mainVisit(stops);
  const route = stop && routeOf.get(stop.vehicle.id);
  return { order: index.orders.get(selection.order), stop, vehicle: stop?.vehicle, route };
}

/** Of an order's stops, the one at its customer. */
export function mainVisit(stops: StopView[] = []): StopView | undefined {
  return stops.find(({ stop, order }) => stop.type === order?.customerVisit) ?? stops.find(({ number }) => number);
}

/** Where to look for a broken rule: at the order's stop on the vehicle that it names, else at that vehicle. */
export function placeOfFault(
  { code, order, vehicle }: Violation,
  { routeOf, stopsOf }: { routeOf: Map<string, RouteView>; stopsOf: Map<string, StopView[]> },
): Selection | undefined {
  const isAtFault = ({ stop }: StopView): boolean =>
    code === 'meeting' ? stop.type === 'give' || stop.type === 'take' : code === 'window' && Boolean(stop.lateSeconds);
  if (order !== undefined) {
    const own = stopsOf.get(order)?.filter((view) => vehicle === undefined || view.vehicle.id === vehicle) ?? [];
    const stop = own.find(isAtFault) ?? mainVisit(own) ?? own.at(0);
    return stop ? selectionOf(stop) : { order };
  }
  if (vehicle === undefined) return undefined;
  const all = [...routeOf.values()].flatMap(({ stops }) =>
    code === 'dock' ? stops.filter(({ stop }) => stop.dock) : [],
  );
  const isCrowded = ({ stop }: StopView): boolean =>
    all.some(
      ({ stop: other }) =>
        other !== stop &&
        other.site === stop.site &&
        other.dock === stop.dock &&
        other.start < stop.end &&
        stop.start < other.end,
    );
  const isOver = ({ stop }: StopView): boolean => (code === 'capacity' || code === 'partition') && (stop.fill ?? 0) > 1;
  const stop = routeOf.get(vehicle)?.stops.find((view) => isCrowded(view) || (isOver(view) && !view.order));
  return stop ? selectionOf(stop) : { vehicle };
}
