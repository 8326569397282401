import { tokensOf, WEEKDAYS, weekdaysIn, weekdaysText } from '../cells/weekdays.ts';
import type { Questions } from '../rows/questions.ts';
import type { Column } from './choose-columns.ts';
import type { Fields } from './fields.ts';

/** What shows how a header's days belong together. */
const LISTING = /[-–—,;/&+]|\b(and|und|et)\b/i;

/** A header such as `Mon_Fri` may name two days, or a run of days whose dash an export has dropped. */
export function settleWeekdays(column: Column, fields: Fields, questions: Questions): Column {
  if (column.field === undefined || fields[column.field].each !== 'weekdays') return column;
  const days = weekdaysIn(tokensOf(column.of ?? '')) ?? [];
  const [first, last] = days;
  if (days.length !== 2 || last - first < 2 || LISTING.test(column.header)) return column;
  const [from, to] = [WEEKDAYS[first], WEEKDAYS[last]];
  const of = questions.ask({
    id: `weekdays ${column.key}`,
    text: `Which days are "${column.header}"?`,
    options: [
      { value: `${from}-${to}`, label: `${from} to ${to}` },
      { value: weekdaysText(days), label: `Only ${from} and ${to}` },
    ],
  });
  return { ...column, of };
}
