import type { Problem } from '../../../solver/format/problem.ts';

/** A plan without violations as numbers to compare in turn: required orders left out by priority, idle vehicles that must be used, vehicles, cost. */
export function rankOf(problem: Problem, left: readonly string[], used: readonly string[], cost: number): number[] {
  const required = problem.orders.filter((order) => order.value === undefined);
  const priorities = [...new Set(required.map(({ priority = 0 }) => priority))].sort((a, b) => b - a);
  return [
    ...priorities.map(
      (level) => required.filter(({ id, priority = 0 }) => priority === level && left.includes(id)).length,
    ),
    problem.vehicles.filter(({ id, mustUse }) => mustUse && !used.includes(id)).length,
    problem.objective?.fewestVehicles ? used.length : 0,
    cost,
  ];
}

/** Negative if `a` is the better. */
export function compareRanks(a: readonly number[], b: readonly number[], tolerance = 1e-6): number {
  return a.map((value, index) => value - b[index]).find((difference) => Math.abs(difference) > tolerance) ?? 0;
}
