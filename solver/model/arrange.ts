/**
 * Puts sites and orders that are near each other on the map near each other in memory. Search reads the legs between
 * neighbours, which then share cache lines.
 */
import type { Matrix, Order, Problem, Travel } from '../format/problem.ts';
import { sharedTable } from '../format/shared-table.ts';

/** Smaller tables stay in cache as they are. */
const FEWEST_SITES = 200;
/** A second copy of larger tables would take too much memory. */
const MOST_COPIED_SITES = 4000;
const LEAF_SITES = 8;

/** The same problem, with its sites and orders in another order. */
export function arrange(problem: Problem): Problem {
  const { sites, travel = {} } = problem;
  const tables = Object.values(travel);
  if (sites.length < FEWEST_SITES || (tables.length > 0 && sites.length > MOST_COPIED_SITES)) return problem;
  const order = bisect([...sites.keys()], distanceIn(problem, tables.at(0)));
  const rank = new Map(order.map((site, place) => [sites[site].id, place]));
  const rankOf = ({ delivery, pickup }: Order): number => rank.get((delivery ?? pickup)?.site ?? '') ?? 0;
  const permuted = Object.entries(travel).map(([profile, given]): [string, Travel] => {
    const seconds = permute(given.seconds, order);
    return [profile, { seconds, metres: given.metres === given.seconds ? seconds : permute(given.metres, order) }];
  });
  return {
    ...problem,
    sites: order.map((site) => sites[site]),
    orders: problem.orders.toSorted((a, b) => rankOf(a) - rankOf(b)),
    travel: Object.fromEntries(permuted),
  };
}

type Distance = (from: number, to: number) => number;

function distanceIn({ sites }: Problem, table: Travel | undefined): Distance {
  const matrix = table?.metres;
  if (matrix instanceof Int32Array) return (from, to) => matrix[from * sites.length + to];
  if (matrix) return (from, to) => matrix[from][to] ?? -1;
  const x = sites.map((site) => site.x ?? site.lon ?? 0);
  const y = sites.map((site) => site.y ?? site.lat ?? 0);
  return (from, to) => Math.sqrt((x[from] - x[to]) ** 2 + (y[from] - y[to]) ** 2);
}

/** Halves the sites between two that lie far apart, and each half again. */
function bisect(sites: number[], distance: Distance): number[] {
  if (sites.length <= LEAF_SITES) return sites;
  const farthest = (from: number): number =>
    sites.reduce((best, site) => (distance(from, site) > distance(from, best) ? site : best));
  const one = farthest(sites[0]);
  const other = farthest(one);
  const sorted = sites
    .map((site) => ({ site, side: distance(one, site) ** 2 - distance(other, site) ** 2 }))
    .sort((a, b) => a.side - b.side)
    .map(({ site }) => site);
  const half = sorted.length >> 1;
  return [...bisect(sorted.slice(0, half), distance), ...bisect(sorted.slice(half), distance)];
}

function permute(matrix: Matrix, order: number[]): Int32Array {
  const size = order.length;
  const flat = sharedTable(size);
  order.forEach((from, place) => {
    const row = matrix instanceof Int32Array ? matrix.subarray(from * size, (from + 1) * size) : matrix[from];
    for (let to = 0; to < size; to++) flat[place * size + to] = row[order[to]] ?? -1;
  });
  return flat;
}
