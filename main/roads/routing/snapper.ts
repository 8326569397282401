/** Finds the nearest point on a road that a vehicle can get to and away from. */
import Flatbush from 'flatbush';
import type { MapData } from '../file/map-data.ts';
import { METRES_PER_DEGREE, metresBetween, narrowing, type Position, UNITS_PER_DEGREE } from '../geography.ts';
import { kindOf, type Network, type Shapes } from '../network/network.ts';
import { CUT_OFF, UNREACHED } from '../network/reach.ts';
import { type Lookup, LOOKUP, REACH, SHAPES, STOPPING } from '../network/sections.ts';
import type { Profile } from '../profiles.ts';

/** A point on a segment. */
export interface Spot extends Position {
  segment: number;
  /** Of the segment's length, from its first point. */
  share: number;
  /** The point of the segment that comes before it. */
  point: number;
}

export interface Snap {
  /** One; or, at a junction, one on each road that meets there. None if the profile has no roads at all. */
  spots: Spot[];
  /** From the position to the road. */
  metres: number;
  cutOff: boolean;
}

const METRES_PER_UNIT = METRES_PER_DEGREE / UNITS_PER_DEGREE;
/** A motorway or a tunnel counts as this much further away, unless the position is right on it. */
const NO_STOPPING_METRES = 100;
const RIGHT_ON_METRES = 1;
/** Positions have seven decimals at best, so one this near a junction means the junction. */
const AT_JUNCTION_METRES = 0.25;
const MOST_CANDIDATES = 500;

/** The tree narrows longitudes as they are at the first point, so that its distances are nearly true. */
const treeNarrowing = ({ points }: Shapes): number => narrowing(points[0] / UNITS_PER_DEGREE);

export function lookupOf(network: Network): Lookup {
  const { firstPoint, points, metres } = network;
  const tree = new Flatbush(metres.length, 16, Int32Array);
  const narrow = treeNarrowing(network);
  const stopping = new Uint8Array(metres.length).map((_, segment) => {
    let [south, west, north, east] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let point = firstPoint[segment]; point < firstPoint[segment + 1]; point++) {
      south = Math.min(south, points[2 * point]);
      north = Math.max(north, points[2 * point]);
      west = Math.min(west, points[2 * point + 1]);
      east = Math.max(east, points[2 * point + 1]);
    }
    tree.add(Math.floor(west * narrow), south, Math.ceil(east * narrow), north);
    const { ferry, noStopping } = kindOf(network, 2 * segment);
    return ferry ? STOPPING.never : noStopping ? STOPPING.unlikely : STOPPING.fine;
  });
  tree.finish();
  return { tree: new Uint8Array(tree.data), stopping };
}

export class Snapper {
  readonly shapes: Shapes;
  private readonly tree: Flatbush;
  private readonly stopping: Uint8Array;
  private readonly reach: Record<Profile, Uint8Array>;

  constructor(map: MapData) {
    const { tree, stopping } = LOOKUP.read(map, 'roads');
    this.shapes = SHAPES.read(map, 'roads');
    this.tree = Flatbush.from(tree.buffer as ArrayBuffer);
    this.stopping = stopping;
    this.reach = { van: REACH.read(map, 'van').reach, truck: REACH.read(map, 'truck').reach };
  }

  snap(position: Position, profile: Profile): Snap {
    const reach = this.reach[profile];
    const usable = (segment: number): boolean =>
      reach[segment] !== UNREACHED && this.stopping[segment] !== STOPPING.never;
    const narrow = treeNarrowing(this.shapes);
    const [x, y] = [position.lon * narrow * UNITS_PER_DEGREE, position.lat * UNITS_PER_DEGREE];
    const [closestBox] = this.tree.neighbors(x, y, 1, Infinity, usable);
    if (closestBox === undefined) return { spots: [], metres: Infinity, cutOff: false };

    const stretch = Math.max(1, narrow / narrowing(position.lat));
    const radius = ((this.nearestOn(closestBox, position).score + 1) / METRES_PER_UNIT) * stretch;
    const segments = new Set([closestBox, ...this.tree.neighbors(x, y, MOST_CANDIDATES, radius, usable)]);
    const candidates = [...segments].map((segment) => this.nearestOn(segment, position));
    const best = candidates.reduce((best, candidate) => (candidate.score < best.score ? candidate : best)).spot;
    const spots = best.share > 0 && best.share < 1 ? [best] : [...segments].flatMap((it) => this.endsAt(it, best));
    const metres = metresBetween(position.lat, position.lon, best.lat, best.lon);
    return { spots, metres, cutOff: reach[best.segment] === CUT_OFF };
  }

  private nearestOn(segment: number, { lat, lon }: Position): { spot: Spot; score: number } {
    const { firstPoint, points } = this.shapes;
    const narrow = narrowing(lat);
    const xOf = (point: number): number => (points[2 * point + 1] - lon * UNITS_PER_DEGREE) * narrow * METRES_PER_UNIT;
    const yOf = (point: number): number => (points[2 * point] - lat * UNITS_PER_DEGREE) * METRES_PER_UNIT;
    let best = { metres: Infinity, point: 0, part: 0, along: 0 };
    let length = 0;
    for (let point = firstPoint[segment]; point + 1 < firstPoint[segment + 1]; point++) {
      const [x, y] = [xOf(point), yOf(point)];
      const [east, north] = [xOf(point + 1) - x, yOf(point + 1) - y];
      const step = Math.hypot(east, north);
      const part = step === 0 ? 0 : Math.min(1, Math.max(0, -(x * east + y * north) / step ** 2));
      const metres = Math.hypot(x + part * east, y + part * north);
      if (metres < best.metres) best = { metres, point, part, along: length + part * step };
      length += step;
    }
    const { metres, point, part, along } = best;
    const degrees = (place: number): number =>
      (points[place] + part * (points[place + 2] - points[place])) / UNITS_PER_DEGREE;
    let spot = { segment, share: along / length, point, lat: degrees(2 * point), lon: degrees(2 * point + 1) };
    if (Math.min(along, length - along) < AT_JUNCTION_METRES) spot = this.endOf(segment, along < length / 2 ? 0 : 1);
    const unlikely = this.stopping[segment] === STOPPING.unlikely && metres > RIGHT_ON_METRES;
    return { spot, score: metres + (unlikely ? NO_STOPPING_METRES : 0) };
  }

  private endOf(segment: number, share: 0 | 1): Spot {
    const { firstPoint, points } = this.shapes;
    const point = firstPoint[segment + share] - share;
    const [lat, lon] = [points[2 * point] / UNITS_PER_DEGREE, points[2 * point + 1] / UNITS_PER_DEGREE];
    return { segment, share, point: point - share, lat, lon };
  }

  private endsAt(segment: number, { lat, lon }: Position): Spot[] {
    return [this.endOf(segment, 0), this.endOf(segment, 1)].filter((end) => end.lat === lat && end.lon === lon);
  }
}
