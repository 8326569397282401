/** Files with a row for each order line. */
import { isDeepStrictEqual } from 'node:util';
import type { OrderLine } from '../../api/records.ts';
import { keyOf, parseTags } from '../cells/words.ts';
import type { Column } from '../columns/choose-columns.ts';
import type { OrderField } from '../columns/order-fields.ts';
import { thousandths, type Amount } from '../rows/amounts.ts';
import { groupBy, type Rows } from '../rows/read-rows.ts';
import type { Layout } from '../rows/row.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { givesPlace, MAIN_PLACE } from '../sites/places.ts';
import { PICKUP, type OrderRow, type OrderTerms } from './read-order.ts';

/** These belong to the line, or add up. In every other column the lines of an order must agree. */
const OF_THE_LINE = new Set([
  'line',
  'article',
  'description',
  'goodsType',
  'amount',
  'notes',
  'needs',
  'tags',
  'id',
  'date',
]);
const PLACE_KEYS = [...Object.values(MAIN_PLACE), ...Object.values(PICKUP)] as OrderField[];

/** Whether rows that share an order number are its lines, and not a mistake. */
export function hasLines({ rows, layout }: Rows<OrderField>): boolean {
  const { fields, questions } = layout;
  if (fields.has('id') && ['line', 'article', 'goodsType'].some((key) => fields.has(key))) return true;
  if (questions.canAsk && ['article', 'goodsType'].some((key) => fields.has(key))) return true;
  if (!questions.canAsk) return false;
  const idAndDate = (row: OrderRow): string | undefined =>
    row.has('id') ? [row.cell('id'), row.cell('date')].join('\n') : undefined;
  const repeated = [...groupBy(rows, idAndDate).values()].filter((group) => group.length > 1);
  const agreeing = repeated.filter((group) => new Set(group.map(placeText)).size === 1);
  if (agreeing.length === 0 || agreeing.length < repeated.length / 2) return false;
  const [first, second] = agreeing[0];
  const answer = questions.ask({
    id: 'lines',
    text: `Order ${first.cell('id') ?? ''} is in rows ${first.number} and ${second.number}. What are rows that share a number?`,
    options: [
      { value: 'lines', label: 'Lines of one order: add them up' },
      { value: 'mistakes', label: 'A mistake: list them as bad rows' },
    ],
  });
  return answer === 'lines';
}

/**
 * The lines of each order: those with its number, or without a column for that, those for one customer. A line may
 * leave out what the line above it says.
 */
export function groupLines(rows: OrderRow[], dateOf: (row: OrderRow) => string | undefined): OrderRow[][] {
  const lastDates = new Map<string, string | undefined>();
  let above: string | undefined;
  const groups = groupBy(rows, (row) => {
    const continues = !row.has('id') && !givesPlace(row, MAIN_PLACE) && !givesPlace(row, PICKUP);
    const own = row.layout.fields.has('id') ? row.cell('id')?.toString() : placeText(row);
    const name = (continues ? above : own) ?? `\n${row.number}`;
    if (continues && above) row.layout.notices.add('read as a further line of the order above.', row.number);
    above = name;
    lastDates.set(name, dateOf(row) ?? lastDates.get(name));
    return `${name}\n${lastDates.get(name) ?? ''}`;
  });
  return [...groups.values()];
}

/** The first line, with its empty cells filled from the others. */
export function headOf(lines: OrderRow[]): OrderRow {
  let head = lines[0];
  if (lines.length === 1) return head;
  for (const column of sharedColumns(head.layout)) {
    const line = head.has(column) ? undefined : lines.find((it) => it.has(column));
    if (line) head = head.with(column, line);
  }
  return head;
}

/** Throws if the line says something else than the head does, and not just in another spelling. */
export function vetLine(line: OrderRow, head: OrderRow, read: (row: OrderRow) => OrderTerms): void {
  for (const column of sharedColumns(head.layout)) {
    const [own, first] = [line.cell(column), head.cell(column)];
    if (own === undefined || own === first) continue;
    const isSameText = /\p{L}{3}/u.test(String(own)) && keyOf(String(own)) === keyOf(String(first));
    if (
      isSameText ||
      (column.field !== 'vehicle' &&
        column.field !== 'stop' &&
        isDeepStrictEqual(read(head.with(column, line)), read(head)))
    )
      continue;
    throw line.error(
      column,
      `${own} differs from ${first ?? ''} in row ${head.number}, a line of the same order. Make the two agree.`,
    );
  }
}

/** What the lines say between them. */
export function gatheredTerms(lines: OrderRow[]): Pick<OrderTerms['order'], 'notes' | 'needs' | 'tags'> {
  const all = (read: (line: OrderRow) => string | string[] | undefined): string[] => [
    ...new Set(lines.flatMap((line) => read(line) ?? [])),
  ];
  return {
    notes: all((line) => line.text('notes')).join('\n') || undefined,
    needs: all((line) => line.read('needs', parseTags)),
    tags: all((line) => line.read('tags', parseTags)),
  };
}

/** For printing, in the file's own units. */
export function toLine(row: OrderRow, amounts: Amount[]): OrderLine {
  return withoutBlanks({
    line: row.line('line'),
    article: row.line('article'),
    description: row.line('description') ?? (row.has('article') ? undefined : row.line('goodsType')),
    quantity: Object.fromEntries(amounts.map(({ column, written }) => [column.of ?? 'units', thousandths(written)])),
  });
}

function sharedColumns({ fields }: Layout): Column[] {
  return [...fields].flatMap(([key, columns]) => (OF_THE_LINE.has(key) ? [] : columns));
}

function placeText(row: OrderRow): string {
  return [...PLACE_KEYS, 'type' as const].map((key) => row.cell(key) ?? '').join('|');
}
