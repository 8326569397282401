import { LIMITS, type Quantity, type Window } from '../../../solver/index.ts';
import { CellError } from '../cells/cell-error.ts';
import { parseNumber } from '../cells/number.ts';
import { parseClockDuration, parsePeriods, parseTime, toWindow } from '../cells/time.ts';
import { findUnit } from '../cells/units.ts';
import type { Column } from '../columns/guess-columns.ts';
import type { TableRow } from '../table/read-table.ts';
import type { Cell } from '../table/sheet.ts';
import type { FileStyle } from './file-style.ts';
import { RowError, type Notices } from './report.ts';

/** What all rows of a file share. */
export interface Layout<Key extends string> {
  fields: Map<Key, Column<Key>>;
  commodities: Map<string, Column<Key>>;
  style: FileStyle;
  notices: Notices;
}

const NOTHING = /^(|[-–—]+|NULL)$/;
const SPREADSHEET_ERROR = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|VALEUR!|DIV\/0!|NAME\?|NOM\?|NUM!|NULL!|#+)$/;
/** So long a stop is more likely 10:00 meant as minutes, or 600 meant as seconds. */
const SUSPECT_SECONDS = 5 * 3600;
const LONGEST_SECONDS = 48 * 3600;

/** One row's cells as values. An empty or missing cell gives `undefined`; a bad one throws a `RowError`. */
export class Row<Key extends string> {
  readonly number: number;
  readonly layout: Layout<Key>;
  readonly #cells: Cell[];

  constructor({ number, cells }: TableRow, layout: Layout<Key>) {
    this.number = number;
    this.layout = layout;
    this.#cells = cells;
  }

  has(key: Key): boolean {
    return this.#cell(this.layout.fields.get(key)) !== undefined;
  }

  error(key: Key, cause: string): RowError {
    return new RowError(this.number, this.layout.fields.get(key)?.header ?? key, cause);
  }

  read<Value>(key: Key, parse: (text: string) => Value): Value | undefined {
    return this.#read(this.layout.fields.get(key), (cell) => parse(String(cell)));
  }

  text(key: Key): string | undefined {
    return this.read(key, (text) => text);
  }

  /** Text on one line, for names. */
  line(key: Key, joint = ' '): string | undefined {
    return this.text(key)?.replace(/ ?\n\s*/g, joint);
  }

  /** A number that is not negative, in `base` units. `assumed` is the unit where neither header nor cell has one. */
  measure(key: Key, base: string, assumed?: string): number | undefined {
    return this.#read(this.layout.fields.get(key), (cell, column) => this.#measure(cell, column, base, assumed));
  }

  whole(key: Key, least: number, most: number): number | undefined {
    const value = this.measure(key, 'count');
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
    throw this.error(key, `${value} is not a whole number from ${least} to ${most}.`);
  }

  /** A length of time in seconds. */
  duration(key: Key, assumed: 'minutes' | 'hours'): number | undefined {
    return this.#read(this.layout.fields.get(key), (cell, column) => {
      const text = String(cell);
      const clock = parseClockDuration(text);
      if (!column.unit && /^0[.,]\d{3,}$/.test(text)) {
        throw new CellError(`${text} may be ${assumed} or a fraction of a day. Write it like "10 min".`);
      }
      const seconds = clock ?? Math.round(this.#measure(cell, column, 'seconds', assumed));
      const unitless = clock === undefined ? !column.unit && !/\p{L}/u.test(text) : /^\d+:\d+(:00)?$/.test(text);
      if (unitless && assumed === 'minutes' && seconds >= SUSPECT_SECONDS) {
        throw new CellError(
          `${text} would be ${Math.floor(seconds / 3600)} hours or more. Write it with its unit, like "10 min".`,
        );
      }
      if (seconds > LONGEST_SECONDS)
        throw new CellError(`${text} is more than two days. Check the number and its unit.`);
      return seconds;
    });
  }

  /** The window in a pair of columns, as a list of one or none. Times with a date count from `day`. */
  windowBetween(fromKey: Key, toKey: Key, day?: string): Window[] {
    const [from, to] = [fromKey, toKey].map((key) => this.read(key, (text) => parseTime(text, this.layout.style)));
    if (!from && !to) return [];
    return [this.read(to ? toKey : fromKey, () => toWindow({ from, to }, day))].filter(
      (window) => window !== undefined,
    );
  }

  /** The windows written in one cell. */
  windowsIn(key: Key): Window[] {
    return this.read(key, (text) => parsePeriods(text, this.layout.style).map((period) => toWindow(period))) ?? [];
  }

  /** Windows from a pair of columns or from a single one; where a row has both, they must agree. */
  windows(fromKey: Key, toKey: Key, windowKey: Key, day?: string): Window[] {
    const [pair, single] = [this.windowBetween(fromKey, toKey, day), this.windowsIn(windowKey)];
    if (pair.length > 0 && single.length > 0 && pair.join() !== single.join()) {
      throw this.error(
        windowKey,
        `This differs from ${pair[0].join(' to ')} in the other columns. Keep one of the two.`,
      );
    }
    return pair.length > 0 ? pair : single;
  }

  /** The amount of each commodity whose cell is filled. */
  amounts(): Quantity {
    const amounts: [string, number][] = [];
    for (const [commodity, column] of this.layout.commodities) {
      const assumed = commodity === 'kg' || commodity === 'm3' ? commodity : undefined;
      const exact = this.#read(column, (cell) => this.#measure(cell, column, commodity, assumed));
      if (exact === undefined) continue;
      const amount = Math.round(exact * 1000) / 1000;
      if (Math.abs(amount - exact) > 1e-9) {
        this.layout.notices.add(`"${column.header}" was rounded to three decimals of ${commodity}.`, this.number);
      }
      amounts.push([commodity, amount]);
    }
    return Object.fromEntries(amounts);
  }

  #cell(column: Column | undefined): Cell | undefined {
    const cell = column && this.#cells.at(column.index);
    return typeof cell === 'string' && NOTHING.test(cell) ? undefined : cell;
  }

  #read<Value>(column: Column | undefined, parse: (cell: Cell, column: Column) => Value): Value | undefined {
    const cell = this.#cell(column);
    if (!column || cell === undefined) return undefined;
    try {
      if (SPREADSHEET_ERROR.test(String(cell))) throw new CellError(`${cell} is a spreadsheet error. Mend the cell.`);
      return parse(cell, column);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      throw new RowError(this.number, column.header, error.message.replace(/^(.{80}).{40,}(.{120})$/s, '$1…$2'));
    }
  }

  #measure(cell: Cell, column: Column, base: string, assumed?: string): number {
    const { style, notices } = this.layout;
    const decide = (): ReturnType<FileStyle['decimalMark']> => {
      const mark = style.decimalMark(column);
      const role = String(cell).includes(mark ?? '') ? 'marks decimals' : 'separates thousands';
      const sign = String(cell).includes(',') ? 'comma' : 'point';
      if (mark) notices.add(`the ${sign} in "${column.header}" was taken as one that ${role}.`, this.number);
      return mark;
    };
    const { value, unit: typed } = typeof cell === 'number' ? { value: cell } : parseNumber(cell, decide);
    let unit = column.unit?.base === base ? column.unit : undefined;
    if (typed !== undefined && typed.toLowerCase() !== base) {
      unit = findUnit(typed);
      if (unit?.base !== base)
        throw new CellError(`"${typed}" in ${cell} is not a unit for this column. Give the number alone.`);
    } else if (typed !== undefined) {
      unit = undefined;
    } else if (!unit && assumed) {
      unit = findUnit(assumed);
      notices.add(`Column "${column.header}" states no unit, and was read as ${assumed}.`);
    }
    const result = value * (unit?.factor ?? 1);
    if (result < 0) throw new CellError(`${cell} is negative. Use zero or more.`);
    if (result > LIMITS.amount) throw new CellError(`${cell} is too large. Check the number and its unit.`);
    return result;
  }
}
