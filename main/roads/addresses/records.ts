/** The address sections of a map file. */
import type { Position } from '../geography.ts';

export const SECTIONS = { gazetteer: 'addresses.gazetteer', streets: 'addresses.streets', houses: 'addresses.houses' };

/** Streets are stored in chunks of this many, and their houses in matching chunks. */
export const STREETS_PER_CHUNK = 32;

export interface Town extends Position {
  name: string;
  /** In other languages, or shorter. */
  otherNames: string[];
  /** For a suburb or hamlet, the town that it belongs to. */
  within?: string;
}

/** Where something lies, by name. Many houses share one. */
export interface Locality {
  /** The one to write in an address; empty where the map names no town. */
  town: string;
  /** Towns that it is known to lie in. */
  inside: string[];
  /** Towns that it may be said to lie in. */
  near: string[];
  postcodes: string[];
}

export interface Postcode extends Position {
  code: string;
  towns: string[];
}

export interface Gazetteer {
  streetCount: number;
  towns: Town[];
  localities: Locality[];
  postcodes: Postcode[];
}

/** One street in one town. Its position is on it, near its middle. */
export interface Street extends Position {
  /** The first is the one to show. */
  names: string[];
  locality: number;
  metres: number;
}

export type StoredHouse = [number: string, lat: number, lon: number, locality: number];

/** To about 10 cm. */
export function rounded({ lat, lon }: Position): Position {
  return { lat: Math.round(lat * 1e6) / 1e6, lon: Math.round(lon * 1e6) / 1e6 };
}
