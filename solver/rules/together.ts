/** Orders whose pickups and deliveries are all made by one vehicle. */
import type { System } from '../cp/system.ts';
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { Limit } from '../routes/limit.ts';
import type { Rule, RuleMaker } from './rule.ts';

export const together: RuleMaker = (system) => {
  const { model } = system;
  const visitsOf = (order: string): number[] =>
    (['pickup', 'delivery'] as const).flatMap((stop) => model.stopsOf({ order, stop }));
  const rules = (model.problem.rules ?? []).filter((rule) => rule.type === 'together');
  return rules.length
    ? shareRoutes(
        system,
        rules.map(({ orders }) => orders.flatMap(visitsOf)),
      ).rule
    : null;
};

/** Those stops of each set that are planned are on one route, unless the set's limit has given way. */
export function shareRoutes({ model, routes, variables }: System, sets: number[][]): { rule: Rule; excuses: Limit[] } {
  const excuses = sets.map(() => new Limit('together', 1));
  const jobsOfSet = sets.map((stops) => stops.map((stop) => model.jobAt(stop)));
  const setsOfJob = new Map<Job, number[]>();
  jobsOfSet.forEach((jobs, set) => {
    for (const job of jobs) setsOfJob.set(job, [...(setsOfJob.get(job) ?? []), set]);
  });

  function propagate(set: number): boolean {
    const placed = sets[set].find((stop) => routes.routeOf[stop] !== NONE);
    if (placed === undefined || excuses[set].given) return true;
    return jobsOfSet[set].every((job) => variables.fixRoute(job, routes.routeOf[placed]));
  }

  const rule: Rule = {
    code: 'together',
    propagators: sets.map((watches, set) => ({ code: 'together', watches, propagate: () => propagate(set) })),
    companions(job, add) {
      for (const set of setsOfJob.get(job) ?? []) jobsOfSet[set].forEach(add);
    },
    limits: (route) => excuses.filter((_, set) => sets[set].some((stop) => routes.routeOf[stop] === route)),
  };
  return { rule, excuses };
}
