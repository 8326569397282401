/** What only the whole file can show about how its cells are written. */
import { CellError } from '../cells/cell-error.ts';
import { daysBetween } from '../../depot/calendar.ts';
import { splitDate, type DateOrder } from '../cells/date.ts';
import { parseNumber, provenMark, type DecimalMark } from '../cells/number.ts';
import { isDayFraction, isDecimalHours, type TimeStyle } from '../cells/time.ts';
import type { Column } from '../columns/choose-columns.ts';
import type { Kind } from '../columns/field.ts';
import type { Table } from '../table/read-table.ts';
import type { Questions } from './questions.ts';

export interface FileStyle extends TimeStyle {
  /** The file's dates make as much sense with day and month exchanged. */
  datesAmbiguous: boolean;
  /** For a `text` such as 1,250. */
  decimalMark(column: Column, text: string): DecimalMark | undefined;
}

export interface StatedStyle {
  decimalMark?: DecimalMark;
  date?: string;
}

export function findFileStyle(
  table: Table,
  columns: Column[],
  kindOf: (column: Column) => Kind | undefined,
  stated: StatedStyle,
  questions: Questions,
): FileStyle {
  const ofKind = (...kinds: Kind[]): Column[] => columns.filter((it) => kinds.some((kind) => kind === kindOf(it)));
  const cellsOf = (chosen: Column[]): (string | number)[] => [
    ...new Set(chosen.flatMap(({ index }) => table.rows.map(({ cells }) => cells[index] ?? ''))),
  ];
  const textsOf = (chosen: Column[]): string[] => cellsOf(chosen).filter((cell) => typeof cell === 'string');
  const marksIn = (chosen: Column[]): DecimalMark[] =>
    [...new Set(textsOf(chosen).map(provenMark))].filter((mark) => mark !== undefined);

  /** The column itself is the best witness, then the other numbers, then the positions. */
  function findMark(column: Column): DecimalMark | undefined {
    for (const witnesses of [[column], ofKind('count', 'seconds', 'metres', 'kmh', 'money')]) {
      const marks = marksIn(witnesses);
      if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
    }
    // Positions pasted from a map keep their points in any country, so they count only where commas separate cells.
    const marks = marksIn(ofKind('degrees'));
    return marks.length === 1 && (marks[0] === ',' || table.separator === ',') ? marks[0] : undefined;
  }

  const times = cellsOf(ofKind('time')).map(String);
  const dates = textsOf(ofKind('date', 'time'));
  const decimalHour = times.find(isDecimalHours);
  const marks = new Map<Column, DecimalMark | undefined>();
  return {
    ...(questions.canAsk ? askDateOrder(dates, questions) : findDateOrder(dates, stated.date)),
    dayFractions: times.some(isDayFraction),
    decimalHours: decimalHour !== undefined,
    hoursAre: decimalHour === undefined ? undefined : askHours(decimalHour, questions),
    decimalMark(column, text) {
      if (!marks.has(column)) {
        marks.set(column, stated.decimalMark ?? findMark(column) ?? askMark(column, text, questions));
      }
      return marks.get(column);
    },
  };
}

function askMark(column: Column, text: string, questions: Questions): DecimalMark | undefined {
  const option = (value: DecimalMark): { value: DecimalMark; label: string } => {
    const number = parseNumber(text, () => value).value;
    return {
      value,
      label: `${number}: ${text.includes(value) ? 'the mark is for decimals' : 'the mark is for thousands'}`,
    };
  };
  return questions.ask({
    id: 'decimal mark',
    text: `What is ${text} in "${column.header}"?`,
    options: [option('.'), option(',')],
  });
}

function askHours(text: string, questions: Questions): TimeStyle['hoursAre'] {
  return questions.ask({
    id: 'decimal hours',
    text: `How are times such as ${text} written?`,
    options: [
      { value: 'decimal', label: 'In decimal hours: 8.5 is 08:30' },
      { value: 'clock', label: 'In hours and minutes: 8.5 is 08:50' },
    ],
  });
}

/** Only a date that exists one way settles it, and then for later files of this layout too. */
function askDateOrder(texts: string[], questions: Questions): { dateOrder: DateOrder; datesAmbiguous: false } {
  const id = 'date order';
  const lead = datesIn(texts, 'day').length - datesIn(texts, 'month').length;
  if (lead !== 0) return { dateOrder: questions.settle(id, lead > 0 ? 'day' : 'month'), datesAmbiguous: false };
  const doubtful = texts.find((text) => datesIn([text], 'day')[0] !== datesIn([text], 'month')[0]);
  if (doubtful === undefined) return { dateOrder: 'day', datesAmbiguous: false };
  const options = (['day', 'month'] as const).map((value) => ({
    value,
    label: new Date(datesIn([doubtful], value)[0]).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }),
  }));
  return {
    dateOrder: questions.ask({ id, text: `Which day is ${doubtful}?`, options }) ?? 'day',
    datesAmbiguous: false,
  };
}

/** The order under which more dates exist; then the one that gives the stated date; then the one with closer dates. */
function findDateOrder(texts: string[], stated?: string): { dateOrder: DateOrder; datesAmbiguous: boolean } {
  const [byDay, byMonth] = [datesIn(texts, 'day'), datesIn(texts, 'month')];
  const spread = (dates: string[]): number => (dates.length ? daysBetween(dates[0], dates[dates.length - 1]) : 0);
  const hits = (dates: string[]): number => Number(stated !== undefined && dates.includes(stated));
  const lead = byDay.length - byMonth.length || hits(byDay) - hits(byMonth) || spread(byMonth) - spread(byDay);
  return { dateOrder: lead < 0 ? 'month' : 'day', datesAmbiguous: lead === 0 && byDay[0] !== byMonth[0] };
}

function datesIn(texts: string[], order: DateOrder): string[] {
  const dates = texts.flatMap((text) => {
    try {
      return splitDate(text, order).date ?? [];
    } catch (error) {
      if (error instanceof CellError) return [];
      throw error;
    }
  });
  return dates.sort();
}
