import { InputError } from '../../../solver/index.ts';
import { keyOf } from '../cells/words.ts';
import type { Column } from '../columns/choose-columns.ts';
import type { Kind } from '../columns/field.ts';
import type { Fields } from '../columns/fields.ts';
import type { Table, TableRow } from '../table/read-table.ts';
import { columnLetters } from '../table/sheet.ts';
import { findFileStyle, type StatedStyle } from './file-style.ts';
import type { Questions } from './questions.ts';
import { Notices, RowError } from './report.ts';
import { Row, type Layout } from './row.ts';

/** The rows of a table that may hold an entry, and the report on the file so far. */
export interface Rows<Key extends string> {
  rows: Row<Key>[];
  layout: Layout;
  /** The rows that cannot be read. */
  errors: RowError[];
  /** Rows whose cells may have slipped, with a cell too many. They are among `errors`, and not among `rows`. */
  overlong: Row<Key>[];
}

const TOTAL_WORD = '((grand|sub|sous)[ -]?)?(totals?|totaux|sum|somme|(zwischen|gesamt|end)?summe|gesamt)';
const TOTAL = new RegExp(`^${TOTAL_WORD}( général)? ?:?$`, 'i');
/** `Total: 12 orders`, `Summe Tour 3`. */
const TOTAL_OF = new RegExp(`^${TOTAL_WORD}[ :(]`, 'i');
/** A row that fills any of these is an entry, whatever it begins with. */
const OF_AN_ENTRY =
  /^(customerNo|name|address|lat|position|x|line|article|description|goodsType|driver|pickup(No|Name|Address|Lat))$/;

export function readRows<Key extends string>(
  table: Table,
  columns: Column[],
  fields: Fields,
  stated: StatedStyle,
  questions: Questions,
): Rows<Key> {
  const kindOf = ({ field }: Column): Kind | undefined => (field === undefined ? undefined : fields[field].kind);
  const layout: Layout = {
    fields: groupBy(columns, ({ field }) => field),
    style: findFileStyle(table, columns, kindOf, stated, questions),
    notices: new Notices(),
    questions,
    moments: new Map(),
  };
  for (const notice of table.notices) layout.notices.add(notice);
  noteUnusedColumns(table, columns, layout.notices);

  const width = table.headers.length;
  const usualWidth = commonest(table.rows.map(({ cells }) => cells.length)) ?? width;
  const rows: Row<Key>[] = [];
  const errors: RowError[] = [];
  const overlong: Row<Key>[] = [];
  for (const row of table.rows) {
    const { number, cells } = row;
    if (isTotal(row, columns)) {
      layout.notices.add('skipped as a total.', number);
    } else if (cells.length > Math.max(width, usualWidth) || cells.slice(width).some((cell) => cell !== '')) {
      const cause = `The row has ${cells.length} cells and the header has ${width}. Put quotation marks around a value that contains the separator.`;
      errors.push(new RowError(number, { header: columnLetters(width), index: width }, cause));
      overlong.push(new Row(row, layout));
    } else {
      if (cells.length < Math.min(width, usualWidth)) {
        layout.notices.add('fewer cells than in other rows. The last columns were read as empty.', number);
      }
      rows.push(new Row(row, layout));
    }
  }
  if (table.rows.length === 0) throw new InputError('The file has column names, but no rows under them.');
  return { rows, layout, errors, overlong };
}

/** What `build` makes of each item. A row that it refuses joins the `errors`, and the others go on. */
export function buildEach<Item, Value>(items: Item[], errors: RowError[], build: (item: Item) => Value): Value[] {
  const values: Value[] = [];
  for (const item of items) {
    try {
      values.push(build(item));
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      errors.push(error);
    }
  }
  return values;
}

/** What `read` finds in the rows, passing over those it refuses: they are reported when they are built. */
export function survey<Key extends string, Value>(
  rows: Row<Key>[],
  read: (row: Row<Key>) => Value | undefined,
): Value[] {
  return buildEach(rows, [], read).filter((value) => value !== undefined);
}

/** Items without a key are left out. */
export function groupBy<Item>(items: Item[], keyOfItem: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOfItem(item);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
  }
  return groups;
}

/** The most frequent value; of equals, the first. */
export function commonest<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

function noteUnusedColumns(table: Table, columns: Column[], notices: Notices): void {
  for (const { index, header, field, rival } of columns) {
    if (field !== undefined) continue;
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
  if (label < 0) {
    const isEntry = (): boolean =>
      columns.some(({ index, field = '' }) => OF_AN_ENTRY.test(field) && (cells[index] ?? '') !== '');
    return TOTAL_OF.test(String(cells.find((cell) => cell !== ''))) && !isEntry();
  }
  const filled = (...keys: string[]): boolean =>
    columns.some(({ index, field }) => index !== label && keys.includes(field ?? '') && (cells[index] ?? '') !== '');
  const field = columns.at(label)?.field;
  // A subtotal of an order's lines may repeat the order's number.
  if (field === 'line' || field === 'goodsType') return true;
  if (field === 'article') return !filled('line', 'goodsType');
  return field === 'name' ? !filled('lat', 'position', 'address', 'customerNo') : !filled('id', 'name', 'address');
}
