import { expect, test } from 'vitest';
import { check, solve } from '../../../solver/index.ts';
import { runs } from '../../fuzz.ts';
import { best, judge } from './oracle.ts';
import { randomInput } from './random-input.ts';

const { seed: first, numRuns } = runs(60);
const SEEDS = Array.from({ length: numRuns }, (_, run) => first + run);

test("plans match brute force under VROOM's rules", async () => {
  for (const seed of SEEDS) {
    const input = randomInput(seed);
    const plan = await solve(input, { iterations: 400 });
    const { cost, left } = judge(input, plan);
    expect.soft([plan.cost, cost + left, check(input, plan).faults], `seed ${seed}`).toEqual([cost, best(input), []]);
  }
});

test("where search only comes near VROOM's rules, its plans keep them and state VROOM's cost", async () => {
  for (const seed of SEEDS) {
    const input = randomInput(seed, true);
    const plan = await solve(input, { iterations: 50 });
    expect.soft(Math.abs(plan.cost - judge(input, plan).cost), `seed ${seed}`).toBeLessThanOrEqual(1);
    expect.soft(check(input, plan).faults, `seed ${seed}`).toEqual([]);
  }
});
