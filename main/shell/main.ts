/** The application's entry. */

import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import { DEPOT_KIND } from '../depot/settings.ts';
import { Desk } from '../planning/desk.ts';
import { Safe } from '../store/safe.ts';
import { createHandlers } from './handlers.ts';
import { answerCalls, emitTo } from './ipc.ts';
import { openMaps } from './maps.ts';
import { setMenu } from './menu.ts';
import { built, resource } from './paths.ts';
import { startPlanningProcess } from './start-planning.ts';
import { confinePages, PAGE_URL, SANDBOXED } from './sandbox.ts';

/** How often to ask whether a backup is due. */
const BACKUP_CHECK_MS = 10 * 60_000;

async function open(): Promise<void> {
  const dataFolder = app.getPath('userData');
  const safe = await Safe.open(dataFolder);
  const { store } = safe;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Waybill',
    icon: resource('icons/icon.png'),
    width: Math.min(1440, room.width),
    height: Math.min(900, room.height),
    minWidth: 1100,
    minHeight: 620,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191c22' : '#ffffff',
    webPreferences: { ...SANDBOXED, preload: built('preload/preload.cjs') },
  });
  const emit = emitTo(window);
  const maps = openMaps(dataFolder, () => store.entry({ list: 'settings' }, DEPOT_KIND) === 'sample', emit);
  const desk = new Desk(store, startPlanningProcess, emit, () => maps.roads());
  maps.onChange(() => desk.retimeOpenDays());
  answerCalls(window, createHandlers({ window, store, safe, desk, maps, emit, dataFolder }));
  setMenu(emit);

  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  window.on('closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    desk
      .close()
      .then(() => safe.backUpIfDue(new Date(), true))
      .catch(console.error)
      .then(() => safe.close())
      .catch(console.error)
      .finally(() => app.exit());
  });
  await window.loadURL(PAGE_URL);

  const backUp = (): void =>
    void safe.backUpIfDue().catch((error: Error) => emit('notice', { kind: 'warning', text: error.message }));
  setTimeout(backUp, safe.settlingMs);
  setInterval(backUp, BACKUP_CHECK_MS);
}

function giveUp(error: Error): void {
  console.error(error.message);
  dialog.showErrorBox('Waybill cannot start', error.message);
  app.exit(1);
}

// Two instances would each take the other's changes for their own, so a second only brings up the first.
if (app.requestSingleInstanceLock()) {
  confinePages();
  app.whenReady().then(open).catch(giveUp);
} else {
  app.quit();
}
