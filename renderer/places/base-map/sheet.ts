/** A piece of the map, ready to paint. Positions are on the Web Mercator plane, from 0 to 1 east and south. */
import type { LabelKind, Layer, Tile } from '../../../main/api.ts';

export type Box = [west: number, north: number, east: number, south: number];

export interface Shape {
  /** East and south in turn. */
  points: Float64Array;
  box: Box;
}

export interface Label {
  kind: LabelKind;
  text: string;
  points: ArrayLike<number>;
  /** Where it differs from its kind's. */
  fromZoom?: number;
}

export interface Sheet {
  shapes: Partial<Record<Layer | 'land', Shape[]>>;
  labels: Label[];
}

export function shapeOf(points: Float64Array): Shape {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  points.forEach((value, at) => {
    box[at % 2] = Math.min(box[at % 2], value);
    box[2 + (at % 2)] = Math.max(box[2 + (at % 2)], value);
  });
  return { points, box };
}

export function overlaps(a: Box, b: Box): boolean {
  return a[0] < b[2] && a[2] > b[0] && a[1] < b[3] && a[3] > b[1];
}

export function padded([west, north, east, south]: Box, by: number): Box {
  return [west - by, north - by, east + by, south + by];
}

export function sheetOf(tile: Tile, [level, x, y]: number[], units: number): Sheet {
  const onPlane = (value: number, at: number): number => ((at % 2 ? y : x) + value / units) / 2 ** level;
  function unpack(numbers: number[]): Shape[] {
    const shapes: Shape[] = [];
    const all = Float64Array.from(numbers);
    for (let from = 0; from < all.length; from += 1 + 2 * all[from]) {
      const points = all.subarray(from + 1, from + 1 + 2 * all[from]);
      for (let at = 2; at < points.length; at++) points[at] += points[at - 2];
      for (let at = 0; at < points.length; at++) points[at] = onPlane(points[at], at);
      shapes.push(shapeOf(points));
    }
    return shapes;
  }
  return {
    shapes: Object.fromEntries(Object.entries(tile.shapes).map(([layer, numbers]) => [layer, unpack(numbers)])),
    labels: tile.labels.map(([kind, text, points]) => ({ kind, text, points: points.map(onPlane) })),
  };
}
