/** On a day whose work runs past midnight, "01:30" is the next morning. */
import type { Plan } from '../../solver/format/plan.ts';
import { addDays, DAY_SECONDS } from '../ui/format.ts';
import type { Span } from '../ui/typing/times.ts';

/** A day may still be worked on this long after its last route was to end. */
const OVERRUN_SECONDS = 3 * 3600;

/** From the time that has been set, or else the first start, until all should be long over. */
export function workingHours(plan: Plan | null, now: number | undefined): Span {
  const times = plan?.routes.flatMap(({ stops }) => [stops[0].start, stops[stops.length - 1].end]) ?? [];
  return [now ?? Math.min(...times), Math.max(now ?? 0, ...times) + OVERRUN_SECONDS];
}

/** A time that is past, and comes again within the working hours, means then, unless it is only just past. */
export function onTheDay(time: number, [from, to]: Span): number {
  const again = time + DAY_SECONDS;
  return from - time > OVERRUN_SECONDS && time < DAY_SECONDS && again <= to ? again : time;
}

export function spanOnTheDay([from, to]: Span, hours: Span): Span {
  const later = to < hours[0] ? onTheDay(from, hours) - from : 0;
  return [from + later, to + later];
}

/** What this computer's clock shows as a time of that day, if it is that day or its night. */
export function clockOn(date: string, [, to]: Span, now = new Date()): number | undefined {
  const shown = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  const time = 3600 * now.getHours() + 60 * now.getMinutes();
  if (shown.startsWith(date)) return time;
  return shown.startsWith(addDays(date, 1)) && time + DAY_SECONDS <= to ? time + DAY_SECONDS : undefined;
}
