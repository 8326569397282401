import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FEATURES } from '../../../solver/features/weights.ts';
import { InputError, readWeights, solve, type SolveOptions } from '../../../solver/index.ts';
import { street } from '../oracle/street.ts';

const place = { minInsertCost: 1 };
const visit = { regret: 1 };
const manual = readFileSync('docs/features.md', 'utf8');

it("reads the manual's example, which is the paper's", () => {
  const example: unknown = JSON.parse(/```json\n(.*?)```/s.exec(manual)![1]);
  expect(readWeights(example)).toEqual({ visit: { regret3: 0.95, random: 0.05 }, place });
});

it('has the nineteen features, each in the manual', () => {
  expect(FEATURES.size).toBe(19);
  for (const name of FEATURES.keys()) expect(manual).toContain(`| \`${name}\``);
});

it.each([
  [[], /^Weights are an object like .*, not a list\.$/],
  [{ visit }, /^place: This is missing\./],
  [{ visit, place, where: {} }, /^where: Unknown key "where"\./],
  [{ visit: ['regret'], place }, /^visit: Use an object like .*, not a list\.$/],
  [{ visit: { regret5: 1 }, place }, /^visit\.regret5: Unknown feature "regret5"\..* regret, regret3, regret4,/],
  [{ visit: { toString: 1 }, place }, /^visit\.toString: Unknown feature/],
  [{ visit: { regret: '1' }, place }, /^visit\.regret: Use a number from 0 to 1,000,000, not "1"\.$/],
  [{ visit: { regret: -1 }, place }, /^visit\.regret: Use a number from 0 to 1,000,000, not -1\.$/],
  [{ visit, place: { wait: NaN } }, /^place\.wait: Use a number/],
  [{ visit, place: { wait: 0 } }, /^place: Give at least one feature a weight above 0\.$/],
  [
    { visit, place: { regret: 1 } },
    /^place\.regret: This feature is the same for every place .* Move it to "visit"\.$/,
  ],
])('refuses %j', (input, message) => {
  expect(() => readWeights(input)).toThrow(InputError);
  expect(() => readWeights(input)).toThrow(message);
});

it.each([
  [{ preset: 'indigo' }, 'preset: Use "paper", not "indigo".'],
  [{ weights: { visit } }, 'place: This is missing.'],
  [{ weights: { visit, place: { 'plugin:x': 1 } } }, 'weights.place["plugin:x"]: No plugin that is loaded has this'],
])('solve refuses the options %j', async (options, message) => {
  await expect(solve(street(), { iterations: 1, ...(options as SolveOptions) })).rejects.toThrow(message);
});
