/** How far road travel and found addresses are from a reference. Shares are in per cent. */
import Papa from 'papaparse';
import { metresBetween } from '../../main/roads/geography.ts';
import type { Problem } from '../../solver/index.ts';

type Matrices = Record<'seconds' | 'metres', (number | null)[][]>;

/** Over the pairs for which `reference` has a drive. `ours` may have further rows and columns. */
export function travelErrors(
  ours: Matrices,
  reference: Matrices,
): { medianMetres: number; metresWithin15: number; medianSeconds: number } {
  const errorsOf = (name: keyof Matrices): number[] =>
    reference[name]
      .flatMap((row, from) =>
        row.flatMap((truth, to) => (truth ? 100 * Math.abs((ours[name][from][to] ?? Infinity) / truth - 1) : [])),
      )
      .sort((a, b) => a - b);
  const [metres, seconds] = [errorsOf('metres'), errorsOf('seconds')];
  return {
    medianMetres: metres[metres.length >> 1],
    metresWithin15: (100 * metres.filter((error) => error <= 15).length) / metres.length,
    medianSeconds: seconds[seconds.length >> 1],
  };
}

/** Over the rows of `ordersCsv` that have no position. `warnings` is what the command wrote. */
export function addressErrors(
  ordersCsv: string,
  positionsCsv: string,
  problem: Problem,
  warnings: string,
): { within50: number; unwarned: number } {
  const rows = (text: string) => Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
  const truths = new Map(rows(positionsCsv).map((row) => [row.order, row]));
  const unplaced = rows(ordersCsv).flatMap((row) => (row.lat === '' ? row.order : []));
  const off = unplaced.filter((id) => {
    const order = problem.orders.find((order) => order.id === id);
    const { lat = NaN, lon = NaN } =
      problem.sites.find((site) => site.id === (order?.delivery ?? order?.pickup)?.site) ?? {};
    return !(metresBetween(lat, lon, Number(truths.get(id)?.lat), Number(truths.get(id)?.lon)) <= 50);
  });
  return {
    within50: 100 * (1 - off.length / unplaced.length),
    unwarned: off.filter((id) => !warnings.includes(id)).length,
  };
}
