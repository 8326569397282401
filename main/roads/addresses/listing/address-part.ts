/** The part of a map's build that lists its addresses. */
import type { MapPart } from '../../build-map.ts';
import type { MapDraft } from '../../file/map-data.ts';
import type { Position } from '../../geography.ts';
import { Numbering } from '../../numbering.ts';
import { middleOf, nearestTo } from '../metres.ts';
import * as records from '../records.ts';
import { Shelves } from '../shelves.ts';
import { groupStreets, metresOf, type StreetGroup } from './group-streets.ts';
import { shortNamesOf } from './names.ts';
import { type MappedHouse, Survey } from './survey.ts';
import { TownFinder } from './town-finder.ts';

/** Taken for the length of a street that has houses and no road, such as a hamlet's. */
const UNKNOWN_METRES = 1000;
/** A street with less of its length in a town only passes near it. */
const LEAST_SHARE_INSIDE = 0.25;

export function addressPart(): MapPart {
  const survey = new Survey();
  return {
    stage: 'Listing addresses',
    effort: 0.3,
    node: (node) => survey.node(node),
    relation: (relation) => survey.relation(relation),
    way: (way) => survey.way(way),
    finish: (map, _extract, onProgress) => writeAddresses(survey, map, onProgress),
  };
}

function writeAddresses(survey: Survey, map: MapDraft, onProgress: (share: number) => void): void {
  const areas = survey.conclude();
  const finder = new TownFinder(survey.places, areas);
  const register = new Register(finder);
  const encode = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));
  const streets: Uint8Array[] = [];
  const houses: Uint8Array[] = [];
  const entries: ReturnType<Register['enter']>[] = [];
  function closeChunk(): void {
    streets.push(encode(entries.map((entry) => entry.street)));
    houses.push(encode(entries.splice(0).map((entry) => entry.houses)));
  }

  let [streetCount, listed] = [0, 0];
  for (const group of groupStreets(survey.roadPoints, survey.houses, finder)) {
    streetCount++;
    listed += group.roadPoints.length + group.houses.length;
    if (entries.push(register.enter(group)) < records.STREETS_PER_CHUNK) continue;
    closeChunk();
    onProgress(listed / (survey.roadPoints.length + survey.houses.length));
  }
  if (entries.length > 0) closeChunk();
  map.addChunks(records.SECTIONS.streets, streets);
  map.addChunks(records.SECTIONS.houses, houses);
  map.addJson(records.SECTIONS.gazetteer, {
    streetCount,
    towns: register.towns(),
    localities: register.localities.values,
    postcodes: register.postcodes(),
  } satisfies records.Gazetteer);
}

const unique = (texts: (string | undefined)[]): string[] =>
  [...new Set(texts)].filter((text): text is string => !!text);

/** Turns groups into records, and learns from their houses which postcodes and postal towns there are. */
class Register {
  readonly localities = new Numbering<records.Locality>();
  readonly #finder: TownFinder;
  readonly #cities = new Shelves<Position & { name: string }>();
  readonly #postcodes = new Shelves<Position & { code: string; town: string }>();

  constructor(finder: TownFinder) {
    this.#finder = finder;
  }

  enter(group: StreetGroup): { street: records.Street; houses: records.StoredHouse[] } {
    const { roadPoints, houses } = group;
    const cities = unique(houses.map((house) => house.city));
    const homes = houses.map((house) => this.#localityOf(house, cities));
    const points: Position[] = roadPoints.length > 0 ? roadPoints : houses;
    const middle = nearestTo(middleOf(points), points);
    const all = [...homes, ...roadPoints.map((point) => this.#finder.situate(point))];
    const touched = unique(all.flatMap((locality) => [...locality.inside, ...locality.near]));
    const shareIn = (town: string): number => all.filter(({ inside }) => inside.includes(town)).length / all.length;
    const inside = touched.filter((town) => cities.includes(town) || shareIn(town) >= LEAST_SHARE_INSIDE);
    const whole = {
      town: homes[0]?.town ?? this.#finder.situate(middle).town,
      inside,
      near: touched.filter((town) => !inside.includes(town)),
      postcodes: unique(all.flatMap((locality) => locality.postcodes)),
    };
    for (const code of whole.postcodes) this.#postcodes.add(code, { ...middle, code, town: whole.town });
    for (const name of cities) this.#cities.add(name, { ...middle, name });
    return {
      street: {
        names: unique([...roadPoints.flatMap((point) => point.names), ...houses.map((house) => house.street)]),
        ...records.rounded(middle),
        locality: this.localities.numberOf(whole),
        metres: metresOf(group) || UNKNOWN_METRES,
      },
      houses: houses.map((house, index) => {
        const { lat, lon } = records.rounded(house);
        return [house.number, lat, lon, this.localities.numberOf(homes[index])];
      }),
    };
  }

  /** With those that only addresses name. */
  towns(): records.Town[] {
    const { towns } = this.#finder;
    const known = new Set(towns.map((town) => town.name));
    const postal = [...this.#cities.values()].filter(([{ name }]) => !known.has(name));
    return towns.concat(
      postal.map((uses) => ({
        name: uses[0].name,
        otherNames: shortNamesOf(uses[0].name),
        ...records.rounded(middleOf(uses)),
      })),
    );
  }

  postcodes(): records.Postcode[] {
    return [...this.#postcodes.values()].map((uses) => ({
      code: uses[0].code,
      towns: unique(uses.map((use) => use.town)),
      ...records.rounded(middleOf(uses)),
    }));
  }

  /** A house that names no town may be in any that its street's other houses name. */
  #localityOf(house: MappedHouse, streetCities: string[]): records.Locality {
    const { town, inside, near, postcodes } = this.#finder.situate(house);
    const isBounded = this.#finder.municipalityAt(house) !== undefined;
    const city = house.city && this.#finder.meantBy(house.city, house);
    return {
      town: isBounded || !city ? town : city,
      inside: unique([...inside, house.city, city]),
      near: house.city ? near : unique([...near, ...streetCities]),
      postcodes: house.postcode ? [house.postcode] : postcodes,
    };
  }
}
