/** Which roads lie in town, where an unmapped limit is lower. Few maps say, so it is judged by how dense streets are. */
import { METRES_PER_DEGREE, narrowing, UNITS_PER_DEGREE } from '../geography.ts';
import { LANE_RANK } from '../tags/road-classes.ts';
import { kindOf, type Network } from './network.ts';

const CELL_METRES = 300;
/** Over a cell and the eight around it. Streets 200 m apart both ways make 10. */
const TOWN_KM_PER_SQUARE_KM = 12;
const ROW = 2 ** 15;
const AROUND = [-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]);

/** 1 for each segment in town. */
export function findTowns(network: Network): Uint8Array {
  const { firstPoint, points, metres } = network;
  const cellUnits = (CELL_METRES / METRES_PER_DEGREE) * UNITS_PER_DEGREE;
  const columnUnits = cellUnits / narrowing(points[0] / UNITS_PER_DEGREE);
  const cellOf = (point: number): number =>
    Math.floor((points[2 * point] - points[0]) / cellUnits) * ROW +
    Math.floor((points[2 * point + 1] - points[1]) / columnUnits);

  const streetMetres = new Map<number, number>();
  metres.forEach((length, segment) => {
    if (kindOf(network, 2 * segment).rank === LANE_RANK) return;
    const share = length / (firstPoint[segment + 1] - firstPoint[segment]);
    for (let point = firstPoint[segment]; point < firstPoint[segment + 1]; point++) {
      // A long straight road has few points, and no more than a cell's width of it lies near each.
      streetMetres.set(cellOf(point), (streetMetres.get(cellOf(point)) ?? 0) + Math.min(share, CELL_METRES / 2));
    }
  });
  const enough = (TOWN_KM_PER_SQUARE_KM * AROUND.length * CELL_METRES ** 2) / 1000;
  const towns = new Set<number>();
  for (const cell of streetMetres.keys()) {
    if (AROUND.reduce((sum, step) => sum + (streetMetres.get(cell + step) ?? 0), 0) >= enough) towns.add(cell);
  }
  return new Uint8Array(metres.length).map((_, segment) =>
    Number(towns.has(cellOf(firstPoint[segment])) && towns.has(cellOf(firstPoint[segment + 1] - 1))),
  );
}
