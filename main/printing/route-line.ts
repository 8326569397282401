/** The line that a route draws on the ground. */
import type { Site } from '../../solver/index.ts';
import type { Itinerary } from './itinerary.ts';
import type { PaperDay } from './paper-day.ts';

/** Longitude and latitude, or x and y. */
export type Point = [east: number, north: number];

export function pointOf(site: Site | undefined): Point | undefined {
  if (site?.lat !== undefined && site.lon !== undefined) return [site.lon, site.lat];
  return site?.x === undefined ? undefined : [site.x, site.y ?? 0];
}

/** Each drive from one site to another: along the roads where they are known, else straight. */
export function legsOf({ vehicle, entries }: Itinerary, { roadShape }: PaperDay): Point[][] {
  const sites = entries.flatMap(({ site }) => (site && pointOf(site) ? site : []));
  return sites.slice(1).flatMap((to, index) => {
    const from = sites[index];
    if (from === to) return [];
    const shape = roadShape?.(vehicle, from, to) ?? [];
    const along = Array.from({ length: shape.length / 2 }, (_, at): Point => [shape[2 * at + 1], shape[2 * at]]);
    return [[pointOf(from), ...along, pointOf(to)].filter((point) => point !== undefined)];
  });
}
