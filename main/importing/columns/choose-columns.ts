/** What each column of a table is taken for: as chosen, or else as its header and its cells suggest. */
import { usualCommodity } from '../cells/goods.ts';
import { keyOf } from '../cells/words.ts';
import type { ColumnChoice } from '../records.ts';
import type { Table } from '../table/read-table.ts';
import { columnLetters } from '../table/sheet.ts';
import type { Fields } from './fields.ts';
import { guessHeader, meaningOf, type Guess } from './guess-columns.ts';

export interface Column<Key extends string = string> extends ColumnChoice {
  field?: Key;
  index: number;
  /** As the file has it. */
  header: string;
  /** Names the column in every file of this layout, wherever it stands. */
  key: string;
  /** The header of a column that was preferred for the same meaning. */
  rival?: string;
}

/** Headers that mean something at this depot only, such as its own commodities. */
export type OwnNames = [header: string, meaning: ColumnChoice & { field: string }][];

const SAMPLE_ROWS = 500;
const MOST_GOODS_TYPES = 12;

export function columnKeys(headers: string[]): string[] {
  const keys = headers.map(keyOf);
  return keys.map((key, at) => (key !== '' && keys.indexOf(key) === at ? `:${key}` : columnLetters(at)));
}

export function chooseColumns(
  table: Table,
  fields: Fields,
  chosen: Record<string, ColumnChoice | undefined> = {},
  ownNames: OwnNames = [],
): Column[] {
  const keys = columnKeys(table.headers);
  const own = new Map(ownNames.map(([header, meaning]) => [keyOf(header), { ...meaning, rank: 0 }]));
  const guesses = table.headers.map((header, index): Guess | undefined => {
    const choice = chosen[keys[index]];
    const guess = choice
      ? choice.field !== undefined && { ...choice, field: choice.field, rank: -1 }
      : reconsider(guessHeader(header, fields) ?? own.get(keyOf(header.replace(/[([].*/, ''))), table, index, fields);
    return guess && Object.hasOwn(fields, guess.field) ? guess : undefined;
  });
  const meanings = guesses.map((guess) => guess && meaningOf(guess));
  return table.headers.map((header, index) => {
    const column = { index, header, key: keys[index] };
    const guess = guesses[index];
    if (!guess) return column;
    const ranks = guesses.map((other, at) => (other && meanings[at] === meanings[index] ? other.rank : Infinity));
    const best = ranks.indexOf(Math.min(...ranks));
    if (best !== index) return { ...column, rival: table.headers[best] };
    const { field, of, unit, into, per } = guess;
    return { ...column, field, of, unit, into, per, byType: guess.byType ?? isTyped(guess, guesses) };
  });
}

/** Some headers have two meanings, and the cells tell them apart. */
function reconsider(guess: Guess | undefined, table: Table, index: number, fields: Fields): Guess | undefined {
  if (!guess || !['position', 'type', 'goodsType', 'stop', 'cash'].includes(guess.field)) return guess;
  const cells = table.rows.slice(0, SAMPLE_ROWS).map((row) => String(row.cells[index] ?? ''));
  const values = [...new Set(cells)].filter((cell) => cell !== '');
  const all = (test: (value: string) => unknown): boolean => values.length > 0 && values.every(test);
  const instead = (field: string): Guess => (Object.hasOwn(fields, field) ? { field, rank: 1000 } : guess);
  if (guess.field === 'position' && all((value) => /^\d+$/.test(value))) {
    return instead(Object.hasOwn(fields, 'line') ? 'line' : 'stop');
  }
  if (guess.field === 'type' && all(usualCommodity)) return instead('goodsType');
  if (guess.field === 'stop' && all((value) => /\p{L}/u.test(value))) return instead('name');
  if (guess.field === 'cash' && all((value) => !/\d/.test(value))) return undefined;
  const namesGoods = values.length <= MOST_GOODS_TYPES && all((value) => /^\p{L}/u.test(value));
  return guess.field === 'goodsType' && !namesGoods ? undefined : guess;
}

/** A goods type divides the room that goods take. Their weight counts as a whole, unless it is all there is. */
function isTyped(guess: Guess, guesses: (Guess | undefined)[]): true | undefined {
  if (guess.field !== 'amount' || !guesses.some((it) => it?.field === 'goodsType')) return undefined;
  const amounts = guesses.filter((it) => it?.field === 'amount');
  if (amounts.some((it) => it?.byType)) return undefined;
  const room = amounts.find((it) => it?.of === 'pallets') ?? amounts.find((it) => it?.of !== 'kg') ?? amounts[0];
  return room === guess || undefined;
}
