/** The kinds of vehicle that a map has roads for. */

export const PROFILES = ['van', 'truck'] as const;
export type Profile = (typeof PROFILES)[number];

/** At 0.8 a vehicle drives at four fifths of the map's speeds. */
export type SpeedFactors = Record<Profile, number>;
export const MAP_SPEEDS: SpeedFactors = { van: 1, truck: 1 };
export const MIN_SPEED_FACTOR = 0.25;
export const MAX_SPEED_FACTOR = 2;

/** A vehicle's `profile` is any text. One with a word for a truck in it gets a truck's roads. */
export function profileOf(name: string | undefined): Profile {
  return /(?<![a-z])(trucks?|hgvs?|lorry|lorries|lkw|camions?)(?![a-z])/i.test(name ?? '') ? 'truck' : 'van';
}
