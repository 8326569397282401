/** Reading and writing the user's files, with errors that name the file. */
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../solver/index.ts';
import { clearStatus, warn } from './terminal.ts';

/** Just under the longest string that Node can hold. */
export const MAX_TEXT_BYTES = 500_000_000;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EEXIST: 'a part of that path is a file, not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

export function attempt<Result>(verb: 'read' | 'write', path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

/** Puts the file's name before any `InputError` that `work` throws. */
export async function blaming<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

export function sizeOf(path: string): number {
  return attempt('read', path, () => fs.statSync(path).size);
}

export function readBytes(path: string): Buffer {
  return attempt('read', path, () => fs.readFileSync(path));
}

/** UTF-8, or UTF-16 with its byte order mark, as Notepad and PowerShell write it. */
export function readText(path: string): string {
  const size = sizeOf(path);
  if (size > MAX_TEXT_BYTES) {
    throw new InputError(`${path} is ${Math.ceil(size / 1e6)} MB, and the limit is ${MAX_TEXT_BYTES / 1e6} MB.`);
  }
  const bytes = readBytes(path);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes.includes(0)) throw new InputError(`${path} is not a text file. If it is meant to be, save it as UTF-8.`);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder('utf-8').decode(bytes);
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    warn(
      `${path}: line ${line} is not UTF-8, so the file is read as Windows-1252. Save it as UTF-8 if names look wrong.`,
    );
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Makes sure, before any long work, that `path` can be written and is none of the `inputs`. */
export function prepareOutput(path: string | undefined, inputs: (string | undefined)[]): void {
  if (path === undefined) return;
  if (path === '') throw new InputError('--out needs a name.');
  attempt('write', path, () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new InputError(`Cannot write ${path}: ${CAUSES.EISDIR}.`);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && !existing.isFile()) return;
    const target = existing ? fs.realpathSync(path) : path;
    if (existing && inputs.some((input) => input && isFileAt(input, target))) {
      throw new InputError(`Writing ${path} would overwrite the input. Choose another name.`);
    }
    fs.accessSync(dirname(target), fs.constants.W_OK);
  });
}

function isFileAt(path: string, realPath: string): boolean {
  return Boolean(fs.statSync(path, { throwIfNoEntry: false })?.isFile()) && fs.realpathSync(path) === realPath;
}

/** Writes to standard output if there is no `path`. A file is replaced whole or not at all. */
export function writeOutput(path: string | undefined, text: string): void {
  clearStatus();
  if (path === undefined) return void process.stdout.write(text);
  attempt('write', path, () => {
    const existing = fs.lstatSync(path, { throwIfNoEntry: false });
    // Renaming would replace a link, a pipe or a device instead of writing through it.
    if (existing && !existing.isFile()) return fs.writeFileSync(path, text);
    const partial = `${path}.${process.pid}.partial`;
    try {
      fs.writeFileSync(partial, text, { mode: existing?.mode });
      fs.renameSync(partial, path);
    } finally {
      fs.rmSync(partial, { force: true });
    }
  });
}
