/** Times, amounts and names as they are printed. */
import { distanceText, nameOf, numberText, reword, toSpan } from '../../solver/index.ts';
import type { Habits, Quantity, Site, Vehicle, Window } from '../../solver/index.ts';
import type { PaperDay } from './paper-day.ts';

const DAY_SECONDS = 86_400;
/** Imports and the default shift end here when they mean "no end". */
const HORIZON_SECONDS = 2 * DAY_SECONDS;
const SINGULARS = new Map([
  ['boxes', 'box'],
  ...['pallet', 'crate', 'case', 'cage', 'parcel', 'unit', 'litre'].map((noun) => [`${noun}s`, noun] as const),
]);

/** Hours and minutes since midnight of the plan's date: the next morning is 25:30. */
export function runningClock(seconds: number): string {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60].map((it) => String(it).padStart(2, '0')).join(':');
}

export function laterDay(seconds: number): string | undefined {
  const days = Math.floor(seconds / DAY_SECONDS);
  if (days === 0) return undefined;
  return days === 1 ? 'next day' : `${days} days on`;
}

/** Words that follow the depot's settings. */
export class Wording {
  readonly #day: PaperDay;
  readonly #habits: Habits;
  /** Goods are listed in one order on every sheet. */
  readonly #commodities: string[];

  constructor(day: PaperDay) {
    this.#day = day;
    this.#habits = day.habits ?? { hours: 24, distance: 'km' };
    this.#commodities = [...new Set(day.problem.orders.flatMap(({ quantity = {} }) => Object.keys(quantity)))];
  }

  /** What a watch shows. */
  clock(seconds: number): string {
    return reword(runningClock(seconds % DAY_SECONDS), this.#habits);
  }

  time(seconds: number): string {
    return [this.clock(seconds), laterDay(seconds)].join(' ').trim();
  }

  window(window: Window): string {
    const [from, to] = toSpan(window);
    if (to >= HORIZON_SECONDS && from < DAY_SECONDS) return from === 0 ? 'any time' : `from ${this.time(from)}`;
    const end = to === DAY_SECONDS ? reword('24:00', this.#habits) : this.time(to);
    if (from === to) return `at ${end}`;
    if (from === 0) return `by ${end}`;
    return `${laterDay(from) === laterDay(to) ? this.clock(from) : this.time(from)}–${end}`;
  }

  distance(metres: number): string {
    return reword(distanceText(metres), this.#habits);
  }

  /** A violation or a reason. */
  message(text: string): string {
    const { sites, vehicles, orders } = this.#day.problem;
    return reword(text, this.#habits, namesOf(sites, vehicles, orders));
  }

  /** A text for each commodity of which there is any: "330 kg", "1 pallet", "2 pallets frozen". */
  amounts(goods: Quantity = {}): string[] {
    return Object.entries(goods)
      .filter(([, amount]) => amount !== 0)
      .sort(([a], [b]) => this.#commodities.indexOf(a) - this.#commodities.indexOf(b))
      .map(([commodity, amount]) => {
        const unit = this.#day.units?.get(commodity);
        const [noun, ...rest] =
          unit && unit.toLowerCase() !== commodity.toLowerCase() ? [unit, commodity] : [commodity];
        return [
          amountText(amount),
          (amount === 1 && SINGULARS.get(noun)) || (noun === 'm3' ? 'm³' : noun),
          ...rest,
        ].join(' ');
      });
  }

  /** The same in running text, where a line must not break between an amount and its name. */
  goods(goods?: Quantity): string {
    return this.amounts(goods)
      .map((text) => text.replace(' ', '\u00a0'))
      .join(', ');
  }

  money(amount: number): string {
    const figures = amount.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    return [this.#day.currency, figures.replaceAll(',', '\u00a0')].filter(Boolean).join('\u00a0');
  }
}

function* namesOf(...lists: { id: string; name?: string }[][]): Iterable<string> {
  for (const list of lists) yield* list.map(nameOf);
}

/** Thousands are set off by a space, since a comma or point there reads as a decimal mark in half the world. */
function amountText(amount: number): string {
  return numberText(amount).replaceAll(',', '\u00a0');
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
  return site ? nameOf(site) : '';
}

/** Rising numbers as "1–4, 6, 8–9". */
export function numberRanges(numbers: number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return ranges.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(', ');
}
