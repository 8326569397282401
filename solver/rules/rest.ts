/** Rest after hours worked: no stretch between the start, long enough breaks and the end is longer than allowed. */
import { HORIZON } from '../model/spans.ts';
import { NONE, TIMED } from '../model/stops.ts';
import { Limit } from '../routes/limit.ts';
import type { Scheduler } from '../routes/scheduler.ts';
import type { RuleMaker } from './rule.ts';

export const rest: RuleMaker = ({ model, routes, stops }) => {
  const rests = model.fleet.map(({ stated, sealed }) =>
    stated.rest && !sealed ? { ...stated.rest, excess: new Limit('break', HORIZON) } : undefined,
  );
  if (rests.every((own) => !own)) return null;
  for (const { index, start } of model.fleet) if (rests[index]) stops.marks[start] |= TIMED;

  /** Covers the route from `mark` on: its start, or a rest in the gap after `first`. `added` counts new rests. */
  function cover(scheduler: Scheduler, route: number, mark: number, first: number, added: number): void {
    const { network } = scheduler;
    const { time, upper } = network;
    const { start, end } = model.fleet[route];
    const own = rests[route];
    if (!own || mark === end) return scheduler.proceed();
    const longest = own.afterSeconds + own.excess.given;
    const span = network.lengthOf(mark) + longest;

    // The places for a new rest, as far as the next rest that there is, or as far as the driver may go.
    const places: [stop: number, before: number][] = [];
    let goal = NONE;
    let stop = first;
    for (; goal === NONE; stop = routes.next[stop]) {
      if (stop === end) goal = end;
      const worked = routes.secondsBefore[stop] + stops.seconds[stop] - routes.secondsBefore[routes.next[first]];
      if (stop === end || worked > longest) break;
      const pauses = network.pausesAfter(stop);
      for (const pause of pauses.slice(pauses.indexOf(mark) + 1)) {
        places.push([stop, time[pause]]);
        if (network.lengthOf(pause) >= own.seconds) goal = pause;
        if (goal !== NONE) break;
      }
      if (goal !== NONE) break;
      places.push([stop, Infinity]);
    }

    const undone = network.mark();
    if (goal !== NONE && network.addEdge(goal, mark, -span)) cover(scheduler, route, goal, stop, added);
    network.undo(undone);
    if (added * longest > time[end] - time[start]) return;
    const least = Math.max(network.busySeconds(route) + own.seconds, time[end] - upper[start]);
    for (const [after, before] of places.reverse()) {
      if (stops.frozen[routes.next[after]]) continue;
      if (!scheduler.wants(route, least)) return;
      const pause = network.firstPause + network.pauses;
      if (network.addPause(after, own.seconds, 0, HORIZON, before) && network.addEdge(pause, mark, -span)) {
        cover(scheduler, route, pause, after, added + 1);
      }
      network.undo(undone);
    }
  }

  return {
    code: 'break',
    leastPause(route, _start, _end, workSeconds) {
      const own = rests[route];
      return own ? Math.max(0, Math.ceil(workSeconds / (own.afterSeconds + own.excess.given)) - 1) * own.seconds : 0;
    },
    choose(scheduler, route) {
      const { network } = scheduler;
      let mark = model.fleet[route].start;
      let first = mark;
      // What came before the last rest taken is history.
      for (let i = 0; i < network.keptPauses; i++) {
        if (routes.routeOf[network.pauseStop[i]] !== route || network.pauseSeconds[i] < (rests[route]?.seconds ?? 0))
          continue;
        [mark, first] = [network.firstPause + i, network.pauseStop[i]];
      }
      cover(scheduler, route, mark, first, 0);
    },
    limits: (route) => (rests[route] ? [rests[route].excess] : []),
  };
};
