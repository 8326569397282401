/** The list of keys in the help. It is read from the menus, so the two cannot differ. */
import type { MenuShortcuts } from '../../api.ts';
import type { Entry } from './entries.ts';

const SIGNS: Record<string, string> = { Up: '↑', Down: '↓', Plus: '+' };
const MAC_SIGNS: Record<string, string> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Cmd: '⌘', CmdOrCtrl: '⌘', Enter: '↩' };

export function shortcutsOf(menus: Entry[], platform: NodeJS.Platform): MenuShortcuts[] {
  const within = (parent: Entry, prefix: string): MenuShortcuts['shortcuts'] =>
    ((parent.submenu ?? []) as Entry[]).flatMap((entry) => {
      if (entry.submenu) return within(entry, `${labelOf(entry)}: `);
      if (!entry.accelerator || !entry.label || entry.visible === false) return [];
      return { label: prefix + labelOf(entry), keys: keysText(entry.accelerator, platform) };
    });
  return menus
    .map((menu) => ({ menu: labelOf(menu), shortcuts: within(menu, '') }))
    .filter(({ shortcuts }) => shortcuts.length > 0);
}

function labelOf({ label = '' }: Entry): string {
  return label.replace(/[&…]/g, '');
}

function keysText(accelerator: string, platform: NodeJS.Platform): string {
  const keys = accelerator.split('+').map((key) => SIGNS[key] ?? key);
  if (platform !== 'darwin') return keys.join('+').replace('CmdOrCtrl', 'Ctrl');
  return keys
    .map((key) => MAC_SIGNS[key] ?? key)
    .join('')
    .replace('⌘⇧', '⇧⌘');
}
