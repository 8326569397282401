/** Gives a problem its road travel. */
import type { Problem, Site } from '../../solver/index.ts';
import { MapFile } from './file/map-file.ts';
import type { Position } from './geography.ts';
import type { RoadSetup } from './library.ts';
import { TICKS_PER_SECOND } from './network/weight.ts';
import { type Profile, profileOf, type SpeedFactors } from './profiles.ts';
import { RoadMap } from './road-map.ts';
import { TravelCache } from './travel-cache.ts';

/** Row after row, with -1 where there is no road. */
export interface FlatTravel {
  seconds: Int32Array;
  metres: Int32Array;
}

/** The day as it is, and the day with an order that is being tried. */
const RECENT = 2;

export function isPlaced<Place extends Partial<Position>>(site: Place): site is Place & Position {
  return site.lat !== undefined && site.lon !== undefined;
}

/** The `profile` of each vehicle that has no matrix. */
export function profilesLackingTravel({ vehicles, travel = {} }: Problem): string[] {
  const names = new Set(vehicles.map(({ profile = 'default' }) => profile));
  return [...names].filter((name) => !Object.hasOwn(travel, name));
}

export class RoadTravel {
  readonly roads: RoadMap;
  private readonly cachePath?: string;
  private readonly caches: Partial<Record<Profile, TravelCache>> = {};
  /** The latest first. */
  private readonly recent: Record<Profile, { key: string; travel: FlatTravel }[]> = { van: [], truck: [] };

  /** Files of cached travel are given names that start with `cachePath`. */
  constructor(roads: RoadMap, cachePath?: string) {
    this.roads = roads;
    this.cachePath = cachePath;
  }

  /** `problem` itself if it lacks no matrix, or if none of its sites is on the map. */
  addTo(problem: Problem, factors: SpeedFactors): Problem {
    const names = profilesLackingTravel(problem);
    if (names.length === 0 || !this.covers(problem.sites)) return problem;
    const added = names.map((name) => [name, this.between(problem.sites, profileOf(name), factors[profileOf(name)])]);
    return { ...problem, travel: { ...problem.travel, ...Object.fromEntries(added) } };
  }

  covers(sites: Partial<Position>[]): boolean {
    return sites.some((site) => isPlaced(site) && this.roads.flag(site)?.kind !== 'outside');
  }

  /** Threads can share the arrays. Arguments like those of a recent call give the very same ones. */
  between(sites: Pick<Site, 'lat' | 'lon'>[], profile: Profile, factor: number): FlatTravel {
    const key = `${factor} ${sites.map(({ lat, lon }) => `${lat} ${lon}`).join()}`;
    const recent = this.recent[profile];
    const entry = recent.find((it) => it.key === key) ?? { key, travel: this.assemble(sites, profile, factor) };
    this.recent[profile] = [entry, ...recent.filter((it) => it !== entry)].slice(0, RECENT);
    return entry.travel;
  }

  private assemble(sites: Pick<Site, 'lat' | 'lon'>[], profile: Profile, factor: number): FlatTravel {
    const size = sites.length;
    const [seconds, metres] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4 * size * size)));
    const placed = [...sites.keys()].filter((site) => isPlaced(sites[site]));
    const ticksPerSecond = TICKS_PER_SECOND * factor;
    this.cache(profile).read(sites.filter(isPlaced), (from, to, ticks, length) => {
      const cell = placed[from] * size + placed[to];
      seconds[cell] = ticks < 0 ? -1 : Math.round(ticks / ticksPerSecond);
      metres[cell] = length;
    });
    sites.forEach((site, one) => {
      for (let other = 0; !isPlaced(site) && other < size; other++) {
        if (other === one) continue;
        for (const table of [seconds, metres]) table[one * size + other] = table[other * size + one] = -1;
      }
    });
    return { seconds, metres };
  }

  private cache(profile: Profile): TravelCache {
    return (this.caches[profile] ??= new TravelCache(
      (sources, targets) => this.roads.table(profile, sources, targets),
      this.cachePath && `${this.cachePath}.${profile}-travel`,
    ));
  }
}

let opened: { path: string; travel: RoadTravel } | undefined;

/** The map at `path`, which stays open in this process until another is asked for. */
export function openRoads(path: string): RoadTravel {
  if (opened?.path !== path) opened = { path, travel: new RoadTravel(new RoadMap(new MapFile(path)), path) };
  return opened.travel;
}

/** For the planning process, which alone writes the cache. Throws an `InputError` if the map cannot be read. */
export function addRoadTravel(problem: Problem, setup: RoadSetup | null): Problem {
  return setup ? openRoads(setup.path).addTo(problem, setup.speedFactors) : problem;
}
