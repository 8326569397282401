/** What each call of main/api.ts does. The window never names a file: the user does, in a dialog. */
import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import { InputError, readProblem } from '../../solver/index.ts';
import type { CallArgument, CallResult, Handlers } from '../api.ts';
import { toProblem } from '../planning/day-problem.ts';
import { type Desk, localDate } from '../planning/desk.ts';
import { addLock, addOrders, addVehicles, clearDepot, createDepot, releaseLocks } from '../planning/edits.ts';
import { runSheetsHtml } from '../printing/index.ts';
import type { Store } from '../store/store.ts';
import { toPdf, toPrinter } from './paper.ts';
import { resource } from './paths.ts';
import { readSpreadsheet } from './processes.ts';

export function createHandlers(window: BrowserWindow, store: Store, desk: Desk): Handlers {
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

  async function save(name: string, extension: string, make: () => Promise<Buffer>): Promise<{ file: string } | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: `${name.replace(/[^\p{L}\p{N} -]+/gu, '_').slice(0, 100)}.${extension}`,
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    });
    if (canceled) return null;
    await writeFile(filePath, await make());
    return { file: basename(filePath) };
  }

  async function printRunSheets(request: CallArgument<'printRunSheets'>): Promise<CallResult<'printRunSheets'>> {
    const { date, vehicles, paper, to } = request;
    const day = store.day(date);
    if (!day.plan?.routes.length) throw new InputError('This day has no routes to print. Optimise it first.');
    const html = runSheetsHtml(toProblem(day), day.plan, { vehicles, paper });
    if (to === 'printer') return (await toPrinter(html, paper)) ? {} : null;
    const name = vehicles?.length === 1 ? `Run sheet ${date} ${vehicles[0]}` : `Run sheets ${date}`;
    return save(name, 'pdf', () => toPdf(html));
  }

  return {
    getWorkspace: () => desk.workspace(),
    getDay: ({ date }) => desk.view(date),
    createDepot: async ({ kind }) => {
      const text = kind === 'sample' ? await readFile(resource('sample/problem.json'), 'utf8') : undefined;
      await desk.edit(createDepot(localDate(), text === undefined ? undefined : readProblem(JSON.parse(text))));
    },
    clearDepot: () => desk.edit(clearDepot(localDate())),
    importFile,
    saveTemplate: ({ list }) => save(list, 'csv', () => readFile(resource(`templates/${list}.csv`))),
    optimise: ({ date, seconds }) => desk.optimise(date, seconds),
    stopOptimising: () => desk.stopOptimising(),
    addLock: ({ date, lock }) => desk.edit(addLock(date, lock)),
    releaseLocks: ({ date, ids }) => desk.edit(releaseLocks(date, ids)),
    undo: () => desk.replay('undo'),
    redo: () => desk.replay('redo'),
    printRunSheets,
  };
}
