import type { Site } from '../../solver/index.ts';
import { centreOf } from './addresses/index.ts';
import { metresBetween, type Position } from './geography.ts';
import { isPlaced } from './road-travel.ts';

/** Beyond the furthest site, for routes that go the long way round. */
const MARGIN_KM = 15;
/** A site further off than this is more likely a mistake than a customer. */
const MOST_KM = 300;

/** The area to propose for cutting an extract: all of the sites and a margin, in whole fives of kilometres. */
export function depotArea(sites: Site[]): { centre: Position; km: number } | null {
  const centre = centreOf(sites);
  if (!centre) return null;
  const furthest = sites
    .map((site) => (isPlaced(site) ? metresBetween(centre.lat, centre.lon, site.lat, site.lon) / 1000 : 0))
    .reduce((most, km) => (km <= MOST_KM ? Math.max(most, km) : most), 0);
  return { centre, km: Math.ceil((furthest + MARGIN_KM) / 5) * 5 };
}
