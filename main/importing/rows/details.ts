/** Values that several lists read alike, from fields that may have many columns. */
import type { Fact, Facts, Quantity, Window } from '../../../solver/index.ts';
import { CellError } from '../cells/cell-error.ts';
import { parseStretches } from '../cells/date.ts';
import { parsePeriods, toWindow } from '../cells/time.ts';
import { findUnit } from '../cells/units.ts';
import { splitByWeekday, tokensOf, WEEKDAYS, weekdaysIn, weekdaysText } from '../cells/weekdays.ts';
import { keyOf, vocabulary } from '../cells/words.ts';
import type { Column } from '../columns/choose-columns.ts';
import { thousandths } from './amounts.ts';
import type { At, Row } from './row.ts';

/** Each weekday's windows: none where it is closed, and `null` where any time will do. */
export type WeekHours = (Window[] | null)[];
export type WeekField = 'dayHours' | 'dayFrom' | 'dayTo';

const TRUTHS = vocabulary([
  [true, 'yes, true, ja, wahr, oui, vrai'],
  [false, 'no, false, nein, falsch, non, faux'],
]);
const CLOSED = vocabulary([
  [true, 'closed, shut, off, day off, none, no, geschlossen, geschl, zu, Ruhetag, frei, fermé, fermée, repos'],
]);

/** Any marks but the last set off thousands. */
const NUMBER = /^[+-]?(?!0\d)(?:\d+(?:[.,]\d{2,3})*(?:[.,]\d*)?|[.,]\d+)$/;
const DATE = /^\d\d?\.\d\d?\.\d+$/;

/** A fact is a number, a yes or no, or else text. A number with a leading zero is a code. */
export function readFacts<Key extends string>(row: Row<Key>, key: Key): Facts {
  const factIn = (column: Column, text: string): Fact | undefined =>
    NUMBER.test(text) && !DATE.test(text) ? row.signed(column) : (TRUTHS.get(keyOf(text)) ?? text);
  return byName(row, key, (column) => row.read(column, (text) => factIn(column, text)));
}

/** Seconds for each unit of a commodity. */
export function readRates<Key extends string>(row: Row<Key>, key: Key): Quantity {
  return byName(row, key, (column) => {
    const isPlain = findUnit(column.unit ?? '')?.base === 'seconds' && !String(row.cell(column)).includes(':');
    const seconds = isPlain ? row.measure(column, 'seconds') : row.duration(column, 'minutes');
    return seconds && thousandths(seconds);
  });
}

export function readStretches<Key extends string>(row: Row<Key>, key: Key): ReturnType<typeof parseStretches> {
  return row.read(key, (text) => parseStretches(text, row.layout.style.dateOrder)) ?? [];
}

const daysOfColumns = new WeakMap<Column, number[]>();

export function weekdaysOf(column: Column): number[] {
  let days = daysOfColumns.get(column);
  if (!days) daysOfColumns.set(column, (days = weekdaysIn(tokensOf(column.of ?? '')) ?? []));
  return days;
}

/** Hours from columns for weekdays, or from one cell that names them. `closed` is the word for a day without hours. */
export function readWeek<Key extends string>(
  row: Row<Key | WeekField>,
  cell: Key,
  closed: string,
): WeekHours | undefined {
  const week: (Window[] | null | undefined)[] = WEEKDAYS.map(() => undefined);
  const hoursIn = (text: string): Window[] | null => {
    if (CLOSED.has(keyOf(text))) return [];
    const periods = parsePeriods(text, row.layout.style);
    return periods.length > 0 ? periods.map((period) => toWindow(period)) : null;
  };
  const set = (days: number[], hours: Window[] | null): void => days.forEach((day) => (week[day] = hours));

  row.read(cell, (text) => {
    const parts = splitByWeekday(text);
    if (parts && !row.layout.questions.canAsk) {
      throw new CellError(`${text} names weekdays, but a problem is for one day. Give that day's hours.`);
    }
    for (const part of parts ?? []) set(part.days, hoursIn(part.text));
  });
  const columns = (['dayHours', 'dayFrom', 'dayTo'] as const).flatMap((key) => row.columns(key));
  const isGiven = week.some((hours) => hours !== undefined) || columns.some((column) => row.has(column));
  if (!isGiven) return undefined;

  // "Mon-Fri" first, so that "Wed" can make an exception.
  for (const column of columns.sort((a, b) => weekdaysOf(b).length - weekdaysOf(a).length)) {
    const text = row.read(column, String);
    const end = (key: WeekField): At<Key | WeekField> =>
      row.columns(key).find(({ of }) => of === column.of) ?? { ...column, index: Infinity };
    if (text === undefined) continue;
    const isWhole = column.field === 'dayHours' || CLOSED.has(keyOf(text));
    set(
      weekdaysOf(column),
      isWhole ? (row.read(column, hoursIn) ?? null) : row.windowBetween(end('dayFrom'), end('dayTo')),
    );
  }
  for (const column of columns) {
    const open = weekdaysOf(column).filter((day) => week[day] === undefined);
    if (open.length > 0) set(open, isBlankClosed(row, column, closed) ? [] : null);
  }
  const unnamed = [...week.keys()].filter((day) => week[day] === undefined);
  if (unnamed.length > 0 && columns.length > 0) {
    row.layout.notices.add(`There are no hours for ${weekdaysText(unnamed)}, which counts as ${closed}.`);
  }
  return week.map((hours) => (hours === undefined ? [] : hours));
}

function isBlankClosed<Key extends string>(row: Row<Key>, column: Column, closed: string): boolean {
  const answer = row.layout.questions.ask({
    id: 'empty weekday',
    text: `What does an empty cell under a weekday mean, as under "${column.header}" in row ${row.number}?`,
    options: [
      { value: 'closed', label: closed[0].toUpperCase() + closed.slice(1) },
      { value: 'usual', label: 'The usual hours, or any time' },
    ],
  });
  return answer !== 'usual';
}

function byName<Key extends string, Value>(
  row: Row<Key>,
  key: Key,
  read: (column: Column) => Value | undefined,
): Record<string, Value> {
  return Object.fromEntries(
    row.columns(key).flatMap((column) => {
      const value = read(column);
      return value === undefined ? [] : [[column.of ?? column.header, value]];
    }),
  );
}
