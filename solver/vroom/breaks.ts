/**
 * A VROOM vehicle that is used takes all its breaks, and Waybill's only those that fall due while it is out. The two
 * agree if it starts with its shift, and if each window closes early enough for the rest to follow its last stop.
 */
import type { Route, Stop } from '../format/plan.ts';
import { refuse } from '../format/refuse.ts';
import { ALWAYS, type Clock } from './clock.ts';
import type { VroomInput } from './input.ts';
import { demandOwnIds } from './vet-input.ts';

export interface Break {
  id: number;
  description?: string;
  window: [from: number, to: number];
  seconds: number;
}

/** In the order in which they are taken. */
export function readBreaks(input: VroomInput, place: number, shift: [number, number], clock: Clock): Break[] {
  const breaks = (input.vehicles[place].breaks ?? []).map(({ id, description, service, time_windows }, index) => {
    const path = ['vehicles', place, 'breaks', index];
    const window = clock.span(time_windows?.[0] ?? ALWAYS, [...path, 'time_windows', 0]);
    return { id, description, path, window, seconds: service };
  });
  demandOwnIds(input, breaks);
  breaks.sort((a, b) => a.window[0] - b.window[0] || a.window[1] - b.window[1]);

  let [earliest, latest] = shift;
  for (const { window, seconds } of breaks) earliest = (window[0] = Math.max(window[0], earliest)) + seconds;
  for (const { window, seconds, path } of breaks.toReversed()) {
    latest = window[1] = Math.min(window[1], latest - seconds);
    if (window[0] > window[1]) {
      refuse(input, path, "This does not fit in the vehicle's time_window with its other breaks. Widen a window.");
    }
    if (window[1] === shift[0]) {
      refuse(input, path, "This must start the moment that the vehicle does. Open the vehicle's time_window after it.");
    }
  }
  return breaks;
}

/** Each break that the stops take, by its stop. */
export function matchBreaks(stops: Stop[], breaks: Break[]): Map<Stop, Break> {
  const taken = new Map<Stop, Break>();
  const serve = (owed: Break, tried: Set<Stop>): boolean =>
    stops.some((stop) => {
      const [from, to] = owed.window;
      const fits = stop.type === 'break' && stop.start >= from && stop.start <= to;
      if (!fits || stop.end - stop.start < owed.seconds || tried.has(stop)) return false;
      const rival = taken.get(stop);
      return (!rival || serve(rival, tried.add(stop))) && !!taken.set(stop, owed);
    });
  for (const owed of breaks) serve(owed, new Set());
  return taken;
}

/** With the breaks that were not yet due, taken on reaching the end. */
export function withAllBreaks(route: Route, breaks: Break[]): Route {
  const taken = new Set(matchBreaks(route.stops, breaks).values());
  const end = route.stops[route.stops.length - 1];
  let time = end.start;
  const added = breaks
    .filter((owed) => !taken.has(owed))
    .map(({ window, seconds }): Stop => {
      const start = Math.max(time, window[0]);
      return { type: 'break', start, end: (time = start + seconds) };
    });
  const stops = [...route.stops.slice(0, -1), ...added, { ...end, start: time, end: time }];
  return { ...route, seconds: route.seconds + time - end.start, stops };
}
