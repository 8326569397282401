/** Where things lie on the timeline's one clock. */
import type { Span } from '../../../main/api.ts';
import type { BoardVehicle } from '../day-index.ts';
import type { RouteView, StopView } from '../route-view.ts';

const HOUR = 3600;
const WORKING_DAY: Span = [6 * HOUR, 18 * HOUR];
const MAX_SHIFT_SHOWN = 16 * HOUR;
const MAX_TICKS = 18;

export interface Bar {
  key: string;
  kind: 'driving' | 'waiting' | 'service' | 'loading' | 'handover' | 'break';
  span: Span;
  /** Absent for driving and waiting. */
  stop?: StopView;
}

const KINDS = {
  load: 'loading',
  pickup: 'service',
  delivery: 'service',
  give: 'handover',
  take: 'handover',
  break: 'break',
} as const;

/** In painting order: a break lies over the driving or waiting that it interrupts. */
export function barsOf(route: RouteView): Bar[] {
  const gaps: Bar[] = [];
  const work: Bar[] = [];
  let left: number | undefined;
  for (const view of route.stops) {
    const { type, start, end, arrive = start } = view.stop;
    if (type !== 'start' && type !== 'end')
      work.push({ key: view.key, kind: KINDS[type], span: [start, end], stop: view });
    if (type === 'break') continue;
    // Nobody waits between a load made before the shift and the start.
    if (left !== undefined && type !== 'start') {
      if (arrive > left) gaps.push({ key: `to ${view.key}`, kind: 'driving', span: [left, arrive] });
      if (start > arrive) gaps.push({ key: `for ${view.key}`, kind: 'waiting', span: [arrive, start] });
    }
    left = end;
  }
  return [...gaps, ...work];
}

/** Whole hours that cover the routes and these vehicles' shifts. */
export function clockSpan(vehicles: Iterable<BoardVehicle>, routes: RouteView[]): Span {
  const shifts = [...vehicles].flatMap(({ shiftSpan }) =>
    shiftSpan && shiftSpan[1] - shiftSpan[0] <= MAX_SHIFT_SHOWN ? shiftSpan : [],
  );
  const times = [...shifts, ...routes.flatMap((route) => [route.stops[0].stop.start, route.end])];
  if (times.length === 0) return WORKING_DAY;
  const from = Math.floor(Math.min(...times) / HOUR) * HOUR;
  return [from, Math.max(Math.ceil(Math.max(...times) / HOUR) * HOUR, from + HOUR)];
}

export function ticksOf([from, to]: Span): number[] {
  const step = Math.ceil((to - from) / HOUR / MAX_TICKS) * HOUR;
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step);
}

/** A span's place on the clock, as CSS, cut off at the clock's ends. */
export function place([from, to]: Span, clock: Span): { left: string; width: string } {
  const percent = (time: number): number => Math.min(Math.max((time - clock[0]) / (clock[1] - clock[0]), 0), 1) * 100;
  return { left: `${percent(from)}%`, width: `${percent(to) - percent(from)}%` };
}
