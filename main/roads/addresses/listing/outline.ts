/** A closed boundary, given as its ways in any order and direction. */
import { type Bounds, noBounds, type Position, stretch } from '../../geography.ts';
import type { OsmWay } from '../../osm/elements.ts';

export type Line = Pick<OsmWay, 'lats' | 'lons'>;

/** Whether the ways are whole and join up into rings. An extract holds only part of the boundaries at its edge. */
export function isClosed(ways: (OsmWay | undefined)[]): ways is OsmWay[] {
  const looseEnds = new Set<number>();
  for (const way of ways) {
    if (!way?.complete) return false;
    for (const end of [way.nodes[0], way.nodes[way.nodes.length - 1]]) if (!looseEnds.delete(end)) looseEnds.add(end);
  }
  return ways.length > 0 && looseEnds.size === 0;
}

/** The middle of the box around the lines. */
export function centreOfLines(lines: Line[]): Position | undefined {
  const { south, west, north, east } = boundsOf(lines);
  return south <= north ? { lat: (south + north) / 2, lon: (west + east) / 2 } : undefined;
}

function boundsOf(lines: Line[]): Bounds {
  const bounds = noBounds();
  for (const { lats, lons } of lines) lats.forEach((lat, index) => stretch(bounds, lat, lons[index]));
  return bounds;
}

export class Outline {
  readonly bounds: Bounds;
  /** The edges that reach into each band of latitude, four numbers to an edge. */
  readonly #bands: number[][];

  constructor(lines: Line[]) {
    this.bounds = boundsOf(lines);
    const edges = lines.reduce((sum, line) => sum + line.lats.length, 0);
    this.#bands = Array.from({ length: Math.ceil(edges / 8) }, () => []);
    for (const { lats, lons } of lines) {
      for (let to = 1; to < lats.length; to++) {
        const [a, b] = [this.#bandOf(lats[to - 1]), this.#bandOf(lats[to])];
        for (let band = Math.min(a, b); band <= Math.max(a, b); band++) {
          this.#bands[band].push(lats[to - 1], lons[to - 1], lats[to], lons[to]);
        }
      }
    }
  }

  /** A line due east from a point inside crosses the boundary an odd number of times. */
  holds({ lat, lon }: Position): boolean {
    const edges = this.#bands[this.#bandOf(lat)] ?? [];
    let isInside = false;
    for (let at = 0; at < edges.length; at += 4) {
      if (edges[at] > lat === edges[at + 2] > lat) continue;
      const share = (lat - edges[at]) / (edges[at + 2] - edges[at]);
      if (edges[at + 1] + share * (edges[at + 3] - edges[at + 1]) > lon) isInside = !isInside;
    }
    return isInside;
  }

  #bandOf(lat: number): number {
    const { south, north } = this.bounds;
    return Math.floor(((lat - south) / (north - south + 1e-9)) * this.#bands.length);
  }
}
