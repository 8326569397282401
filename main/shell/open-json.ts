import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { BrowserWindow } from 'electron';
import { InputError } from '../../solver/index.ts';
import { parseJson } from '../cli/json.ts';
import { decodeText } from '../importing/table/decode-text.ts';
import { chooseFile } from './file-dialogs.ts';

export interface JsonKind<Content> {
  title: string;
  /** What the dialog calls such files. */
  name: string;
  mostMegabytes: number;
  /** Throws if the document is not of this kind. */
  read(document: unknown): Content;
}

/** Has the user choose a file. Gives its name and content, or nothing if none is chosen. */
export async function openJson<Content>(
  window: BrowserWindow,
  { title, name, mostMegabytes, read }: JsonKind<Content>,
): Promise<{ file: string; content: Content } | undefined> {
  const path = await chooseFile(window, title, { name, extensions: ['json'] });
  if (path === undefined) return undefined;
  const file = basename(path);
  try {
    if ((await stat(path)).size > mostMegabytes * 1e6) throw new InputError(`It is larger than ${mostMegabytes} MB.`);
    return { file, content: read(parseJson(decodeText(await readFile(path), []))) };
  } catch (error) {
    throw new InputError(`${file} was not opened. ${(error as Error).message}`);
  }
}
