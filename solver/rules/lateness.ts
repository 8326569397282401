/** Visits that may start after their last window, at a cost by the hour. */
import { toSpans } from '../model/spans.ts';
import { NONE, TIMED } from '../model/stops.ts';
import { JOIN } from '../routes/placement.ts';
import type { RuleMaker } from './rule.ts';

export const lateness: RuleMaker = (system) => {
  const { model, routes, stops } = system;
  const perSecond = new Float64Array(stops.count);
  const lastClose = new Int32Array(stops.count);
  for (let stop = 0; stop < model.jobStops; stop++) {
    const visit = model.visitAt(stop);
    if (!visit?.late?.perHour || !visit.windows?.length) continue;
    perSecond[stop] = visit.late.perHour / 3600;
    lastClose[stop] = toSpans(visit.windows).at(-1) ?? 0;
    stops.marks[stop] |= TIMED;
  }
  if (perSecond.every((rate) => rate === 0)) return null;

  const dueOf = (stop: number): number => lastClose[stop] - (stops.finishInside[stop] ? stops.seconds[stop] : 0);
  const costAt = (stop: number, start: number): number => perSecond[stop] * Math.max(0, start - dueOf(stop));

  return {
    code: 'window',
    price({ first, second }, { mode, after, secondAfter, start, secondStart, nextStart }) {
      const { next, earliest, legSeconds } = routes;
      let price = costAt(first, start) + (second === NONE ? 0 : costAt(second, secondStart));
      let stop = next[second === NONE || secondAfter === first || mode !== JOIN ? after : secondAfter];
      for (let time = nextStart; stop !== NONE && time > earliest[stop]; stop = next[stop]) {
        price += costAt(stop, time) - costAt(stop, earliest[stop]);
        time += stops.seconds[stop] + legSeconds[stop];
      }
      return price;
    },
    post(network) {
      for (const stop of network.timed) if (perSecond[stop] > 0) network.due[stop] = dueOf(stop);
      return true;
    },
    chargeTimes(route, time) {
      let cost = 0;
      for (const stop of system.scheduler.network.timed)
        if (routes.routeOf[stop] === route) cost += costAt(stop, time[stop]);
      return cost;
    },
  };
};
