import { isDeepStrictEqual } from 'node:util';
import type { Plan } from '../../solver/index.ts';
import type { Proposal } from '../api.ts';

/** What the window needs to turn `shown` into `plan`: the totals, and only those routes that differ. */
export function differenceFrom(shown: Plan | undefined, plan: Plan): Omit<Proposal, 'date' | 'serial'> {
  const shownRoutes = new Map(shown?.routes.map((route) => [route.vehicle, route]));
  return {
    cost: plan.cost,
    unassigned: plan.unassigned,
    violations: plan.violations,
    vehicles: plan.routes.map((route) => route.vehicle),
    changedRoutes: plan.routes.filter((route) => !isDeepStrictEqual(route, shownRoutes.get(route.vehicle))),
  };
}

/** Whether two plans say the same, however they were found. */
export function isSamePlan(a: Plan | null, b: Plan): boolean {
  const stored = (plan: Plan): unknown => JSON.parse(JSON.stringify({ ...plan, search: undefined }));
  return a !== null && isDeepStrictEqual(stored(a), stored(b));
}
