/** Keys such as "Ctrl+Shift+K" as this system writes them: on macOS "⇧⌘K", as in its menus. */
export function keysText(keys: string, platform: string = navigator.platform): string {
  if (!platform.startsWith('Mac')) return keys;
  return keys
    .replaceAll('Ctrl+Shift+', '⇧⌘')
    .replaceAll('Ctrl+', '⌘')
    .replaceAll('Alt+', '⌥')
    .replaceAll('Shift+', '⇧')
    .replaceAll('Enter', '↩');
}
