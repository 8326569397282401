import { InputError } from '../../../solver/index.ts';
import { keyOf } from '../cells/words.ts';
import type { Field, Kind } from '../columns/fields.ts';
import type { Column } from '../columns/guess-columns.ts';
import type { Table, TableRow } from '../table/read-table.ts';
import { columnLetters } from '../table/sheet.ts';
import { findFileStyle, type StatedStyle } from './file-style.ts';
import { Notices, RowError, type RowProblem } from './report.ts';
import { Row, type Layout } from './row.ts';

/** The rows of a table that may hold an order or a vehicle, and the report on the file so far. */
export interface Rows<Key extends string> {
  rows: Row<Key>[];
  layout: Layout<Key>;
  problems: RowProblem[];
}

const TOTAL = /^((grand|sub|sous)[ -]?)?(totals?|totaux|sum|somme|(zwischen|gesamt|end)?summe|gesamt)( général)? ?:?$/i;

export function readRows<Key extends string>(
  table: Table,
  columns: Column<Key>[],
  fields: Record<Key, Field>,
  stated: StatedStyle,
): Rows<Key> {
  const kindOf = ({ field, commodity }: Column): Kind | undefined =>
    commodity !== undefined ? 'count' : field === undefined ? undefined : fields[field as Key].kind;
  const layout: Layout<Key> = {
    fields: new Map(columns.flatMap((column) => (column.field === undefined ? [] : [[column.field, column]]))),
    commodities: new Map(columns.flatMap((it) => (it.commodity === undefined ? [] : [[it.commodity, it]]))),
    style: findFileStyle(table, columns, kindOf, stated),
    notices: new Notices(),
  };
  refuseWithoutPositions(table, layout.fields);
  for (const notice of table.notices) layout.notices.add(notice);
  noteUnusedColumns(table, columns, layout.notices);

  const width = table.headers.length;
  const usualWidth = commonest(table.rows.map(({ cells }) => cells.length)) ?? width;
  const rows: Row<Key>[] = [];
  const problems: RowProblem[] = [];
  for (const row of table.rows) {
    const { number, cells } = row;
    if (isTotal(row, columns)) {
      layout.notices.add('skipped as a total.', number);
    } else if (cells.length > Math.max(width, usualWidth) || cells.slice(width).some((cell) => cell !== '')) {
      const cause = `The row has ${cells.length} cells and the header has ${width}. Put quotation marks around a value that contains the separator.`;
      problems.push(new RowError(number, columnLetters(width), cause).problem);
    } else {
      if (cells.length < Math.min(width, usualWidth)) {
        layout.notices.add('fewer cells than in other rows. The last columns were read as empty.', number);
      }
      rows.push(new Row(row, layout));
    }
  }
  if (table.rows.length === 0) throw new InputError('The file has column names, but no rows under them.');
  return { rows, layout, problems };
}

/** What `build` makes of each row. A row that it refuses becomes a problem, and the others go on. */
export function buildEach<Key extends string, Value>(
  { rows, problems }: Rows<Key>,
  build: (row: Row<Key>) => Value,
): Value[] {
  const values: Value[] = [];
  for (const row of rows) {
    try {
      values.push(build(row));
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      problems.push(error.problem);
    }
  }
  problems.sort((a, b) => a.row - b.row);
  return values;
}

/** What `read` finds in the rows, passing over those it refuses: they are reported when they are built. */
export function survey<Key extends string, Value>(
  rows: Row<Key>[],
  read: (row: Row<Key>) => Value | undefined,
): Value[] {
  return rows.flatMap((row) => {
    try {
      const value = read(row);
      return value === undefined ? [] : [value];
    } catch (error) {
      if (error instanceof RowError) return [];
      throw error;
    }
  });
}

/** The most frequent value; of equals, the first. */
export function commonest<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

function refuseWithoutPositions(table: Table, fields: Map<string, Column>): void {
  const has = (key: string): boolean => fields.has(key);
  if ((has('lat') && has('lon')) || has('position') || has('address')) return;
  const missing = has('lat')
    ? 'a longitude column, "lon"'
    : has('lon')
      ? 'a latitude column, "lat"'
      : 'columns "lat" and "lon"';
  const found = table.headers.filter((header) => header !== '').map((header) => `"${header.slice(0, 40)}"`);
  throw new InputError(
    `The file needs ${missing}, named in a row above the data. Its columns seem to be ${found.slice(0, 20).join(', ')}${found.length > 20 ? ', …' : '.'}`,
  );
}

function noteUnusedColumns(table: Table, columns: Column[], notices: Notices): void {
  for (const { index, header, field, commodity, rival } of columns) {
    if (field !== undefined || commodity !== undefined) continue;
    const filled = table.rows.some(({ cells }) => (cells[index] ?? '') !== '');
    if (header === '') {
      if (filled) notices.add(`Column ${columnLetters(index)} has no name and is not used.`);
    } else if (rival === undefined) {
      notices.add(`Column "${header}" is not used.`);
    } else if (filled && keyOf(rival) === keyOf(header)) {
      throw new InputError(`Two columns are named "${header}". Rename or remove one of them.`);
    } else {
      notices.add(`Column "${header}" is not used, since "${rival}" means the same.`);
    }
  }
}

/** A customer may be called Total, but then the word is in the name column of a row that has a place. */
function isTotal({ cells }: TableRow, columns: Column[]): boolean {
  const label = cells.findIndex((cell) => TOTAL.test(String(cell)));
  if (label < 0) return false;
  const filled = (...keys: string[]): boolean =>
    columns.some(({ index, field }) => index !== label && keys.includes(field ?? '') && (cells[index] ?? '') !== '');
  const field = columns.at(label)?.field;
  return field === 'name' ? !filled('lat', 'position', 'address') : !filled('id', 'name', 'address');
}
