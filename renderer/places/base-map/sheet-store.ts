/** Fetches a map's tiles from main, and keeps the ones last used. */
import type { Tiling } from '../../../main/api.ts';
import { call } from '../../state/bridge.ts';
import { type Box, overlaps, type Sheet, sheetOf } from './sheet.ts';

const MOST_KEPT = 160;
const BLANK: Sheet = { shapes: {}, labels: [] };

export class SheetStore {
  readonly id: string;
  /** What the map covers. */
  readonly box: Box;
  readonly #tiling: Promise<Tiling>;
  readonly #sheets = new Map<string, Promise<Sheet>>();

  constructor(id: string, box: Box) {
    this.id = id;
    this.box = box;
    this.#tiling = call('getTiling');
  }

  /** The sheets that touch a box, in the detail that suits the zoom, by a key that names each. */
  async under(box: Box, zoom: number): Promise<Map<string, Sheet>> {
    const { levels, units } = await this.#tiling;
    const level = levels.findLast(({ fromZoom }) => fromZoom <= zoom)?.level;
    if (level === undefined || !overlaps(box, this.box)) return new Map();
    const [west, north, east, south] = box.map((edge, side) =>
      Math.floor(2 ** level * (side < 2 ? Math.max : Math.min)(edge, this.box[side])),
    );
    const wanted: Promise<[string, Sheet]>[] = [];
    for (let x = west; x <= east; x++)
      for (let y = north; y <= south; y++) wanted.push(this.#fetch(level, x, y, units));
    return new Map(await Promise.all(wanted));
  }

  async #fetch(level: number, x: number, y: number, units: number): Promise<[string, Sheet]> {
    const key = [level, x, y].join();
    const sheet =
      this.#sheets.get(key) ??
      call('getTile', { map: this.id, level, x, y }).then((json) => {
        if (json !== null) return sheetOf(JSON.parse(json), [level, x, y], units);
        this.#sheets.delete(key);
        return BLANK;
      });
    this.#sheets.delete(key);
    this.#sheets.set(key, sheet);
    for (const oldest of this.#sheets.keys()) {
      if (this.#sheets.size <= MOST_KEPT) break;
      this.#sheets.delete(oldest);
    }
    return [key, await sheet];
  }
}
