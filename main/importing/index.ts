/**
 * Spreadsheets to sites, orders and vehicles, in four steps: `table/` finds the cells, `columns/` guesses what each
 * column means, `cells/` reads single values, and `rows/` builds the documents. `docs/importing.md` is the manual.
 */
import { InputError, type Order, type Site, type Vehicle } from '../../solver/index.ts';
import { isDate } from './cells/date.ts';
import { FLEET_FIELDS, ORDER_FIELDS, type Field } from './columns/fields.ts';
import { guessColumns, headerKnowledge } from './columns/guess-columns.ts';
import { buildFleet } from './rows/build-fleet.ts';
import { buildOrders } from './rows/build-orders.ts';
import { readRows, type Rows } from './rows/read-rows.ts';
import type { RowProblem } from './rows/report.ts';
import { readTable } from './table/read-table.ts';

export { joinImports } from './join-imports.ts';
export type { RowProblem } from './rows/report.ts';
export { MAX_FILE_BYTES } from './table/limits.ts';

export interface ImportOptions {
  /** Settles numbers such as 1,250. Default: what the file's other numbers show. */
  decimalMark?: '.' | ',';
  /** The sheet of a workbook. Default: the one with the most known columns. */
  sheet?: string;
  /** `YYYY-MM-DD`: rows dated otherwise are left out. Default: the day that most rows are for. */
  date?: string;
  /** A position further than this from the others is a mistake. Default: 300, or more where the rows are spread out. */
  farKm?: number;
}

export interface ImportReport {
  /** One for each row that was left out. */
  problems: RowProblem[];
  /** Sentences on all else that was not used, and on what had to be assumed. */
  notices: string[];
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
  return { ...buildOrders(file, options), problems: file.problems, notices: file.layout.notices.list() };
}

/** The vehicles and depots in a CSV or XLSX file. Rejects with an `InputError` if the file cannot be read at all. */
export async function importFleet(bytes: Uint8Array, options: ImportOptions = {}): Promise<FleetImport> {
  const file = await readFile(bytes, FLEET_FIELDS, options);
  return { ...buildFleet(file, options), problems: file.problems, notices: file.layout.notices.list() };
}

async function readFile<Key extends string>(
  bytes: Uint8Array,
  fields: Record<Key, Field>,
  options: ImportOptions,
): Promise<Rows<Key>> {
  if (options.date !== undefined && !isDate(options.date)) {
    throw new InputError(`${options.date} is not a date. Use a date like 2027-01-12.`);
  }
  const table = await readTable(bytes, headerKnowledge(fields), options.sheet);
  return readRows(table, guessColumns(table.headers, fields), fields, options);
}
