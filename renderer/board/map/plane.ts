/** One flat surface for every kind of position: Web Mercator metres, east and north. */
import type { Site } from '../../../solver/format/problem.ts';
import type { Point } from '../drag/gesture.ts';

export interface Plane {
  /** False for a day whose sites have `x` and `y`: it lies under no map. */
  isEarth: boolean;
  pointOf(site: Site | undefined): Point | undefined;
}

const EARTH_RADIUS = 6_378_137;
const POLAR_LIMIT = 85.05;
const RADIANS = Math.PI / 180;
const ORIGIN_STEP = 100_000;

export function mercator(lat: number, lon: number): Point {
  const north = Math.min(Math.max(lat, -POLAR_LIMIT), POLAR_LIMIT) * RADIANS;
  return { x: EARTH_RADIUS * lon * RADIANS, y: EARTH_RADIUS * Math.asinh(Math.tan(north)) };
}

const EARTH: Plane = {
  isEarth: true,
  pointOf: (site) => (site?.lat === undefined || site.lon === undefined ? undefined : mercator(site.lat, site.lon)),
};

/** An `x`, `y` day is moved to the equator, where Mercator's metres are true and the scale bar with them. */
export function planeOf(sites: Site[]): Plane {
  const first = sites.find(({ x, y }) => x !== undefined && y !== undefined);
  if (!first || sites.some(EARTH.pointOf)) return EARTH;
  const [east, north] = [first.x, first.y].map((metres = 0) => Math.round(metres / ORIGIN_STEP) * ORIGIN_STEP);
  return {
    isEarth: false,
    pointOf: (site) =>
      site?.x === undefined || site.y === undefined ? undefined : { x: site.x - east, y: site.y - north },
  };
}

/** Whether most of the points are old ones, as after an edit and unlike after opening another file. */
export function isMuchTheSame(before: Point[], points: Point[]): boolean {
  const old = new Set(before.map(({ x, y }) => x + 1e8 * y));
  return 2 * points.filter(({ x, y }) => old.has(x + 1e8 * y)).length >= points.length;
}

/** A part of the plane as pixels: `west` and `north` are at the top left. */
export interface Frame {
  west: number;
  north: number;
  pixelsPerMetre: number;
  width: number;
  height: number;
}

/** How far the painted frame reaches past what is in sight, in pixels. */
export const MARGIN = 260;

export function toPixel({ west, north, pixelsPerMetre }: Frame, { x, y }: Point): Point {
  return { x: (x - west) * pixelsPerMetre, y: (north - y) * pixelsPerMetre };
}

export function toPlane({ west, north, pixelsPerMetre }: Frame, { x, y }: Point): Point {
  return { x: west + x / pixelsPerMetre, y: north - y / pixelsPerMetre };
}
