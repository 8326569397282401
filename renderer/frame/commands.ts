import { onCommand } from '../state/commands.ts';
import { useWorkspace } from '../state/workspace.ts';
import { addDays } from '../ui/format.ts';

/** The commands that move between days and pages, and through the undo log. */
export function obeyMenu(): void {
  const workspace = useWorkspace();
  onCommand({
    'clear-depot': () => workspace.depot?.kind && (workspace.dialog = { kind: 'clear' }),
    undo: () => workspace.replay('undo'),
    redo: () => workspace.replay('redo'),
    'previous-day': () => (workspace.date = addDays(workspace.date, -1)),
    'next-day': () => (workspace.date = addDays(workspace.date, 1)),
    today: workspace.showToday,
    'show-board': () => (workspace.page = 'board'),
    'show-orders': () => (workspace.page = 'orders'),
    'show-fleet': () => (workspace.page = 'fleet'),
  });
}
