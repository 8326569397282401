/** Numbers, times and dates as the window shows them. They follow the depot's settings. */
import { shallowRef } from 'vue';
import { METRES_PER_MILE, reword } from '../../solver/format/habits.ts';
import type { Quantity } from '../../solver/format/problem.ts';

export interface Display {
  distance: 'km' | 'mi';
  clock: 12 | 24;
  /** A code such as CHF, a sign such as £, or nothing. */
  currency: string;
  commodities: { id: string; unit?: string }[];
}

/** Templates and computed values that format anything follow this by themselves. A canvas must watch it. */
export const display = shallowRef<Display>({ distance: 'km', clock: 24, currency: '', commodities: [] });

export const DAY_SECONDS = 86_400;
export const METRES = { km: 1000, mi: METRES_PER_MILE };
export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const WHOLE = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });
const CENTS = new Intl.NumberFormat('en-GB', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const AMOUNT = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 3 });
const SIGNS = new Map(Object.entries({ EUR: '€', GBP: '£', USD: '$', AUD: '$', CAD: '$', NZD: '$' }));

export const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** The minute in which a time falls; "01:30 +1" is the next morning. */
export function clock(seconds: number): string {
  const days = Math.floor(seconds / DAY_SECONDS);
  const minutes = Math.floor((seconds - days * DAY_SECONDS) / 60);
  const hour = Math.floor(minutes / 60);
  const time =
    display.value.clock === 12
      ? `${hour % 12 || 12}:${twoDigits(minutes % 60)} ${hour < 12 ? 'am' : 'pm'}`
      : `${twoDigits(hour)}:${twoDigits(minutes % 60)}`;
  return days > 0 ? `${time} +${days}` : time;
}

export function spans(list: readonly (readonly [from: number, to: number])[]): string {
  return list.map(([from, to]) => `${clock(from)}–${clock(to)}`).join(', ');
}

/** Windows, of which one that opens at midnight is a deadline. */
export function windows(list: readonly (readonly [from: number, to: number])[]): string {
  return list
    .map((span) => (span[0] === 0 && span[1] < DAY_SECONDS ? `by ${clock(span[1])}` : spans([span])))
    .join(', ');
}

export function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)}`;
}

/** Of a wait or an overrun. Anything above nothing is a minute at least: "0 min late" would be no news. */
export function delay(seconds: number): string {
  return duration(seconds > 0 ? Math.max(seconds, 60) : 0);
}

export function distance(metres: number): string {
  const unit = display.value.distance;
  const value = metres / METRES[unit];
  return `${(Math.abs(value) < 10 ? TENTHS : WHOLE).format(value)} ${unit}`;
}

/** Of the day on show. A name such as "Kiosk 24:00" stays as it is in a message. */
export const ownNames = shallowRef<string[]>([]);

/** A message from main or the solver, with its times and distances as the depot has them. */
export function worded(message: string): string {
  return reword(message, { hours: display.value.clock, distance: display.value.distance }, ownNames.value);
}

export function currencySign(): string {
  const { currency } = display.value;
  return SIGNS.get(currency) ?? currency;
}

/** "€1,204", "CHF 8.40". Cents are shown below 100. */
export function money(value: number): string {
  const size = Math.abs(value);
  const figures = (size < 100 && !Number.isInteger(size) ? CENTS : WHOLE).format(size);
  const sign = currencySign();
  return `${value <= -0.005 ? '−' : ''}${sign}${/\p{L}$/u.test(sign) ? ' ' : ''}${figures}`;
}

export function signed(value: number, write: (size: number) => string): string {
  return `${value < 0 ? '−' : '+'}${write(Math.abs(value))}`;
}

export function whole(value: number): string {
  return WHOLE.format(value);
}

export function fileSize(bytes: number): string {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(1)} GB`;
  if (bytes >= 1e7) return `${whole(bytes / 1e6)} MB`;
  return bytes >= 1e5 ? `${(bytes / 1e6).toFixed(1)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}

export function count(value: number, noun: string): string {
  return `${whole(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** "Inn (A17)". An id that was made from the customer's name, such as "Inn to Lab", stands alone. */
export function orderLabel(customer: string, id: string): string {
  return `${id} `.startsWith(`${customer} `) ? id : `${customer} (${id})`;
}

/** What follows an amount: "kg", or "pallets frozen" where the commodity has a unit of another name. */
function commodityName(commodity: string): string {
  const unit = display.value.commodities.find(({ id }) => id === commodity)?.unit;
  return unit && unit.toLowerCase() !== commodity.toLowerCase() ? `${unit} ${commodity}` : commodity;
}

function amounts(quantity: Quantity = {}): string {
  return Object.entries(quantity)
    .map(([commodity, amount]) => `${AMOUNT.format(amount)} ${commodityName(commodity)}`)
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

/** Without its year. */
export function shortDayName(date: string): string {
  return dayName(date).replace(/ \d+$/, '');
}

/** A moment by this computer's clock, such as when a backup was made. */
export function momentName(time: number | string): string {
  const moment = new Date(time);
  const date = [moment.getFullYear(), moment.getMonth() + 1, moment.getDate()].map(twoDigits).join('-');
  return `${dayName(date)}, ${clock(3600 * moment.getHours() + 60 * moment.getMinutes())}`;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_SECONDS * 1000).toISOString().slice(0, 10);
}
