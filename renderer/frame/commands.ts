import { on } from '../state/bridge.ts';
import { onCommand } from '../state/commands.ts';
import { useWorkspace } from '../state/workspace.ts';
import { addDays } from '../ui/format.ts';

const isTyping = (): boolean =>
  document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])') ?? false;

/** The commands that move between days and pages, and through the undo log. */
export function obeyMenu(): void {
  const workspace = useWorkspace();
  // In a text field these two are about the typing, even inside a dialog.
  on('command', (command) => (command === 'undo' || command === 'redo') && isTyping() && document.execCommand(command));
  onCommand({
    'clear-depot': () => workspace.depot?.kind && (workspace.dialog = { kind: 'clear' }),
    undo: () => isTyping() || workspace.replay('undo'),
    redo: () => isTyping() || workspace.replay('redo'),
    'previous-day': () => (workspace.date = addDays(workspace.date, -1)),
    'next-day': () => (workspace.date = addDays(workspace.date, 1)),
    today: workspace.showToday,
    'show-board': () => (workspace.page = 'board'),
    'show-orders': () => (workspace.page = 'orders'),
    'show-fleet': () => (workspace.page = 'fleet'),
    'show-sites': () => (workspace.page = 'sites'),
    'show-rules': () => (workspace.page = 'rules'),
    'show-settings': () => (workspace.page = 'settings'),
  });
}
