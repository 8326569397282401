import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../solver/index.ts';
import type { AddressToCheck, HandlersOf, PlacesResults, SiteRecord } from '../../api.ts';
import { putRecords, readRecords } from '../../depot/write.ts';
import { localDate } from '../../planning/desk.ts';
import * as addresses from '../../roads/addresses/index.ts';
import type { MapData } from '../../roads/file/map-data.ts';
import type { MapLibrary, OpenMap } from '../../roads/library.ts';
import { TILING } from '../../roads/tiles/tile.ts';
import { TileReader } from '../../roads/tiles/tile-reader.ts';
import type { Context } from '../context.ts';

/** Returns the function that opens a part of a map, once for each map. */
function opener<Part>(open: (data: MapData) => Part): (map: OpenMap) => Part {
  const opened = new WeakMap<OpenMap, Part>();
  return (map) => opened.get(map) ?? (opened.set(map, open(map.data)).get(map) as Part);
}

const bookOf = opener(addresses.openAddressBook);
const tilesOf = opener((data) => new TileReader(data));

/** Gives `null` if there is no map. One that turns out to be damaged is taken out of use, and the user is told. */
async function withMap<Result>(
  maps: MapLibrary,
  work: (map: OpenMap) => Result | Promise<Result>,
): Promise<Result | null> {
  const map = maps.current();
  try {
    return map && (await work(map));
  } catch (error) {
    if (!map || !(error instanceof InputError)) throw error;
    maps.reportFault(map.path, error.message);
    return null;
  }
}

/** Sites that are about to be stored, with positions for those that need them. Without a map, none is looked up. */
export async function locate({ maps, store }: Context, sites: SiteRecord[], date = localDate()): Promise<SiteRecord[]> {
  const stored = readRecords(store, date, 'sites');
  const edited = sites.map((site) => addresses.afterEdit(stored.get(site.id), site));
  if (!edited.some(addresses.needsLocating)) return edited;
  const near = addresses.centreOf(stored.values());
  return (await withMap(maps, async (map) => addresses.locateSites(await bookOf(map), edited, near))) ?? edited;
}

export function placesHandlers(context: Context): HandlersOf<PlacesResults> {
  const { maps, store, desk, emit } = context;
  const hints = (): addresses.Hints => ({
    near: addresses.centreOf(readRecords(store, localDate(), 'sites').values()),
  });

  /** A new map may know what the last did not, so what was in doubt is looked up again too. */
  async function locateWaiting(): Promise<void> {
    const today = localDate();
    const before = readRecords(store, today, 'sites');
    const waiting = [...before.values()].flatMap((site) => {
      const { lat, lon, located, ...unplaced } = site;
      return located?.by === 'map' && located.doubt ? [unplaced] : addresses.needsLocating(site) ? [site] : [];
    });
    const found = (await locate(context, waiting)).filter((site) => {
      const old = before.get(site.id);
      return (
        site.located &&
        !isDeepStrictEqual(site, old) &&
        (site.lat !== undefined || !old?.located?.doubt || old.lat === undefined)
      );
    });
    if (found.length === 0) return;
    await desk.edit({
      label: 'Look up addresses',
      date: today,
      apply(transaction) {
        const now = readRecords(transaction, today, 'sites');
        const untouched = found.filter(({ id }) => isDeepStrictEqual(now.get(id), before.get(id)));
        putRecords(transaction, { date: today, today }, 'sites', untouched);
      },
    });
    const doubted = found.filter((site) => site.located?.doubt).length;
    const text = `Addresses found for certain: ${found.length - doubted} of ${found.length}.`;
    emit('notice', doubted ? { kind: 'warning', text: `${text} Check the rest under Sites.` } : { kind: 'info', text });
  }

  let mapId = maps.current()?.info.id;
  maps.onChange(async () => {
    const before = mapId;
    mapId = maps.current()?.info.id;
    if (mapId && mapId !== before) await locateWaiting();
  });

  function addressesToCheck(date: string): AddressToCheck[] {
    const sites = [...readRecords(store, date, 'sites').values()];
    // A day that brings its own travel times, or lies on a plane, needs no positions.
    const needsPositions = !store.day(date).travel;
    const open = sites.filter(
      (site) =>
        site.located?.doubt ??
        (needsPositions && (addresses.needsLocating(site) || (site.lat ?? site.x) === undefined)),
    );
    const orders = new Map<string | undefined, number>();
    for (const { pickup, delivery } of open.length > 0 ? readRecords(store, date, 'orders').values() : []) {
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

  return {
    suggestAddresses: async ({ text }) =>
      (await withMap(maps, async (map) => addresses.suggestAddresses(await bookOf(map), text, hints()))) ?? [],
    findAddress: ({ address }) =>
      withMap(maps, async (map) => addresses.findAddress(await bookOf(map), address, hints())),
    getAddressesToCheck: ({ date }) => addressesToCheck(date),
    settleAddress: ({ date, site: id, ...position }) =>
      desk.edit({
        label: `Set the position of ${readRecords(store, date, 'sites').get(id)?.name ?? id}`,
        date,
        apply(transaction) {
          const site = readRecords(transaction, date, 'sites').get(id);
          if (!site) throw new InputError('That site has been deleted.');
          putRecords(transaction, { date, today: localDate(), rewrite: true }, 'sites', [{ ...site, ...position }]);
        },
      }),
    getTiling: () => TILING,
    getTile: ({ map: id, level, x, y }) =>
      withMap(maps, (map) => (map.info.id === id ? tilesOf(map).json(level, x, y) : null)),
  };
}
