/**
 * The propagators of plugins. Each runs three ways: on the variables, on the bounds of the routes being scheduled,
 * and on the times that they are given, so that no schedule which it refuses is ever kept.
 */
import type { System } from '../cp/system.ts';
import { NONE, TIMED } from '../model/stops.ts';
import { type Domains, FixedTimes, OpenTimes } from '../plugins/domains.ts';
import type { HostedPropagator } from '../plugins/host.ts';
import { Limit } from '../routes/limit.ts';
import type { Rule } from './rule.ts';

/** Bounds that are still moving after this many rounds are left to the check of the times. */
const MOST_ROUNDS = 16;

export function pluginRule(system: System, hosted: HostedPropagator[]): Rule | null {
  const { model, routes, stops, variables } = system;
  const { routeOf } = routes;
  const rules = hosted
    .filter(({ watches }) => !watches.every((stop) => stops.frozen[stop]))
    .map((propagator) => ({ ...propagator, excuse: new Limit('expression', 1) }));
  if (rules.length === 0) return null;
  const at: (typeof rules | undefined)[] = [];
  for (const rule of rules) {
    for (const stop of rule.watches) {
      stops.marks[stop] |= TIMED;
      (at[stop] ??= []).push(rule);
    }
  }

  const watching = (watched: number[]): typeof rules => [...new Set(watched.flatMap((stop) => at[stop] ?? []))];
  const on = (route: number): typeof rules => watching(routes.stopsOn(route));
  const holds = (rule: (typeof rules)[number], domains: Domains): boolean => rule.excuse.given > 0 || rule.run(domains);

  return {
    code: 'expression',
    readsClock: true,
    propagators: rules.map((rule) => ({
      code: 'expression',
      watches: rule.watches,
      propagate: () => holds(rule, variables),
    })),
    post(network) {
      const own = watching(network.timed);
      const times = new OpenTimes(system, network);
      for (let round = 0; round < MOST_ROUNDS; round++) {
        times.moved = false;
        if (!own.every((rule) => holds(rule, times))) return false;
        if (!times.moved) break;
      }
      return true;
    },
    chargeTimes(route) {
      const times = new FixedTimes(system, system.scheduler.network);
      return on(route).every((rule) => holds(rule, times)) ? 0 : Infinity;
    },
    partners(route, add) {
      for (const { watches } of on(route)) for (const stop of watches) add(routeOf[stop]);
    },
    limits: (route) => on(route).map(({ excuse }) => excuse),
    violations: () =>
      rules.flatMap((rule) => {
        const planned = rule.watches.find((stop) => routeOf[stop] !== NONE);
        if (planned === undefined || rule.run(new FixedTimes(system))) return [];
        return {
          code: 'expression',
          message: `The plan breaks the rule "${rule.name}".`,
          vehicle: model.fleet[routeOf[planned]].stated.id,
          order: model.orderAt(planned).id,
        };
      }),
  };
}
