/** A lean plan as plain data, whole or in shares, as it passes between threads. */
import { Travel } from '../model/travel.ts';
import type { Random } from '../search/random.ts';
import { divide, type Piece } from '../threads/divide.ts';
import type { LeanModel } from './lean-model.ts';

/** A route's jobs in order, with `RELOAD` between its trips. */
export type Tour = number[];
export const RELOAD = -1;

/** Routes by their number, empty ones too, and the jobs that are left out. */
export interface Share {
  tours: Map<number, Tour>;
  waiting: number[];
}

/** A share that breaks nothing, with its cost and its routes in use. */
export interface Standing extends Share {
  cost: number;
  used: number;
}

/** A job that is left out makes this share of the work of one that is planned. */
const WAITING_WEIGHT = 0.1;

export function jobsOf(tour: Tour): number[] {
  return tour.filter((job) => job !== RELOAD);
}

export function countUsed({ tours }: Share): number {
  return [...tours.values()].filter(({ length }) => length > 0).length;
}

export function unite(shares: Share[]): Share {
  return {
    tours: new Map(shares.flatMap(({ tours }) => [...tours])),
    waiting: shares.flatMap(({ waiting }) => waiting),
  };
}

export function uniteStandings(shares: Standing[]): Standing {
  const total = (key: 'cost' | 'used'): number => shares.reduce((sum, share) => sum + share[key], 0);
  return { ...unite(shares), cost: total('cost'), used: total('used') };
}

/** Into groups of nearby routes. Empty routes are dealt out kind by kind. */
export function divideLean(model: LeanModel, { tours, waiting }: Share, parts: number, random: Random): Share[] {
  const pieces: (Piece & { route?: number; job?: number })[] = [...tours].flatMap(([route, tour]) => {
    const sites = jobsOf(tour).map((job) => model.site[job]);
    return tour.length > 0 ? { route, sites, weight: sites.length } : [];
  });
  for (const job of waiting) pieces.push({ job, sites: [model.site[job]], weight: WAITING_WEIGHT });
  const shares = divide(pieces, parts, new Travel(model.travel), random).map((own): Share => ({
    tours: new Map(own.flatMap(({ route }) => (route === undefined ? [] : [[route, tours.get(route) ?? []]]))),
    waiting: own.flatMap(({ job }) => job ?? []),
  }));
  let turn = random.below(parts);
  for (const route of model.kinds.flat()) if (!tours.get(route)?.length) shares[turn++ % parts].tours.set(route, []);
  return shares;
}

/** The jobs of the shortest route are left waiting. */
export function withoutShortestRoute({ tours, waiting }: Share): Share {
  const [[route, tour]] = [...tours].filter(([, { length }]) => length > 0).sort((a, b) => a[1].length - b[1].length);
  return { tours: new Map(tours).set(route, []), waiting: [...waiting, ...jobsOf(tour)] };
}

/** The fewest routes that could hold the plan's required jobs, by capacity alone. */
export function leastRoutes({ fleet, value, amounts, commodities }: LeanModel, { tours }: Share): number {
  const required = jobsOf([...tours.values()].flat()).filter((job) => value[job] === Infinity);
  let least = Math.min(1, required.length);
  for (let c = 0; c < commodities; c++) {
    let left = required.reduce((sum, job) => sum + amounts[job * commodities + c], 0);
    const rooms = fleet.map(({ capacity, maxTrips }) => capacity[c] * maxTrips).sort((a, b) => b - a);
    let routes = 0;
    while (left > 0 && routes < rooms.length) left -= rooms[routes++];
    least = Math.max(least, routes);
  }
  return least;
}
