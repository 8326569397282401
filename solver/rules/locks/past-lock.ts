/** What the `past` and `route` locks ask beyond the frozen stops, which are in `model/heads.ts`. */
import { NONE, PICKUP, TIMED } from '../../model/stops.ts';
import { JOIN } from '../../routes/placement.ts';
import type { RuleMaker } from '../rule.ts';

export const pastLock: RuleMaker = ({ model, routes, stops }) => {
  const underWay = model.fleet.filter((carrier) => carrier.underWay);
  if (underWay.length === 0) return null;
  for (const { start } of underWay) stops.marks[start] |= TIMED;

  return {
    code: 'lock',
    fits(job, { route, after, mode, depot }) {
      const { boundFor, headEnd } = model.fleet[route];
      if (boundFor === NONE || after !== headEnd || job.fromDepot) return true;
      return stops.site[job.first] === boundFor || (mode !== JOIN && depot === boundFor);
    },
    holds(route) {
      const { boundFor, headEnd, end, loadedTrip } = model.fleet[route];
      if (boundFor !== NONE && stops.site[routes.next[headEnd]] !== boundFor) return false;
      // The trip under way has the goods that it was loaded with, and no others.
      for (let stop = routes.next[headEnd]; loadedTrip !== NONE && stop !== end; stop = routes.next[stop]) {
        if (stops.kind[stop] < PICKUP || !model.jobAt(stop).fromDepot) continue;
        if (model.jobAt(stop).onBoard !== (routes.trip[stop] === loadedTrip)) return false;
      }
      return true;
    },
    post: (network) =>
      network.cluster.every((route) =>
        model.fleet[route].keptBreaks.every(({ after, start, seconds }) => network.keepPause(after, seconds, start)),
      ),
    annotate(written) {
      for (const { vehicle, stops: own } of written) {
        const old = model.problem.previous?.routes.find((route) => route.vehicle === vehicle)?.stops ?? [];
        const record = old.filter(
          ({ recorded, order }) => recorded && (order === undefined || model.orderIndex.has(order)),
        );
        record.forEach(({ type, start, end }, place) => {
          if (own[place]?.type === type && own[place].start === start)
            Object.assign(own[place], { end, recorded: true });
        });
      }
    },
  };
};
