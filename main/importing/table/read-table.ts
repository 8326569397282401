import { InputError } from '../../../solver/index.ts';
import { decodeText } from './decode-text.ts';
import { HEAD_ROWS, MAX_CELL_CHARACTERS, MAX_ROWS, refuseLargeFile, tooManyRows } from './limits.ts';
import { readDelimited } from './read-delimited.ts';
import { readWorkbook } from './read-workbook.ts';
import type { Cell, HeaderScore, Sheet } from './sheet.ts';

/** A header and the rows under it that are not blank. */
export interface Table {
  headers: string[];
  rows: TableRow[];
  /** Absent for a workbook. */
  separator?: string;
  sheet?: string;
  /** The sheets that would have done as well as this one, with it. */
  equals: string[];
  headerRow: number;
  /** What was guessed or passed over on the way. */
  notices: string[];
}

export interface TableRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

/** What is known of headers, by which the separator, the sheet and the header row are found. */
export interface HeaderKnowledge {
  score: HeaderScore;
  isUnit: (text: string) => boolean;
}

/** A file's filled sheets, of which text has one. */
export interface Source {
  sheets: Sheet[];
  notices: string[];
}

export interface TableChoice {
  /** Default: the one with the most known names. */
  sheet?: string;
  /** As a spreadsheet numbers it; 0 if the columns have no names. Default: the one with the most known names. */
  headerRow?: number;
}

/** The cells of a CSV, tab-separated or XLSX file, told apart by content. */
export async function readSource(bytes: Uint8Array, score: HeaderScore): Promise<Source> {
  refuseLargeFile(bytes.length);
  const notices: string[] = [];
  const sheets = (await readSheets(bytes, score, notices)).filter((sheet) => sheet.rows.some(isFilled));
  if (sheets.length === 0) throw new InputError('The file is empty.');
  sheets.forEach(refuseLongCells);
  return { sheets, notices };
}

function refuseLongCells({ rows }: Sheet): void {
  const row = rows.findIndex((cells) =>
    cells.some((cell) => typeof cell === 'string' && cell.length > MAX_CELL_CHARACTERS),
  );
  if (row < 0) return;
  const most = MAX_CELL_CHARACTERS.toLocaleString('en');
  throw new InputError(`Row ${row + 1} has a cell of more than ${most} characters. Shorten it.`);
}

export function findTable(source: Source, known: HeaderKnowledge, choice: TableChoice = {}): Table {
  const notices = [...source.notices];
  const { sheet, equals } = chooseSheet(source.sheets, known.score, choice.sheet, notices);
  const index = choice.headerRow === undefined ? findHeader(sheet, known.score).index : choice.headerRow - 1;
  const headers = index >= 0 && isFilled(sheet.rows.at(index) ?? []) ? sheet.rows[index].map(String) : unnamed(sheet);
  const rows: TableRow[] = [];
  sheet.rows.forEach((cells, at) => {
    const repeatsHeader = (): boolean => headers.every((header, column) => header === (cells[column] ?? ''));
    if (at > index && isFilled(cells) && !repeatsHeader()) rows.push({ number: at + 1, cells });
  });

  if (rows[0]?.cells.every((cell) => cell === '' || cell === '-' || known.isUnit(String(cell)))) {
    rows.shift()?.cells.forEach((unit, column) => {
      const header = `${headers[column] ?? ''} (${String(unit).replace(/[()[\]]/g, '')})`;
      if (headers[column] && known.isUnit(String(unit)) && known.score([header]) > 0) headers[column] = header;
    });
  }
  if (rows.length > MAX_ROWS) throw tooManyRows();
  if (sheet.rows.slice(0, Math.max(0, index)).some((cells) => isFilled(cells) && !/^sep=/i.test(String(cells[0])))) {
    notices.push(`The column names are in row ${index + 1}. What stands above them is not used.`);
  }
  return { headers, rows, separator: sheet.separator, sheet: sheet.name, equals, headerRow: index + 1, notices };
}

async function readSheets(bytes: Uint8Array, score: HeaderScore, notices: string[]): Promise<Sheet[]> {
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === '504b0304') return readWorkbook(bytes, notices);
  if (signature === 'd0cf11e0') {
    throw new InputError('This is an old Excel file (.xls), or has a password. Save it as XLSX or CSV, without one.');
  }
  return [readDelimited(decodeText(bytes, notices), score)];
}

function chooseSheet(
  sheets: Sheet[],
  score: HeaderScore,
  name: string | undefined,
  notices: string[],
): { sheet: Sheet; equals: string[] } {
  const names = (list: Sheet[]): string => list.map((sheet) => `"${sheet.name ?? ''}"`).join(', ');
  const scores = sheets.map((sheet) => findHeader(sheet, score).score);
  const best = sheets.filter((_, at) => scores[at] === Math.max(...scores));
  const equals = best.map((sheet) => sheet.name ?? '');
  if (name !== undefined && sheets[0].name !== undefined) {
    const named = sheets.find((sheet) => sheet.name?.toLowerCase() === name.toLowerCase());
    if (!named) throw new InputError(`The workbook has no filled sheet "${name}". It has ${names(sheets)}.`);
    return { sheet: named, equals };
  }
  const others = sheets.filter((sheet) => sheet !== best[0]);
  if (others.length > 0) notices.push(`Sheet ${names([best[0]])} was read. Not read: ${names(others)}.`);
  return { sheet: best[0], equals };
}

function unnamed(sheet: Sheet): string[] {
  return new Array<string>(sheet.rows.reduce((most, cells) => Math.max(most, cells.length), 0)).fill('');
}

/** The row near the top with the most known names; failing any, the first that is filled. */
function findHeader(sheet: Sheet, score: HeaderScore): { index: number; score: number } {
  const first = sheet.rows.findIndex(isFilled);
  const scores = sheet.rows.slice(first, first + HEAD_ROWS).map(score);
  const best = Math.max(...scores);
  return { index: first + scores.indexOf(best), score: best };
}

function isFilled(cells: Cell[]): boolean {
  return cells.some((cell) => cell !== '');
}
