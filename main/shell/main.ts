/** The application's entry. */
import { app, dialog, session } from 'electron';
import type { Emit } from '../api.ts';
import { DEPOT_KIND } from '../depot/settings.ts';
import { Desk } from '../planning/desk.ts';
import { Safe } from '../store/safe.ts';
import { watchForCrashes } from './crashes.ts';
import { createHandlers } from './handlers.ts';
import { answerCalls, emitTo } from './ipc.ts';
import { Log } from './log.ts';
import { openMaps } from './maps.ts';
import { setMenus } from './menu.ts';
import { dataFolder, logFolder } from './paths.ts';
import { startPlanningProcess } from './processes.ts';
import { confinePages, PAGE_URL } from './sandbox.ts';
import { versions } from './versions.ts';
import { createWindow } from './window.ts';

/** How often to ask whether a backup is due. */
const BACKUP_CHECK_MS = 10 * 60_000;

const log = new Log(logFolder(), 'main');

async function open(): Promise<void> {
  const safe = await Safe.open(dataFolder());
  const { store } = safe;
  const window = createWindow();
  const emit = emitTo(window);
  const maps = openMaps(() => store.entry({ list: 'settings' }, DEPOT_KIND) === 'sample', emit);
  const desk = new Desk(store, startPlanningProcess, emit, () => maps.roads());
  maps.onChange(() => desk.retimeOpenDays());
  const menus = setMenus(window, emit);
  answerCalls(window, createHandlers({ window, menus, store, safe, desk, maps, emit }), log);
  watchForCrashes(window, log, emit, () => desk.holdProposals(false));

  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  window.on('closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void close(desk, safe).finally(() => app.exit());
  });
  // A page whose process dies while it loads is seen to as any other crash.
  await window.loadURL(PAGE_URL).catch((error) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed()) throw error;
  });
  keepBackingUp(safe, emit);
}

function keepBackingUp(safe: Safe, emit: Emit): void {
  const backUp = (): void =>
    void safe.backUpIfDue().catch((error: Error) => {
      log.error('backup', error);
      emit('notice', { kind: 'warning', text: error.message });
    });
  setTimeout(backUp, safe.settlingMs);
  setInterval(backUp, BACKUP_CHECK_MS);
}

async function close(desk: Desk, safe: Safe): Promise<void> {
  session.defaultSession.flushStorageData();
  await desk
    .close()
    .then(() => safe.backUpIfDue(new Date(), true))
    .catch(console.error)
    .then(() => safe.close())
    .catch(console.error);
  log.note('quit');
}

function giveUp(error: Error): void {
  log.error('cannot start', error);
  console.error(error.message);
  dialog.showErrorBox('Waybill cannot start', error.message);
  app.exit(1);
}

// Two instances would each take the other's changes for their own, so a second only brings up the first.
if (app.requestSingleInstanceLock()) {
  log.watchProcess();
  log.note(`started: ${versions().join('; ')}`);
  confinePages();
  app.whenReady().then(open).catch(giveUp);
} else {
  app.quit();
}
