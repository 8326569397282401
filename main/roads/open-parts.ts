/** The parts of the map in use that main reads itself: its addresses and its tiles. */
import { InputError } from '../../solver/index.ts';
import { openAddressBook } from './addresses/index.ts';
import type { MapData } from './file/map-data.ts';
import type { MapLibrary, OpenMap } from './library.ts';
import { TileReader } from './tiles/tile-reader.ts';

/** Returns the function that opens a part of a map, once for each map. */
function opener<Part>(open: (data: MapData) => Part): (map: OpenMap) => Part {
  const opened = new WeakMap<OpenMap, Part>();
  return (map) => opened.get(map) ?? (opened.set(map, open(map.data)).get(map) as Part);
}

export const bookOf = opener(openAddressBook);
export const tilesOf = opener((data) => new TileReader(data));

/** Gives `null` if there is no map. One that turns out to be damaged is taken out of use, and the user is told. */
export async function withMap<Result>(
  maps: MapLibrary,
  work: (map: OpenMap) => Result | Promise<Result>,
): Promise<Result | null> {
  const map = maps.current();
  try {
    return map && (await work(map));
  } catch (error) {
    if (!map || !(error instanceof InputError)) throw error;
    maps.reportFault(map.path, error.message);
    return null;
  }
}
