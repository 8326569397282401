/** The board's own keys. They work wherever the focus is on the board, except in a field. */
import type { BoardCommand } from '../../main/api.ts';

export const KEYS: Partial<Record<BoardCommand, string>> = {
  'move-to': 'M',
  'move-earlier': 'Alt+Up',
  'move-later': 'Alt+Down',
  'set-time': 'T',
  'edit-order': 'F2',
  unplan: 'U',
  hold: 'H',
  'lock-vehicle': 'L',
  'lock-place': 'P',
  'lock-time': 'K',
  'lock-route': 'R',
  release: 'X',
  reverse: 'V',
  reorder: 'B',
  swap: 'S',
  'optimise-routes': 'O',
  'fit-unplanned': 'F',
  'show-places': 'W',
  'select-stops': 'A',
  hide: 'E',
  isolate: 'I',
  'show-all': 'Shift+I',
  'map-fit-selection': 'Z',
  'next-fault': 'N',
  'previous-fault': 'Shift+N',
  'next-pane': 'F6',
  'previous-pane': 'Shift+F6',
};

const COMMANDS = new Map<string, BoardCommand>([
  ...Object.entries(KEYS).map(([command, key]) => [key, command] as [string, BoardCommand]),
  ['Delete', 'unplan'],
  ['Ctrl+F', 'find'],
  ['/', 'find'],
  ['?', 'show-keys'],
]);

type Stroke = Pick<KeyboardEvent, 'key' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

export function commandOf(
  { key, altKey, ctrlKey, metaKey, shiftKey }: Stroke,
  isTyping: boolean,
): BoardCommand | undefined {
  const isCommand = ctrlKey || metaKey;
  if (isTyping && !isCommand && key !== 'F6') return undefined;
  // Which signs need Shift depends on the keyboard.
  const isShifted = shiftKey && /^\w/.test(key);
  const name = key.length === 1 ? key.toUpperCase() : key.replace('Arrow', '');
  return COMMANDS.get([isCommand && 'Ctrl', altKey && 'Alt', isShifted && 'Shift', name].filter(Boolean).join('+'));
}
