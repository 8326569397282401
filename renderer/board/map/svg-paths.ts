/** The lines that a drag draws over the map, as SVG paths. */
import type { Point } from '../drag/gesture.ts';
import { RADIUS } from './spots.ts';

export function pathOf(points: Point[]): string {
  return points.map(({ x, y }, at) => `${at ? 'L' : 'M'}${Math.round(x)} ${Math.round(y)}`).join('');
}

/** The legs to and from the new stops of a route. */
export function detourPath(stops: { pixel: Point; isNew: boolean }[]): string {
  return stops
    .slice(1)
    .map((to, at) => (to.isNew || stops[at].isNew ? dash(stops[at].pixel, to.pixel) : ''))
    .join('');
}

/** Stops short of both ends, where the numbers are. */
function dash(from: Point, to: Point): string {
  const share = Math.min(RADIUS / Math.hypot(to.x - from.x, to.y - from.y), 0.5);
  return pathOf(
    [share, 1 - share].map((at) => ({ x: from.x + (to.x - from.x) * at, y: from.y + (to.y - from.y) * at })),
  );
}
