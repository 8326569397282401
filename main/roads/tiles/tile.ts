/** The base map as it is stored: square tiles of the Web Mercator plane, at a few levels of detail. */

export type AreaLayer = 'sea' | 'town' | 'works' | 'grass' | 'wood' | 'park' | 'sand' | 'water' | 'building';
export type RoadLayer = 'service' | 'street' | 'tertiary' | 'secondary' | 'primary' | 'motorway';
export type LineLayer = RoadLayer | 'river' | 'stream' | 'border' | 'rail' | 'path' | 'tunnel' | 'oneway';
export type Layer = AreaLayer | LineLayer;

export type PointLabel = 'country' | 'city' | 'town' | 'village' | 'suburb' | 'hamlet' | 'lake' | 'park' | 'number';
export type LineLabel = 'main road' | 'street' | 'river' | 'stream';
export type LabelKind = PointLabel | LineLabel;

/** Positions are whole units from the tile's north-west corner. */
export interface Tile {
  /** For each line or ring: its number of points, then each point's step east and south from the one before. */
  shapes: Partial<Record<Layer, number[]>>;
  /** One point, or a line, as east and south in turn. */
  labels: [kind: LabelKind, text: string, points: number[]][];
}

export interface Tiling {
  /** To a tile's side. */
  units: number;
  /** Coarsest first. At `level` the world is 2^level tiles wide; it is drawn from Leaflet's zoom `fromZoom` on. */
  levels: { level: number; fromZoom: number }[];
}

export const TILING: Tiling = {
  units: 8192,
  levels: [
    { level: 6, fromZoom: 6 },
    { level: 9, fromZoom: 9.5 },
    { level: 11, fromZoom: 11.5 },
    { level: 12, fromZoom: 13 },
    { level: 14, fromZoom: 14.5 },
  ],
};

export const SECTIONS = { keys: 'tiles.keys', tiles: 'tiles', openSea: 'tiles.sea' };

export function tileKey(level: number, x: number, y: number): number {
  return (level * 2 ** 16 + x) * 2 ** 16 + y;
}
