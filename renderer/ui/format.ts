/** Numbers, times and dates as the window shows them. */
import type { Span } from '../../main/api.ts';
import type { Quantity } from '../../solver/format/problem.ts';

const DAY_SECONDS = 86_400;
const WHOLE = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });
const AMOUNT = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 3 });

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** The minute in which a time falls; "01:30 +1" is the next morning. */
export function clock(seconds: number): string {
  const days = Math.floor(seconds / DAY_SECONDS);
  const minutes = Math.floor((seconds - days * DAY_SECONDS) / 60);
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}${days > 0 ? ` +${days}` : ''}`;
}

export function spans(list: Span[]): string {
  return list.map(([from, to]) => `${clock(from)}–${clock(to)}`).join(', ');
}

export function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)}`;
}

export function distance(metres: number): string {
  return `${(metres < 10_000 ? TENTHS : WHOLE).format(metres / 1000)} km`;
}

export function whole(value: number): string {
  return WHOLE.format(value);
}

export function count(value: number, noun: string): string {
  return `${whole(value)} ${noun}${value === 1 ? '' : 's'}`;
}

export function amounts(quantity: Quantity = {}): string {
  return Object.entries(quantity)
    .map(([commodity, amount]) => `${AMOUNT.format(amount)} ${commodity}`)
    .join(', ');
}

/** What there is of a quantity: its amounts but for zeros. */
export function goods(quantity: Quantity = {}): string {
  return amounts(Object.fromEntries(Object.entries(quantity).filter(([, amount]) => amount !== 0)));
}

export function dayName(date: string): string {
  const options = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' } as const;
  return new Date(date).toLocaleDateString('en-GB', options).replace(',', '');
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_SECONDS * 1000).toISOString().slice(0, 10);
}
