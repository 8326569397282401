import { basename, join } from 'node:path';
import { InputError } from '../../../solver/index.ts';
import type { HandlersOf, SafekeepingResults } from '../../api.ts';
import { localDate } from '../../planning/desk.ts';
import type { Context } from '../context.ts';
import { chooseFile, chooseNewFile } from '../file-dialogs.ts';

const BACKUPS = { name: 'Waybill backups', extensions: ['db'] };

export function safekeepingHandlers({ window, safe, desk }: Context): HandlersOf<SafekeepingResults> {
  async function choose(name: string | undefined): Promise<string | undefined> {
    if (name === undefined) return chooseFile(window, 'Restore a backup', BACKUPS);
    if (!safe.backups().some((backup) => backup.name === name)) throw new InputError('That backup is no longer there.');
    return join(safe.folder, name);
  }

  return {
    getRecovery: () => safe.recovery(),
    listBackups: () => ({ folder: safe.folder, backups: safe.backups() }),
    backUp: async () => {
      const path = await chooseNewFile(window, `Waybill ${localDate()}`, 'db');
      if (path === undefined) return null;
      await safe.backUpTo(path);
      return { file: basename(path) };
    },
    restoreBackup: async ({ name }) => {
      const file = await choose(name);
      if (file === undefined) return null;
      await desk.pause(() => safe.restore(file));
      return { file: basename(file) };
    },
  };
}
