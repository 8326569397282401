/** A map's addresses, ready to be searched. Houses stay on disk until their street is asked for. */
import { setImmediate as breathe } from 'node:timers/promises';
import type { MapData } from '../file/map-data.ts';
import type { Position } from '../geography.ts';
import { type HouseNumber, numbersIn } from './house-numbers.ts';
import {
  type Gazetteer,
  type Locality,
  SECTIONS,
  type StoredHouse,
  type Street,
  STREETS_PER_CHUNK,
} from './records.ts';
import { StreetIndex } from './street-index.ts';
import { TownIndex } from './town-index.ts';

export interface House extends Position {
  /** As the map writes it. */
  text: string;
  numbers: HouseNumber[];
  locality: Locality;
}

export interface AddressBook {
  streets: Street[];
  localities: Locality[];
  streetIndex: StreetIndex;
  townIndex: TownIndex;
  housesOf(street: number): House[];
}

const MOST_STREETS_KEPT = 2000;
const TOWNS_AT_A_TIME = 500;

/** Works in short turns, so that a country's addresses do not hold up the process that opens them. */
export async function openAddressBook(map: MapData): Promise<AddressBook> {
  const chunk = <Value>(name: string, index: number): Value =>
    JSON.parse(new TextDecoder().decode(map.chunk(name, index)));
  const gazetteer = map.json<Gazetteer>(SECTIONS.gazetteer);
  const { localities, towns } = gazetteer;

  const townIndex = new TownIndex(gazetteer);
  for (const [index, town] of towns.entries()) {
    if (index % TOWNS_AT_A_TIME === 0) await breathe();
    townIndex.add(town);
  }
  const streets: Street[] = [];
  const streetIndex = new StreetIndex();
  while (streets.length < gazetteer.streetCount) {
    for (const street of chunk<Street[]>(SECTIONS.streets, streets.length / STREETS_PER_CHUNK)) {
      for (const name of street.names) streetIndex.add(name, streets.length);
      streets.push(street);
    }
    await breathe();
  }

  const kept = new Map<number, House[]>();
  function housesOf(street: number): House[] {
    if (kept.size > MOST_STREETS_KEPT) kept.clear();
    const houses =
      kept.get(street) ??
      chunk<StoredHouse[][]>(SECTIONS.houses, Math.floor(street / STREETS_PER_CHUNK))[street % STREETS_PER_CHUNK].map(
        ([text, lat, lon, locality]) => ({ text, lat, lon, numbers: numbersIn(text), locality: localities[locality] }),
      );
    kept.set(street, houses);
    return houses;
  }
  return { streets, localities, streetIndex, townIndex, housesOf };
}
