import { type Entry, type Item, SEPARATOR } from './entries.ts';

export function runningMenu(item: Item): Entry {
  const submenu = [
    item('set-now', 'It Is &Now…', 'CmdOrCtrl+Shift+T'),
    SEPARATOR,
    item('event-done', 'Stop &Done…'),
    item('event-failed', 'Stop &Failed…'),
    item('event-late', 'Vehicle Runs &Late…'),
    item('urgent-order', '&Urgent Order…'),
    item('event-cancelled', 'Order &Cancelled…'),
    item('event-sick', 'Driver Off &Sick…'),
    item('event-breakdown', '&Breakdown…'),
    SEPARATOR,
    item('close-day', 'Cl&ose the Day…'),
  ];
  return { label: 'Eve&nts', submenu };
}
