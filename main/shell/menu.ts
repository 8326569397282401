import { Menu } from 'electron';
import type { Emit } from '../api.ts';
import { boardMenus } from './menus/board.ts';
import { depotMenus } from './menus/depot.ts';
import { type Entry, type Item, SEPARATOR } from './menus/entries.ts';
import { importEntries } from './menus/importing.ts';
import { runningMenu } from './menus/running.ts';

export function setMenu(emit: Emit): void {
  const item: Item = (id, label, accelerator) => ({ id, label, accelerator, click: () => emit('command', id) });
  const board = boardMenus(item);
  const depot = depotMenus(item);
  const template: Entry[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    menu(
      '&File',
      importEntries(item),
      depot.problems,
      [
        item('print', '&Print…', 'CmdOrCtrl+P'),
        item('reprint', '&Reprint What Has Changed…', 'CmdOrCtrl+Shift+P'),
        item('export', '&Export…'),
      ],
      depot.database,
      [{ role: 'quit' }],
    ),
    menu(
      '&Edit',
      [item('undo', '&Undo', 'CmdOrCtrl+Z'), item('redo', '&Redo', 'CmdOrCtrl+Shift+Z')],
      [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }],
      board.edit,
    ),
    menu(
      '&Day',
      [
        item('previous-day', '&Previous Day', 'CmdOrCtrl+['),
        item('next-day', '&Next Day', 'CmdOrCtrl+]'),
        item('today', '&Today', 'CmdOrCtrl+T'),
      ],
      depot.day,
    ),
    ...board.menus,
    runningMenu(item),
    menu(
      '&View',
      [
        item('show-board', '&Board', 'CmdOrCtrl+1'),
        item('show-orders', '&Orders', 'CmdOrCtrl+2'),
        item('show-fleet', '&Fleet', 'CmdOrCtrl+3'),
        item('show-sites', '&Sites', 'CmdOrCtrl+4'),
        item('show-rules', '&Rules', 'CmdOrCtrl+5'),
        item('show-settings', 'S&ettings', 'CmdOrCtrl+,'),
      ],
      board.view,
      [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
        ...(import.meta.env.DEV ? [{ role: 'toggleDevTools', accelerator: 'F12' } as const] : []),
      ],
    ),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

function menu(label: string, ...groups: Entry[][]): Entry {
  return {
    label,
    submenu: groups
      .filter((group) => group.length > 0)
      .flatMap((group) => [SEPARATOR, ...group])
      .slice(1),
  };
}
