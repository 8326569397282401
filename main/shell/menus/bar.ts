/** The menu bar, laid out as each system's users expect it. */
import type { Command } from '../../api.ts';
import { boardMenus } from './board.ts';
import { depotMenus } from './depot.ts';
import { type Entry, type Item, menu } from './entries.ts';
import { importEntries } from './importing.ts';
import { runningMenu } from './running.ts';

export interface MenuSetting {
  platform: NodeJS.Platform;
  hasDeveloperTools: boolean;
  send(command: Command): void;
  showAbout(): void;
}

export function menuBar({ platform, hasDeveloperTools, send, showAbout }: MenuSetting): Entry[] {
  const isMac = platform === 'darwin';
  const item: Item = (id, label, accelerator) => ({ id, label, accelerator, click: () => send(id) });
  // macOS registers every key that a menu shows, so there the key's own click has to be passed over.
  const keyed: Item = (id, label, accelerator) => ({
    ...item(id, label, accelerator),
    registerAccelerator: false,
    click: (_item, _window, event) => event?.triggeredByAccelerator || send(id),
  });
  const board = boardMenus(item, keyed);
  const depot = depotMenus(item);
  const about: Entry = { id: 'about', label: '&About Waybill', click: showAbout };
  const settings = item('show-settings', isMac ? 'Settings…' : 'S&ettings', 'CmdOrCtrl+,');
  const redo: Entry[] =
    platform === 'win32'
      ? [item('redo', '&Redo', 'Ctrl+Y'), { ...item('redo', 'Redo', 'Ctrl+Shift+Z'), id: undefined, visible: false }]
      : [item('redo', '&Redo', 'CmdOrCtrl+Shift+Z')];
  const quit: Entry =
    platform === 'win32' ? { role: 'quit', label: 'E&xit' } : { role: 'quit', label: '&Quit', accelerator: 'Ctrl+Q' };

  const application = menu(
    'Waybill',
    [about],
    [settings],
    [{ role: 'services' }],
    [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }],
    [{ role: 'quit' }],
  );
  const file = menu(
    '&File',
    importEntries(item),
    depot.problems,
    [
      item('print', '&Print…', 'CmdOrCtrl+P'),
      item('reprint', 'Reprint What Has &Changed…', 'CmdOrCtrl+Shift+P'),
      item('export', '&Export…'),
    ],
    depot.database,
    [isMac ? { role: 'close' } : quit],
  );
  const edit = menu(
    '&Edit',
    [item('undo', '&Undo', 'CmdOrCtrl+Z'), ...redo],
    [
      { role: 'cut', label: 'Cu&t' },
      { role: 'copy', label: '&Copy' },
      { role: 'paste', label: '&Paste' },
      { role: 'selectAll', label: 'Select &All' },
    ],
    board.edit,
  );
  const day = menu(
    '&Day',
    [
      item('previous-day', '&Previous Day', 'CmdOrCtrl+['),
      item('next-day', '&Next Day', 'CmdOrCtrl+]'),
      item('today', '&Today', 'CmdOrCtrl+T'),
    ],
    depot.day,
  );
  const view = menu(
    '&View',
    [
      item('show-board', '&Board', 'CmdOrCtrl+1'),
      item('show-orders', '&Orders', 'CmdOrCtrl+2'),
      item('show-fleet', '&Fleet', 'CmdOrCtrl+3'),
      item('show-sites', '&Sites', 'CmdOrCtrl+4'),
      item('show-rules', '&Rules', 'CmdOrCtrl+5'),
      ...(isMac ? [] : [settings]),
    ],
    board.view,
    [
      { role: 'zoomIn', label: '&Larger Text', accelerator: 'CmdOrCtrl+Plus' },
      // Plus needs Shift on many keyboards.
      { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
      { role: 'zoomOut', label: 'Sm&aller Text', accelerator: 'CmdOrCtrl+-' },
      { role: 'resetZoom', label: '&Usual Text Size', accelerator: 'CmdOrCtrl+0' },
      { role: 'togglefullscreen', label: 'Full S&creen', accelerator: isMac ? 'Ctrl+Cmd+F' : 'F11' },
    ],
    hasDeveloperTools ? [{ role: 'toggleDevTools', accelerator: 'F12' }] : [],
  );
  const help = menu(
    '&Help',
    [
      item('help', 'Waybill &Help', 'F1'),
      item('help-guide', '&Guide to a Day’s Work'),
      item('help-shortcuts', '&Keyboard Shortcuts', 'CmdOrCtrl+/'),
      item('first-steps', '&First Steps'),
    ],
    [item('save-report', 'Save a Problem &Report…')],
    isMac ? [] : [about],
  );

  const work = [file, edit, day, ...board.menus, runningMenu(item), view];
  return isMac ? [application, ...work, { role: 'windowMenu' }, { ...help, role: 'help' }] : [...work, help];
}
