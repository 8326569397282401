/** Adds placements and remedies to the orders that a finished plan leaves out. */
import type { Plan, Unassigned } from '../format/plan.ts';
import type { Problem } from '../format/problem.ts';
import { Adviser } from './adviser.ts';
import { withPrevious } from './draft.ts';
import { Sheet } from './sheet.ts';

/** Without a clock to stop it, only this many orders are looked into. Required orders come first. */
export const MOST_ADVISED = 50;

/** An order keeps search's own reason. Its message names the vehicles in the way where they bear that reason out. */
export function advise(problem: Problem, plan: Plan, hurry: () => boolean): Unassigned[] {
  if (plan.unassigned.length === 0 || hurry()) return plan.unassigned;
  const sheet = new Sheet(withPrevious(problem, plan.routes), plan.routes, plan.violations);
  const adviser = new Adviser(sheet);
  const rank = ({ reason }: Unassigned): number => Number(reason === 'value' || reason === 'hold');
  const advised = new Map<Unassigned, Unassigned>();
  for (const own of plan.unassigned.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_ADVISED)) {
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
