import type { Settings } from '../api.ts';
import type { Reader } from '../store/reader.ts';

/** The id of the one entry of the list `preferences`. */
export const PREFERENCES = 'depot';

/** The setting that the first start's answer is kept in. */
export const DEPOT_KIND = 'depot kind';

const DEFAULTS: Settings = { commodities: [], distance: 'km', currency: '', clock: 24, paper: 'A4', serviceSeconds: 0 };

export function readSettings(reader: Reader): Settings {
  return { ...DEFAULTS, ...reader.entry({ list: 'preferences' }, PREFERENCES) };
}
