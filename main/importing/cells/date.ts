import { CellError } from './cell-error.ts';
import { keyOf, vocabulary } from './words.ts';

/** Which comes first in a date with slashes, such as 03/04/2027. */
export type DateOrder = 'day' | 'month';

const LEADING_DATE = /^(?:\p{L}{2,10}\.?,? )?(\d{4}|\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{1,2})(?:$|T|,? )/u;
const DAY_THEN_MONTH = /^(?:\p{L}+\.?,? )?(\d{1,2})[. -]+(\p{L}{3,9})[., -]+(\d{4}|\d\d)(?=$|,? )/u;
const MONTH_THEN_DAY = /^(?:\p{L}+\.?,? )?(\p{L}{3,9})\.? (\d{1,2}), (\d{4})(?=$|,? )/u;
const MONTHS = vocabulary([
  [1, 'jan, january, Januar, janv, janvier'],
  [2, 'feb, february, Februar, févr, février'],
  [3, 'mar, march, Mrz, März, mars'],
  [4, 'apr, april, avr, avril'],
  [5, 'may, mai'],
  [6, 'jun, june, Juni, juin'],
  [7, 'jul, july, Juli, juil, juillet'],
  [8, 'aug, august, août'],
  [9, 'sep, sept, september, septembre'],
  [10, 'oct, october, Okt, Oktober, octobre'],
  [11, 'nov, november, novembre'],
  [12, 'dec, december, Dez, Dezember, décembre'],
]);
/** Spreadsheets and databases put this before a time that has no date. */
const DAY_ZERO = '1899-12-30';
/** Days since then, from 2009 to 2064: a date that has lost its format. */
const SERIAL = /^[45]\d{4}$/;
const SERIAL_WITH_TIME = /^[45]\d{4}[.,]\d+$/;

/** The date that a text begins with, as `YYYY-MM-DD`, and the text after it. */
export function splitDate(source: string, order: DateOrder): { date?: string; rest: string } {
  const text = withMonthNumber(source.replace(SERIAL_WITH_TIME, serialText));
  const match = LEADING_DATE.exec(text);
  if (!match) return { rest: text };
  const [whole, first, mark, second, third] = match;
  const monthFirst = order === 'month' && mark !== '.';
  const [year, month, day] =
    first.length === 4 ? [first, second, third] : monthFirst ? [third, first, second] : [third, second, first];
  const date = `${year.length === 2 ? '20' : ''}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (!isDate(date)) throw notADate(whole.trim());
  return { date: date === DAY_ZERO ? undefined : date, rest: text.slice(whole.length) };
}

/** "12-Jan-27" and "Jan 12, 2027" with points, which always have the day first. */
function withMonthNumber(text: string): string {
  const dotted = (whole: string, day: string, month: string, year: string): string => {
    const number = MONTHS.get(keyOf(month));
    return number ? `${day}.${number}.${year}` : whole;
  };
  return text
    .replace(DAY_THEN_MONTH, dotted)
    .replace(MONTH_THEN_DAY, (whole, month: string, day: string, year: string) => dotted(whole, day, month, year));
}

function serialText(serial: string): string {
  const minutes = Math.round(Number(serial.replace(',', '.')) * 1440);
  return new Date(Date.parse(DAY_ZERO) + minutes * 60_000).toISOString().slice(0, 16);
}

export function parseDate(text: string, order: DateOrder): string {
  const { date } = splitDate(text.replace(SERIAL, serialText).replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3'), order);
  if (date === undefined) throw notADate(text);
  return date;
}

/** Dates and stretches of dates: `2027-01-12, 2027-02-01 to 2027-02-14`. */
export function parseStretches(text: string, order: DateOrder): { from: string; until?: string }[] {
  return text.split(/ ?[;|\n] ?|,(?! \d{4}(?![./-])) ?/).map((part) => {
    const ends = part.split(/ (?:-|to|until|bis|au) | ?(?:–|\.\.) ?|(?<=[./]\d{4})-/);
    const [from, until] = ends.map((end) => parseDate(end, order));
    if (ends.length === 1) return { from };
    if (ends.length === 2 && from <= until) return { from, until };
    throw new CellError(`${part} is not a stretch of days. Write it like 2027-02-01 to 2027-02-14.`);
  });
}

export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function notADate(text: string): CellError {
  return new CellError(`${text} is not a date. Use a date like 2027-01-12.`);
}
