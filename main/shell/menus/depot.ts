import type { Entry, Item } from './entries.ts';

/** The depot's part of the File and Day menus. */
export function depotMenus(item: Item): { problems: Entry[]; database: Entry[]; day: Entry[] } {
  return { problems: [], database: [item('clear-depot', '&Start Over…')], day: [] };
}
