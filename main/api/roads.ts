/** The depot's map: building it, and the roads that routes follow. */
export const roadsArguments = {};

export type RoadsResults = Record<never, never>;

export type RoadsEvents = Record<never, never>;
