/** Times, amounts and names as they are printed. */
import { nameOf, numberText, toSpan, type Quantity, type Site, type Vehicle, type Window } from '../../solver/index.ts';

const DAY = 86_400;
/** Imports and the default shift end here when they mean "no end". */
const HORIZON = 2 * DAY;
const SINGULARS = new Map([
  ['boxes', 'box'],
  ...['pallet', 'crate', 'case', 'cage', 'parcel', 'unit', 'litre'].map((noun) => [`${noun}s`, noun] as const),
]);

/** Hours and minutes since midnight of the plan's date: the next morning is 25:30. */
export function runningClock(seconds: number): string {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60].map((it) => String(it).padStart(2, '0')).join(':');
}

/** What a watch shows. */
export function clock(seconds: number): string {
  return runningClock(seconds % DAY);
}

export function laterDay(seconds: number): string | undefined {
  const days = Math.floor(seconds / DAY);
  if (days === 0) return undefined;
  return days === 1 ? 'next day' : `${days} days on`;
}

export function timeText(seconds: number): string {
  return [clock(seconds), laterDay(seconds)].join(' ').trim();
}

export function windowText(window: Window): string {
  const [from, to] = toSpan(window);
  if (to >= HORIZON && from < DAY) return from === 0 ? 'any time' : `from ${timeText(from)}`;
  const end = to === DAY ? '24:00' : timeText(to);
  if (from === to) return `at ${end}`;
  if (from === 0) return `by ${end}`;
  return `${laterDay(from) === laterDay(to) ? clock(from) : timeText(from)}–${end}`;
}

/** Thousands are set off by a space, since a comma or point there reads as a decimal mark in half the world. */
function amountText(amount: number): string {
  return numberText(amount).replaceAll(',', '\u00a0');
}

/** A text for each commodity of which there is any: "330 kg", "1 pallet". */
export function goodsTexts(goods: Quantity): string[] {
  return Object.entries(goods)
    .filter(([, amount]) => amount !== 0)
    .map(
      ([name, amount]) =>
        `${amountText(amount)} ${(amount === 1 && SINGULARS.get(name)) || (name === 'm3' ? 'm³' : name)}`,
    );
}

/** The same in running text, where a line must not break between an amount and its name. */
export function goodsText(goods: Quantity): string {
  return goodsTexts(goods)
    .map((text) => text.replace(' ', '\u00a0'))
    .join(', ');
}

export function dateText(date: string): string {
  const day = new Date(date);
  // A day that does not exist would roll over into the next month.
  if (Number.isNaN(day.getTime()) || day.toISOString().slice(0, 10) !== date) return date;
  return day.toLocaleDateString('en-GB', { dateStyle: 'full', timeZone: 'UTC' }).replace(',', '');
}

/** "Driver 1 (Van 2)", or the vehicle alone. */
export function crewName(vehicle: Vehicle): string {
  return vehicle.driver ? `${vehicle.driver} (${nameOf(vehicle)})` : nameOf(vehicle);
}

export function siteName(site: Site | undefined): string {
  return site?.name ?? site?.address ?? site?.id ?? '';
}
