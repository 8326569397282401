/** The one window that the user sees. */
import { join } from 'node:path';
import { BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { built, dataFolder, resource } from './paths.ts';
import { SANDBOXED } from './sandbox.ts';
import { boundsOnScreen, LEAST_SIZE, readPlace, writePlace } from './window-place.ts';

/** A window that is being dragged reports every step. */
const SETTLE_MS = 500;

export function createWindow(): BrowserWindow {
  const file = join(dataFolder(), 'window.json');
  const last = readPlace(file);
  const bounds = boundsOnScreen(last?.bounds, workAreas());
  const window = new BrowserWindow({
    ...bounds,
    title: 'Waybill',
    icon: resource('icons/icon.png'),
    minWidth: Math.min(LEAST_SIZE.width, bounds.width),
    minHeight: Math.min(LEAST_SIZE.height, bounds.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191c22' : '#ffffff',
    webPreferences: { ...SANDBOXED, preload: built('preload/preload.cjs') },
  });
  if (last?.isMaximised) window.maximize();
  rememberPlace(window, file);
  return window;
}

function workAreas(): Rectangle[] {
  return [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
}

/** Not only on closing: a computer that shuts down closes no window. */
function rememberPlace(window: BrowserWindow, file: string): void {
  let timer: NodeJS.Timeout | undefined;
  function save(): void {
    clearTimeout(timer);
    // A minimised window does not say whether it was maximised.
    if (window.isDestroyed() || window.isMinimized()) return;
    try {
      writePlace(file, { bounds: window.getNormalBounds(), isMaximised: window.isMaximized() });
    } catch (error) {
      console.error(error);
    }
  }
  function saveSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(save, SETTLE_MS);
  }
  window.on('move', saveSoon).on('resize', saveSoon).on('close', save);
}
