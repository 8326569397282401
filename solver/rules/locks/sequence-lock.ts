/** A vehicle makes certain stops in a certain order, and with `adjacent` one straight after another. */
import type { Propagator } from '../../cp/queue.ts';
import { NONE } from '../../model/stops.ts';
import { JOIN } from '../../routes/placement.ts';
import type { RuleMaker } from '../rule.ts';
import { finderOf, lockIn } from './references.ts';

interface Chain {
  readonly finders: (() => number)[];
  /** Its stops of jobs, in order. */
  readonly visits: number[];
  readonly adjacent: boolean;
}

export const sequenceLock: RuleMaker = (system) => {
  const { model, routes, variables } = system;
  const { routeOf, position } = routes;
  const chains: Chain[][] = model.fleet.map(() => []);
  const propagators: Propagator[] = [];
  for (const lock of model.problem.locks ?? []) {
    if (lock.type !== 'sequence') continue;
    const route = model.routeOf(lock.vehicle);
    const named = lock.visits.map((visit) => model.stopsOf(visit).at(0) ?? NONE);
    const visits = named.filter((stop) => stop !== NONE);
    for (const visit of lock.visits) lockIn(model, visit);
    for (const stop of visits) model.jobAt(stop).boundTo = route;
    chains[route].push({
      finders: lock.visits.map((visit) => finderOf(system, visit)),
      visits,
      adjacent: lock.adjacent ?? false,
    });
    if (!lock.adjacent) continue;
    const forceArcs = (): boolean =>
      named.every(
        (stop, i) => i === 0 || stop === NONE || named[i - 1] === NONE || variables.forceArc(named[i - 1], stop),
      );
    propagators.push({ code: 'lock', watches: visits, propagate: forceArcs });
  }
  if (chains.every((own) => own.length === 0)) return null;

  function isInOrder({ finders, adjacent }: Chain): boolean {
    let last = NONE;
    let isNext = false;
    for (const find of finders) {
      const stop = find();
      if (stop === NONE || routeOf[stop] === NONE) {
        // A load that is still to come may yet open a trip between its neighbours; a visit has no such need.
        if (stop === NONE) isNext = false;
        continue;
      }
      // The checker counts a load made before the shift as coming before the start.
      const place = routes.timed(stop) === stop ? position[stop] - Number(position[stop] > 1 && hasPreload(stop)) : -1;
      if (last !== NONE && (place + 2 <= last || (adjacent && isNext && place + 2 !== last + 1))) return false;
      last = place + 2;
      isNext = true;
    }
    return true;
  }

  function hasPreload(stop: number): boolean {
    const second = routes.next[model.fleet[routeOf[stop]].start];
    return routes.timed(second) !== second;
  }

  return {
    code: 'lock',
    propagators,
    findsFlaws: true,
    fits(job, { route, mode, after }) {
      for (const { visits } of chains[route]) {
        const own = visits.indexOf(job.first);
        if (own === NONE || mode !== JOIN) continue;
        if (visits.some((stop, i) => routeOf[stop] !== NONE && position[stop] > position[after] !== i > own))
          return false;
      }
      return true;
    },
    holds: (route) => chains[route].every(isInOrder),
    charge(route) {
      for (const { finders, visits } of chains[route]) {
        if (visits.every((stop) => routeOf[stop] !== NONE) && finders.some((find) => find() === NONE))
          system.flaw('lock');
      }
      return 0;
    },
  };
};
