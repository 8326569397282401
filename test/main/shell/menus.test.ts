import { describe, expect, test } from 'vitest';
import { menuBar } from '../../../main/shell/menus/bar.ts';
import { shortcutsOf } from '../../../main/shell/menus/shortcuts.ts';
import { KEYS } from '../../../renderer/board/keys.ts';

const barOf = (platform, send?) => menuBar({ platform, hasDeveloperTools: false, send, showAbout() {} });
const everyEntry = (entries) => entries.flatMap((entry) => [entry, ...everyEntry(entry.submenu ?? [])]);
const repeated = (values) => values.filter((value, at) => values.indexOf(value) !== at);
const menuWith = (platform, what) =>
  barOf(platform).find(({ submenu }) => submenu?.some(({ id, role }) => id === what || role === what))?.label;

describe.each(['win32', 'linux', 'darwin'])('on %s', (platform) => {
  const entries = everyEntry(barOf(platform));

  test('no key is given twice', () => {
    const command = platform === 'darwin' ? 'Cmd' : 'Ctrl';
    expect(repeated(entries.flatMap(({ accelerator }) => accelerator?.replace('CmdOrCtrl', command) ?? []))).toEqual(
      [],
    );
  });

  test('no two entries of a menu share their underlined letter', () => {
    const menus = [barOf(platform), ...entries.map(({ submenu = [] }) => submenu)];
    const clashes = menus.flatMap((menu) => {
      const letterOf = ({ label }) => label?.match(/&(.)/)?.[1].toLowerCase();
      const twice = repeated(menu.flatMap((entry) => letterOf(entry) ?? []));
      return menu.filter((entry) => twice.includes(letterOf(entry))).map(({ label }) => label);
    });
    expect(clashes).toEqual([]);
  });

  test('text can be edited, and the page can be neither reloaded nor inspected', () => {
    const roles = entries.map(({ role }) => role);
    expect(roles).toEqual(expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll', 'quit']));
    expect(roles.filter((role) => /reload|devtools|viewMenu/i.test(role))).toEqual([]);
  });
});

test('About, Settings and Quit are where each system has them', () => {
  const places = (platform) => ['about', 'show-settings', 'quit'].map((what) => menuWith(platform, what));
  expect(places('darwin')).toEqual(['Waybill', 'Waybill', 'Waybill']);
  expect(places('win32')).toEqual(['&Help', '&View', '&File']);
  expect(places('linux')).toEqual(['&Help', '&View', '&File']);
  expect(barOf('darwin').slice(-2)).toMatchObject([{ role: 'windowMenu' }, { role: 'help' }]);
});

test('the menus show the very keys that the board listens for, and leave those keys to it', () => {
  const sent = [];
  const entries = everyEntry(barOf('darwin', (command) => sent.push(command)));
  const entryOf = (command) => entries.find(({ id }) => id === command);
  for (const [command, accelerator] of Object.entries(KEYS))
    expect(entryOf(command)).toMatchObject({ accelerator, registerAccelerator: false });
  entryOf('unplan').click(undefined, undefined, { triggeredByAccelerator: true });
  entryOf('hold').click(undefined, undefined, { triggeredByAccelerator: false });
  expect(sent).toEqual(['hold']);
});

test('the list of shortcuts is written as each system writes keys', () => {
  const keysOf = (platform) => {
    const shortcuts = shortcutsOf(barOf(platform), platform).flatMap((menu) => menu.shortcuts);
    const wanted = ['Redo', 'One Stop Earlier', 'Timeline: Docks'];
    return shortcuts.filter(({ label }) => wanted.includes(label)).map(({ keys }) => keys);
  };
  expect(keysOf('linux')).toEqual(['Ctrl+Shift+Z', 'Alt+↑', 'Alt+2']);
  expect(keysOf('win32')).toEqual(['Ctrl+Y', 'Alt+↑', 'Alt+2']);
  expect(keysOf('darwin')).toEqual(['⇧⌘Z', '⌥↑', '⌥2']);
});
