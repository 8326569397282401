import type { BrowserWindow } from 'electron';
import type { Emit } from '../api.ts';
import type { Desk } from '../planning/desk.ts';
import type { MapLibrary } from '../roads/library.ts';
import type { Safe } from '../store/safe.ts';
import type { Store } from '../store/store.ts';
import type { Entry } from './menus/entries.ts';

/** What the handlers of calls work with. */
export interface Context {
  window: BrowserWindow;
  menus: Entry[];
  store: Store;
  safe: Safe;
  desk: Desk;
  maps: MapLibrary;
  emit: Emit;
}
