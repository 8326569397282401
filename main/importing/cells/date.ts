import { CellError } from './cell-error.ts';

/** Which comes first in a date with slashes, such as 03/04/2027. */
export type DateOrder = 'day' | 'month';

const LEADING_DATE = /^(?:\p{L}{2,10}\.?,? )?(\d{4}|\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{1,2})(?:$|T|,? )/u;
const DAY_MILLISECONDS = 86_400_000;

/** The date that a text begins with, as `YYYY-MM-DD`, and the text after it. */
export function splitDate(text: string, order: DateOrder): { date?: string; rest: string } {
  const match = LEADING_DATE.exec(text);
  if (!match) return { rest: text };
  const [whole, first, mark, second, third] = match;
  const monthFirst = order === 'month' && mark !== '.';
  const [year, month, day] =
    first.length === 4 ? [first, second, third] : monthFirst ? [third, first, second] : [third, second, first];
  const date = `${year.length === 2 ? '20' : ''}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (!isDate(date)) throw notADate(whole.trim());
  return { date, rest: text.slice(whole.length) };
}

export function parseDate(text: string, order: DateOrder): string {
  const { date } = splitDate(text.replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3'), order);
  if (date === undefined) throw notADate(text);
  return date;
}

export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MILLISECONDS;
}

function notADate(text: string): CellError {
  return new CellError(`${text} is not a date. Use a date like 2027-01-12.`);
}
