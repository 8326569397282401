/** Cells to and from a spreadsheet. */
import Papa from 'papaparse';
import { fold, Mistake } from '../typing/mistake.ts';
import { type Column, isEditable } from './columns.ts';

/** What a spreadsheet would run as a formula. A negative number is not one. */
const FORMULA = /^(?![-+]\d+(?:\.\d+)?$)[=+\-@]/;

export function clipboardText(cells: string[][]): string {
  return Papa.unparse(cells, { delimiter: '\t', newline: '\n', escapeFormulae: FORMULA });
}

export function readCells(text: string): string[][] {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: '\t', newline: '\n' });
  // A lone quote, as in 12" pipe, is part of its cell.
  const rows = errors.length > 0 || !body ? body.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map((cell) => cell.replace(/^'(?=[=+\-@])/, '').trim()));
}

/**
 * Whether the first row names columns. It takes two signs: a heading of this table, a word that stands over a figure,
 * or such a word that could not go into its column. "Closed" over "8-12" is none, since its column knows the word.
 */
export function hasHeadings<Row>(cells: string[][], columns: Column<Row>[], all: Column<Row>[]): boolean {
  const [first, second] = cells;
  if (!second || first.length < 2 || first.some((cell) => /^[\d\s.,:-]+$/.test(cell))) return false;
  const headings = new Set(all.map(({ label }) => fold(label)));
  const signs = first.map((cell, at) => {
    const isOverFigure = /^\D+$/.test(cell) && /^\d/.test(second[at] ?? '');
    const weight = !fits(columns[at], cell) ? 2 : Number(fits(columns[at], 'any text'));
    return Number(headings.has(fold(cell))) + (isOverFigure ? weight : 0);
  });
  return signs.reduce((sum, each) => sum + each) >= 2;
}

function fits<Row>(column: Column<Row> | undefined, text: string): boolean {
  try {
    column?.field?.kind.read(text);
    return column !== undefined;
  } catch (error) {
    if (error instanceof Mistake) return false;
    throw error;
  }
}

/** Typing for one row, by the key of the field. Without `row` it is for a new one. */
export interface RowTyping<Row> {
  row?: Row;
  texts: Map<string, string>;
}

/** Lays cells over `rows` and `columns`, from the first of each. Cells over what cannot be edited are passed over. */
export function layCells<Row>(cells: string[][], rows: Row[], columns: Column<Row>[]): RowTyping<Row>[] {
  return cells.flatMap((line, at) => {
    const row = rows.at(at);
    const texts = new Map<string, string>();
    for (const [place, text] of line.entries()) {
      const column = columns.at(place);
      if (!column?.field) continue;
      if (row === undefined ? text !== '' : !column.field.isFixed && text !== column.text(row)) {
        texts.set(column.field.key, text);
      }
    }
    return texts.size > 0 ? [{ row, texts }] : [];
  });
}

export function fillCells<Row>(text: string, rows: Row[], column: Column<Row>): RowTyping<Row>[] {
  const editable = rows.filter((row) => isEditable(column, row));
  return layCells(
    editable.map(() => [text]),
    editable,
    [column],
  );
}
