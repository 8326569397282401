import { expect, test } from 'vitest';
import { check, solve } from '../../../solver/index.ts';
import { best, judge } from './oracle.ts';
import { randomInput } from './random-input.ts';

const SEEDS = Array.from({ length: Number(process.env.WAYBILL_FUZZ_RUNS ?? 60) }, (_, seed) => seed);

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
