import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../../solver/index.ts';
import {
  HEAD_ROWS,
  MAX_COLUMNS,
  MAX_ROWS,
  MAX_UNPACKED_BYTES,
  refuseLarge,
  tooManyColumns,
  tooManyRows,
} from './limits.ts';
import { cleanText, type Cell, type Sheet } from './sheet.ts';

/** Day zero of Excel's two calendars. A cell within days of one holds a time, not a date. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
const DAY_MILLISECONDS = 86_400_000;

/** Every sheet of an XLSX file. Numbers stay numbers; dates and times become text such as `2027-01-05 08:00:00`. */
export async function readWorkbook(bytes: Uint8Array, notices: string[]): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    for (const path of Object.keys(parts).filter((name) => /worksheets\/[^/]+\.xml$/.test(name))) {
      parts[path] = strToU8(prepareSheet(strFromU8(parts[path]), notices));
    }
    const sheets = await readXlsxFile(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.', {
      cause: error,
    });
  }
}

function unpack(bytes: Uint8Array): Unzipped {
  const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) total += originalSize;
      return false;
    },
  });
  refuseLarge('Unpacked, the workbook', total, MAX_UNPACKED_BYTES);
  return unzipSync(bytes, { filter: ({ name }) => isXml(name) });
}

/**
 * The library takes errors (#N/A) and formulas without a result for empty cells, which would lose a weight or a
 * window unseen, so they are made text. It also fills a full grid, so cells that are only formatted are dropped.
 */
function prepareSheet(source: string, notices: string[]): string {
  const xml = source.replace(/<(?:\w+:)?(?:c|dimension)(?: [^<>]*)?\/>/g, '');
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c [^<>]*?\br="([A-Z]+)(\d+)"/g)) {
    if (Number(row) > MAX_ROWS + HEAD_ROWS) throw tooManyRows();
    if (letters.length > 1 && columnNumber(letters) > MAX_COLUMNS) throw tooManyColumns();
  }
  const merged = /mergeCell ref="([A-Z]+(\d+):[A-Z]+(?!\2")\d+)"/.exec(xml);
  if (merged) notices.push(`Cells merged across rows, such as ${merged[1]}, count for their first row only.`);
  return xml
    .replace(/<row(?: [^<>]*)? r="\d+"[^<>]*?(?:\/>|><\/row>)/g, '')
    .replace(/(<(?:\w+:)?c [^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(
      /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f(?: [^<>]*)?>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c r="$1" t="str"><v>=$2</v></c>',
    );
}

function columnNumber(letters: string): number {
  return letters.split('').reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function toCell(value: unknown): Cell {
  if (typeof value === 'string') return cleanText(value);
  // Excel keeps 15 digits; the rest is noise from binary arithmetic.
  if (typeof value === 'number') return Number(value.toPrecision(15));
  if (typeof value === 'boolean') return String(value);
  return value instanceof Date ? dateText(Math.round(value.getTime() / 1000) * 1000) : '';
}

function dateText(milliseconds: number): string {
  const text = new Date(milliseconds).toISOString();
  const epoch = EPOCHS.find((zero) => milliseconds >= zero && milliseconds < zero + 7 * DAY_MILLISECONDS);
  if (epoch === undefined) return `${text.slice(0, 10)} ${text.slice(11, 19)}`;
  return String(Math.floor((milliseconds - epoch) / 3_600_000)).padStart(2, '0') + text.slice(13, 19);
}
