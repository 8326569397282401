import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { Command, Emit } from '../api.ts';

export function setMenu(emit: Emit): void {
  const item = (id: Command, label: string, accelerator?: string): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    click: () => emit('command', id),
  });
  const separator = { type: 'separator' } as const;
  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('import-orders', 'Import &Orders…', 'CmdOrCtrl+I'),
        item('import-fleet', 'Import &Fleet…', 'CmdOrCtrl+Shift+I'),
        item('print', '&Print Run Sheets…', 'CmdOrCtrl+P'),
        separator,
        item('clear-depot', '&Start Over…'),
        separator,
        { role: 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('undo', '&Undo', 'CmdOrCtrl+Z'),
        item('redo', '&Redo', 'CmdOrCtrl+Shift+Z'),
        separator,
        { role: 'copy' },
      ],
    },
    {
      label: '&Day',
      submenu: [
        item('optimise', '&Optimise', 'CmdOrCtrl+Enter'),
        item('stop', '&Stop Optimising', 'CmdOrCtrl+.'),
        separator,
        item('previous-day', '&Previous Day', 'CmdOrCtrl+['),
        item('next-day', '&Next Day', 'CmdOrCtrl+]'),
        item('today', '&Today', 'CmdOrCtrl+T'),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('show-board', '&Board', 'CmdOrCtrl+1'),
        item('show-orders', '&Orders', 'CmdOrCtrl+2'),
        item('show-fleet', '&Fleet', 'CmdOrCtrl+3'),
        separator,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
        ...(import.meta.env.DEV ? [{ role: 'toggleDevTools', accelerator: 'F12' } as const] : []),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
