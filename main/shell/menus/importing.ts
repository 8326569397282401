import type { Entry, Item } from './entries.ts';

export function importEntries(item: Item): Entry[] {
  return [
    item('import-orders', 'Import &Orders…', 'CmdOrCtrl+I'),
    item('import-fleet', 'Import &Fleet…', 'CmdOrCtrl+Shift+I'),
  ];
}
