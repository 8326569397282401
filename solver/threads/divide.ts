/** Divides a plan into groups of nearby routes, along a different line each time. */
import type { Travel } from '../model/travel.ts';
import type { Random } from '../search/random.ts';

/** What goes to one thread as a whole: a route, routes that are linked, or a job that is waiting. */
export interface Piece {
  /** Where its stops are. */
  sites: readonly number[];
  /** The work that it makes. */
  weight: number;
}

/** A smaller part would leave too few moves open. */
const LEAST = { stops: 150, routes: 6 };

/** Into how many parts a plan with so many stops and routes is best divided. With one, the threads race. */
export function countParts(threads: number, stops: number, routes: number): number {
  return Math.max(1, Math.floor(Math.min(threads, stops / LEAST.stops, routes / LEAST.routes)));
}

/** Each piece has a site. */
export function divide<P extends Piece>(pieces: P[], parts: number, travel: Travel, random: Random): P[][] {
  if (parts === 1 || pieces.length === 0) return Array.from({ length: parts }, () => [...pieces]);
  const draw = (): number => random.pick(random.pick(pieces).sites);
  const one = draw();
  const other = [draw(), draw(), ...pieces.map(({ sites }) => sites[0])].find((site) => site !== one) ?? one;
  const lean = (site: number): number => travel.metres(one, site) ** 2 - travel.metres(other, site) ** 2;
  const sorted = pieces
    .map((piece) => ({ piece, side: piece.sites.reduce((sum, site) => sum + lean(site), 0) / piece.sites.length }))
    .sort((a, b) => a.side - b.side)
    .map(({ piece }) => piece);
  const firstParts = parts >> 1;
  let left = (sorted.reduce((sum, { weight }) => sum + weight, 0) * firstParts) / parts;
  let cut = 0;
  while (cut < sorted.length - 1 && left > sorted[cut].weight / 2) left -= sorted[cut++].weight;
  return [
    ...divide(sorted.slice(0, cut), firstParts, travel, random),
    ...divide(sorted.slice(cut), parts - firstParts, travel, random),
  ];
}
