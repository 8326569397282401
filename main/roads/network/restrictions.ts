/** Turn rules, as the edges that they speak of. */
import { narrowing, UNITS_PER_DEGREE } from '../geography.ts';
import type { Profile } from '../profiles.ts';
import type { TurnRule } from '../tags/turn-rule.ts';
import { headOf, isBackward, type Network, reverseOf, segmentOf } from './network.ts';

export interface Restriction {
  profile: Profile;
  /** Whether a vehicle on the first edge must take the rest, rather than must not. */
  only: boolean;
  edges: number[];
}

const STRAIGHT_DEGREES = 35;

/** None if the rule's members are missing or do not join up. */
export function restrictionsOf(
  rule: TurnRule,
  network: Network,
  segmentsOfWay: Map<number, number[]>,
  viaJunction: number | undefined,
): Restriction[] {
  const along = (way: number): number[] => segmentsOfWay.get(way)?.map((segment) => 2 * segment) ?? [];
  const bothWays = (ways: number[]): number[] => ways.flatMap(along).flatMap((edge) => [edge, reverseOf(edge)]);
  const joins = (path: number[], edge: number): boolean => headOf(network, path.at(-1)!) === network.tails[edge];

  /** `path`, continued through all of `ways`, in whichever order and direction they join it. */
  function through(path: number[], ways: number[]): number[][] {
    if (ways.length === 0) return [path];
    for (const way of ways) {
      const edges = [along(way), along(way).map(reverseOf).reverse()].find((edges) => joins(path, edges[0]));
      const rest = ways.filter((other) => other !== way);
      if (edges) return through([...path, ...edges], rest);
    }
    return [];
  }

  const approaches = bothWays(rule.from).flatMap((edge) => {
    if (rule.viaWays.length > 0) return through([edge], rule.viaWays);
    return headOf(network, edge) === viaJunction ? [[edge]] : [];
  });
  let paths = approaches.flatMap((path) => bothWays(rule.to).flatMap((to) => (joins(path, to) ? [[...path, to]] : [])));
  // The ways should end at the junction. Where one runs on through it, the sign tells which of its halves is meant.
  if (paths.length > 1) paths = paths.filter((path) => fitsSign(network, path, rule.turn));
  return paths.map((edges) => ({ profile: rule.profile, only: rule.only, edges }));
}

function fitsSign(network: Network, path: number[], turn: string): boolean {
  if (turn === 'entry' || turn === 'exit') return true;
  const [from, to] = [path[0], path.at(-1)!];
  const bend = ((bearingOf(network, to) - bearingOf(network, reverseOf(from)) + 720) % 360) - 180;
  if (to === reverseOf(from) || Math.abs(bend) > 180 - STRAIGHT_DEGREES) return turn === 'u_turn';
  if (Math.abs(bend) < STRAIGHT_DEGREES) return turn === 'straight_on';
  return turn === (bend > 0 ? 'right_turn' : 'left_turn');
}

/** Clockwise from north, in which `edge` leaves its junction. */
function bearingOf({ firstPoint, points }: Network, edge: number): number {
  const first = isBackward(edge) ? firstPoint[segmentOf(edge) + 1] - 1 : firstPoint[segmentOf(edge)];
  const next = first + (isBackward(edge) ? -1 : 1);
  const east = (points[2 * next + 1] - points[2 * first + 1]) * narrowing(points[2 * first] / UNITS_PER_DEGREE);
  return (Math.atan2(east, points[2 * next] - points[2 * first]) * 180) / Math.PI;
}
