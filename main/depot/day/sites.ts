/** A site on one day. */
import { nameOf, type Facts, type Site } from '../../../solver/index.ts';
import type { AsideOrder, SiteRecord } from '../../api.ts';
import { dayText, periodOn, weekdayName, weekdayOf } from '../calendar.ts';

export type Obstacle = Pick<AsideOrder, 'cause' | 'message'>;

export function siteOn(date: string, record: SiteRecord, facts: Facts | undefined, tags: string[] | undefined): Site {
  const { customerNo, aliases, week, closed, defaults, located, ...site } = record;
  const hours = week?.[weekdayOf(date)];
  if (Array.isArray(hours)) site.open = hours;
  if (facts) site.facts = { ...facts, ...site.facts };
  if (tags) site.tags = [...(site.tags ?? []), ...tags];
  return site;
}

/** What keeps any work from being done at the site on that day. `hasTravel` says that a matrix lists it. */
export function obstacleAt(
  date: string,
  id: string,
  site: SiteRecord | undefined,
  hasTravel: boolean,
): Obstacle | undefined {
  if (!site) return { cause: 'position', message: `There is no site "${id}". Choose another.` };
  if (site.lat === undefined && site.x === undefined && !hasTravel) {
    return { cause: 'position', message: `${nameOf(site)} has no position. Place it on the map, under Sites.` };
  }
  const period = periodOn(date, site.closed);
  if (period) {
    return {
      cause: 'closed',
      message: `${nameOf(site)} is closed on ${dayText(date)}${period.reason ? `: ${period.reason}` : ''}.`,
    };
  }
  if (site.week?.[weekdayOf(date)] !== 'closed') return undefined;
  return { cause: 'closed', message: `${nameOf(site)} is closed on ${weekdayName(date)}s.` };
}
