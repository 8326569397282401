export const isMac = (platform: string = navigator.platform): boolean => platform.startsWith('Mac');

/** Keys such as "Ctrl+Shift+K" as this system writes them: on macOS "⇧⌘K", as in its menus. */
export function keysText(keys: string, platform?: string): string {
  if (!isMac(platform)) return keys;
  return keys
    .replaceAll('Ctrl+Shift+', '⇧⌘')
    .replaceAll('Ctrl+', '⌘')
    .replaceAll('Alt+', '⌥')
    .replaceAll('Shift+', '⇧')
    .replaceAll('Enter', '↩');
}
