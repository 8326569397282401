import { expect, test } from 'vitest';
import { check, solve, type Plan, type Problem } from '../../solver/index.ts';
import { cases } from './oracle/cases.ts';
import { depotCases } from './oracle/depot-cases.ts';
import { rankOf } from './oracle/ranking.ts';
import { told } from './oracle/verdicts.ts';

const OPTIONS = { iterations: 3000, seed: 1 };

function rankBeforeCost(problem: Problem, { unassigned, routes }: Plan): number[] {
  return rankOf(
    problem,
    unassigned.map(({ order }) => order),
    routes.map(({ vehicle }) => vehicle),
    0,
  );
}

test.each(cases)('$name: $about', async ({ problem, best, reasons }) => {
  const plan = await solve(problem, OPTIONS);
  const least = told(check(problem, best).faults);
  expect(told(check(problem, plan).faults)).toBe(least);
  expect(told(plan.violations)).toBe(least);
  expect(rankBeforeCost(problem, plan)).toEqual(rankBeforeCost(problem, best));
  expect(Math.abs(plan.cost - best.cost)).toBeLessThan(0.011);
  for (const { order, reason, message } of plan.unassigned) {
    expect(message).not.toBe('');
    const accepted = reasons?.[order] ?? reasons?.['*'];
    if (accepted) expect(accepted).toContain(reason);
  }
});

test.each(depotCases)('$about', async ({ problem, cost, left = [] }) => {
  const plan = await solve(problem, OPTIONS);
  expect(check(problem, plan).faults).toEqual([]);
  expect(plan.unassigned.map(({ order }) => order)).toEqual(left);
  expect(plan.cost).toBeCloseTo(cost);
});
