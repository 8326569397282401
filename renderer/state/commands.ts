import { onScopeDispose } from 'vue';
import type { Command } from '../../main/api.ts';
import { on } from './bridge.ts';

export type Actions = Partial<Record<Command, () => unknown>>;

const listening = new Set<Actions>();

/** Carries out these commands of the menu, and with them their keys, while the calling component lives. */
export function onCommand(actions: Actions): void {
  listening.add(actions);
  onScopeDispose(() => listening.delete(actions));
}

/** Does what the command's menu entry does. */
export function runCommand(command: Command): void {
  for (const actions of [...listening]) actions[command]?.();
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog:modal') !== null;
}

on('command', (command) => {
  if (!isDialogOpen()) runCommand(command);
});
