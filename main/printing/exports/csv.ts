import Papa from 'papaparse';
import type { Plan, Problem } from '../../../solver/index.ts';
import { runningClock } from '../wording.ts';
import { stopTable, type Cell, type Table } from './stop-table.ts';

export interface StopsCsvOptions {
  /** Excel expects `;`, and with it decimal commas, in much of Europe. Default: `,`. */
  separator?: ',' | ';';
}

export function stopsCsv(problem: Problem, plan: Plan, options: StopsCsvOptions = {}): string {
  return toCsv(stopTable({ problem, plan }), options);
}

/** Write it as UTF-8. */
export function toCsv(table: Table, { separator = ',' }: StopsCsvOptions): string {
  const cells = table.map((row) => row.map((cell) => toText(cell, separator)));
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  return `\ufeff${Papa.unparse(cells, { delimiter: separator, newline: '\r\n' })}\r\n`;
}

function toText(cell: Cell, separator: string): string {
  if (typeof cell === 'number') return separator === ';' ? String(cell).replace('.', ',') : String(cell);
  if (typeof cell === 'object' && 'time' in cell) return runningClock(cell.time);
  const text = typeof cell === 'object' ? cell.code.replace(/^(?=0\d+$|\d{12,}$)/, "'") : (cell ?? '');
  // An Excel that expects another separator starts a cell in the middle of a text, so a formula is defused there too.
  return text.replace(/^(?=\s*[=+@-])|(?<=[,;\t\r\n])(?="*[=+@-])/g, "'");
}
