/** Reading a spreadsheet, as `import`, `matrix` and `plan` share it. */
import { refuseLargeFile, type ImportOptions } from '../importing/index.ts';
import { blaming, readBytes, sizeOf } from './files.ts';
import { warn } from './terminal.ts';

/** Shows the importer's notices; what to do about rows left out is the caller's choice. */
export async function readSheetFile<Result extends { notices: string[] }>(
  path: string,
  importer: (bytes: Uint8Array, options: ImportOptions) => Promise<Result>,
  options: ImportOptions,
): Promise<Result> {
  const size = sizeOf(path);
  await blaming(path, () => refuseLargeFile(size));
  const bytes = readBytes(path);
  const result = await blaming(path, () => importer(bytes, options));
  warn(...result.notices.map((notice) => `${path}: ${notice}`));
  return result;
}
