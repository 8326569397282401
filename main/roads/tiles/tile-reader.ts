/** Reads the base map's tiles from a map. */
import type { MapData } from '../file/map-data.ts';
import { lowerBound } from '../number-list.ts';
import { SECTIONS, type Tile, tileKey, TILING } from './tile.ts';

export class TileReader {
  readonly #map: MapData;
  readonly #keys: Float64Array;
  readonly #openSea: Set<number>;

  constructor(map: MapData) {
    this.#map = map;
    this.#keys = map.array(SECTIONS.keys, Float64Array);
    this.#openSea = new Set(map.array(SECTIONS.openSea, Float64Array));
  }

  /** A `Tile` as JSON, which crosses to the window faster than the object would. */
  json(level: number, x: number, y: number): string {
    const index = lowerBound(this.#keys, tileKey(level, x, y));
    const isStored = this.#keys[index] === tileKey(level, x, y);
    const stored = isStored
      ? new TextDecoder().decode(this.#map.chunk(SECTIONS.tiles, index))
      : '{"shapes":{},"labels":[]}';
    if (!this.#isOpenSea(level, x, y)) return stored;
    const tile: Tile = JSON.parse(stored);
    const [overlap, side] = [32, TILING.units + 64];
    tile.shapes.sea = [4, -overlap, -overlap, side, 0, 0, side, -side, 0];
    return JSON.stringify(tile);
  }

  #isOpenSea(level: number, x: number, y: number): boolean {
    return level >= 0 && (this.#openSea.has(tileKey(level, x, y)) || this.#isOpenSea(level - 1, x >> 1, y >> 1));
  }
}
