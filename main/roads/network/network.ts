/**
 * The roads, as all profiles share them. A segment is the road between two junctions. An edge is a segment in one
 * direction: edge `2 * segment` runs the way it was drawn, and `2 * segment + 1` against it.
 */
import type { Obstacle } from '../tags/obstacle.ts';
import type { RoadKind } from '../tags/road-kind.ts';

export const segmentOf = (edge: number): number => edge >> 1;
export const reverseOf = (edge: number): number => edge ^ 1;
export const isBackward = (edge: number): boolean => (edge & 1) === 1;

/** What the map file keeps of each segment. */
export interface Shapes {
  metres: Float32Array;
  /** Where each segment's points begin, and where the last one's end. */
  firstPoint: Int32Array;
  /** Latitude and longitude in turn, in `UNITS_PER_DEGREE`. */
  points: Int32Array;
}

export interface Network extends Shapes {
  junctions: number;
  /** The junction that each edge starts from. */
  tails: Int32Array;
  /** The edges out of junction `j` are `exits[firstExit[j]]` up to `exits[firstExit[j + 1]]`. */
  firstExit: Int32Array;
  exits: Int32Array;
  /** Each segment's place in `kinds`. */
  kindIndex: Int32Array;
  kinds: RoadKind[];
  obstacles: Map<number, Obstacle>;
}

export function headOf({ tails }: Network, edge: number): number {
  return tails[reverseOf(edge)];
}

export function exitsOf({ firstExit, exits }: Network, junction: number): Int32Array {
  return exits.subarray(firstExit[junction], firstExit[junction + 1]);
}

export function kindOf({ kinds, kindIndex }: Network, edge: number): RoadKind {
  return kinds[kindIndex[segmentOf(edge)]];
}

/** Lists the places in `keys` by key: those of key `k` are `places[first[k]]` up to `places[first[k + 1]]`. */
export function groupByKey(keys: Int32Array, count: number): { first: Int32Array; places: Int32Array } {
  const first = new Int32Array(count + 1);
  for (const key of keys) first[key + 1]++;
  for (let key = 0; key < count; key++) first[key + 1] += first[key];
  const next = first.slice();
  const places = new Int32Array(keys.length);
  for (let place = 0; place < keys.length; place++) places[next[keys[place]]++] = place;
  return { first, places };
}
