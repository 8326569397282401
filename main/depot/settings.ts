import { InputError, readWeights, type Weights } from '../../solver/index.ts';
import type { Settings } from '../api.ts';
import type { Reader } from '../store/reader.ts';

/** The id of the one entry of the list `preferences`. */
export const PREFERENCES = 'depot';

/** The setting that the first start's answer is kept in. */
export const DEPOT_KIND = 'depot kind';

export const MAX_WEIGHTS_MEGABYTES = 1;

const DEFAULTS: Settings = { commodities: [], distance: 'km', currency: '', clock: 24, paper: 'A4', serviceSeconds: 0 };

/** Weights that name no plugin's feature, since the application loads none. */
export function readOwnWeights(document: unknown): Weights {
  const weights = readWeights(document);
  const foreign = Object.keys({ ...weights.visit, ...weights.place }).find((name) => name.startsWith('plugin:'));
  if (foreign) throw new InputError(`"${foreign}" needs a plugin, and those run on the command line only.`);
  return weights;
}

export function readSettings(reader: Reader): Settings {
  return { ...DEFAULTS, ...reader.entry({ list: 'preferences' }, PREFERENCES) };
}
