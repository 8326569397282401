/** First and last drops: within a trip, visits marked "first" come before the others, and "last" after them. */
import { HORIZON } from '../model/spans.ts';
import { NONE, PICKUP } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import { JOIN } from '../routes/placement.ts';
import type { RuleMaker } from './rule.ts';

const RANKS = { first: 0, none: 1, last: 2 };

export const position: RuleMaker = ({ model, routes, stops }) => {
  const rank = Uint8Array.from({ length: model.jobStops }, (_, stop) => RANKS[model.visitAt(stop)?.position ?? 'none']);
  if (rank.every((value) => value === RANKS.none)) return null;
  const misplaced = new Limits(() => new Limit('position', HORIZON, { kind: 'count' }));

  /** The rank of the trip's nearest visit from `stop` on, going by `links`. */
  function nearestRank(stop: number, links: Int32Array, otherwise: number): number {
    while (stops.kind[stop] >= PICKUP && !stops.isVisit(stop)) stop = links[stop];
    return stops.kind[stop] >= PICKUP ? rank[stop] : otherwise;
  }

  function fitsAfter(stop: number, after: number): boolean {
    if (stop === NONE || !stops.isVisit(stop)) return true;
    const [before, behind] = [
      nearestRank(after, routes.previous, RANKS.first),
      nearestRank(routes.next[after], routes.next, RANKS.last),
    ];
    return before <= rank[stop] && rank[stop] <= behind;
  }

  return {
    code: 'position',
    fits: ({ first, second }, { route, mode, after, secondAfter }) =>
      mode !== JOIN ||
      misplaced.given(route) > 0 ||
      (fitsAfter(first, after) && fitsAfter(second, secondAfter === first ? after : secondAfter)),
    holds(route) {
      let count = 0;
      let last = RANKS.first;
      for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
        if (stops.kind[stop] < PICKUP) last = RANKS.first;
        if (!stops.isVisit(stop)) continue;
        if (rank[stop] < last) count++;
        last = rank[stop];
      }
      return count <= misplaced.given(route);
    },
    limits: (route) => [misplaced.of(route)],
  };
};
