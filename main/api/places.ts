/** Addresses and the base map. */
export const placesArguments = {};

export type PlacesResults = Record<never, never>;
