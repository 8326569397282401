import type { DesktopResults, HandlersOf } from '../../api.ts';
import { problemOf, problemText } from '../../depot/problem-file.ts';
import type { Context } from '../context.ts';
import { Log } from '../log.ts';
import { shortcutsOf } from '../menus/shortcuts.ts';
import { logFolder } from '../paths.ts';
import { saveReport } from '../report.ts';

export function desktopHandlers({ window, store, menus }: Context): HandlersOf<DesktopResults> {
  const log = new Log(logFolder(), 'window');
  return {
    getShortcuts: () => shortcutsOf(menus, process.platform),
    logError: (error) => log.error('uncaught', error),
    saveReport: ({ date }) =>
      saveReport(window, date === undefined ? undefined : () => problemText(problemOf(store, date))),
  };
}
