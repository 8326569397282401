/** A stop starts exactly then. The dock that such a lock may name is kept by the rule for docks. */
import { toSeconds } from '../../format/time.ts';
import { NONE, START, TIMED } from '../../model/stops.ts';
import { Limit } from '../../routes/limit.ts';
import type { RuleMaker } from '../rule.ts';
import { finderOf, lockIn } from './references.ts';

export const timeLock: RuleMaker = (system) => {
  const { model, routes, stops } = system;
  const loads: { route: number; find: () => number; at: number; limit: Limit }[] = [];
  /** Routes locked to start when they may not. Using one is a violation, so only locked work can. */
  const offShift = new Map<number, Limit>();
  for (const lock of model.problem.locks ?? []) {
    if (lock.type !== 'time') continue;
    const { visit } = lock;
    const find = finderOf(system, visit);
    const at = toSeconds(lock.at);
    lockIn(model, visit);
    if (typeof visit === 'object' && 'vehicle' in visit && visit.stop === 'load') {
      const route = model.routeOf(visit.vehicle);
      stops.marks[model.fleet[route].start] |= TIMED;
      loads.push({ route, find, at, limit: new Limit('lock', 1, { firm: true }) });
      continue;
    }
    const stop = find();
    if (stops.frozen[stop]) continue;
    if (stops.kind[stop] === START && (at < stops.opens[stop] || at > stops.closes[stop])) {
      offShift.set(routes.routeOf[stop], new Limit('shift', 1, { firm: true }));
    }
    stops.pin(stop, at);
  }
  if (loads.length === 0 && offShift.size === 0) return null;

  return {
    code: 'lock',
    holds: (route) => offShift.get(route)?.given !== 0,
    post: (network) =>
      loads.every(({ route, find, at, limit }) => {
        const load = network.cluster.includes(route) && !limit.given ? find() : NONE;
        return load === NONE || (network.raise(routes.timed(load), at) && network.limit(routes.timed(load), at));
      }),
    limits: (route) =>
      system.timeOnly
        ? loads.filter((load) => load.route === route).map(({ limit }) => limit)
        : [offShift.get(route) ?? []].flat(),
  };
};
