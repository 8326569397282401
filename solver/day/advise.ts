/** Adds placements and remedies to the orders that a finished plan leaves out. */
import type { Plan, Unassigned } from '../format/plan.ts';
import type { Problem } from '../format/problem.ts';
import { Adviser } from './adviser.ts';
import { withPrevious } from './draft.ts';
import { Sheet } from './sheet.ts';

const MOST_ADVISED = 50;
const MOST_SECONDS = 5;

/** About how long one order takes. It is reckoned, not measured, so that runs by iterations repeat. */
export function adviceSeconds({ orders, vehicles }: Problem): number {
  return 0.01 + 0.0001 * orders.length + 0.001 * vehicles.length * (1 + orders.length / 2000);
}

/** How many orders are looked into. Required ones come first. */
export function mostAdvised(problem: Problem): number {
  return Math.min(MOST_ADVISED, Math.floor(MOST_SECONDS / adviceSeconds(problem)));
}

/** An order keeps search's own reason. Its message names the vehicles in the way where they bear that reason out. */
export function advise(problem: Problem, plan: Plan, hurry: () => boolean): Unassigned[] {
  if (Math.min(plan.unassigned.length, mostAdvised(problem)) === 0 || hurry()) return plan.unassigned;
  const sheet = new Sheet(withPrevious(problem, plan.routes), plan.routes, plan.violations);
  const adviser = new Adviser(sheet);
  const rank = ({ reason }: Unassigned): number => Number(reason === 'value' || reason === 'hold');
  const advised = new Map<Unassigned, Unassigned>();
  for (const own of plan.unassigned.toSorted((a, b) => rank(a) - rank(b)).slice(0, mostAdvised(problem))) {
    if (hurry()) break;
    const { unassigned, codes } = adviser.explain(own.order, hurry);
    advised.set(own, {
      ...unassigned,
      reason: own.reason,
      message: codes.has(own.reason) ? unassigned.message : own.message,
    });
  }
  return plan.unassigned.map((own) => advised.get(own) ?? own);
}
