/** The places in a route that stops can be moved to without a mouse. */
import type { Move } from '../../main/api.ts';
import { carriedBy, type RouteView, stopName, type StopView } from './route-view.ts';

/** The stops that others can be put straight after. The start and the first load count as one. */
export function slotsOf(route: RouteView, moving: StopView[] = []): StopView[] {
  const named = route.stops.filter((view) => stopName(view) && !moving.includes(view));
  const opens = ({ order, trip }: StopView): boolean => !order && trip === 1;
  return named.slice(Math.max(named.findLastIndex(opens), 0));
}

/** The move that takes these stops of one route a place earlier or later, if there is such a place. */
export function nudge(route: RouteView, moving: StopView[], by: -1 | 1): Move | undefined {
  const place = (view: StopView): number => route.stops.indexOf(view);
  const edge = (by < 0 ? Math.min : Math.max)(...moving.map(place));
  const slots = slotsOf(route, moving);
  const slot: StopView | undefined = slots[slots.findLastIndex((view) => place(view) < edge) + by];
  const stops = moving.flatMap((view) => carriedBy(view) ?? []);
  return slot && { type: 'place', stops, vehicle: route.vehicle.id, after: stopName(slot) };
}
