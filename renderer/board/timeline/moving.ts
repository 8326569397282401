/** What a drag on a timeline takes hold of, and where it lands. */
import type { Span } from '../../../main/api.ts';
import type { Route } from '../../../solver/format/plan.ts';
import { type Drop, dropAfter, isCarried, type OrderCargo, type TimeCargo } from '../drag/cargo.ts';
import type { RouteView, StopView } from '../route-view.ts';
import type { Mark } from './lanes.ts';
import { placeBefore } from './route-bars.ts';
import { type Ruler, snap } from './ruler.ts';
import { titleOf } from './stop-facts.ts';

/** This far past either end of a route still counts as on it. */
const REACH_PIXELS = 16;

export function timeCargo({ stops, span }: Mark, time: number): TimeCargo {
  return { kind: 'time', stops, gripSeconds: time - span[0], label: `${stops[0].vehicle.label}: ${titleOf(stops)}` };
}

export function lengthOf({ stops }: TimeCargo): number {
  return stops[stops.length - 1].stop.end - stops[0].stop.start;
}

/** It clings to its own time, and to the ends of the `others` on that dock. Left where it is, it has not moved. */
export function timeDrop(
  cargo: TimeCargo,
  time: number,
  ruler: Ruler,
  dock?: number,
  others: Mark[] = [],
): Drop | undefined {
  const [{ stop, key }] = cargo.stops;
  const ends = others.flatMap((other) => (other.key === key ? [] : [other.span[1], other.span[0] - lengthOf(cargo)]));
  const at = snap(time - cargo.gripSeconds, ruler.pixelsPerSecond, [stop.start, ...ends]);
  return at === stop.start && (dock ?? stop.dock) === stop.dock ? undefined : { kind: 'time', at, dock };
}

/** On the route, the gap under the pointer. On the name or clear of the route, the vehicle's best position. */
export function orderDrop(
  cargo: OrderCargo,
  vehicle: string,
  route: RouteView | undefined,
  time: number | undefined,
  ruler: Ruler,
): Drop | undefined {
  const reach = REACH_PIXELS / ruler.pixelsPerSecond;
  const isOnRoute = route && time !== undefined && time > route.start - reach && time < route.end + reach;
  return isOnRoute ? dropAfter(route, placeBefore(route, time), cargo) : { kind: 'vehicle', vehicle };
}

/** The middle of the gap that follows a stop. */
export function gapAfter({ stops }: RouteView, key: string): Span[] {
  const at = stops.findIndex((view) => view.key === key);
  if (at < 0 || at + 1 === stops.length) return [];
  const middle = (stops[at].stop.end + stops[at + 1].stop.start) / 2;
  return [[middle, middle]];
}

/** The gaps of the route as it is now, into which the cargo would go for the route to become `next`. */
export function gapsTaken(route: RouteView | undefined, next: Route, places: number[], cargo: OrderCargo): Span[] {
  if (!route) return places.map((place) => [next.stops[place].start, next.stops[place].end]);
  const isKept = (view: StopView): boolean => view.order !== undefined && !isCarried(view, cargo);
  const kept = route.stops.filter(isKept);
  const opening = route.stops[route.stops.findIndex(({ stop }) => stop.order !== undefined) - 1];
  const anchors = places.map((place) => {
    const before = next.stops.findLast(({ order }, at) => at < place && order !== undefined && !places.includes(at));
    const isIt = ({ stop }: StopView): boolean =>
      stop.order === before?.order && stop.type === before?.type && stop.part === before.part;
    return kept.find(isIt) ?? opening;
  });
  return [...new Set(anchors)].flatMap((view) => (view ? gapAfter(route, view.key) : []));
}
