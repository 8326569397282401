import { metresBetween, type Position } from '../geography.ts';

export function metresApart(a: Position, b: Position): number {
  return metresBetween(a.lat, a.lon, b.lat, b.lon);
}

export function middleOf(positions: Position[]): Position {
  const mean = (key: keyof Position): number => positions.reduce((sum, it) => sum + it[key], 0) / positions.length;
  return { lat: mean('lat'), lon: mean('lon') };
}

export function nearestTo<Item extends Position>(target: Position, items: Item[]): Item {
  return items.reduce((best, item) => (metresApart(item, target) < metresApart(best, target) ? item : best));
}

/** The position `share` of the way from `a` to `b`. */
export function between(a: Position, b: Position, share: number): Position {
  return { lat: a.lat + (b.lat - a.lat) * share, lon: a.lon + (b.lon - a.lon) * share };
}
