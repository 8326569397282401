/** Says which town a position is in: by boundaries where the extract has them whole, else by the nearest place. */
import Flatbush from 'flatbush';
import { type Bounds, boundsAround, type Position } from '../../geography.ts';
import { metresApart } from '../metres.ts';
import { type Locality, rounded, type Town } from '../records.ts';
import { shortNamesOf } from './names.ts';
import type { Outline } from './outline.ts';

export interface Place extends Position {
  names: string[];
  kind: string;
}

export interface Area {
  names: string[];
  outline: Outline;
  /** `admin_level`: 2 is a country, and 8 a municipality in most of them. */
  level: number;
  /** Set for the area of a postcode, which has no level. */
  postcode?: string;
}

/** About how far each kind of place reaches from its middle. */
export const PLACE_METRES = new Map([
  ['city', 6000],
  ['town', 3000],
  ['village', 1300],
  ['borough', 2500],
  ['suburb', 1000],
  ['hamlet', 500],
  ['quarter', 500],
  ['neighbourhood', 300],
]);
const SETTLEMENTS = ['city', 'town', 'village'];
const MUNICIPALITY_LEVEL = 8;
/** How many times its reach a place may be away, and still give its name. */
const FURTHEST_REACHES = 3;

export class TownFinder {
  readonly towns: Town[] = [];
  readonly #areasAt: (at: Position) => Area[];
  readonly #placesAround: (at: Position) => Place[];
  readonly #municipalities: Set<Area>;
  readonly #homes: Map<Place, Area | undefined>;

  constructor(places: Place[], areas: Area[]) {
    const boxesAt = finder(areas, (area) => area.outline.bounds);
    this.#areasAt = (at) => boxesAt(at).filter((area) => area.outline.holds(at));
    this.#placesAround = finder(places, (place) => boundsAround(place, reachOf(place) * FURTHEST_REACHES));
    const seats = new Map<Area, Place>();
    for (const place of places) {
      for (const area of this.#areasAt(place)) if (area.names.includes(place.names[0])) seats.set(area, place);
    }
    // A city that is a district or a state of its own has no boundary at the level of municipalities.
    const isCity = (area: Area): boolean => area.level < MUNICIPALITY_LEVEL && seats.get(area)?.kind === 'city';
    this.#municipalities = new Set(areas.filter((area) => area.level === MUNICIPALITY_LEVEL || isCity(area)));
    this.#homes = new Map(places.map((place) => [place, this.municipalityAt(place)]));

    for (const place of places) this.#addTown(place.names, place);
    for (const area of areas) {
      const { south, west, north, east } = area.outline.bounds;
      const middle = { lat: (south + north) / 2, lon: (west + east) / 2 };
      if (area.level >= MUNICIPALITY_LEVEL && !seats.has(area)) this.#addTown(area.names, middle);
    }
  }

  municipalityAt(at: Position): Area | undefined {
    return this.#municipalityOf(this.#areasAt(at));
  }

  /** The town that an address at this position means by `name`: Krems an der Donau by Krems. */
  meantBy(name: string, at: Position): string {
    const around = this.#placesAround(at).map(({ names }) => names[0]);
    return around.includes(name) ? name : (around.find((town) => shortNamesOf(town).includes(name)) ?? name);
  }

  situate(at: Position): Locality {
    const areas = this.#areasAt(at);
    const area = this.#municipalityOf(areas);
    const places = this.#placesAround(at)
      .filter((place) => this.#homes.get(place) === area)
      .map((place) => ({ name: place.names[0], kind: place.kind, reaches: metresApart(place, at) / reachOf(place) }))
      .sort((a, b) => a.reaches - b.reaches);
    const settlement = places.find(({ kind }) => SETTLEMENTS.includes(kind)) ?? places[0];
    const town = area?.names[0] ?? settlement?.name ?? '';
    const districts = areas.filter(({ level }) => level > MUNICIPALITY_LEVEL).map(({ names }) => names[0]);
    const inside = [...new Set([town, ...districts, ...places.slice(0, 1).map(({ name }) => name)])].filter(Boolean);
    const reach = Math.max(1, 1.5 * (settlement?.reaches ?? 0));
    const near = places
      .filter(({ name, reaches }) => reaches < reach && !inside.includes(name))
      .map(({ name }) => name);
    return { town, inside, near: near.sort(), postcodes: areas.flatMap(({ postcode }) => postcode ?? []) };
  }

  #municipalityOf(areas: Area[]): Area | undefined {
    return areas.filter((area) => this.#municipalities.has(area)).sort((a, b) => b.level - a.level)[0];
  }

  #addTown([name, ...others]: string[], at: Position): void {
    const { town } = this.situate(at);
    const otherNames = [...others, ...shortNamesOf(name)];
    this.towns.push({ name, otherNames, ...rounded(at), ...(town && town !== name && { within: town }) });
  }
}

function reachOf(place: Place): number {
  return PLACE_METRES.get(place.kind) ?? 0;
}

/** Returns the function that lists the items whose boxes hold a position. */
function finder<Item>(items: Item[], boundsOf: (item: Item) => Bounds): (at: Position) => Item[] {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const { west, south, east, north } of items.map(boundsOf)) index.add(west, south, east, north);
  index.finish();
  return ({ lat, lon }) => index.search(lon, lat, lon, lat).map((found) => items[found]);
}
