/** Listens to an extract, and keeps what bears on addresses. */
import type { Position } from '../../geography.ts';
import type { OsmListener, OsmNode, OsmRelation, OsmWay, Tags } from '../../osm/elements.ts';
import { between, metresApart } from '../metres.ts';
import { namesOf, tidy } from './names.ts';
import { centreOfLines, isClosed, Outline } from './outline.ts';
import { RoadPoints } from './road-points.ts';
import { type Area, type Place, PLACE_METRES } from './town-finder.ts';

export interface MappedHouse extends Position {
  street: string;
  number: string;
  city?: string;
  postcode?: string;
}

const POINT_EVERY_METRES = 120;
const NOT_STREETS = new Set([
  'motorway',
  'motorway_link',
  'proposed',
  'construction',
  'platform',
  'bus_stop',
  'elevator',
]);
const MOST_INTERPOLATED = 500;

export class Survey implements OsmListener {
  readonly houses: MappedHouse[] = [];
  readonly roadPoints = new RoadPoints();
  readonly places: Place[] = [];
  readonly #relations: OsmRelation[] = [];
  /** The ways that relations need, once they have been read. */
  readonly #members = new Map<number, OsmWay | undefined>();
  /** From associatedStreet relations, by the type and id of the house. */
  readonly #streetOf = new Map<string, Tags>();
  /** Their street is known only once the relations have been read. */
  readonly #numberedNodes = new Map<number, MappedHouse>();

  node({ id, lat, lon, tags }: OsmNode): void {
    const house = houseOf(tags, { lat, lon });
    if (house) this.#numberedNodes.set(id, house);
    this.#addPlace(tags, { lat, lon });
  }

  relation(relation: OsmRelation): void {
    const { tags, members } = relation;
    if (['associatedStreet', 'street'].includes(tags.get('type') ?? '')) {
      for (const { type, id, role } of members) if (role !== 'street') this.#streetOf.set(type + id, tags);
    } else if (tags.has('addr:housenumber') || ['administrative', 'postal_code'].includes(tags.get('boundary') ?? '')) {
      this.#relations.push(relation);
      for (const { type, id } of members) if (type === 'way') this.#members.set(id, undefined);
    }
  }

  way(way: OsmWay): void {
    const { id, tags } = way;
    if (this.#members.has(id)) this.#members.set(id, way);
    if (tags.has('addr:interpolation')) return this.#interpolate(way);
    if (tags.has('addr:housenumber')) this.#addHouse(`way${id}`, houseOf(tags, centreOfLines([way])));
    if (!tags.has('name')) return;
    const highway = tags.get('highway');
    if ((highway && !NOT_STREETS.has(highway)) || tags.get('place') === 'square') this.#addRoad(way);
    else this.#addPlace(tags, centreOfLines([way]));
  }

  /** To be called once, when the extract has been read. */
  conclude(): Area[] {
    const areas: Area[] = [];

    for (const [id, house] of this.#numberedNodes) this.#addHouse(`node${id}`, house);
    for (const { id, tags, members } of this.#relations) {
      const ways = members.filter(({ type }) => type === 'way').map((member) => this.#members.get(member.id));
      this.#addHouse(`relation${id}`, houseOf(tags, centreOfLines(ways.filter((way) => way !== undefined))));
      const names = namesOf(tags);
      const level =
        tags.get('boundary') === 'administrative' && names.length > 0 ? Number(tags.get('admin_level')) : NaN;
      const postcode = tags.get('postal_code');

      if ((level > 0 || postcode) && isClosed(ways)) {
        areas.push({
          names,
          level,
          outline: new Outline(ways),
          ...(postcode && !/[;,]/.test(postcode) && { postcode }),
        });
      }
    }
    return areas;
  }

  #addHouse(key: string, house: MappedHouse | undefined): void {
    if (!house) return;
    const street = this.#streetOf.get(key);
    house.street ||= tidy(street?.get('name') ?? '');
    house.postcode ??= street?.get('addr:postcode');
    this.houses.push(house);
  }

  #addPlace(tags: Tags, at: Position | undefined): void {
    const kind = tags.get('place') ?? '';
    const names = PLACE_METRES.has(kind) ? namesOf(tags) : [];
    if (at && names.length > 0) this.places.push({ names, kind, ...at });
  }

  #addRoad(way: OsmWay): void {
    const names = namesOf(way.tags);
    const path = pathOf(way);
    const metres = path.metres.at(-1) ?? 0;
    const count = names.length > 0 ? Math.ceil(metres / POINT_EVERY_METRES) : 0;
    const positions = Array.from({ length: count }, (_, index) => along(path, ((index + 0.5) * metres) / count));
    this.roadPoints.add(names, metres / count, positions);
  }

  /** A line between numbered nodes stands for the houses between them. */
  #interpolate(way: OsmWay): void {
    if (!way.complete) return;
    const path = pathOf(way);
    const ends = way.nodes.flatMap((id, index) => {
      const house = this.#numberedNodes.get(id);
      return house ? [{ id, house, metres: path.metres[index] }] : [];
    });
    ends.slice(1).forEach((to, index) => {
      const from = ends[index];
      const numbers = numbersBetween(from.house.number, to.house.number, way.tags.get('addr:interpolation') ?? '');
      const street = from.house.street || to.house.street || tidy(way.tags.get('addr:street') ?? '');
      from.house.street ||= street;
      to.house.street ||= street;
      numbers.forEach((number, place) => {
        const metres = from.metres + ((to.metres - from.metres) * (place + 1)) / (numbers.length + 1);
        this.#addHouse(`node${from.id}`, { ...from.house, street, number, ...along(path, metres) });
      });
    });
  }
}

function houseOf(tags: Tags, at: Position | undefined): MappedHouse | undefined {
  const number = tags.get('addr:housenumber');
  if (!number || !at) return undefined;
  const text = (key: string): string | undefined => tidy(tags.get(`addr:${key}`) ?? '') || undefined;
  const street = text('street') ?? text('place') ?? text('hamlet') ?? '';
  return { street, number: tidy(number), city: text('city'), postcode: text('postcode'), lat: at.lat, lon: at.lon };
}

/** Without the two ends, in order from `first`. */
function numbersBetween(first: string, last: string, kind: string): string[] {
  const isLettered = kind === 'alphabetic';
  const letterOf = (text: string): number =>
    /[a-z]$/.exec(text.toLowerCase())?.[0].charCodeAt(0) ?? 'a'.charCodeAt(0) - 1;
  const [from, to] = [first, last].map((text) => (isLettered ? letterOf(text) : parseInt(text)));
  const step = kind === 'odd' || kind === 'even' ? 2 : Number(kind) || 1;
  const count = Math.ceil(Math.abs(to - from) / step) - 1;
  if (!(count > 0 && count <= MOST_INTERPOLATED)) return [];
  return Array.from({ length: count }, (_, index) => from + Math.sign(to - from) * step * (index + 1)).map((value) =>
    isLettered ? parseInt(first) + String.fromCharCode(value) : String(value),
  );
}

interface Path {
  points: Position[];
  /** From the start to each point. */
  metres: number[];
}

function pathOf({ lats, lons }: OsmWay): Path {
  const points = lats.map((lat, index) => ({ lat, lon: lons[index] })).filter(({ lat }) => !Number.isNaN(lat));
  let sum = 0;
  return { points, metres: points.map((point, index) => (sum += index && metresApart(points[index - 1], point))) };
}

function along({ points, metres }: Path, distance: number): Position {
  const to = metres.findIndex((reached) => reached > distance);
  if (to < 1) return points[points.length - 1];
  return between(points[to - 1], points[to], (distance - metres[to - 1]) / (metres[to] - metres[to - 1]));
}
