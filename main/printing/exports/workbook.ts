import type { Cell, Table } from './stop-table.ts';
import { xmlText } from './xml.ts';

/** The most that a cell of Excel holds. */
const MOST_CHARACTERS = 32_767;

/** An XLSX file of one sheet. Text is stored as text, so none of it can be a formula. */
export async function toWorkbook([headings, ...rows]: Table, sheet: string): Promise<Buffer> {
  // Bundled apart: it declares a `require`, which would clash with the one that the build gives main.
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const cells = [
    headings.map((heading) => ({ ...toCell(heading), fontWeight: 'bold' as const })),
    ...rows.map((row) => row.map(toCell)),
  ];
  const widthOf = (column: number): number =>
    cells.reduce((most, row) => Math.max(most, row[column].type === String ? String(row[column].value).length : 0), 8);
  const columns = headings.map((_, column) => ({ width: Math.min(40, widthOf(column) + 2) }));
  return writeExcelFile(cells, { sheet, columns, stickyRowsCount: 1 }).toBuffer();
}

function toCell(cell: Cell): {
  type?: StringConstructor | NumberConstructor;
  value?: string | number;
  format?: string;
} {
  if (cell === undefined || cell === '') return {};
  if (typeof cell === 'number') return { type: Number, value: cell };
  if (typeof cell === 'object' && 'time' in cell)
    return { type: Number, value: Math.floor(cell.time / 60) / 1440, format: '[hh]:mm' };
  return {
    type: String,
    value: xmlText(typeof cell === 'object' ? cell.code : cell).slice(0, MOST_CHARACTERS),
    format: '@',
  };
}
