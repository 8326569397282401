/** Workplace rules on an order and the vehicle that carries it. Each is worked out once for each kind of vehicle. */
import { isPlaceholder } from '../format/actuals/marks.ts';
import { compileExpression } from '../format/expression.ts';
import type { Job } from '../model/jobs.ts';
import { NONE } from '../model/stops.ts';
import { Limit, Limits } from '../routes/limit.ts';
import type { RuleMaker } from './rule.ts';
import { viewsOf } from './views.ts';

interface Verdict {
  readonly allowed: boolean;
  readonly penalty: number;
}
const CLEAN: Verdict = { allowed: true, penalty: 0 };

export const assignmentExpressions: RuleMaker = ({ model, routes }) => {
  const rules = (model.problem.rules ?? []).flatMap((rule, index) =>
    rule.type === 'expression' && rule.each === 'assignment'
      ? [{ penalty: rule.penalty, ...compileExpression(rule, index) }]
      : [],
  );
  if (rules.length === 0) return null;
  const views = viewsOf(model);
  const kindOf = new Int32Array(model.fleet.length);
  model.kinds.forEach((kind, index) => kind.forEach((route) => (kindOf[route] = index)));
  const verdicts: (Verdict | undefined)[][] = model.problem.orders.map(() => []);
  const excuses = new Limits(() => new Limit('expression', 1));

  function judge({ order }: Job, route: number): Verdict {
    const known = verdicts[order][kindOf[route]];
    if (known) return known;
    if (isPlaceholder(model.problem.orders[order])) return CLEAN;
    const broken = rules.filter((rule) => !rule.holds({ vehicle: views.vehicles[route], order: views.orders[order] }));
    const allowed = broken.every(({ penalty }) => penalty !== undefined);
    const penalty = broken.reduce((sum, rule) => sum + (rule.penalty ?? 0), 0);
    return (verdicts[order][kindOf[route]] = broken.length ? { allowed, penalty } : CLEAN);
  }

  const allows = (job: Job, route: number): boolean => judge(job, route).allowed || excuses.given(job.index) > 0;

  /** An order counts once on a route, however many of its jobs are there. */
  function isFirstOn(job: Job, route: number): boolean {
    const jobs = model.jobsOfOrder[job.order];
    return jobs.length === 1 || (jobs.find((other) => routes.routeOf[other.first] === route) ?? job) === job;
  }

  return {
    code: 'expression',
    allows,
    price: (job, { route }) => (isFirstOn(job, route) ? judge(job, route).penalty : 0),
    holds(route) {
      for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
        if (stop < model.jobStops && !allows(model.jobAt(stop), route)) return false;
      }
      return true;
    },
    charge(route) {
      let cost = 0;
      for (let stop = model.fleet[route].start; stop !== NONE; stop = routes.next[stop]) {
        const job = stop < model.jobStops ? model.jobAt(stop) : undefined;
        if (job?.first === stop && isFirstOn(job, route)) cost += judge(job, route).penalty;
      }
      return cost;
    },
    limits: (route) => routes.jobsOn(route).map((job) => excuses.of(job.index)),
  };
};
