import { DEFAULT_SPEED_KMH } from '../format/catalogue.ts';
import { sharedTable } from '../format/shared-table.ts';
import type { Matrix, Problem, Site, Vehicle } from '../format/problem.ts';

/** The seconds and metres of a leg that has no road: more than any shift holds. */
export const NO_ROAD = 2 ** 29;
/** Where an open route ends. Reaching it takes no time. */
export const ANYWHERE = -1;

const EARTH_RADIUS_METRES = 6_371_000;
const DETOUR_FACTOR = 1.3;

/** Rows are the sites left, and columns those reached. The tables are in memory that threads share. */
export interface TravelTables {
  seconds: Int32Array;
  metres: Int32Array;
  size: number;
  symmetric: boolean;
}

/** One vehicle profile's legs between sites. All travel is read through here. */
export class Travel {
  readonly tables: TravelTables;
  private readonly secondsTable: Int32Array;
  private readonly metresTable: Int32Array;
  private readonly size: number;
  private readonly symmetric: boolean;

  constructor(tables: TravelTables) {
    const { seconds, metres, size, symmetric } = tables;
    this.tables = tables;
    this.secondsTable = seconds;
    this.metresTable = metres;
    this.size = size;
    this.symmetric = symmetric;
  }

  seconds(from: number, to: number): number {
    return to === ANYWHERE ? 0 : this.secondsTable[from * this.size + to];
  }

  metres(from: number, to: number): number {
    return to === ANYWHERE ? 0 : this.metresTable[from * this.size + to];
  }

  /** As `seconds`, for many legs into one site: a symmetric table is then read along one row, which stays in cache. */
  secondsInto(from: number, to: number): number {
    return this.secondsTable[this.symmetric ? to * this.size + from : from * this.size + to];
  }

  metresInto(from: number, to: number): number {
    return this.metresTable[this.symmetric ? to * this.size + from : from * this.size + to];
  }
}

/** Each vehicle's travel. Vehicles with the same profile, or the same speed without one, share it. */
export function compileTravel(problem: Problem): Travel[] {
  const size = problem.sites.length;
  const made = new Map<string | number, Travel>();
  let straight: Int32Array | undefined;

  function estimate(speedKmh: number): Travel {
    const metres = (straight ??= straightMetres(problem.sites));
    const seconds = speedKmh === 3.6 ? metres : sharedTable(size);
    if (seconds !== metres) {
      for (let i = 0; i < metres.length; i++) seconds[i] = Math.min(Math.round((metres[i] * 3.6) / speedKmh), NO_ROAD);
    }
    return new Travel({ seconds, metres, size, symmetric: true });
  }

  return problem.vehicles.map((vehicle: Vehicle) => {
    const profile = vehicle.profile ?? 'default';
    const given = problem.travel && Object.hasOwn(problem.travel, profile) ? problem.travel[profile] : undefined;
    const speedKmh = vehicle.speedKmh ?? DEFAULT_SPEED_KMH;
    const key = given ? profile : speedKmh;
    const travel = made.get(key) ?? (given ? fromMatrices(given.seconds, given.metres, size) : estimate(speedKmh));
    made.set(key, travel);
    return travel;
  });
}

function fromMatrices(givenSeconds: Matrix, givenMetres: Matrix, size: number): Travel {
  const seconds = flatten(givenSeconds, size);
  const metres = givenMetres === givenSeconds ? seconds : flatten(givenMetres, size);
  const symmetric = isSymmetric(seconds, size) && (metres === seconds || isSymmetric(metres, size));
  return new Travel({ seconds, metres, size, symmetric });
}

/** A flat, shared table with a zero diagonal. One that is so already is used as it is, without a copy. */
function flatten(matrix: Matrix, size: number): Int32Array {
  if (matrix instanceof Int32Array && matrix.buffer instanceof SharedArrayBuffer && isReady(matrix, size))
    return matrix;
  const flat = sharedTable(size);
  for (let from = 0; from < size; from++) {
    const row = matrix instanceof Int32Array ? matrix.subarray(from * size, (from + 1) * size) : matrix[from];
    for (let to = 0; to < size; to++) {
      const value = row[to];
      if (to !== from) flat[from * size + to] = value === null || value < 0 ? NO_ROAD : value;
    }
  }
  return flat;
}

function isReady(table: Int32Array, size: number): boolean {
  let signs = 0;
  for (let i = 0; i < table.length; i++) signs |= table[i];
  for (let i = 0; i < size; i++) if (table[i * size + i] !== 0) return false;
  return signs >= 0;
}

/** Compared in strips, since reading whole columns of a large table misses the cache at every step. */
function isSymmetric(table: Int32Array, size: number): boolean {
  const strip = 32;
  for (let first = 0; first < size; first += strip) {
    for (let to = first; to < size; to++) {
      for (let from = first; from < Math.min(first + strip, size); from++) {
        if (table[from * size + to] !== table[to * size + from]) return false;
      }
    }
  }
  return true;
}

function straightMetres(sites: Site[]): Int32Array {
  const size = sites.length;
  const table = sharedTable(size);
  const between = sites.some((site) => site.x === undefined) ? onGlobe(sites) : onPlane(sites);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) table[from * size + to] = Math.min(Math.round(between(from, to)), NO_ROAD);
  }
  return table;
}

function onPlane(sites: Site[]): (from: number, to: number) => number {
  const x = Float64Array.from(sites, (site) => site.x ?? 0);
  const y = Float64Array.from(sites, (site) => site.y ?? 0);
  return (from, to) => Math.sqrt((x[from] - x[to]) ** 2 + (y[from] - y[to]) ** 2);
}

function onGlobe(sites: Site[]): (from: number, to: number) => number {
  const radians = Math.PI / 180;
  const lat = Float64Array.from(sites, (site) => site.lat ?? 0);
  const lon = Float64Array.from(sites, (site) => site.lon ?? 0);
  const cosine = lat.map((degrees) => Math.cos(degrees * radians));
  return (from, to) => {
    const north = Math.sin(((lat[to] - lat[from]) * radians) / 2);
    const east = Math.sin(((lon[to] - lon[from]) * radians) / 2);
    const haversine = Math.min(1, north ** 2 + cosine[from] * cosine[to] * east ** 2);
    return DETOUR_FACTOR * 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(haversine));
  };
}
