/** The line that a route draws on the ground. */
import type { Site, Vehicle } from '../../solver/index.ts';
import type { Leg } from '../roads/road-map.ts';
import { itineraries, type Itinerary } from './itinerary.ts';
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

/** The day with the road shape of each of its drives. `isSurveyed` is false for an invented town. */
export async function withRoads(
  day: PaperDay,
  shapesOf: (legs: Leg[]) => Promise<(ArrayLike<number> | null)[]>,
  isSurveyed: boolean,
): Promise<PaperDay> {
  const keyOf = (vehicle: Vehicle, from: Site, to: Site): string => JSON.stringify([vehicle.profile, from.id, to.id]);
  const legs = new Map<string, Leg>();
  for (const { vehicle, entries } of itineraries(day)) {
    const sites = entries.flatMap(({ site }) =>
      site?.lat === undefined ? [] : { site, at: { lat: site.lat, lon: site.lon ?? 0 } },
    );
    sites.slice(1).forEach((to, index) => {
      const from = sites[index];
      if (from.site !== to.site)
        legs.set(keyOf(vehicle, from.site, to.site), { profile: vehicle.profile, from: from.at, to: to.at });
    });
  }
  const found = await shapesOf([...legs.values()]);
  const shapes = new Map([...legs.keys()].map((key, index) => [key, found[index]]));
  const mapCredit = isSurveyed ? 'Roads © OpenStreetMap contributors.' : undefined;
  return { ...day, mapCredit, roadShape: (vehicle, from, to) => shapes.get(keyOf(vehicle, from, to)) };
}
