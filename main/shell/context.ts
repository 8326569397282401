import type { BrowserWindow } from 'electron';
import type { Emit } from '../api.ts';
import type { Desk } from '../planning/desk.ts';
import type { MapLibrary } from '../roads/library.ts';
import type { Safe } from '../store/safe.ts';
import type { Store } from '../store/store.ts';

/** What the handlers of calls work with. */
export interface Context {
  window: BrowserWindow;
  store: Store;
  safe: Safe;
  desk: Desk;
  maps: MapLibrary;
  emit: Emit;
  /** The folder that holds the database, its backups and the map. */
  dataFolder: string;
}
