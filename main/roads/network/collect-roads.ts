/** Gathers an extract's roads, and cuts them into segments at their junctions. */
import { metresBetween, UNITS_PER_DEGREE } from '../geography.ts';
import { lowerBound, NumberList } from '../number-list.ts';
import type { OsmListener, OsmNode, OsmRelation, OsmWay, Tags } from '../osm/elements.ts';
import { type Obstacle, obstacleOf } from '../tags/obstacle.ts';
import { DRIVING_KEY, isFerry, type RoadKind, roadKindOf } from '../tags/road-kind.ts';
import { type TurnRule, turnRulesOf } from '../tags/turn-rule.ts';
import { groupByKey, type Network } from './network.ts';
import { type Restriction, restrictionsOf } from './restrictions.ts';

export interface Roads {
  network: Network;
  restrictions: Restriction[];
}

const NOT_A_ROAD = -1;

export class RoadCollector implements OsmListener {
  private readonly obstacles = new Map<number, Obstacle>();
  private readonly rules: TurnRule[] = [];
  /** The segments of each way that a rule names. */
  private readonly segmentsOfWay = new Map<number, number[]>();
  private readonly kinds: RoadKind[] = [];
  private readonly kindByTags = new Map<string, number>();
  /** A run is a stretch of a way whose nodes all have positions. */
  private readonly runs = {
    ways: new NumberList(Float64Array),
    kinds: new NumberList(Int32Array),
    ends: new NumberList(Int32Array),
  };
  private readonly nodes = new NumberList(Float64Array);
  private readonly points = new NumberList(Int32Array);

  node({ id, tags }: OsmNode): void {
    const obstacle = obstacleOf(tags);
    if (obstacle) this.obstacles.set(id, obstacle);
  }

  relation(relation: OsmRelation): void {
    for (const rule of turnRulesOf(relation)) {
      this.rules.push(rule);
      for (const way of [...rule.from, ...rule.viaWays, ...rule.to]) this.segmentsOfWay.set(way, []);
    }
  }

  way(way: OsmWay): void {
    if (!way.tags.has('highway') && !isFerry(way.tags)) return;
    let kind = this.kindIndexOf(way.tags);
    if (kind === NOT_A_ROAD) return;
    if (this.kinds[kind].seconds && way.complete) kind = this.kinds.push(timed(this.kinds[kind], way)) - 1;
    for (let first = 0, end = 0; end <= way.nodes.length; end++) {
      if (end < way.nodes.length && !Number.isNaN(way.lats[end])) continue;
      if (end - first > 1) this.addRun(way, kind, first, end);
      first = end + 1;
    }
  }

  finish(): Roads {
    const junctionIds = this.findJunctions();
    const junctionOf = (node: number): number => {
      const place = lowerBound(junctionIds, node);
      return junctionIds[place] === node ? place : -1;
    };
    const segments = this.cut(junctionOf);
    const numbers = numberByPosition(segments, junctionIds.length);
    const tails = segments.tails.map((junction) => numbers[junction]);
    const { first: firstExit, places: exits } = groupByKey(tails, numbers.length);
    const obstacles = new Map<number, Obstacle>();
    for (const [node, obstacle] of this.obstacles) {
      if (junctionOf(node) >= 0) obstacles.set(numbers[junctionOf(node)], obstacle);
    }
    const network = { ...segments, tails, junctions: numbers.length, firstExit, exits, kinds: this.kinds, obstacles };
    const restrictions = this.rules.flatMap((rule) =>
      restrictionsOf(rule, network, this.segmentsOfWay, numbers[junctionOf(rule.viaNode ?? NaN)]),
    );
    return { network, restrictions };
  }

  private kindIndexOf(tags: Tags): number {
    let text = '';
    for (const [key, value] of tags) if (DRIVING_KEY.test(key)) text += `${key}=${value}\n`;
    let index = this.kindByTags.get(text);
    if (index === undefined) {
      const kind = roadKindOf(tags);
      this.kindByTags.set(text, (index = kind ? this.kinds.push(kind) - 1 : NOT_A_ROAD));
    }
    return index;
  }

  private addRun({ id, nodes, lats, lons }: OsmWay, kind: number, first: number, end: number): void {
    for (let index = first; index < end; index++) {
      if (index > first && nodes[index] === nodes[index - 1]) continue;
      this.nodes.push(nodes[index]);
      this.points.push(Math.round(lats[index] * UNITS_PER_DEGREE));
      this.points.push(Math.round(lons[index] * UNITS_PER_DEGREE));
    }
    this.runs.ways.push(id);
    this.runs.kinds.push(kind);
    this.runs.ends.push(this.nodes.length);
  }

  /** In order of id: the nodes where runs end or meet, and those with an obstacle. */
  private findJunctions(): Float64Array {
    const { nodes, runs } = this;
    const uses = new Float64Array(nodes.length + 2 * runs.ends.length + this.obstacles.size);
    uses.set(nodes.values.subarray(0, nodes.length));
    let count = nodes.length;
    for (let run = 0, first = 0; run < runs.ends.length; first = runs.ends.values[run++]) {
      uses[count++] = nodes.values[first];
      uses[count++] = nodes.values[runs.ends.values[run] - 1];
    }
    for (const node of this.obstacles.keys()) uses[count++] = node;
    return uses.sort().filter((node, place) => node === uses[place + 1] && node !== uses[place - 1]);
  }

  private cut(junctionOf: (node: number) => number): Segments {
    const [tails, kindIndex, firstPoint, points] = [0, 1, 2, 3].map(() => new NumberList(Int32Array));
    const metres = new NumberList(Float32Array);
    const { runs, nodes } = this;
    const units = this.points.values;
    const degrees = (place: number): number => units[place] / UNITS_PER_DEGREE;
    firstPoint.push(0);
    for (let run = 0, first = 0; run < runs.ends.length; run++, first++) {
      let length = 0;
      for (let last = first + 1; last < runs.ends.values[run]; last++) {
        length += metresBetween(degrees(2 * last - 2), degrees(2 * last - 1), degrees(2 * last), degrees(2 * last + 1));
        const head = junctionOf(nodes.values[last]);
        if (head < 0) continue;
        this.segmentsOfWay.get(runs.ways.values[run])?.push(metres.length);
        tails.push(junctionOf(nodes.values[first]));
        tails.push(head);
        kindIndex.push(runs.kinds.values[run]);
        metres.push(length);
        for (let place = 2 * first; place < 2 * last + 2; place++) points.push(units[place]);
        firstPoint.push(points.length / 2);
        first = last;
        length = 0;
      }
    }
    return {
      tails: tails.toArray(),
      kindIndex: kindIndex.toArray(),
      metres: metres.toArray(),
      firstPoint: firstPoint.toArray(),
      points: points.toArray(),
    };
  }
}

type Segments = Pick<Network, 'tails' | 'kindIndex' | 'metres' | 'firstPoint' | 'points'>;

/** A ferry's kind, at the speed that its mapped duration implies. */
function timed(kind: RoadKind, { lats, lons }: OsmWay): RoadKind {
  const metres = lats.slice(1).reduce((sum, lat, at) => sum + metresBetween(lats[at], lons[at], lat, lons[at + 1]), 0);
  const kmh = Math.max(0.5, (metres * 3.6) / kind.seconds!);
  const copy = structuredClone(kind);
  for (const passage of Object.values(copy.passages).flat()) passage.countryKmh = passage.townKmh = kmh;
  return copy;
}

/** New numbers for the junctions, along a Z-shaped curve, so that those near on the ground are near in memory. */
function numberByPosition({ tails, firstPoint, points }: Segments, junctions: number): Int32Array {
  const BITS = 12;
  /** About 500 m. The curve repeats beyond 2^12 cells, which does no harm. */
  const CELL_SHIFT = 16;
  const ROOM = 2 ** 28;
  const keys = new Float64Array(junctions).map((_, junction) => junction);
  tails.forEach((junction, edge) => {
    const point = firstPoint[(edge + 1) >> 1] - (edge & 1);
    const [row, column] = [points[2 * point] >> CELL_SHIFT, points[2 * point + 1] >> CELL_SHIFT];
    let cell = 0;
    for (let bit = 0; bit < BITS; bit++) cell |= ((row & (1 << bit)) << (bit + 1)) | ((column & (1 << bit)) << bit);
    keys[junction] = cell * ROOM + junction;
  });
  const numbers = new Int32Array(junctions);
  keys.sort().forEach((key, number) => (numbers[key % ROOM] = number));
  return numbers;
}
