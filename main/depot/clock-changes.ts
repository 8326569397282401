/**
 * A day's times are what the depot's clock shows, in seconds from that day's midnight, so a night on which the clocks change
 * is longer or shorter than its times say. The depot's clock is this computer's.
 */
import { clockText, toSpan, type Vehicle } from '../../solver/index.ts';
import { DAY_SECONDS } from './calendar.ts';

const MINUTE_MS = 60_000;

/** In milliseconds since 1970. A time that comes twice is its first; one that is skipped counts on from before the change. */
export function instantOf(date: string, seconds: number): number {
  const [year, month, day] = date.split('-').map(Number);
  return new Date(year, month - 1, day, 0, 0, seconds).getTime();
}

const minutesAhead = (instant: number): number => -new Date(instant).getTimezoneOffset();

/** What the dispatcher should know if the clocks change during a shift of this day. */
export function clockChangeNote(date: string, vehicles: Vehicle[]): string | undefined {
  let [before, after] = [instantOf(date, -3600), instantOf(date, 2 * DAY_SECONDS)];
  const ahead = minutesAhead(before);
  const gained = minutesAhead(after) - ahead;
  if (gained === 0) return undefined;
  while (after - before > MINUTE_MS) {
    const middle = before + MINUTE_MS * Math.floor((after - before) / MINUTE_MS / 2);
    if (minutesAhead(middle) === ahead) before = middle;
    else after = middle;
  }
  const at = (after + ahead * MINUTE_MS - Date.parse(date)) / 1000;
  const shifts = vehicles.map(({ shift = ['00:00', '48:00'] }) => toSpan(shift));
  if (!shifts.some(([from, to]) => from <= at && at < to)) return undefined;
  const [way, effect] = gained > 0 ? ['forward', 'late'] : ['back', 'early'];
  const minutes = `${Math.abs(gained)} min`;
  return `The clocks go ${way} ${minutes} at ${clockText(at)}. A vehicle that is out then will be ${minutes} ${effect} by the clock for the rest of its route.`;
}
