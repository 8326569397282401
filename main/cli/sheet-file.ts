/** Reading a spreadsheet, as `import` and `plan` share it. */
import { MAX_FILE_BYTES, type ImportOptions } from '../importing/index.ts';
import { blaming, readBytes } from './files.ts';
import { warn } from './terminal.ts';

/** Shows the importer's notices; what to do about rows left out is the caller's choice. */
export async function readSheetFile<Result extends { notices: string[] }>(
  path: string,
  importer: (bytes: Uint8Array, options: ImportOptions) => Promise<Result>,
  options: ImportOptions,
): Promise<Result> {
  const bytes = readBytes(path, MAX_FILE_BYTES);
  const result = await blaming(path, () => importer(bytes, options));
  warn(...result.notices.map((notice) => `${path}: ${notice}`));
  return result;
}
