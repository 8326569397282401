/** Reading a spreadsheet, as `import` and `plan` share it. */
import { MAX_FILE_BYTES } from '../importing/index.ts';
import { blaming, readBytes } from './files.ts';
import { warn } from './terminal.ts';

export interface SheetFlags {
  decimalMark?: '.' | ',';
  sheet?: string;
  date?: string;
}

/** Shows the importer's notices; what to do about rows left out is the caller's choice. */
export async function readSheetFile<Result extends { notices: string[] }>(
  path: string,
  importer: (bytes: Uint8Array, options: SheetFlags) => Promise<Result>,
  { decimalMark, sheet, date }: SheetFlags,
): Promise<Result> {
  const bytes = readBytes(path, MAX_FILE_BYTES);
  const result = await blaming(path, () => importer(bytes, { decimalMark, sheet, date }));
  warn(...result.notices.map((notice) => `${path}: ${notice}`));
  return result;
}
