import { LIMITS, type Window } from '../../../solver/index.ts';
import { CellError } from '../cells/cell-error.ts';
import { parseNumber } from '../cells/number.ts';
import {
  HORIZON_SECONDS,
  type Moment,
  parseClockDuration,
  parsePeriods,
  parseTime,
  secondsOn,
  storedTime,
  toWindow,
} from '../cells/time.ts';
import { findUnit } from '../cells/units.ts';
import { parseYesOrNo } from '../cells/words.ts';
import type { Column } from '../columns/choose-columns.ts';
import type { TableRow } from '../table/read-table.ts';
import { columnLetters, type Cell } from '../table/sheet.ts';
import type { FileStyle } from './file-style.ts';
import type { Questions } from './questions.ts';
import { RowError, type Notices, type Remedy } from './report.ts';

/** What all rows of a file share. */
export interface Layout {
  /** The columns of each field that has any. Most fields have one. */
  fields: Map<string, Column[]>;
  style: FileStyle;
  notices: Notices;
  questions: Questions;
  /** The times read so far, by their text: a file has few. */
  moments: Map<string, Moment>;
}

/** A field, or one of the columns of a field that has several. */
export type At<Key extends string> = Key | Column;

const NOTHING = /^(|[-–—]+|NULL)$/;
const SPREADSHEET_ERROR = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|VALEUR!|DIV\/0!|NAME\?|NOM\?|NUM!|NULL!|#+)$/;
/** So long a stop is more likely 10:00 meant as minutes, or 600 meant as seconds. */
const SUSPECT_SECONDS = 5 * 3600;
const LONGEST_SECONDS = 48 * 3600;

/** One row's cells as values. An empty or missing cell gives `undefined`; a bad one throws a `RowError`. */
export class Row<Key extends string> {
  readonly number: number;
  readonly layout: Layout;
  readonly #cells: Cell[];
  /** The row of each cell that was taken from another. */
  readonly #origins: (number | undefined)[];

  constructor({ number, cells }: TableRow, layout: Layout, origins: (number | undefined)[] = []) {
    this.number = number;
    this.layout = layout;
    this.#cells = cells;
    this.#origins = origins;
  }

  /** This row with another's cell in one column. */
  with(column: Column, other: Row<Key>): Row<Key> {
    const [cells, origins] = [[...this.#cells], [...this.#origins]];
    cells[column.index] = other.#cells[column.index];
    origins[column.index] = other.number;
    return new Row({ number: this.number, cells }, this.layout, origins);
  }

  columns(key: Key): Column[] {
    return this.layout.fields.get(key) ?? [];
  }

  has(at: At<Key>): boolean {
    return this.cell(at) !== undefined;
  }

  /** As it stands, whether or not it can be read. */
  cell(at: At<Key>): Cell | undefined {
    const column = this.#column(at);
    const cell = column && this.#cells.at(column.index);
    return typeof cell === 'string' && NOTHING.test(cell) ? undefined : cell;
  }

  error(at: At<Key>, cause: string, remedy?: Remedy): RowError {
    const column = this.#column(at);
    if (!column) return new RowError(this.number, { header: at as Key }, cause, remedy);
    const { index, header } = column;
    const number = this.#origins[index] ?? this.number;
    return new RowError(number, { header: header || columnLetters(index), index }, cause, remedy);
  }

  read<Value>(at: At<Key>, parse: (text: string) => Value): Value | undefined {
    return this.#read(at, (cell) => parse(String(cell)));
  }

  /** `true`, or nothing for an empty cell and for "no". */
  flag(key: Key): true | undefined {
    return this.read(key, parseYesOrNo) === true || undefined;
  }

  /** A time with a date counts from `day`, and one before that day is its start. */
  time(key: Key, day?: string): string | undefined {
    const moment = this.#moment(key);
    const seconds = moment && Math.max(0, secondsOn(day, moment));
    if (seconds === undefined) return undefined;
    if (seconds > HORIZON_SECONDS)
      throw this.error(key, `This lies after ${day} and the day after it. Check its date.`);
    return storedTime(seconds);
  }

  text(key: Key): string | undefined {
    return this.read(key, (text) => text);
  }

  /** Text on one line, for names. */
  line(key: Key, joint = ' '): string | undefined {
    return this.text(key)?.replace(/ ?\n\s*/g, joint);
  }

  /** A number that is not negative, in `base` units. `assumed` is the unit where neither header nor cell has one. */
  measure(at: At<Key>, base: string, assumed?: string): number | undefined {
    return this.#read(at, (cell, column) => this.#measure(cell, column, base, assumed));
  }

  whole(key: Key, least: number, most: number): number | undefined {
    const value = this.measure(key, 'count');
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
    throw this.error(key, `${value} is not a whole number from ${least} to ${most}.`);
  }

  /** A length of time in seconds. */
  duration(at: At<Key>, assumed: 'minutes' | 'hours'): number | undefined {
    return this.#read(at, (cell, column) => {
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
  windowBetween(fromKey: At<Key>, toKey: At<Key>, day?: string): Window[] {
    const [from, to] = [this.#moment(fromKey), this.#moment(toKey)];
    if (!from && !to) return [];
    return [this.read(to ? toKey : fromKey, () => toWindow({ from, to }, day))].filter(
      (window) => window !== undefined,
    );
  }

  /** The windows written in one cell. */
  windowsIn(key: At<Key>): Window[] {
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

  /** A number that may be negative, and has no unit. */
  signed(at: At<Key>): number | undefined {
    return this.#read(at, (cell, column) => {
      const { value, unit } = this.#number(cell, column);
      if (unit !== undefined) throw new CellError(`${cell} has a unit. Give the number alone.`);
      return value;
    });
  }

  #moment(at: At<Key>): Moment | undefined {
    const { moments, style } = this.layout;
    return this.read(at, (text) => moments.get(text) ?? moments.set(text, parseTime(text, style)).get(text));
  }

  #column(at: At<Key>): Column | undefined {
    return typeof at === 'string' ? this.layout.fields.get(at)?.[0] : at;
  }

  #read<Value>(at: At<Key>, parse: (cell: Cell, column: Column) => Value): Value | undefined {
    const column = this.#column(at);
    const cell = column && this.cell(column);
    if (!column || cell === undefined) return undefined;
    try {
      if (SPREADSHEET_ERROR.test(String(cell))) throw new CellError(`${cell} is a spreadsheet error. Mend the cell.`);
      return parse(cell, column);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      throw this.error(column, error.message.replace(/^(.{80}).{40,}(.{120})$/s, '$1…$2'));
    }
  }

  #number(cell: Cell, column: Column): { value: number; unit?: string } {
    if (typeof cell === 'number') return { value: cell };
    return parseNumber(cell, () => {
      const mark = this.layout.style.decimalMark(column, cell);
      const role = cell.includes(mark ?? '') ? 'marks decimals' : 'separates thousands';
      const sign = cell.includes(',') ? 'comma' : 'point';
      if (mark)
        this.layout.notices.add(`the ${sign} in "${column.header}" was taken as one that ${role}.`, this.number);
      return mark;
    });
  }

  #measure(cell: Cell, column: Column, base: string, assumed?: string): number {
    const { value, unit: typed } = this.#number(cell, column);
    const stated = column.unit === undefined ? undefined : findUnit(column.unit);
    let unit = stated?.base === base ? stated : undefined;
    if (typed !== undefined && typed.toLowerCase() !== base) {
      unit = findUnit(typed);
      if (unit?.base !== base)
        throw new CellError(`"${typed}" in ${cell} is not a unit for this column. Give the number alone.`);
    } else if (typed !== undefined) {
      unit = undefined;
    } else if (!unit && assumed) {
      unit = findUnit(assumed);
      this.layout.notices.add(`Column "${column.header}" states no unit, and was read as ${assumed}.`);
    }
    const result = value * (unit?.factor ?? 1);
    if (result < 0) throw new CellError(`${cell} is negative. Use zero or more.`);
    if (result > LIMITS.amount) throw new CellError(`${cell} is too large. Check the number and its unit.`);
    return result;
  }
}
