import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { type BrowserWindow, clipboard } from 'electron';
import { InputError } from '../../../solver/index.ts';
import type { CallArgument, HandlersOf, ImportingResults, ImportList, ImportPreview, ImportSource } from '../../api.ts';
import { locate } from '../../depot/positions.ts';
import { MAX_FILE_BYTES, refuseLarge } from '../../importing/table/limits.ts';
import { ImportSession, settingOf, type Surroundings } from '../../importing/window/session.ts';
import { localDate } from '../../planning/desk.ts';
import type { Context } from '../context.ts';
import { ALL_FILES, chooseFile, saveFile } from '../file-dialogs.ts';
import { resource } from '../paths.ts';
import { expectSpreadsheet, openSpreadsheet, type Spreadsheet } from '../read-spreadsheet.ts';

const SPREADSHEETS = { name: 'Spreadsheets', extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xlsm'] };

/** A file whose size is known before it is loaded. */
interface Offered {
  name: string;
  size: number;
  load(): Uint8Array | Promise<Uint8Array>;
}

export function importingHandlers({ window, store, desk, maps }: Context): HandlersOf<ImportingResults> {
  const around: Surroundings = {
    store,
    today: localDate,
    edit: (edit) => desk.edit(edit),
    locate: (sites, date) => locate(store, maps, sites, date),
  };
  let open: { session: ImportSession; spreadsheet: Spreadsheet } | undefined;
  expectSpreadsheet('start');

  function close(): void {
    open?.spreadsheet.close();
    open = undefined;
  }

  function session(): ImportSession {
    if (!open) throw new InputError('The file is no longer open. Open it again.');
    return open.session;
  }

  async function openImport({ source, list, date }: CallArgument<'openImport'>): Promise<ImportPreview | null> {
    const file = await offered(window, source, list);
    if (!file) return null;
    close();
    try {
      refuseLarge('The file', file.size, MAX_FILE_BYTES);
      const headers = source.kind === 'text' ? source.headers : undefined;
      const spreadsheet = openSpreadsheet(await file.load(), settingOf(store, date, list, headers));
      open = { spreadsheet, session: new ImportSession(file.name, spreadsheet.read, around) };
      return await open.session.preview({ date, columns: {}, answers: {}, mends: [] });
    } catch (error) {
      close();
      throw new InputError(`Nothing was imported from ${file.name}. ${(error as Error).message}`, { cause: error });
    }
  }

  return {
    openImport,
    previewImport: (choices) => session().preview(choices),
    async finishImport(choices) {
      const outcome = await session().finish(choices);
      close();
      return outcome;
    },
    closeImport: close,
    saveTemplate: ({ list }) => saveFile(window, list, 'csv', () => readFile(resource(`templates/${list}.csv`))),
  };
}

async function offered(window: BrowserWindow, source: ImportSource, list?: ImportList): Promise<Offered | undefined> {
  if (source.kind === 'file')
    return { name: source.name, size: source.size, load: () => source.bytes ?? new Uint8Array() };
  if (source.kind === 'dialog') {
    const path = await chooseFile(window, list ? `Import ${list}` : 'Import', SPREADSHEETS, ALL_FILES);
    return path === undefined
      ? undefined
      : { name: basename(path), size: (await stat(path)).size, load: () => readFile(path) };
  }
  const text = source.kind === 'text' ? source.text : await clipboard.readText();
  if (text.trim() === '')
    throw new InputError('The clipboard holds no text. Copy rows in a spreadsheet, with their column names.');
  return { name: 'pasted rows', size: Buffer.byteLength(text), load: () => Buffer.from(text) };
}
