/** The two weight sets of the paper's section 7, and the names that they may use. */
import { InputError } from '../format/input-error.ts';
import { isRecord, quote, refuse } from '../format/refuse.ts';
import type { Feature } from './feature.ts';
import * as ofPlaces from './place-features.ts';
import * as ofVisits from './visit-features.ts';

const BUILT_IN = { ...ofVisits, ...ofPlaces };
export const FEATURES: ReadonlyMap<string, Feature> = new Map(Object.entries(BUILT_IN));
/** Comes before the name of a plugin's feature, which can thus never clash with a built-in one. */
export const PLUGIN_PREFIX = 'plugin:';
const MOST_WEIGHT = 1e6;
const EXAMPLE = '{ "visit": { "regret": 1 }, "place": { "minInsertCost": 1 } }';

export type WeightSet = Partial<Record<keyof typeof BUILT_IN | `plugin:${string}`, number>>;

export interface Weights {
  /** Chooses which visit is inserted next. */
  visit: WeightSet;
  /** Chooses where it goes. */
  place: WeightSet;
}

/** Returns `input` itself if it is two sound weight sets. Otherwise throws an `InputError` that names the place. */
export function readWeights(input: unknown): Weights {
  if (!isRecord(input)) throw new InputError(`Weights are an object like ${EXAMPLE}, not ${quote(input)}.`);
  const unknown = Object.keys(input).find((key) => key !== 'visit' && key !== 'place');
  if (unknown !== undefined) refuse(input, [unknown], `Unknown key ${quote(unknown)}. Weights look like ${EXAMPLE}.`);
  for (const set of ['visit', 'place'] as const) {
    const weights = input[set];
    if (weights === undefined) refuse(input, [set], `This is missing. Weights look like ${EXAMPLE}.`);
    if (!isRecord(weights)) refuse(input, [set], `Use an object like { "minInsertCost": 1 }, not ${quote(weights)}.`);
    for (const [name, weight] of Object.entries(weights)) {
      const mistake = findMistake(set, name, weight);
      if (mistake) refuse(input, [set, name], mistake);
    }
    if (!Object.values(weights).some(Boolean)) refuse(input, [set], 'Give at least one feature a weight above 0.');
  }
  return input as unknown as Weights;
}

function findMistake(set: keyof Weights, name: string, weight: unknown): string | undefined {
  const fits = (feature: Feature): boolean => set === 'visit' || feature.scope !== 'visit';
  const feature = FEATURES.get(name);
  if (!feature && !name.startsWith(PLUGIN_PREFIX)) {
    const names = [...FEATURES].flatMap(([known, other]) => (fits(other) ? [known] : [])).sort();
    return `Unknown feature ${quote(name)}. Use "${PLUGIN_PREFIX}NAME" for a plugin's, or one of: ${names.join(', ')}.`;
  }
  if (typeof weight !== 'number' || !(weight >= 0 && weight <= MOST_WEIGHT)) {
    return `Use a number from 0 to 1,000,000, not ${quote(weight)}.`;
  }
  if (feature && !fits(feature) && weight > 0) {
    return 'This feature is the same for every place of a visit, so it cannot choose one. Move it to "visit".';
  }
  return undefined;
}
