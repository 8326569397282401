/** What a way's tags mean for driving. Ways with the same tags, names aside, share one kind. */
import type { Tags } from '../osm/elements.ts';
import { PROFILES, type Profile } from '../profiles.ts';
import { type Access, accessOf, CLOSED, LOCAL, OPEN, PRIVATE, strictest } from './access.ts';
import { type Direction, firstValue, rulings } from './conditions.ts';
import { readKmh, readSeconds } from './measures.ts';
import { FERRY, MOTORWAY_RANK, ROAD_CLASSES, type RoadClass } from './road-classes.ts';
import { type VehicleKind, VEHICLES } from './vehicles.ts';

/** Driving in one direction. */
export interface Passage {
  access: Access;
  countryKmh: number;
  townKmh: number;
}

export interface RoadKind {
  rank: number;
  reluctance: number;
  roundabout: boolean;
  ferry: boolean;
  /** Of a ferry's whole crossing, where mapped. */
  seconds?: number;
  /** A motorway or a tunnel, where nobody delivers. */
  noStopping: boolean;
  /** Along the way, and against it. */
  passages: Record<Profile, [Passage, Passage]>;
}

/** The keys that `roadKindOf` reads. */
export const DRIVING_KEY =
  /^(highway|route|service|junction|tunnel|surface|tracktype|smoothness|impassable|duration|zone:(maxspeed|traffic)|source:maxspeed)$|^(access|vehicle|motor_vehicle|motorcar|goods|hgv|oneway|max[a-z]+)(:|$)/;

/** Like `DE:urban`. These keys also hold other things, such as the year of a survey. */
const ZONE = /^[A-Z]{2}[:-].*/;
const ZONE_KEYS = ['maxspeed:type', 'source:maxspeed', 'zone:maxspeed', 'zone:traffic'];
const SURFACE_KMH: [RegExp, number][] = [
  [/^(sett|cobblestone|unhewn_cobblestone|compacted|fine_gravel)/, 40],
  [/^(unpaved|gravel|pebblestone)/, 30],
  [/^(dirt|earth|ground|grass|mud|sand)/, 15],
];
const ONE_WAY: [RegExp, Direction[]][] = [
  [/^(yes|true|1)$/, ['forward']],
  [/^(-1|reverse)$/, ['backward']],
  [/^(no|false|0|alternating)$/, ['forward', 'backward']],
  // Its direction changes by the hour, so it cannot be counted on either way.
  [/^reversible$/, []],
];

/** `undefined` if no profile may drive on it. */
export function roadKindOf(tags: Tags): RoadKind | undefined {
  const road = ROAD_CLASSES.get(tags.get('highway') ?? '') ?? (isFerry(tags) ? FERRY : undefined);
  // A square, with `area=yes`, is driven round its edge, so that it still joins the streets that meet it.
  if (!road) return undefined;
  if (tags.get('impassable') === 'yes' || /impassable|very_horrible/.test(tags.get('smoothness') ?? '')) return;
  const both = (profile: Profile): [Passage, Passage] => [
    passage(tags, road, VEHICLES[profile], 'forward'),
    passage(tags, road, VEHICLES[profile], 'backward'),
  ];
  const passages = { van: both('van'), truck: both('truck') };
  if (PROFILES.every((profile) => passages[profile].every(({ access }) => access === CLOSED))) return undefined;
  return {
    rank: road.rank,
    reluctance: road.reluctance,
    roundabout: tags.get('junction') === 'roundabout',
    ferry: road === FERRY,
    seconds: road === FERRY ? readSeconds(tags.get('duration') ?? '') : undefined,
    noStopping: road.rank === MOTORWAY_RANK || tags.get('tunnel') === 'yes',
    passages,
  };
}

export function isFerry(tags: Tags): boolean {
  return tags.get('route') === 'ferry' || tags.get('route') === 'shuttle_train';
}

function passage(tags: Tags, road: RoadClass, vehicle: VehicleKind, direction: Direction): Passage {
  const access = directionsOf(tags, vehicle).includes(direction) ? wayAccess(tags, road, vehicle, direction) : CLOSED;
  const limit =
    firstValue(rulings(tags, 'maxspeed', vehicle, direction), readKmh) ??
    ZONE_KEYS.map((key) => readKmh(ZONE.exec(tags.get(key) ?? '')?.[0] ?? '')).find(Boolean);
  const surfaceKmh = SURFACE_KMH.find(([name]) => name.test(tags.get('surface') ?? ''))?.[1] ?? Infinity;
  const paved = tags.get('tracktype') === 'grade1';
  const speed = (usual: number): number => {
    const free = Math.min(limit ?? (paved ? Math.max(usual, 20) : usual), road.topKmh, surfaceKmh);
    return road === FERRY ? usual : Math.max(3, Math.min(free * vehicle.pace, vehicle.topKmh));
  };
  return { access, countryKmh: speed(road.countryKmh), townKmh: speed(road.townKmh) };
}

function directionsOf(tags: Tags, vehicle: VehicleKind): Direction[] {
  const read = (value: string): Direction[] | undefined => ONE_WAY.find(([name]) => name.test(value))?.[1];
  const found = rulings(tags, 'oneway', vehicle);
  const implied = tags.get('highway') === 'motorway' || /^(roundabout|circular)$/.test(tags.get('junction') ?? '');
  const usual = firstValue(found, read) ?? (implied ? ['forward'] : ['forward', 'backward']);
  const atTimes = found.filter(({ holds }) => holds === 'at times').map(({ value }) => read(value) ?? usual);
  return usual.filter((direction) => atTimes.every((directions) => directions.includes(direction)));
}

function wayAccess(tags: Tags, road: RoadClass, vehicle: VehicleKind, direction: Direction): Access {
  const service = tags.get('service') ?? '';
  if (road.access === OPEN && service !== 'emergency_access') {
    const ownUse = /^(driveway|parking_aisle|drive-through)$/.test(service) ? LOCAL : OPEN;
    const access = accessOf(tags, vehicle, ownUse, direction);
    // A road that bars vans of goods bars trucks too, unless it says otherwise.
    return tags.get('goods') === 'no' && !tags.has('hgv') ? CLOSED : access;
  }
  // On a footway `access=yes` speaks of those on foot. Only a tag for vehicles, or one for deliveries, lets them in.
  const forVehicles = new Map(tags);
  const general = accessOf(new Map([['access', tags.get('access') ?? '']]), vehicle, CLOSED);
  if (general !== LOCAL || tags.get('highway') !== 'pedestrian') forVehicles.delete('access');
  const access = accessOf(forVehicles, vehicle, CLOSED, direction);
  if (road === FERRY) return access;
  return access === PRIVATE && tags.get('highway') !== 'pedestrian' ? CLOSED : strictest(access, LOCAL);
}
