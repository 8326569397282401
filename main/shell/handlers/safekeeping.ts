import { basename, join } from 'node:path';
import { dialog } from 'electron';
import { InputError } from '../../../solver/index.ts';
import type { HandlersOf, SafekeepingResults } from '../../api.ts';
import { localDate } from '../../planning/desk.ts';
import type { Context } from '../context.ts';

const filters = [{ name: 'Waybill backups', extensions: ['db'] }];

export function safekeepingHandlers({ window, safe, desk }: Context): HandlersOf<SafekeepingResults> {
  async function choose(name: string | undefined): Promise<string | undefined> {
    if (name === undefined) {
      return (await dialog.showOpenDialog(window, { title: 'Restore a backup', properties: ['openFile'], filters }))
        .filePaths[0];
    }
    if (!safe.backups().some((backup) => backup.name === name)) throw new InputError('That backup is no longer there.');
    return join(safe.folder, name);
  }

  return {
    getRecovery: () => safe.recovery(),
    listBackups: () => ({ folder: safe.folder, backups: safe.backups() }),
    backUp: async () => {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title: 'Back up',
        defaultPath: `Waybill ${localDate()}.db`,
        filters,
      });
      if (canceled) return null;
      await safe.backUpTo(filePath);
      return { file: basename(filePath) };
    },
    restoreBackup: async ({ name }) => {
      const file = await choose(name);
      if (file === undefined) return null;
      await desk.pause(() => safe.restore(file));

      return { file: basename(file) };
    },
  };
}
