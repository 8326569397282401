import type { HandlersOf, PlacesResults } from '../../api.ts';
import { addressesToCheck, locateWaiting, settleAddress } from '../../depot/positions.ts';
import { readRecords } from '../../depot/write.ts';
import { localDate } from '../../planning/desk.ts';
import { centreOf, findAddress, type Hints, suggestAddresses } from '../../roads/addresses/index.ts';
import { bookOf, tilesOf, withMap } from '../../roads/open-parts.ts';
import { TILING } from '../../roads/tiles/tile.ts';
import type { Context } from '../context.ts';

export function placesHandlers({ maps, store, desk, emit }: Context): HandlersOf<PlacesResults> {
  const hints = (): Hints => ({ near: centreOf(readRecords(store, localDate(), 'sites').values()) });

  async function useNewMap(): Promise<void> {
    const { found, edit } = await locateWaiting(store, maps, localDate());
    if (found.length === 0) return;
    await desk.edit(edit);
    const doubted = found.filter((site) => site.located?.doubt).length;
    const text = `Addresses found for certain: ${found.length - doubted} of ${found.length}.`;
    emit('notice', doubted ? { kind: 'warning', text: `${text} Check the rest under Sites.` } : { kind: 'info', text });
  }

  let mapId = maps.current()?.info.id;
  maps.onChange(async () => {
    const before = mapId;
    mapId = maps.current()?.info.id;
    if (mapId && mapId !== before) await useNewMap();
  });

  return {
    suggestAddresses: async ({ text }) =>
      (await withMap(maps, async (map) => suggestAddresses(await bookOf(map), text, hints()))) ?? [],
    findAddress: ({ address }) => withMap(maps, async (map) => findAddress(await bookOf(map), address, hints())),
    getAddressesToCheck: ({ date }) => addressesToCheck(store, date),
    settleAddress: (settled) => desk.edit(settleAddress(store, localDate(), settled)),
    getTiling: () => TILING,
    getTile: ({ map: id, level, x, y }) =>
      withMap(maps, (map) => (map.info.id === id ? tilesOf(map).json(level, x, y) : null)),
  };
}
