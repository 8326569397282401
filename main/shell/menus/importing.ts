import type { Entry, Item } from './entries.ts';

export function importEntries(item: Item): Entry[] {
  return [
    item('import-orders', 'Import &Orders…', 'CmdOrCtrl+I'),
    {
      label: '&Import',
      submenu: [
        item('import-fleet', '&Fleet…', 'CmdOrCtrl+Shift+I'),
        item('import-drivers', '&Drivers…'),
        item('import-sites', '&Sites…'),
        item('import-rounds', '&Rounds and Standing Orders…'),
        item('import-clipboard', 'From the &Clipboard…', 'CmdOrCtrl+Shift+V'),
      ],
    },
  ];
}
