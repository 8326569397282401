/** Whether a plan's totals and its list of orders left out are true. */
import type { Plan, Violation } from '../format/plan.ts';
import type { Problem } from '../format/problem.ts';
import { isRecord, quote } from '../format/refuse.ts';
import { nameOf, numberText } from '../format/wording.ts';
import type { CheckResult } from './result.ts';

/** A cost may be rounded for printing. */
function isAbout(stated: unknown, cost: number): boolean {
  return typeof stated === 'number' && Math.abs(stated - cost) <= 0.01 + Math.abs(cost) / 100_000;
}

export function reportFaults(problem: Problem, plan: Plan, truth: CheckResult): Violation[] {
  const faults: Violation[] = [];
  if (!isAbout(plan.cost, truth.cost)) {
    faults.push({
      code: 'report',
      message: `The plan gives its cost as ${quote(plan.cost)}, but it is ${numberText(truth.cost)}`,
    });
  }
  plan.routes.forEach((route, index) => {
    for (const field of ['metres', 'seconds', 'cost'] as const) {
      const value = truth.routes[index][field];
      if (field === 'cost' ? isAbout(route.cost, value) : route[field] === value) continue;
      const name = nameOf(problem.vehicles.find(({ id }) => id === route.vehicle) ?? { id: route.vehicle });
      const message = `The plan gives the ${field} of ${name} as ${quote(route[field])}, but the true figure is ${numberText(value)}`;
      faults.push({ code: 'report', message, vehicle: route.vehicle });
    }
  });

  if (!Array.isArray(plan.unassigned))
    return [...faults, { code: 'report', message: 'The plan has no list of unassigned orders' }];
  const unlisted = new Set<unknown>(truth.left);
  for (const entry of plan.unassigned as unknown[]) {
    const order = isRecord(entry) ? entry.order : undefined;
    if (unlisted.delete(order)) continue;
    faults.push({
      code: 'report',
      message: `The plan lists ${quote(order)} as unassigned, but it is planned, unknown or listed twice`,
    });
  }
  for (const order of problem.orders.filter(({ id }) => unlisted.has(id))) {
    faults.push({
      code: 'report',
      message: `${nameOf(order)} is neither planned nor listed as unassigned`,
      order: order.id,
    });
  }
  return faults;
}
