import { expect, test } from 'vitest';
import { problemSchema } from '../../../solver/format/problem-schema.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';
import { bruteForce } from './brute-force.ts';
import { withRandomLocks } from './random-locks.ts';
import { randomProblem } from './random-problem.ts';

const SEEDS = [...Array(150).keys()];
const FOR_PEOPLE = ['name', 'address', 'phone', 'notes', 'driver'];

test.each(['tiny', 'small'] as const)('%s random problems are sound, and use every field that search obeys', (size) => {
  const problems = SEEDS.map((seed) => readProblem(randomProblem(seed, size)));
  for (const list of ['sites', 'vehicles', 'orders'] as const) {
    const used = new Set(problems.flatMap((problem) => problem[list].flatMap(Object.keys)));
    const fields = Object.keys(problemSchema.shape[list].element.shape);
    expect(fields.filter((field) => !used.has(field) && !FOR_PEOPLE.includes(field))).toEqual([]);
  }
  expect(new Set(problems.flatMap(({ rules = [] }) => rules.map(({ type }) => type))).size).toBe(5);
});

test('random locks are of all six types, and some cannot be kept without a violation', async () => {
  const problems = await Promise.all(
    SEEDS.slice(10, 70).map((seed) =>
      withRandomLocks(randomProblem(seed, 'tiny'), seed, 'forcing', (day) => bruteForce(day)!.routes),
    ),
  );
  expect(new Set(problems.flatMap(({ locks = [] }) => locks.map(({ type }) => type))).size).toBe(6);
  expect(new Set(problems.map((problem) => bruteForce(problem) === undefined))).toEqual(new Set([true, false]));
});
