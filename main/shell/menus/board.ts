import { type Entry, type Item, SEPARATOR } from './entries.ts';

/**
 * The board's own menus, and its part of Edit and View. A `keyed` entry only shows its key: the page itself listens
 * for it, and only on the board, so that it can still be typed in a field.
 */
export function boardMenus(item: Item, keyed: Item): { menus: Entry[]; edit: Entry[]; view: Entry[] } {
  const stops = [
    keyed('move-to', '&Move To…', 'M'),
    keyed('move-earlier', 'One Stop &Earlier', 'Alt+Up'),
    keyed('move-later', 'One Stop &Later', 'Alt+Down'),
    keyed('set-time', '&Set the Time, Start or Dock…', 'T'),
    keyed('show-places', '&Best Places', 'W'),
    keyed('unplan', '&Unplan', 'U'),
    keyed('hold', '&Hold Back', 'H'),
    SEPARATOR,
    keyed('lock-vehicle', 'Lock to Its &Vehicle', 'L'),
    keyed('lock-place', 'Lock in &Place', 'P'),
    keyed('lock-time', 'Lock the &Time', 'K'),
    keyed('release', '&Release Its Locks', 'X'),
    item('release-all', 'Release &All Locks'),
  ];
  const route = [
    keyed('reorder', '&Best Order', 'B'),
    keyed('reverse', 'Re&verse', 'V'),
    keyed('swap', 'S&wap Work…', 'S'),
    keyed('lock-route', '&Lock the Route', 'R'),
    keyed('select-stops', 'Select Its &Stops', 'A'),
    SEPARATOR,
    keyed('hide', '&Hide or Show', 'E'),
    keyed('isolate', 'Show &Alone', 'I'),
    keyed('show-all', 'Show All &Routes', 'Shift+I'),
  ];
  const plan = [
    item('optimise', '&Optimise', 'CmdOrCtrl+Enter'),
    item('run-options', 'Optimise &With Options…', 'CmdOrCtrl+Shift+Enter'),
    keyed('optimise-routes', 'Optimise the Selected &Routes', 'O'),
    keyed('fit-unplanned', '&Fit In the Unplanned', 'F'),
    item('stop', '&Stop Optimising', 'CmdOrCtrl+.'),
    SEPARATOR,
    item('keep-result', '&Keep the New Plan', 'CmdOrCtrl+K'),
    item('discard-result', '&Discard the New Plan', 'CmdOrCtrl+Shift+K'),
    item('snapshots', 'S&napshots…', 'CmdOrCtrl+Shift+H'),
    SEPARATOR,
    keyed('next-fault', 'Next &Broken Rule', 'N'),
    keyed('previous-fault', '&Previous Broken Rule', 'Shift+N'),
  ];
  const timeline = [
    item('timeline-vehicles', '&Vehicles', 'Alt+1'),
    item('timeline-docks', '&Docks', 'Alt+2'),
    item('timeline-rendezvous', '&Rendezvous', 'Alt+3'),
    SEPARATOR,
    item('timeline-zoom-in', 'Zoom &In'),
    item('timeline-zoom-out', 'Zoom &Out'),
    item('timeline-fit', 'Show the &Whole Day'),
  ];
  const map = [
    item('map-zoom-in', 'Zoom &In'),
    item('map-zoom-out', 'Zoom &Out'),
    item('map-fit', 'Show &Everything'),
    keyed('map-fit-selection', 'Show the &Selection', 'Z'),
  ];
  return {
    menus: [
      { label: '&Stops', submenu: stops },
      { label: '&Route', submenu: route },
      { label: '&Plan', submenu: plan },
    ],
    edit: [
      item('new-order', '&New Order…', 'CmdOrCtrl+N'),
      keyed('edit-order', '&Edit the Order…', 'F2'),
      keyed('find', '&Find an Order', 'CmdOrCtrl+F'),
    ],
    view: [
      { label: '&Timeline', submenu: timeline },
      { label: '&Map', submenu: map },
      keyed('next-pane', '&Next Pane', 'F6'),
      keyed('previous-pane', '&Previous Pane', 'Shift+F6'),
      keyed('show-keys', '&Keys on the Board…', '?'),
    ],
  };
}
