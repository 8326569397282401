import type { Entry, Item } from './entries.ts';

/** The board's own menus, and its part of Edit and View. */
export function boardMenus(item: Item): { menus: Entry[]; edit: Entry[]; view: Entry[] } {
  const plan = [item('optimise', '&Optimise', 'CmdOrCtrl+Enter'), item('stop', '&Stop Optimising', 'CmdOrCtrl+.')];
  return { menus: [{ label: '&Plan', submenu: plan }], edit: [], view: [] };
}
