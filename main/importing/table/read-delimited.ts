import Papa from 'papaparse';
import { InputError } from '../../../solver/index.ts';
import {
  HEAD_ROWS,
  MAX_CELL_CHARACTERS,
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_LINE_CHARACTERS,
  MAX_ROWS,
  tooManyCells,
  tooManyColumns,
  tooManyRows,
} from './limits.ts';
import { cleanText, type HeaderScore, type Sheet } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const HEAD_CHARACTERS = 65_536;
/** Excel may save every row of a sheet, nearly all of them blank. */
const SPREADSHEET_ROWS = 2 ** 20;

/** The cells of CSV or tab-separated text. The separator is the one under which a header shows best. */
export function readDelimited(source: string, score: HeaderScore): Sheet {
  const text = source.replace(/\r\n?/g, '\n').replace(/^```\w*$/gm, '');
  refuseEndlessLines(text);
  const scores = SEPARATORS.map((separator) => {
    const head = Papa.parse<string[]>(tidyQuotes(text.slice(0, HEAD_CHARACTERS), separator), {
      delimiter: separator,
      newline: '\n',
      preview: HEAD_ROWS,
    });
    const known = Math.max(0, ...head.data.map((cells) => score(cells.slice(0, MAX_COLUMNS).map(cleanText))));
    // Where no name is known, the separator that most rows have; a comma may be a decimal mark, so it counts least.
    const split = head.data.filter((cells) => cells.length > 1).length - (separator === ',' ? 0.5 : 0);
    return known + Math.max(0, split) / (HEAD_ROWS + 1);
  });
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))];
  return { separator, rows: splitRows(text, separator) };
}

/** Splitting such a text would take gigabytes before any other limit could be seen. */
function refuseEndlessLines(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    if (end - start - 1 > MAX_LINE_CHARACTERS) {
      const most = MAX_LINE_CHARACTERS.toLocaleString('en');
      throw new InputError(`Line ${line} has more than ${most} characters. Save the table again as CSV or XLSX.`);
    }
    if (line > 2 * SPREADSHEET_ROWS) throw tooManyRows();
    start = end;
  }
}

function splitRows(text: string, separator: string): string[][] {
  const rows: string[][] = [];
  const blank: string[] = [];
  let [filled, cells] = [0, 0];
  Papa.parse<string[]>(tidyQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
    // The fast mode splits the whole text into lines before the row limit can be seen.
    fastMode: false,
    step({ data, errors }) {
      if (errors.length > 0) {
        throw new InputError(
          `Row ${rows.length + 1} has a quotation mark (") that is not closed, so the rows after it cannot be told apart. Close or remove it.`,
        );
      }
      const last = data.findLastIndex((cell) => cell.trim() !== '');
      if (last >= MAX_COLUMNS) throw tooManyColumns();
      if (last >= 0 && ++filled > MAX_ROWS + HEAD_ROWS) throw tooManyRows();
      if (rows.length > SPREADSHEET_ROWS) throw tooManyRows();
      if (last >= 0 && (cells += Math.min(data.length, MAX_COLUMNS)) > MAX_CELLS) throw tooManyCells();
      rows.push(last < 0 ? blank : data.slice(0, MAX_COLUMNS).map(unwrap));
    },
  });
  return rows;
}

/** Allows spaces around a quoted cell, and a cell that merely begins with a quotation: `"Zum Löwen" Inn`. */
function tidyQuotes(text: string, separator: string): string {
  const quoted = new RegExp(
    `(^|[${separator}]) *("[^"]*(?:""[^"]*){0,${MAX_CELL_CHARACTERS}}")([^${separator}\n]*)`,
    'gm',
  );
  return text.replace(quoted, (whole, before: string, cell: string, rest: string) => {
    if (rest.trim() === '') return before + cell;
    if (cell.includes('\n') || cell.includes(separator)) return whole;
    return `${before}"${(cell + rest).replaceAll('"', '""')}"`;
  });
}

/** Exports write `="0101"` or `'0101` to stop Excel from dropping the zero. */
function unwrap(cell: string): string {
  const text = cleanText(cell);
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[\d=+@-][^']*$)/, '');
}
