/** Orders that may not share a vehicle on one day, or on one trip. */
import type { System } from '../cp/system.ts';
import type { Job } from '../model/jobs.ts';
import { NONE, PICKUP } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import { JOIN } from '../routes/placement.ts';
import type { Rule, RuleMaker } from './rule.ts';

export const apartAllDay: RuleMaker = (system) => apart(system, 'day');
export const apartOnTrips: RuleMaker = (system) => apart(system, 'trip');

function apart({ model, routes, stops }: System, scope: 'day' | 'trip'): Rule | null {
  const { orders, rules = [] } = model.problem;
  const stated = rules.filter((rule) => rule.type === 'apart').filter((rule) => (rule.scope ?? 'day') === scope);
  if (stated.length === 0) return null;

  // Rule n has sides 2n and 2n + 1. An order in a list of orders is on both.
  const sides: number[][] = orders.map(() => []);
  stated.forEach(({ tags, orders: listed }, n) => {
    for (const id of listed ?? []) sides[model.orderIndex.get(id) ?? NONE].push(2 * n, 2 * n + 1);
    tags?.forEach((tag, side) => {
      orders.forEach((order, index) => order.tags?.includes(tag) && sides[index].push(2 * n + side));
    });
  });
  // Sides folded into 32 bits, so that most routes are cleared without a look at their stops.
  const bitsOf = (flip: number): Int32Array =>
    Int32Array.from(model.jobs, ({ order }) => sides[order].reduce((bits, side) => bits | (1 << (side ^ flip)), 0));
  const [own, opposed] = [bitsOf(0), bitsOf(1)];
  const routeBits = new Int32Array(model.fleet.length);
  const versions = new Int32Array(model.fleet.length).fill(NONE);
  const excuses = new Limits(() => new Limit('apart', 1));

  function bitsOn(route: number): number {
    if (versions[route] === routes.version[route]) return routeBits[route];
    let bits = 0;
    for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
      if (stop < model.jobStops) bits |= own[stops.job[stop]];
    }
    versions[route] = routes.version[route];
    return (routeBits[route] = bits);
  }

  /** Whether the job clashes with one after `from`, on its trip or its route. */
  function clashes(job: Job, route: number, from: number): boolean {
    if ((bitsOn(route) & opposed[job.index]) === 0) return false;
    for (let stop = routes.next[from]; stop !== NONE; stop = routes.next[stop]) {
      if (stops.kind[stop] < PICKUP) {
        if (scope === 'trip') break;
      } else if (own[stops.job[stop]] & opposed[job.index]) {
        const other = model.jobAt(stop);
        if (other.order === job.order || (job.locked && other.locked && excuses.given(route))) continue;
        if (sides[job.order].some((side) => sides[other.order].includes(side ^ 1))) return true;
      }
    }
    return false;
  }

  const rule: Rule = {
    code: 'apart',
    holds(route) {
      for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
        if (stop < model.jobStops && opposed[stops.job[stop]] !== 0 && clashes(model.jobAt(stop), route, stop))
          return false;
      }
      return true;
    },
    limits: (route) => [excuses.of(route)],
  };
  if (scope === 'day')
    rule.allows = (job, route) => opposed[job.index] === 0 || !clashes(job, route, model.fleet[route].start);
  else rule.fits = (job, { route, mode, after }) => mode !== JOIN || !clashes(job, route, routes.trip[after]);
  return rule;
}
