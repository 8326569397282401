/** Where a file's positions should lie, by which the swapped and the far-off are caught. */
import { kmBetween, swapped, type Position } from '../cells/position.ts';
import type { Place } from '../known.ts';
import type { Layout } from '../rows/row.ts';

export const FAR_KM = 300;

/** A position outside is taken for a mistake. */
export interface Region {
  centre: Position;
  km: number;
  /** What it is the region of. */
  of: string;
}

export interface Bearings {
  region?: Region;
  /** The whole file has latitude and longitude exchanged. */
  isSwapped: boolean;
}

/** A file with all its positions swapped agrees with itself. Only the sites already known can show it up. */
export function findBearings(written: Position[], known: Place[], layout: Layout, farKm?: number): Bearings {
  const positions = written.filter(({ lat, lon }) => lat !== 0 || lon !== 0);
  const located = known.filter((site): site is Place & Position => site.lat !== undefined && site.lon !== undefined);
  const home = located.length > 0 ? regionOf(located, 'your other sites', farKm) : undefined;
  // Two positions make no majority.
  if (positions.length < 3) return { region: layout.questions.canAsk ? home : undefined, isSwapped: false };
  const region = regionOf(positions, 'the other rows', farKm);
  const seemsSwapped = isInside(swapped(region.centre), home);
  if (isInside(region.centre, home)) return { region, isSwapped: false };

  const { lat, lon } = region.centre;
  const answer =
    seemsSwapped &&
    layout.questions.ask({
      id: 'swapped',
      text: `Positions such as ${lat}, ${lon} ${home ? 'fit your other sites' : 'are on the globe'} only the other way round. Are latitude and longitude swapped?`,
      options: [
        { value: 'yes', label: 'Yes, exchange them' },
        { value: 'no', label: 'No, they are right' },
      ],
    });
  if (answer === 'yes') return { region: { ...region, centre: swapped(region.centre) }, isSwapped: true };
  if (home) layout.notices.add(`The rows lie ${kmText(region.centre, home)} from your other sites.`);
  return { region, isSwapped: false };
}

export function isInside(position: Position, region: Region | undefined): boolean {
  const isOnEarth = Math.abs(position.lat) <= 90 && Math.abs(position.lon) <= 180;
  return isOnEarth && (!region || kmBetween(position, region.centre) <= region.km);
}

export function kmText(position: Position, region: Region): string {
  return `${Math.round(kmBetween(position, region.centre)).toLocaleString('en')} km`;
}

/** The middle of the positions, and a reach that grows with their spread. */
function regionOf(positions: Position[], of: string, farKm: number | undefined): Region {
  const median = (values: number[]): number => Float64Array.from(values).sort()[(values.length - 1) >> 1];
  const middle = { lat: median(positions.map(({ lat }) => lat)), lon: median(positions.map(({ lon }) => lon)) };
  // Where the positions form two clusters, the medians may lie in neither.
  const { lat, lon } = positions.reduce((best, it) => (kmBetween(it, middle) < kmBetween(best, middle) ? it : best));
  const distances = positions.map((position) => kmBetween(position, { lat, lon }));
  return { centre: { lat, lon }, km: farKm ?? Math.max(FAR_KM, 10 * median(distances)), of };
}
