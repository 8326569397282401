/**
 * A generated region: a warped grid of streets about 150 m apart, with main roads at intervals, missing links, one-way
 * streets, weight limits, lights and turn restrictions. A grid is harder to contract than a real network of its size.
 */
import type { Position } from '../../main/roads/geography.ts';
import { NO_TAGS, type OsmNode, type OsmRelation } from '../../main/roads/osm/elements.ts';
import type { Elements } from './write-pbf.ts';

const [LAT_STEP, LON_STEP] = [0.00135, 0.002];
const BLOCKS_PER_WAY = 4;
const MAIN_ROADS: [every: number, highway: string, maxspeed: string][] = [
  [128, 'trunk', '100'],
  [32, 'primary', '70'],
  [16, 'secondary', '60'],
  [8, 'tertiary', '50'],
];

/** From 0 up to 1, and always the same for the same number and purpose. */
function chance(number: number, purpose: number): number {
  let bits = Math.imul(number + 1, 0x9e3779b1) ^ Math.imul(purpose + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const at = (row: number, column: number): Position => ({ lat: 47 + row * LAT_STEP, lon: 9 + column * LON_STEP });

/** `count` places spread over the grid. */
export function gridPlaces(side: number, count: number): Position[] {
  return Array.from({ length: count }, (_, place) =>
    at(chance(place, 10) * (side - 1), chance(place, 11) * (side - 1)),
  );
}

/** It has `side` times `side` junctions. */
export function roadGrid(side: number): Elements {
  const nodeId = (row: number, column: number): number => row * side + column + 1;
  /** Of the way that leaves a junction to the east, or to the north. */
  const wayId = (row: number, column: number, north: boolean): number => 2 * nodeId(row, column) + Number(north);

  function* nodes(): Generator<OsmNode> {
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        const id = nodeId(row, column);
        const tags = row % 16 === 0 && column % 16 === 0 ? new Map([['highway', 'traffic_signals']]) : NO_TAGS;
        yield { id, ...at(row + 0.6 * chance(id, 0), column + 0.6 * chance(id, 1)), tags };
      }
    }
  }

  function* ways(): Elements['ways'] {
    for (const north of [false, true]) {
      for (let line = 0; line < side; line++) {
        const main = MAIN_ROADS.find(([every]) => line % every === 0);
        for (let first = 0; first + 1 < side; first += BLOCKS_PER_WAY) {
          const id = north ? wayId(first, line, true) : wayId(line, first, false);
          const tags = new Map([
            ['highway', main?.[1] ?? 'residential'],
            ['name', `Street ${2 * line + Number(north)}`],
          ]);
          if (main) tags.set('maxspeed', main[2]);
          else if (chance(id, 2) < 0.15) tags.set('oneway', line % 2 === 0 ? 'yes' : '-1');
          if (chance(id, 3) < 0.01) tags.set('maxweight', '7.5');
          const blocks = Math.min(BLOCKS_PER_WAY - Number(!main && chance(id, 4) < 0.6), side - 1 - first);
          const steps = Array.from({ length: blocks + 1 }, (_, step) => first + step);
          yield { id, tags, nodes: steps.map((step) => (north ? nodeId(step, line) : nodeId(line, step))) };
        }
      }
    }
  }

  function* relations(): Generator<OsmRelation> {
    for (let row = 0; row + 1 < side; row += 8) {
      for (let column = 8; column < side; column += 8) {
        const id = nodeId(row, column);
        if (chance(id, 5) > 0.3) continue;
        yield {
          id,
          tags: new Map([
            ['type', 'restriction'],
            ['restriction', 'no_left_turn'],
          ]),
          members: [
            { type: 'way', role: 'from', id: wayId(row, column - BLOCKS_PER_WAY, false) },
            { type: 'node', role: 'via', id },
            { type: 'way', role: 'to', id: wayId(row, column, true) },
          ],
        };
      }
    }
  }

  return { nodes: nodes(), ways: ways(), relations: relations() };
}
