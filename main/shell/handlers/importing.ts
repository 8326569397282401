import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { dialog } from 'electron';
import type { CallArgument, CallResult, HandlersOf, ImportingResults } from '../../api.ts';
import { localDate } from '../../planning/desk.ts';
import { addOrders, addVehicles } from '../../depot/add-imported.ts';
import type { Context } from '../context.ts';
import { resource } from '../paths.ts';
import { readSpreadsheet } from '../read-spreadsheet.ts';
import { saveFile } from '../save-file.ts';

export function importingHandlers({ window, desk }: Context): HandlersOf<ImportingResults> {
  async function importFile(request: CallArgument<'importFile'>): Promise<CallResult<'importFile'>> {
    const { list } = request;
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: `Import ${list}`,
      properties: ['openFile'],
      filters: [
        { name: 'Spreadsheets', extensions: ['csv', 'tsv', 'txt', 'xlsx'] },
        { name: 'All files', extensions: ['*'] },
      ],
    });
    if (filePaths.length === 0) return null;
    const imported = await readSpreadsheet({ ...request, path: filePaths[0] });
    const date = ('orders' in imported && imported.date) || request.date;
    const today = localDate();
    const counts = await desk.edit(
      'orders' in imported
        ? addOrders(date, today, imported.sites, imported.orders)
        : addVehicles(date, today, imported.sites, imported.vehicles),
    );
    const notices = [...imported.notices];
    if (list === 'fleet' && date < today) notices.push('Days before today keep the fleet that they had.');
    const problems = imported.problems.map((problem) => problem.message);
    return { list, file: basename(filePaths[0]), date, ...counts, problems, notices };
  }

  return {
    importFile,
    saveTemplate: ({ list }) => saveFile(window, list, 'csv', () => readFile(resource(`templates/${list}.csv`))),
  };
}
