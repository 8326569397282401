/** The cells of one sheet of a workbook, and the texts that its sheets share. */
import { HEAD_ROWS, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, tooManyCells, tooManyColumns, tooManyRows } from './limits.ts';
import { type Cell, cleanText } from './sheet.ts';
import { dateText } from './workbook-dates.ts';
import { attribute, readTags, type TagReader, unescaped } from './xml-tags.ts';

/** What a workbook's sheets have in common. */
export interface Workbook {
  texts: string[];
  dateStyles: boolean[];
  isFrom1904: boolean;
  notices: string[];
  /** In the sheets read so far, with the empty ones between them. */
  cellCount: number;
}

const [placeOf, typeOf, styleOf, rangeOf] = ['r', 't', 's', 'ref'].map(attribute);

export function sharedTexts(xml: string): string[] {
  const texts: string[] = [];
  const runs = new Runs();
  readTags(xml, {
    open: (name) => runs.open(name),
    close(name, text) {
      if (name !== 'si') runs.close(name, text);
      else if (texts.push(runs.take()) > MAX_CELLS) throw tooManyCells();
    },
  });
  return texts;
}

/** Cells that are only formatted are passed over, however far out they lie. */
export function readWorksheet(xml: string, workbook: Workbook): Cell[][] {
  const rows: Cell[][] = [];
  const runs = new Runs();
  let [row, column, attributes, value] = [0, 0, '', ''];
  let [formula, merged]: (string | undefined)[] = [];

  function put(cell: Cell): void {
    if (cell === '') return;
    if (row > MAX_ROWS + HEAD_ROWS) throw tooManyRows();
    if (column > MAX_COLUMNS) throw tooManyColumns();
    workbook.cellCount += Math.max(0, row - rows.length);
    while (rows.length < row) rows.push([]);
    const cells = rows[row - 1];
    workbook.cellCount += Math.max(0, column - cells.length);
    if (workbook.cellCount > MAX_CELLS) throw tooManyCells();
    while (cells.length < column) cells.push('');
    cells[column - 1] = cell;
  }

  readTags(xml, {
    open(name, own) {
      if (name === 'c') {
        attributes = own;
        value = '';
        formula = undefined;
        column = columnOf(placeOf(own)) ?? column + 1;
      } else if (name === 'row') [row, column] = [Number(placeOf(own) ?? row + 1), 0];
      else if (name === 'mergeCell') merged ??= /^[A-Z]+(\d+):[A-Z]+(?!\1$)\d+$/.exec(rangeOf(own) ?? '')?.[0];
      else runs.open(name);
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 'f') formula = text;
      else if (name === 'c') put(runs.take() || toCell(attributes, value, formula, workbook));
      else runs.close(name, text);
    },
  });
  if (merged) workbook.notices.push(`Cells merged across rows, such as ${merged}, count for their first row only.`);
  return rows;
}

/** An error (#N/A) and a formula without a result are text: as empty cells, they would lose a weight unseen. */
function toCell(attributes: string, value: string, formula: string | undefined, workbook: Workbook): Cell {
  const type = typeOf(attributes) ?? 'n';
  if (value === '') return formula === undefined || type === 'str' ? '' : `=${plain(formula)}`;
  if (type === 's') {
    if (!(Number(value) in workbook.texts)) throw new Error('A cell names a text that is not there.');
    return workbook.texts[Number(value)];
  }
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return plain(value.replace(/^(1899-12-3[01])?T/, '').replace(/(\.\d+)?Z?$/, '')).replace('T', ' ');
  const number = type === 'n' && value.trim() !== '' ? Number(value) : NaN;
  if (!Number.isFinite(number)) return plain(value);
  const isDate = workbook.dateStyles[Number(styleOf(attributes) ?? 0)];
  // Excel keeps 15 digits; the rest is noise from binary arithmetic.
  const rounded = value.length > 15 ? Number(number.toPrecision(15)) : number;
  return (isDate ? dateText(number, workbook.isFrom1904) : undefined) ?? rounded;
}

/** 1 for `A7`. */
function columnOf(place = ''): number | undefined {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) >= 65; at++) column = column * 26 + (place.charCodeAt(at) & 31);
  return column || undefined;
}

/** A workbook writes a control character as `_x000D_`. */
function plain(escaped: string): string {
  const text = unescaped(escaped);
  const character = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return cleanText(text.includes('_x') ? text.replace(/_x([\dA-F]{4})_/gi, character) : text);
}

/** Joins the differently formatted runs of one text, without the guides to their pronunciation. */
class Runs implements TagReader {
  #text = '';
  #isGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isGuide = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isGuide = false;
    else if (name === 't' && !this.#isGuide) this.#text += text;
  }

  take(): string {
    const text = this.#text && plain(this.#text);
    this.#text = '';
    return text;
  }
}
