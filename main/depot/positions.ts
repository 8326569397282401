/** Gives the depot's sites their positions: from the map where it can, and otherwise from the dispatcher. */
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../solver/index.ts';
import type { AddressToCheck, CallArgument, SiteRecord } from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import { afterEdit, centreOf, locateSites, needsLocating } from '../roads/addresses/index.ts';
import type { MapLibrary } from '../roads/library.ts';
import { bookOf, withMap } from '../roads/open-parts.ts';
import type { Reader } from '../store/reader.ts';
import { putRecords, readRecords } from './write.ts';

/** Sites that are about to be stored, with positions for those that need them. Without a map, none is looked up. */
export async function locate(
  reader: Reader,
  maps: MapLibrary,
  sites: SiteRecord[],
  date: string,
): Promise<SiteRecord[]> {
  const stored = readRecords(reader, date, 'sites');
  const edited = sites.map((site) => afterEdit(stored.get(site.id), site));
  if (!edited.some(needsLocating)) return edited;
  const near = centreOf(stored.values());
  return (await withMap(maps, async (map) => locateSites(await bookOf(map), edited, near))) ?? edited;
}

/**
 * The sites that a new map places differently, and the edit that stores those of them that nobody has changed meanwhile.
 * It may know what the last map did not, so what was in doubt is looked up again too.
 */
export async function locateWaiting(
  reader: Reader,
  maps: MapLibrary,
  today: string,
): Promise<{ found: SiteRecord[]; edit: Edit }> {
  const before = readRecords(reader, today, 'sites');
  const waiting = [...before.values()].flatMap((site) => {
    const { lat, lon, located, ...unplaced } = site;
    return located?.by === 'map' && located.doubt ? [unplaced] : needsLocating(site) ? [site] : [];
  });
  const found = (await locate(reader, maps, waiting, today)).filter((site) => {
    const old = before.get(site.id);
    return (
      site.located &&
      !isDeepStrictEqual(site, old) &&
      (site.lat !== undefined || !old?.located?.doubt || old.lat === undefined)
    );
  });
  const edit: Edit = {
    label: 'Look up addresses',
    date: today,
    apply(transaction) {
      const now = readRecords(transaction, today, 'sites');
      const untouched = found.filter(({ id }) => isDeepStrictEqual(now.get(id), before.get(id)));
      putRecords(transaction, { date: today, today }, 'sites', untouched);
    },
  };
  return { found, edit };
}

/** The most urgent first. */
export function addressesToCheck(reader: Reader, date: string): AddressToCheck[] {
  const sites = [...readRecords(reader, date, 'sites').values()];
  // A day that brings its own travel times, or lies on a plane, needs no positions.
  const needsPositions = !reader.day(date).travel;
  const open = sites.filter(
    (site) => site.located?.doubt ?? (needsPositions && (needsLocating(site) || (site.lat ?? site.x) === undefined)),
  );
  const orders = new Map<string | undefined, number>();
  for (const { pickup, delivery } of open.length > 0 ? readRecords(reader, date, 'orders').values() : []) {
    for (const site of [pickup?.site, delivery?.site]) orders.set(site, (orders.get(site) ?? 0) + 1);
  }
  const urgency = ({ orders, lat }: AddressToCheck): number => (orders > 0 ? 2 : 0) + (lat === undefined ? 1 : 0);
  return open
    .map(({ id, name = id, address = '', lat, lon, located }) => ({
      id,
      name,
      address,
      lat,
      lon,
      located,
      orders: orders.get(id) ?? 0,
    }))
    .sort((a, b) => urgency(b) - urgency(a));
}

export function settleAddress(
  reader: Reader,
  today: string,
  { date, site: id, ...position }: CallArgument<'settleAddress'>,
): Edit {
  return {
    label: `Set the position of ${readRecords(reader, date, 'sites').get(id)?.name ?? id}`,
    date,
    apply(transaction) {
      const site = readRecords(transaction, date, 'sites').get(id);
      if (!site) throw new InputError('That site has been deleted.');
      putRecords(transaction, { date, today, rewrite: true }, 'sites', [{ ...site, ...position }]);
    },
  };
}
