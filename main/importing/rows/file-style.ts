/** What only the whole file can show about how its cells are written. */
import { CellError } from '../cells/cell-error.ts';
import { daysBetween, splitDate, type DateOrder } from '../cells/date.ts';
import { provenMark, type DecimalMark } from '../cells/number.ts';
import { isDayFraction, isDecimalHours, type TimeStyle } from '../cells/time.ts';
import type { Kind } from '../columns/fields.ts';
import type { Column } from '../columns/guess-columns.ts';
import type { Table } from '../table/read-table.ts';

export interface FileStyle extends TimeStyle {
  /** The file's dates make as much sense with day and month exchanged. */
  datesAmbiguous: boolean;
  decimalMark(column: Column): DecimalMark | undefined;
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
  const marks = new Map<Column, DecimalMark | undefined>();
  return {
    ...findDateOrder(textsOf(ofKind('date', 'time')), stated.date),
    dayFractions: times.some(isDayFraction),
    decimalHours: times.some(isDecimalHours),
    decimalMark(column) {
      if (!marks.has(column)) marks.set(column, stated.decimalMark ?? findMark(column));
      return marks.get(column);
    },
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
