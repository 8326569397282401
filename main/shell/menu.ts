/** The native menus. No label holds a user's text, in which `&` would be taken for a mark. */
import { type BrowserWindow, dialog, Menu } from 'electron';
import type { Emit } from '../api.ts';
import { menuBar } from './menus/bar.ts';
import { type Entry, SEPARATOR } from './menus/entries.ts';
import { versions } from './versions.ts';

/** Returns what the menu bar holds. */
export function setMenus(window: BrowserWindow, emit: Emit): Entry[] {
  const menus = menuBar({
    platform: process.platform,
    hasDeveloperTools: import.meta.env.DEV,
    send: (command) => emit('command', command),
    showAbout: () => showAbout(window),
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus));
  window.webContents.on('context-menu', (_event, { isEditable, selectionText, editFlags }) => {
    const copy: Entry = { role: 'copy', enabled: editFlags.canCopy };
    const editing: Entry[] = [
      { role: 'cut', enabled: editFlags.canCut },
      copy,
      { role: 'paste', enabled: editFlags.canPaste },
      SEPARATOR,
      { role: 'selectAll' },
    ];
    if (isEditable || selectionText) Menu.buildFromTemplate(isEditable ? editing : [copy]).popup({ window });
  });
  return menus;
}

function showAbout(window: BrowserWindow): void {
  const [message, ...engines] = versions();
  const detail = ['Offline route planning for depot dispatchers, under the MIT licence.', '', ...engines].join('\n');
  void dialog.showMessageBox(window, { type: 'info', title: 'About Waybill', message, detail });
}
