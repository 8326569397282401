import type { MenuItemConstructorOptions } from 'electron';
import type { Command } from '../../api.ts';

export type Entry = MenuItemConstructorOptions;

/** Makes an entry that sends its command to the window. */
export type Item = (command: Command, label: string, accelerator?: string) => Entry;

export const SEPARATOR: Entry = { type: 'separator' };

/** A menu with a line between its groups. */
export function menu(label: string, ...groups: Entry[][]): Entry {
  return {
    label,
    submenu: groups
      .filter((group) => group.length > 0)
      .flatMap((group) => [SEPARATOR, ...group])
      .slice(1),
  };
}
