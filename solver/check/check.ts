/** The plain checker: what a plan breaks and what it truly costs. It shares no logic with search. */
import { Catalogue } from '../format/catalogue.ts';
import type { Plan } from '../format/plan.ts';
import { previousStops } from '../format/previous.ts';
import type { PreviousRoute, Problem } from '../format/problem.ts';
import { isRecord } from '../format/refuse.ts';
import { checkBreaks } from './breaks.ts';
import { balanceCost, changeCost, overtimeOf, vehicleCost } from './cost.ts';
import { checkDocks } from './docks.ts';
import { checkDriving, checkLimits, checkShift } from './driving.ts';
import { checkHours } from './hours.ts';
import { Inquiry } from './inquiry.ts';
import { checkJourneys } from './journeys.ts';
import { checkLoads } from './loads.ts';
import { checkLocks, frozenBy } from './locks.ts';
import { checkOneVisit } from './one-visit.ts';
import { recordAssessor } from './record.ts';
import { checkRelations } from './relations.ts';
import { reportFaults } from './report.ts';
import type { CheckResult, RouteTotals } from './result.ts';
import { readRun } from './shape.ts';
import { checkWorkplaceRules, compileWorkplaceRules } from './workplace-rules.ts';

export type { CheckResult };

/** Judges the routes, and also whether what the plan says of itself is true. `problem` has passed `readProblem`. */
export function check(problem: Problem, plan: Plan): CheckResult {
  const result = assess(problem, (isRecord(plan) ? plan.routes : undefined) as PreviousRoute[]);
  if (!Number.isNaN(result.cost)) result.faults.push(...reportFaults(problem, plan, result));
  return result;
}

/** Judges the routes alone. */
export function assess(problem: Problem, routes: PreviousRoute[]): CheckResult {
  return assessor(problem)(routes);
}

/** `assess` for many plans of one problem, which must not change meanwhile. */
export function assessor(problem: Problem): (routes: PreviousRoute[]) => CheckResult {
  if (problem.actuals) return recordAssessor(problem, assessor);
  const catalogue = new Catalogue(problem);
  const previous = previousStops(catalogue);
  const isFrozen = frozenBy(problem.locks ?? [], previous);
  const workplaceRules = compileWorkplaceRules(catalogue);
  const curfews = (problem.rules ?? []).filter((rule) => rule.type === 'curfew');

  return (planned) => {
    const inquiry = new Inquiry(catalogue);
    const { faults } = inquiry;
    if (!Array.isArray(planned)) inquiry.fault('format', 'The plan has no list of routes');
    for (const route of Array.isArray(planned) ? planned : []) {
      const run = readRun(inquiry, route, isFrozen);
      if (run) inquiry.add(run);
    }
    if (faults.length > 0) return { faults, cost: NaN, routes: [], left: [] };

    const routes: RouteTotals[] = [];
    const work: number[] = [];
    for (const run of inquiry.runs.values()) {
      const { metres, workSeconds } = checkDriving(inquiry, run);
      const seconds = run.end.start - run.start.start;
      const lateness = checkHours(inquiry, run, curfews);
      checkShift(inquiry, run);
      checkLimits(inquiry, run, metres);
      checkBreaks(inquiry, run);
      checkLoads(inquiry, run);
      const totals = { metres, seconds, overtimeSeconds: overtimeOf(run.vehicle, seconds) };
      const penalties = checkWorkplaceRules(inquiry, run, workplaceRules, totals);
      routes.push({ metres, seconds, cost: vehicleCost(run.vehicle, metres, seconds) + lateness + penalties });
      work.push(workSeconds);
    }
    checkJourneys(inquiry);
    checkDocks(inquiry);
    checkRelations(inquiry);
    checkOneVisit(inquiry);
    checkLocks(inquiry, previous);

    const left = problem.orders.filter((order) => !inquiry.placed.has(order.id));
    const cost =
      routes.reduce((total, route) => total + route.cost, 0) +
      left.reduce((total, order) => total + (order.value ?? 0), 0) +
      balanceCost(inquiry, work) +
      changeCost(inquiry, previous);
    return { faults, cost, routes, left: left.map((order) => order.id) };
  };
}
