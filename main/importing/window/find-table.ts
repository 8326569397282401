/** Which list a file holds, and where in it the table is. */
import { findUnit } from '../cells/units.ts';
import { chooseColumns } from '../columns/choose-columns.ts';
import { FIELDS } from '../columns/fields.ts';
import { headerKnowledge } from '../columns/guess-columns.ts';
import type { ImportList, SavedLayout } from '../records.ts';
import { findTable, type Source, type Table, type TableChoice } from '../table/read-table.ts';
import type { Cell, HeaderScore } from '../table/sheet.ts';
import { findLayout } from './layouts.ts';

const LISTS = Object.keys(FIELDS) as ImportList[];
const REMEMBERED = 1000;
/** By so many more known columns, a file that was opened as orders is taken for another list. */
const CLEAR_LEAD = 3;
const SAMPLE_ROWS = 50;

const isNumber = (cell: Cell): boolean => /^[+-]?\d[\d.,]*$/.test(String(cell));

/** The most names that any of these lists knows in a row; more still if the row heads a remembered layout. */
export function headerScore(layouts: SavedLayout[], lists = LISTS): HeaderScore {
  const scores = lists.map((list) => headerKnowledge(FIELDS[list]).score);
  const own = layouts.filter(({ list }) => lists.includes(list));
  return (cells) => {
    const isRemembered = cells.some((cell) => cell !== '') && findLayout(cells.map(String), own);
    return Math.max(...scores.map((score) => score(cells))) + (isRemembered ? REMEMBERED : 0);
  };
}

/** `names` are for columns that have none. */
export function tableOf(source: Source, score: HeaderScore, choice: TableChoice, names: string[] = []): Table {
  const known = { score, isUnit: (text: string) => findUnit(text) !== undefined };
  let table = findTable(source, known, choice);
  const seemsData =
    score(table.headers) < 2 && (table.headers.some(isNumber) || table.rows.length === 0 || names.length > 0);
  if (choice.headerRow === undefined && seemsData) table = findTable(source, known, { ...choice, headerRow: 0 });
  return table.headerRow > 0 ? table : { ...table, headers: table.headers.map((_, at) => names.at(at) ?? '') };
}

/** `asked` is the list that the user meant to import. "Orders" is also the button for any file, so it may give way. */
export function guessList(table: Table, layouts: SavedLayout[], asked?: ImportList): ImportList {
  if (asked !== undefined && asked !== 'orders') return asked;
  const own = layouts.filter(({ list }) => list === asked);
  const remembered =
    findLayout(table.headers, own) ?? (table.headerRow > 0 ? findLayout(table.headers, layouts) : undefined);
  if (remembered) return remembered.list;

  const holdsNumbers = (index: number): boolean =>
    table.rows.slice(0, SAMPLE_ROWS).some(({ cells }) => isNumber(cells[index] ?? ''));
  const fits = LISTS.map((list) => {
    const used = chooseColumns(table, FIELDS[list]).filter(({ field, index }) =>
      field === 'dayAmount' ? holdsNumbers(index) : field === 'dayHours' ? !holdsNumbers(index) : field !== undefined,
    );
    return used.length + (list === asked ? CLEAR_LEAD - 1 : 0);
  });
  return LISTS[fits.indexOf(Math.max(...fits))];
}
