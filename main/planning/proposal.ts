/** Plans as differences, so that only the routes that change are sent. */
import type { Plan, Route } from '../../solver/index.ts';
import type { PlanDifference } from '../api.ts';

/** What turns `known` into `plan`: the totals, and only those routes that differ. */
export function differenceOf(known: Plan | null, plan: Plan): PlanDifference {
  const routes = new Map(known?.routes.map((route) => [route.vehicle, route]));
  const isKnown = (route: Route, old = routes.get(route.vehicle)): boolean =>
    route === old || (route.cost === old?.cost && JSON.stringify(route) === JSON.stringify(old));
  return {
    cost: plan.cost,
    unassigned: plan.unassigned,
    violations: plan.violations,
    vehicles: plan.routes.map((route) => route.vehicle),
    changedRoutes: plan.routes.filter((route) => !isKnown(route)),
  };
}

export function withDifference(known: Plan | null, { vehicles, changedRoutes, ...totals }: PlanDifference): Plan {
  const routes = new Map([...(known?.routes ?? []), ...changedRoutes].map((route) => [route.vehicle, route]));
  return { version: 1, ...totals, routes: vehicles.flatMap((vehicle) => routes.get(vehicle) ?? []) };
}

/** Whether two plans have the same routes, faults and orders left out, however they explain those. */
export function isSamePlan(a: Plan | null, b: Plan): boolean {
  const rest = ({ cost, routes, unassigned, violations }: Plan): string =>
    JSON.stringify([cost, routes.length, unassigned.map(({ order }) => order), violations]);
  return a !== null && rest(a) === rest(b) && differenceOf(a, b).changedRoutes.length === 0;
}
