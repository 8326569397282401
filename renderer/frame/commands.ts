import type { Command } from '../../main/api.ts';
import { on } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { addDays } from '../ui/format.ts';

/** Carries out the menu's commands, and with them their keys. */
export function obeyMenu(): void {
  const workspace = useWorkspace();
  const day = useDay();
  const { show } = useNotices();

  function print(): void {
    if (day.isRunning) show('info', 'Stop optimising before you print.');
    else if (day.routes.length === 0) show('info', 'This day has no routes to print.');
    else workspace.dialog = { kind: 'print' };
  }

  const actions: Record<Command, () => unknown> = {
    'import-orders': () => workspace.importFile('orders'),
    'import-fleet': () => workspace.importFile('fleet'),
    print,
    'clear-depot': () => (workspace.dialog = { kind: 'clear' }),
    undo: () => workspace.replay('undo'),
    redo: () => workspace.replay('redo'),
    optimise: workspace.optimise,
    stop: workspace.stop,
    'previous-day': () => (workspace.date = addDays(workspace.date, -1)),
    'next-day': () => (workspace.date = addDays(workspace.date, 1)),
    today: workspace.showToday,
    'show-board': () => (workspace.page = 'board'),
    'show-orders': () => (workspace.page = 'orders'),
    'show-fleet': () => (workspace.page = 'fleet'),
  };

  on('command', (command) => {
    const hasDepot = Boolean(workspace.depot?.kind);
    if (!workspace.dialog && (hasDepot || command === 'undo' || command === 'redo')) actions[command]();
  });
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape' && !workspace.dialog) day.select();
  });
}
