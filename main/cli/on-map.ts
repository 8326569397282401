/** What `--map` does to a problem: finds its addresses, warns of what is doubtful, and adds road travel. */
import { InputError, type Problem, type Site } from '../../solver/index.ts';
import {
  addressPart,
  type LocatedSite,
  locateSites,
  needsLocating,
  openAddressBook,
} from '../roads/addresses/index.ts';
import { mapInfo } from '../roads/build-map.ts';
import type { MapData } from '../roads/file/map-data.ts';
import { concerns } from '../roads/flags.ts';
import type { Position } from '../roads/geography.ts';
import { roadPart } from '../roads/network/road-part.ts';
import { MAP_SPEEDS, type Profile, profileOf, type SpeedFactors } from '../roads/profiles.ts';
import { RoadMap } from '../roads/road-map.ts';
import { isPlaced, profilesLackingTravel, RoadTravel } from '../roads/road-travel.ts';
import { blaming } from './files.ts';
import { isBuiltMap, readMap } from './map-file.ts';
import { counted, excerpt, warn } from './terminal.ts';

export interface MapFlags {
  map?: string;
  speedFactor?: SpeedFactors;
  quiet?: boolean;
}

export interface Mapped {
  problem: Problem;
  /** Absent if the problem had all its matrices already. */
  roads?: RoadMap;
}

/** A copy to vet, with a stand-in position for each address, so that a mistake is told before a map is built. */
export function asIfLocated(problem: Problem): Problem {
  if (!Array.isArray(problem?.sites) || problem.sites.some((site) => site?.x !== undefined)) return problem;
  const awaitsMap = (site: Site): boolean =>
    typeof site?.address === 'string' && site.lon === undefined && needsLocating(site);
  return { ...problem, sites: problem.sites.map((site) => (awaitsMap(site) ? { ...site, lat: 0, lon: 0 } : site)) };
}

/** `problem` has been vetted by way of `asIfLocated`. A site whose address is not found gets no position, and no road. */
export async function putOnMap(problem: Problem, path: string, flags: MapFlags): Promise<Mapped> {
  const profiles = [...new Set(profilesLackingTravel(problem).map(profileOf))];
  if (profiles.length === 0) {
    // Read only so that a wrong path is still refused.
    isBuiltMap(path);
    warn(`${path} is not used: the problem has its own matrix for every vehicle.`);
    return { problem };
  }
  if (problem.sites.some((site) => site.x !== undefined)) {
    throw new InputError('--map needs sites with lat and lon, or addresses. These have x and y.');
  }
  const locating = problem.sites.some(needsLocating);
  const map = await readMap(path, [...(locating ? [addressPart()] : []), roadPart(profiles)], flags.quiet);
  const describe = describer(problem);
  return blaming(path, async () => {
    const sites = locating ? await locate(map, problem, describe) : problem.sites;
    const travel = new RoadTravel(new RoadMap(map));
    refuseOffMap(travel, map, sites);
    warnOfFlags(travel.roads, sites.filter(isPlaced), profiles, describe);
    return { problem: travel.addTo({ ...problem, sites }, flags.speedFactor ?? MAP_SPEEDS), roads: travel.roads };
  });
}

async function locate(map: MapData, problem: Problem, describe: (site: Site) => string): Promise<Site[]> {
  const sites: LocatedSite[] = await locateSites(await openAddressBook(map), problem.sites);
  const line = (site: LocatedSite): string => `${describe(site)}, "${site.address}": ${site.located?.doubt}`;
  const lost = sites.filter((site) => !isPlaced(site));
  const base = lost.find(({ id }) => problem.vehicles.some(({ start, end }) => start === id || end === id));
  if (base) throw new InputError(`${line(base)} Vehicles start or end there, so give its latitude and longitude.`);
  const doubted = sites.filter((site) => isPlaced(site) && site.located?.doubt);
  if (doubted.length > 0)
    warn('Check these addresses, which are planned as found:', ...excerpt(doubted.map(line), Infinity));
  if (lost.length > 0)
    warn('These addresses were not found, so their orders are left out:', ...excerpt(lost.map(line), Infinity));
  return sites.map(({ located, ...site }) => site);
}

/** "Order 17 (Kiosk Nord)", or "Site depot" where no order visits it. */
function describer({ orders }: Problem): (site: Site) => string {
  const visitors = new Map<string, string[]>();
  for (const { id, pickup, delivery } of orders) {
    for (const site of new Set([pickup?.site, delivery?.site])) {
      if (site !== undefined && !visitors.get(site)?.push(id)) visitors.set(site, [id]);
    }
  }
  return ({ id, name = id }) => {
    const ids = visitors.get(id);
    return ids ? `Order${ids.length > 1 ? 's' : ''} ${ids.join(', ')} (${name})` : `Site ${name}`;
  };
}

export function refuseOffMap(travel: RoadTravel, map: MapData, places: Partial<Position>[]): void {
  if (travel.covers(places)) return;
  const { south, north, west, east } = mapInfo(map).bounds;
  const span = (from: number, to: number): string => `${from.toFixed(2)} to ${to.toFixed(2)}`;
  throw new InputError(
    `Every position is outside the map, which covers latitudes ${span(south, north)} and longitudes ${span(west, east)}. Check the positions, or use a map that covers them.`,
  );
}

export function warnOfFlags<Place extends Position>(
  roads: RoadMap,
  places: Place[],
  profiles: Profile[],
  describe: (place: Place) => string,
): void {
  const lines = places.flatMap((place) => {
    const flag = roads.flag(place);
    return flag && profiles.some((profile) => concerns(flag, profile)) ? `${describe(place)}: ${flag.message}` : [];
  });
  if (lines.length > 0) warn(`Check ${counted(lines.length, 'position')}:`, ...excerpt(lines, Infinity));
}
