/**
 * Spreadsheets to sites, orders and vehicles: `table/` finds the cells, `columns/` guesses what each column means,
 * `cells/` and `rows/` read values, `sites/` finds each row's site, and `lists/` builds the entries. This file reads for
 * the command line, which has nobody to ask; `window/` reads for the application. `docs/importing.md` is the manual.
 */
import { InputError, type Order, type Site, type Vehicle } from '../../solver/index.ts';
import { isDate } from './cells/date.ts';
import type { Position } from './cells/position.ts';
import { chooseColumns } from './columns/choose-columns.ts';
import { FIELDS, without, type Fields } from './columns/fields.ts';
import { headerKnowledge } from './columns/guess-columns.ts';
import { NOTHING_KNOWN } from './known.ts';
import { buildFleet } from './lists/build-fleet.ts';
import { buildOrders } from './lists/build-orders.ts';
import { Questions } from './rows/questions.ts';
import { buildEach, readRows, type Rows } from './rows/read-rows.ts';
import type { RowError, RowProblem } from './rows/report.ts';
import { withoutBlanks } from './rows/without-blanks.ts';
import { readPoint, type Places } from './sites/places.ts';
import { findTable, readSource, type Table } from './table/read-table.ts';

export { joinImports } from './join-imports.ts';
export type { RowProblem } from './rows/report.ts';
export { MAX_FILE_BYTES, refuseLargeFile } from './table/limits.ts';

/** A problem has no place for the others. */
const ORDER_FIELDS = without(FIELDS.orders, [
  'customerNo',
  'pickupNo',
  'goodsType',
  'description',
  'cash',
  'vehicle',
  'stop',
]);
const FLEET_FIELDS = without(FIELDS.fleet, ['dayHours', 'dayFrom', 'dayTo', 'out', 'notes']);

export interface ImportOptions {
  /** Settles numbers such as 1,250. Default: what the file's other numbers show. */
  decimalMark?: '.' | ',';
  /** The sheet of a workbook. Default: the one with the most known columns. */
  sheet?: string;
  /** `YYYY-MM-DD`: rows dated otherwise are left out. Default: the day that most rows are for. */
  date?: string;
  /** A position further than this from the others is a mistake. Default: 300, or more where the rows are spread out. */
  farKm?: number;
  /** A row with an address and no position gives a site without one, and no problem. */
  unlocated?: boolean;
}

export interface ImportReport {
  /** One for each row that was left out. */
  problems: RowProblem[];
  /** Sentences on all else that was not used, and on what had to be assumed. */
  notices: string[];
  /** The rows that name each site. */
  siteRows: Map<string, number[]>;
}

export interface OrdersImport extends ImportReport {
  sites: Site[];
  orders: Order[];
  /** The day that the orders are for, if the file or the options say. */
  date?: string;
}

export interface FleetImport extends ImportReport {
  sites: Site[];
  vehicles: Vehicle[];
}

/** The orders in a CSV or XLSX file. Rejects with an `InputError` if the file cannot be read at all. */
export async function importOrders(bytes: Uint8Array, options: ImportOptions = {}): Promise<OrdersImport> {
  const file = await readFile(bytes, ORDER_FIELDS, options);
  const { places, days } = buildOrders(file, { ...options, known: NOTHING_KNOWN, oneDay: true });
  const { notices, style } = file.layout;
  const isUndated = style.datesAmbiguous && options.date === undefined;
  if (isUndated) {
    notices.add(
      'The dates may have the day or the month first, so the plan has no date. State it, or write dates like 2027-01-12.',
    );
  }
  if (days[0].orders.some((order) => order.lines)) {
    notices.add('Rows with one order number are summed as its lines. Their articles are not kept.');
  }
  return {
    ...report(file, places),
    orders: days[0].orders.map((order) => withoutBlanks({ ...order, lines: undefined })),
    ...(days[0].date !== undefined && !isUndated && { date: days[0].date }),
  };
}

/** The vehicles and depots in a CSV or XLSX file. Rejects with an `InputError` if the file cannot be read at all. */
export async function importFleet(bytes: Uint8Array, options: ImportOptions = {}): Promise<FleetImport> {
  const file = await readFile(bytes, FLEET_FIELDS, options);
  const { places, vehicles } = buildFleet(file, { ...options, known: NOTHING_KNOWN });
  return { ...report(file, places), vehicles };
}

/** The position in each row, in the order of the file. Other columns are passed over. */
export async function importPoints(
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<{ points: (Position & { row: number })[]; problems: RowProblem[]; notices: string[] }> {
  const { lat, lon, position, name } = FIELDS.sites;
  const { rows, errors, layout } = await readFile(bytes, { lat, lon, position, name }, options);
  const points = buildEach(rows, errors, (row) => ({ row: row.number, ...readPoint(row) }));
  const notices = layout.notices.list().filter((notice) => !notice.startsWith('Column '));
  return { points, problems: toProblems(errors), notices };
}

async function readFile(bytes: Uint8Array, fields: Fields, options: ImportOptions): Promise<Rows<string>> {
  if (options.date !== undefined && !isDate(options.date)) {
    throw new InputError(`${options.date} is not a date. Use a date like 2027-01-12.`);
  }
  const known = headerKnowledge(fields);
  const table = findTable(await readSource(bytes, known.score), known, options);
  const columns = chooseColumns(table, fields);
  refuseWithoutPositions(table, new Set(columns.map(({ field }) => field)));
  return readRows(table, columns, fields, options, new Questions());
}

function report({ errors, layout }: Rows<string>, places: Places): ImportReport & { sites: Site[] } {
  return {
    sites: places.sites(),
    problems: toProblems(errors),
    notices: layout.notices.list(),
    siteRows: places.rowsOf,
  };
}

function toProblems(errors: RowError[]): RowProblem[] {
  return errors.map(({ problem }) => problem).sort((a, b) => a.row - b.row);
}

function refuseWithoutPositions(table: Table, fields: Set<string | undefined>): void {
  const has = (...keys: string[]): boolean => keys.every((key) => fields.has(key));
  if (has('lat', 'lon') || has('position') || has('address') || has('pickupLat', 'pickupLon') || has('x', 'y')) return;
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
