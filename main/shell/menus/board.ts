import { type Entry, type Item, SEPARATOR } from './entries.ts';

/** The board's own menus, and its part of Edit and View. */
export function boardMenus(item: Item): { menus: Entry[]; edit: Entry[]; view: Entry[] } {
  const plan = [item('optimise', '&Optimise', 'CmdOrCtrl+Enter'), item('stop', '&Stop Optimising', 'CmdOrCtrl+.')];
  return {
    menus: [{ label: '&Plan', submenu: plan }],
    edit: [],
    view: [
      {
        label: '&Timeline',
        submenu: [
          item('timeline-vehicles', '&Vehicles', 'Alt+1'),
          item('timeline-docks', '&Docks', 'Alt+2'),
          item('timeline-rendezvous', '&Rendezvous', 'Alt+3'),
          SEPARATOR,
          item('timeline-zoom-in', 'Zoom &In'),
          item('timeline-zoom-out', 'Zoom &Out'),
          item('timeline-fit', 'Show the &Whole Day'),
        ],
      },
      {
        label: '&Map',
        submenu: [
          item('map-zoom-in', 'Zoom &In'),
          item('map-zoom-out', 'Zoom &Out'),
          item('map-fit', 'Show &Everything'),
          item('map-fit-selection', 'Show the &Selection'),
        ],
      },
    ],
  };
}
