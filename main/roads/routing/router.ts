/** One profile's best routes between points on roads. */
import type { MapData } from '../file/map-data.ts';
import { UNITS_PER_DEGREE } from '../geography.ts';
import type { Link } from '../hierarchy/hierarchy.ts';
import { Queries } from '../hierarchy/queries.ts';
import { type EdgeCosts, type Stretch, stretchOf } from '../network/edge-costs.ts';
import { isBackward, segmentOf, type Shapes } from '../network/network.ts';
import { COSTS, type Joints, JOINTS, readHierarchy } from '../network/sections.ts';
import { metresOf } from '../network/weight.ts';
import { lowerBound } from '../number-list.ts';
import type { Profile } from '../profiles.ts';
import type { Spot } from './snapper.ts';

/** A row for each source. Both are -1 where there is no route. */
export interface Legs {
  ticks: Int32Array;
  metres: Int32Array;
}

/** A spot as a vehicle passes it in one direction. */
interface Heading {
  spot: Spot;
  edge: number;
  /** Of the edge, behind the spot. */
  done: number;
}

type HeadingLink = Link & { heading: Heading };

export class Router {
  private readonly shapes: Shapes;
  private readonly costs: EdgeCosts;
  private readonly joints: Joints;
  private readonly queries: Queries;

  constructor(map: MapData, shapes: Shapes, profile: Profile) {
    this.shapes = shapes;
    this.costs = COSTS.read(map, profile);
    this.joints = JOINTS.read(map, profile);
    this.queries = new Queries(readHierarchy(map, profile));
  }

  table(sources: Spot[][], targets: Spot[][]): Legs {
    const width = targets.length;
    const legs = { ticks: new Int32Array(sources.length * width), metres: new Int32Array(sources.length * width) };
    const direct = this.directLegs(sources, targets);
    const hasDirect = new Uint8Array(legs.ticks.length);
    for (const cell of direct.keys()) hasDirect[cell] = 1;
    const [starts, ends] = [sources.map((spots) => this.linksFrom(spots)), targets.map((spots) => this.linksTo(spots))];
    this.queries.table(starts, ends, (source, target, weight, ticks) => {
      const cell = source * width + target;
      if (hasDirect[cell] && direct.get(cell)!.weight <= weight) ({ weight, ticks } = direct.get(cell)!);
      legs.ticks[cell] = weight === Infinity ? -1 : ticks;
      legs.metres[cell] = weight === Infinity ? -1 : metresOf(weight);
    });
    return legs;
  }

  /** Latitude and longitude in turn, along the route that `table` measures. */
  shape(source: Spot[], target: Spot[]): number[] | undefined {
    const [starts, ends] = [this.linksFrom(source), this.linksTo(target)];
    const path = this.queries.path(starts, ends);
    const direct = this.directLegs([source], [target]).get(0);
    const line: number[] = [];
    if (direct && direct.weight <= (path?.weight ?? Infinity)) {
      this.trace(line, direct.from.edge, direct.from.spot, direct.to.spot);
    } else if (path) {
      const [from, to] = [starts[path.start].heading, ends[path.end].heading];
      this.trace(line, from.edge, from.spot, undefined);
      for (const edge of path.edges) this.trace(line, edge);
      this.trace(line, to.edge, undefined, to.spot);
    }
    return line.length > 0 ? line : undefined;
  }

  private headingsAt(spots: Spot[]): Heading[] {
    return spots
      .flatMap((spot) => [
        { spot, edge: 2 * spot.segment, done: spot.share },
        { spot, edge: 2 * spot.segment + 1, done: 1 - spot.share },
      ])
      .filter(({ edge }) => this.costs.driveTicks[edge] >= 0);
  }

  /** A vehicle that stands at a junction has yet to turn on to the edge. */
  private setOut({ edge, done }: Heading, until: number, leaving: boolean): Stretch {
    return stretchOf(this.costs, this.shapes.metres, edge, until - done, done === 0 && until > 0, leaving);
  }

  private linksFrom(spots: Spot[]): HeadingLink[] {
    return this.headingsAt(spots).map((heading) => ({
      heading,
      state: this.joints.arrivals[heading.edge],
      ...this.setOut(heading, 1, true),
    }));
  }

  private linksTo(spots: Spot[]): HeadingLink[] {
    const { departures, turnEdges, turnStates, turnWeights, turnTicks } = this.joints;
    return this.headingsAt(spots).flatMap((heading) => {
      const { edge, done } = heading;
      const { weight, ticks } = stretchOf(this.costs, this.shapes.metres, edge, done, true, false);
      const links = [{ heading, state: departures[edge], weight, ticks }];
      for (let turn = lowerBound(turnEdges, edge); turnEdges[turn] === edge; turn++) {
        links.push({
          heading,
          state: turnStates[turn],
          weight: weight + turnWeights[turn],
          ticks: ticks + turnTicks[turn],
        });
      }
      return links;
    });
  }

  /** By cell of the table: the legs that stay on one edge, and so pass no state. */
  private directLegs(sources: Spot[][], targets: Spot[][]): Map<number, Stretch & { from: Heading; to: Heading }> {
    const onEdge = new Map<number, [target: number, Heading][]>();
    targets.forEach((spots, target) => {
      for (const to of this.headingsAt(spots)) {
        if (!onEdge.get(to.edge)?.push([target, to])) onEdge.set(to.edge, [[target, to]]);
      }
    });
    const legs: ReturnType<Router['directLegs']> = new Map();
    sources.forEach((spots, source) => {
      for (const from of this.headingsAt(spots)) {
        for (const [target, to] of onEdge.get(from.edge) ?? []) {
          if (to.done < from.done) continue;
          const cell = source * targets.length + target;
          const { weight, ticks } = this.setOut(from, to.done, false);
          if (weight < (legs.get(cell)?.weight ?? Infinity)) legs.set(cell, { weight, ticks, from, to });
        }
      }
    });
    return legs;
  }

  /** Adds an edge's points to `line`: all of them, or those from one spot or up to another. */
  private trace(line: number[], edge: number, from?: Spot, to?: Spot): void {
    const { firstPoint, points } = this.shapes;
    const backward = isBackward(edge);
    const [low, high] = backward ? [to, from] : [from, to];
    const first = low ? low.point + 1 : firstPoint[segmentOf(edge)];
    const last = high ? high.point : firstPoint[segmentOf(edge) + 1] - 1;
    function add(lat: number, lon: number): void {
      if (line.at(-2) !== lat || line.at(-1) !== lon) line.push(lat, lon);
    }
    if (from) add(from.lat, from.lon);
    for (let step = 0; step <= last - first; step++) {
      const point = backward ? last - step : first + step;
      add(points[2 * point] / UNITS_PER_DEGREE, points[2 * point + 1] / UNITS_PER_DEGREE);
    }
    if (to) add(to.lat, to.lon);
  }
}
