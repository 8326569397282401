/** Positions and distances on the earth. */

export interface Position {
  lat: number;
  lon: number;
}

export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

/** OpenStreetMap stores positions in whole ten-millionths of a degree. */
export const UNITS_PER_DEGREE = 1e7;
const RADIANS = Math.PI / 180;
const EARTH_RADIUS_METRES = 6_371_000;
/** As in the problem format: without a map, a road is taken to be this much longer than the great circle. */
export const DETOUR = 1.3;
/** Of latitude anywhere, and of longitude at the equator. */
export const METRES_PER_DEGREE = EARTH_RADIUS_METRES * RADIANS;

/** How much shorter a degree of longitude is than one of latitude, at `lat`. */
export function narrowing(lat: number): number {
  return Math.max(Math.cos(lat * RADIANS), 1e-6);
}

/** Along the great circle. */
export function metresBetween(lat: number, lon: number, toLat: number, toLon: number): number {
  const north = Math.sin(((toLat - lat) * RADIANS) / 2);
  const east = Math.sin(((toLon - lon) * RADIANS) / 2);
  const haversine = north ** 2 + narrowing(lat) * narrowing(toLat) * east ** 2;
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

/** The square that reaches `metres` from `centre` in each direction. */
export function boundsAround({ lat, lon }: Position, metres: number): Bounds {
  const tall = metres / METRES_PER_DEGREE;
  const wide = tall / narrowing(lat);
  return { south: lat - tall, west: lon - wide, north: lat + tall, east: lon + wide };
}

export function holds({ south, west, north, east }: Bounds, lat: number, lon: number): boolean {
  return lat >= south && lat <= north && lon >= west && lon <= east;
}

export function noBounds(): Bounds {
  return { south: Infinity, west: Infinity, north: -Infinity, east: -Infinity };
}

export function stretch(bounds: Bounds, lat: number, lon: number): void {
  if (lat < bounds.south) bounds.south = lat;
  if (lat > bounds.north) bounds.north = lat;
  if (lon < bounds.west) bounds.west = lon;
  if (lon > bounds.east) bounds.east = lon;
}
