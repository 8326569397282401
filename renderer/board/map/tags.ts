/** Where each route's name goes on the map, so that routes can be told apart without their colours. */
import type { BoardVehicle } from '../day-index.ts';
import type { Point } from '../drag/gesture.ts';
import { groupBy } from '../groups.ts';
import { radiusOf, type Spot } from './spots.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Tag extends Box {
  vehicle: BoardVehicle;
  /** The stop that it points at. */
  spot: Point;
}

const HEIGHT = 15;
/** With more routes in sight than this, names would hide the map. */
const MOST_TAGS = 24;
/** So many of a route's stops are tried. */
const MOST_TRIED = 12;
const REACHES = [5, 22, 44];

const overlaps = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function boxOf(spot: Spot): Box {
  const radius = radiusOf(spot) + 1;
  return { left: spot.x - radius, top: spot.y - radius, right: spot.x + radius, bottom: spot.y + radius };
}

/** Each beside one of its route's stops, within `sight` and clear of all else. A route with no such room has none. */
export function tagsOf(spots: Spot[], sight: Box, taken: Box[], widthOf: (name: string) => number): Tag[] {
  const inSight = spots.filter((spot) => overlaps(boxOf(spot), sight));
  const routes = groupBy(inSight, ({ marker }) =>
    marker.emphasis === 'faded' ? undefined : marker.calls[0].stop?.vehicle,
  );
  if (routes.size > MOST_TAGS) return [];
  const obstacles = [...taken, ...inSight.map(boxOf)];
  const isClear = (box: Box): boolean =>
    box.left >= sight.left &&
    box.right <= sight.right &&
    box.top >= sight.top &&
    box.bottom <= sight.bottom &&
    !obstacles.some((other) => overlaps(box, other));

  return [...routes].flatMap(([vehicle, own]) => {
    // Beside a landmark, a name would seem to be the landmark's.
    const apart = own.filter((spot) => !taken.some((box) => overlaps(box, boxOf(spot))));
    const tried = apart.filter((_, at) => at % Math.ceil(apart.length / MOST_TRIED) === 0);
    const width = widthOf(vehicle.label);
    const place = REACHES.flatMap((reach) => tried.flatMap((spot) => placesBy(spot, width, reach))).find(isClear);
    if (!place) return [];
    obstacles.push({ ...place, top: place.top - 1, bottom: place.bottom + 1 });
    return { ...place, vehicle };
  });
}

function placesBy(spot: Spot, width: number, reach: number): Omit<Tag, 'vehicle'>[] {
  const gap = radiusOf(spot) + reach;
  const top = spot.y - HEIGHT / 2;
  return [spot.x + gap, spot.x - gap - width].map((left) => ({
    spot,
    left,
    top,
    right: left + width,
    bottom: top + HEIGHT,
  }));
}
