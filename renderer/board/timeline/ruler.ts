/** Where things lie on the timelines' one clock. */
import type { Span } from '../../../main/api.ts';
import type { BoardVehicle } from '../day-index.ts';
import type { RouteView } from '../route-view.ts';

export interface Ruler {
  /** All that can be scrolled to. */
  extent: Span;
  pixelsPerSecond: number;
}

const MINUTE = 60;
const HOUR = 3600;
const WORKING_DAY: Span = [6 * HOUR, 18 * HOUR];
const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440].map((minutes) => minutes * MINUTE);
const TICK_PIXELS = 58;
const SHORTEST_SIGHT = 30 * MINUTE;
const MAGNET_PIXELS = 5;

export function xOf({ extent, pixelsPerSecond }: Ruler, time: number): number {
  return (Math.min(Math.max(time, extent[0]), extent[1]) - extent[0]) * pixelsPerSecond;
}

/** A span's place as CSS, cut off at the clock's ends. */
export function place(ruler: Ruler, [from, to]: Span): { left: string; width: string } {
  const left = Math.round(xOf(ruler, from));
  return { left: `${left}px`, width: `${Math.max(Math.round(xOf(ruler, to)) - left, 0)}px` };
}

/** Whole half hours around these spans, with a little room at each end. */
export function around(spans: Span[]): Span {
  if (spans.length === 0) return WORKING_DAY;
  const [first, last] = union(...spans);
  const [half, room] = [HOUR / 2, 5 * MINUTE + (last - first) / 100];
  const from = Math.floor((first - room) / half) * half;
  return [from, Math.max(Math.ceil((last + room) / half) * half, from + HOUR)];
}

export function union(...spans: Span[]): Span {
  return [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
}

export function routeSpans(routes: RouteView[]): Span[] {
  return routes.map((route) => [Math.min(route.start, route.stops[0].stop.start), route.end]);
}

/** A shift of more than a day says nothing of when work is done. */
export function shiftSpans(vehicles: Iterable<BoardVehicle>): Span[] {
  return [...vehicles].flatMap(({ shiftSpan: span }) => (span && span[1] - span[0] <= 24 * HOUR ? [span] : []));
}

export function ticksOf({ extent: [from, to], pixelsPerSecond }: Ruler): number[] {
  const step = TICK_STEPS.find((seconds) => seconds * pixelsPerSecond >= TICK_PIXELS) ?? 24 * HOUR;
  const first = Math.ceil(Math.max(from, 0) / step) * step;
  return Array.from({ length: Math.max(Math.ceil((to - first) / step), 0) }, (_, index) => first + index * step);
}

/** The sight after zooming in by `factor`, with the time at `share` of its width staying where it is. */
export function zoomed([from, to]: Span, factor: number, share: number, extent: Span): Span {
  const length = Math.max((to - from) / factor, SHORTEST_SIGHT);
  const start = from + share * (to - from - length);
  return within([start, start + length], extent);
}

/** Slid, and if need be shortened, to lie inside the extent. */
export function within([from, to]: Span, extent: Span): Span {
  const length = Math.min(to - from, extent[1] - extent[0]);
  const start = Math.min(Math.max(from, extent[0]), extent[1] - length);
  return [start, start + length];
}

/** A dragged time clings to the nearest of `magnets`; otherwise it is round: to 5 minutes, or to 1 when zoomed in. */
export function snap(time: number, pixelsPerSecond: number, magnets: number[]): number {
  const [nearest] = magnets.filter((at) => at >= 0).sort((a, b) => Math.abs(a - time) - Math.abs(b - time));
  if (nearest !== undefined && Math.abs(nearest - time) * pixelsPerSecond <= MAGNET_PIXELS) return nearest;
  const step = MINUTE * pixelsPerSecond >= 3 ? MINUTE : 5 * MINUTE;
  return Math.max(Math.round(time / step) * step, 0);
}
