import { InputError } from '../../../solver/index.ts';

const MEGABYTE = 1024 * 1024;

/** 50 MB. Written out, so that the window's copy of it is checked by its type. */
export const MAX_FILE_BYTES = 52_428_800;
export const MAX_UNPACKED_BYTES = 250 * MEGABYTE;
export const MAX_ROWS = 100_000;
export const MAX_COLUMNS = 500;
/** In all of a file's sheets. */
export const MAX_CELLS = 20_000_000;
export const MAX_SHEETS = 500;
/** As in Excel. */
export const MAX_CELL_CHARACTERS = 32_767;
export const MAX_LINE_CHARACTERS = 1_000_000;
/** The header must be among this many rows at the top. */
export const HEAD_ROWS = 50;

export function refuseLarge(what: string, bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  throw new InputError(
    `${what} is ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${maxBytes / MEGABYTE} MB. Split it into smaller files.`,
  );
}

export function refuseLargeFile(bytes: number): void {
  refuseLarge('The file', bytes, MAX_FILE_BYTES);
}

export function tooManyRows(): InputError {
  return new InputError(`The file has more than ${MAX_ROWS.toLocaleString('en')} rows. Split it into smaller files.`);
}

export function tooManyColumns(): InputError {
  return new InputError(`The file has more than ${MAX_COLUMNS} columns. Remove those that are not needed.`);
}

export function tooManyCells(): InputError {
  return new InputError(`The file has more than ${MAX_CELLS.toLocaleString('en')} cells. Split it into smaller files.`);
}
