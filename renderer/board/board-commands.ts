/** The commands and keys that work while the board is on show. */
import { onScopeDispose } from 'vue';
import type { SelectionCommand } from '../../main/api.ts';
import { isDialogOpen, onCommand, runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import { useActions } from './actions.ts';
import { menuPosition, openMenu } from './context-menu.ts';
import { useDrag } from './drag/drag.ts';
import { commandOf } from './keys.ts';

const FOCUSABLE = ':is(button:enabled, input, select, [tabindex]):not([tabindex="-1"])';

export function obeyBoardCommands(): void {
  const day = useDay();
  const actions = useActions();
  const drag = useDrag();
  const commands = Object.keys(actions.table) as SelectionCommand[];
  onCommand({
    ...Object.fromEntries(commands.map((command) => [command, () => actions.perform(command)])),
    'next-pane': () => focusPane(1),
    'previous-pane': () => focusPane(-1),
  });

  function onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isDialogOpen() || menuPosition.value || drag.isActive) return;
    const target = event.target as Element;
    const command = commandOf(event, target.matches('input, textarea, select'));
    if (command) runCommand(command);
    else if (event.key === 'Escape' && !document.querySelector(':popover-open:not([popover="manual"])'))
      return day.select();
    else if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) openMenuAt(target);
    else return;
    event.preventDefault();
  }
  addEventListener('keydown', onKey);
  onScopeDispose(() => removeEventListener('keydown', onKey));
}

function openMenuAt(focused: Element): void {
  const row = document.getElementById(focused.getAttribute('aria-activedescendant') ?? '');
  const { left, top, width, height } = (row ?? focused).getBoundingClientRect();
  openMenu({ x: left + width / 2, y: top + height / 2 });
}

/** Each list is a pane of its own, and so is each other part of the board. */
function focusPane(by: number): void {
  const panes = [...document.querySelectorAll<HTMLElement>('.board > :not(.grip), .board [role="listbox"]')].flatMap(
    (pane) => (pane.matches(FOCUSABLE) ? pane : (pane.querySelector<HTMLElement>(FOCUSABLE) ?? [])),
  );
  const entries = [...new Set(panes)];
  const focused = document.activeElement ?? document.body;
  const isPassed = (entry: Element): boolean =>
    entry === focused || Boolean(entry.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING);
  const at = entries.findLastIndex(isPassed);
  entries.at(Math.max(at + by, -1) % entries.length)?.focus({ focusVisible: true } as FocusOptions);
}
