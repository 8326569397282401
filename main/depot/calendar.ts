/** Dates, as YYYY-MM-DD. */
import type { Period, Schedule } from '../api.ts';

export const DAY_SECONDS = 86_400;
const DAY_MS = 1000 * DAY_SECONDS;
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Monday is 0. */
export const weekdayOf = (date: string): number => (new Date(date).getUTCDay() + 6) % 7;

export const weekdayName = (date: string): string => WEEKDAYS[weekdayOf(date)];

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** `Tue 12 Jan`. */
export function dayText(date: string): string {
  const [, month, day] = date.split('-').map(Number);
  return `${weekdayName(date).slice(0, 3)} ${day} ${MONTHS[month - 1]}`;
}

export function periodOn(date: string, periods: Period[] = []): Period | undefined {
  return periods.find(({ from, until = from }) => from <= date && date <= until);
}

export function holdsOn(date: string, { off, weekdays, from = date, until = date, dates, skip }: Schedule): boolean {
  if (off || date < from || date > until || skip?.includes(date)) return false;
  return (weekdays?.includes(weekdayOf(date)) ?? true) && (dates?.includes(date) ?? true);
}

export function withoutSchedule<Record extends Schedule>(record: Record): Omit<Record, keyof Schedule> {
  const { off, weekdays, from, until, dates, skip, ...rest } = record;
  return rest;
}
