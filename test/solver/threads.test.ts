/** Searches on real threads. */
import { describe, expect, test } from 'vitest';
import { check, solve, type Problem } from '../../solver/index.ts';
import { Travel } from '../../solver/model/travel.ts';
import { Random } from '../../solver/search/random.ts';
import { countParts, divide } from '../../solver/threads/divide.ts';
import { withRandomLocks } from './oracle/random-locks.ts';
import { largeProblem, LEAN_FEATURES } from './oracle/random-problem.ts';

const SEEDS = Number(process.env.WAYBILL_SEEDS ?? 3);
const stopsOf = ({ routes }: { routes: { stops: { order?: string }[] }[] }) =>
  routes.flatMap(({ stops }) => stops.filter(({ order }) => order)).length;

async function solveTwice(problem: Problem, threads: number, iterations: number) {
  const options = { threads, iterations, seed: 5, advice: false };
  const [plan, again] = [await solve(problem, options), await solve(problem, options)];
  expect(again).toEqual(plan);
  expect(check(problem, plan).faults).toEqual(plan.violations);
  expect(plan.search?.iterations).toBeGreaterThanOrEqual(iterations);
  return plan;
}

describe('the same seed, threads and iterations give the same sound plan', () => {
  test.each([
    ['racing on a lean problem', largeProblem(1, 2, ['windows', 'trips', 'perHour']), 3, 3000],
    ['sharing a lean problem', largeProblem(2, 24, ['windows', 'value', 'fixed']), 3, 6000],
    ['racing under rules', largeProblem(3, 2, ['pair', 'breaks', 'fewestVehicles']), 2, 400],
    ['sharing under rules', largeProblem(4, 16, ['meet', 'docks', 'loadSeconds', 'lag', 'split']), 2, 500],
  ])('%s', async (name, problem, threads, iterations) => {
    const plan = await solveTwice(problem, threads, iterations);
    const first = await solve(problem, { iterations: 0, seed: 5, advice: false });
    expect(countParts(threads, stopsOf(plan), plan.routes.length) > 1).toBe(name.startsWith('sharing'));
    expect(plan.violations).toEqual([]);
    expect(first.unassigned.length > plan.unassigned.length || first.cost > plan.cost).toBe(true);
  });
});

test('threads that share a random mix of all rules and locks break none', async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const free = largeProblem(seed, 16);
    const earlier = await solve(free, { iterations: 0, advice: false });
    const problem = seed % 2 ? await withRandomLocks(free, seed, 'kept', async () => earlier.routes) : free;
    const plan = await solve(problem, { threads: 2, iterations: 400, seed, advice: false });
    const { faults } = check(problem, plan);
    expect(faults, `seed ${seed}`).toEqual(problem.locks?.length ? plan.violations : []);
    expect(
      faults.filter(({ code }) => code === 'lock'),
      `seed ${seed}`,
    ).toEqual([]);
  }
});

test('an abort ends every thread, and gives the best plan so far', async () => {
  const problem = largeProblem(2, 24, LEAN_FEATURES.slice(0, 2));
  const stopper = new AbortController();
  const costs: number[] = [];
  const onProgress = ({ cost, iterations }) => iterations > 0 && costs.push(cost) && stopper.abort();
  const plan = await solve(problem, { seconds: 3600, threads: 2, signal: stopper.signal, onProgress, advice: false });
  expect(check(problem, plan).faults).toEqual([]);
  expect(plan.cost).toBeCloseTo(costs[0], 6);
});

test.each([0, 1.5, '2'])('%s threads are refused', async (threads) => {
  await expect(solve(largeProblem(1, 1, []), { threads: threads as number })).rejects.toThrow(/^threads: /);
});

test('a plan is divided into neighbouring groups of equal work', () => {
  const metres = Int32Array.from({ length: 64 }, (_, cell) => Math.abs((cell >> 3) - (cell & 7)));
  const travel = new Travel({ seconds: metres, metres, size: 8, symmetric: true });
  const pieces = [3, 6, 0, 5, 2, 7, 1, 4].map((site) => ({ sites: [site], weight: 1 }));
  for (let seed = 0; seed < 20; seed++) {
    const parts = divide(pieces, 4, travel, new Random(seed)).map((part) => part.flatMap(({ sites }) => sites).sort());
    expect(parts.sort()).toEqual([0, 2, 4, 6].map((site) => [site, site + 1]));
  }
});
