/** Text, or a number that a workbook stores as one. An empty cell is `''`. */
export type Cell = string | number;

/** A file's cells before any is understood. `rows[0]` is the row that a spreadsheet numbers 1. */
export interface Sheet {
  name?: string;
  /** Absent for a workbook. */
  separator?: string;
  rows: Cell[][];
}

/** How many of these cells are known column names. */
export type HeaderScore = (cells: Cell[]) => number;

// eslint-disable-next-line no-control-regex -- these are what is being removed
const INVISIBLE = /\u001b\[[\d;]*m|[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u00ad\u200b\ufeff]/g;
const PLAIN = /^[ -~]*$/;

/** Removes what nobody sees in a cell, so that texts which look alike are alike. */
export function cleanText(text: string): string {
  if (PLAIN.test(text) && !text.includes('  ')) return text.trim();
  return text
    .replace(INVISIBLE, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim()
    .normalize('NFC')
    .replace(/^[\d０-９]+$/, (digits) => digits.normalize('NFKC'));
}

/** A spreadsheet's name for a column: 0 is A, 26 is AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
