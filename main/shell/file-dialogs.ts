/** The system's file dialogs: the only way in which a path reaches the application. */
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type BrowserWindow, dialog, type FileFilter } from 'electron';
import { InputError } from '../../solver/index.ts';
import { explained } from '../store/faults.ts';

type Content = Uint8Array | string;

export const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };
const MAX_NAME_LETTERS = 100;

export async function chooseFile(
  window: BrowserWindow,
  title: string,
  ...filters: FileFilter[]
): Promise<string | undefined> {
  return (await dialog.showOpenDialog(window, { title, properties: ['openFile'], filters })).filePaths.at(0);
}

/** `name` is only proposed, and may be any text. */
export async function chooseNewFile(
  window: BrowserWindow,
  name: string,
  extension: string,
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: `${name.replace(/[^\p{L}\p{N} -]+/gu, '_').slice(0, MAX_NAME_LETTERS)}.${extension}`,
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? undefined : filePath;
}

/** Asks where to save, and then makes the content. Resolves to `null` if the user thinks better of it. */
export async function saveFile(
  window: BrowserWindow,
  name: string,
  extension: string,
  make: () => Content | Promise<Content>,
): Promise<{ file: string } | null> {
  const path = await chooseNewFile(window, name, extension);
  if (path === undefined) return null;
  const file = basename(path);
  await writeFile(path, await make()).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EBUSY')
      throw new InputError(`${file} is open in another program. Close it there, and try again.`);
    throw explained(error, `${file} was not saved.`);
  });
  return { file };
}
