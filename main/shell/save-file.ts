import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';

type Content = Uint8Array | string;

/** Asks where to save, and then makes the content. Resolves to `null` if the user thinks better of it. */
export async function saveFile(
  window: BrowserWindow,
  name: string,
  extension: string,
  make: () => Content | Promise<Content>,
): Promise<{ file: string } | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: `${name.replace(/[^\p{L}\p{N} -]+/gu, '_').slice(0, 100)}.${extension}`,
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  });
  if (canceled) return null;
  await writeFile(filePath, await make());
  return { file: basename(filePath) };
}
