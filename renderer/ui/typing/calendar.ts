/** Weekdays and dates as people type them. */
import { addDays, dayName, twoDigits, WEEKDAYS } from '../format.ts';
import { fold, Mistake } from './mistake.ts';

const DAY_NAMES = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const SETS = new Map([
  ['weekdays', 'mon-fri'],
  ['weekend', 'sat-sun'],
  ['weekends', 'sat-sun'],
  ['daily', 'mon-sun'],
  ['every day', 'mon-sun'],
]);
const LONGEST_RANGE_DAYS = 366;

/** Places in the week, from 0 for Monday, from "Mon-Fri, Sun" or "weekdays". */
export function readWeekdays(text: string): number[] {
  const plain = fold(text);
  const days = new Set<number>();
  for (const part of (SETS.get(plain) ?? plain).replace(/ ?[-–] ?| to /g, '-').split(/[,; ]+/)) {
    const [first, last = first] = part.split('-').map((name) => DAY_NAMES.findIndex((day) => starts(day, name, 2)));
    if (first < 0 || last < 0) throw new Mistake(`“${text}” is not a list of days. Type one like Mon-Fri, Sun.`);
    for (let step = 0; step <= (last - first + 7) % 7; step++) days.add((first + step) % 7);
  }
  return [...days].sort();
}

export function weekdaysText(days: number[]): string {
  return runs([...days].sort(), (day) => day + 1)
    .map((run) =>
      run.length > 2 ? `${WEEKDAYS[run[0]]}–${WEEKDAYS[run.at(-1)!]}` : run.map((day) => WEEKDAYS[day]).join(', '),
    )
    .join(', ');
}

/** From "2027-01-12", "12.1.2027", "12 Jan" or "Jan 12". Without a year, the one nearest to `near`, looking ahead. */
export function readDate(text: string, near: string): string {
  const words = fold(text)
    .replace(/(\d)(st|nd|rd|th)\b/, '$1')
    .split(/[-./, ]+/)
    .filter((word) => word && !DAY_NAMES.some((day) => starts(day, word, 3)));
  const named = words.findIndex((word) => MONTHS.some((month) => starts(month, word, 3)));
  let day: number, month: number, year: number | undefined;
  if (named >= 0) {
    month = MONTHS.findIndex((name) => name.startsWith(words[named])) + 1;
    [day, year] = words.toSpliced(named, 1).map(Number);
  } else if (words[0]?.length === 4) {
    [year, month, day] = words.map(Number);
  } else {
    [day, month, year] = words.map(Number);
    if (text.includes('/') && month > 12) [day, month] = [month, day];
    else if (text.includes('/') && day <= 12 && day !== month) {
      throw new Mistake(`In “${text}”, which is the month? Type it in letters, like 12 Jan.`);
    }
  }
  const inYear = (number: number): string => `${number}-${twoDigits(month)}-${twoDigits(day)}`;
  const thisYear = Number(near.slice(0, 4));
  year ??= thisYear + (inYear(thisYear) < addDays(near, -60) ? 1 : 0);
  const date = inYear(year < 100 ? 2000 + year : year);
  if (
    words.length > 3 ||
    !/^\d{4}-\d\d-\d\d$/.test(date) ||
    Number.isNaN(Date.parse(date)) ||
    addDays(date, 0) !== date
  ) {
    throw new Mistake(`“${text.trim()}” is not a date. Type one like 12 Jan 2027.`);
  }
  return date;
}

export const dateText = (date: string): string => dayName(date).slice(4);

/** Single dates and ranges: "24 Dec to 2 Jan, 6 Jan". */
export function readDates(text: string, near: string): string[] {
  const dates = new Set<string>();
  for (const part of text.split(/[;\n]|,(?! ?\d{4}\s*(?:$|[,;–]|to ))/).filter((each) => each.trim())) {
    const [from, to, ...more] = part.split(/–| - | to /);
    const first = readDate(from, near);
    const last = to === undefined ? first : readDate(to, first);
    if (more.length > 0 || last < first || last > addDays(first, LONGEST_RANGE_DAYS)) {
      throw new Mistake(`“${part.trim()}” must run forwards, and for a year at most.`);
    }
    for (let date = first; date <= last; date = addDays(date, 1)) dates.add(date);
  }
  return [...dates].sort();
}

export function runsOfDates(dates: string[]): string[][] {
  return runs([...dates].sort(), (date) => addDays(date, 1));
}

export function datesText(dates: string[]): string {
  return runsOfDates(dates)
    .map((run) => (run.length > 1 ? `${dateText(run[0])} to ${dateText(run.at(-1)!)}` : dateText(run[0])))
    .join(', ');
}

function starts(name: string, typed: string, least: number): boolean {
  return typed.length >= least && name.startsWith(typed);
}

function runs<Item>(items: Item[], next: (item: Item) => Item): Item[][] {
  const found: Item[][] = [];
  for (const [at, item] of items.entries()) {
    if (at > 0 && next(items[at - 1]) === item) found.at(-1)!.push(item);
    else found.push([item]);
  }
  return found;
}
