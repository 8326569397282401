/** The examples of docs/plugins.md, run as the page says, by the built command. */
import { cpSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { Plan, Problem } from '../../../solver/index.ts';
import { prepareSetup } from '../../../solver/search/setup.ts';
import { expectDone, expectRefusal, folderWith } from '../../main/cli/waybill.ts';
import { lay, linesOf, queueMissing } from '../features/lay.ts';

const manual = readFileSync('docs/plugins.md', 'utf8');
const example = (name: string): string => readFileSync(`docs/examples/${name}`, 'utf8');
const [withBridge, withFeature] = [...manual.matchAll(/^waybill (solve docs\/.*)$/gm)].map((match) => match[1]);

function run(command: string | string[]) {
  const folder = folderWith({ 'broken.mjs': 'export default {', 'brücke #1 100%.mjs': example('weak-bridge.mjs') });
  cpSync('docs/examples', folder.path('docs/examples'), { recursive: true });
  return folder.run(command);
}

function planOf(command: string | string[]): Plan {
  const result = run(command);
  expectDone(result);
  return JSON.parse(result.stdout);
}

it.each(['weak-bridge.mjs', 'familiar.mjs', 'familiar-weights.json'])('the page shows %s as it is', (name) => {
  expect(manual).toContain(example(name));
});

it('the weak bridge makes the mill the last drop', () => {
  // Round the rectangle is 3 + 4 + 3 + 4 km. By the farm, the shop and the mill is 3 + 5 + 3 + 5.
  expect(planOf(withBridge.replace(/ --plugin.*/, '')).cost).toBe(14);
  const { cost, routes } = planOf(withBridge);
  expect(cost).toBe(16);
  expect(routes[0].stops.flatMap(({ order }) => order ?? [])).toEqual(['A', 'C', 'B']);
});

it('the feature runs, and adds nothing to the cost', () => {
  expect(planOf(withFeature).cost).toBe(14);
});

it.each([
  [0.2, 'red'],
  [0, 'blue'],
])('with a weight of %d on the feature, a repair uses the %s van', async (weight, vehicle) => {
  const problem: Problem = JSON.parse(example('mill.json'));
  const weights = JSON.parse(example('familiar-weights.json'));
  weights.place['plugin:familiar'] = weight;
  const setup = await prepareSetup({ weights, plugins: ['docs/examples/familiar.mjs'] });
  const workspace = lay(problem, {}, setup.rules);
  setup.strategy(workspace).chooseInsertion().insert(queueMissing(workspace));
  expect(Object.keys(linesOf(workspace))).toEqual([vehicle]);
});

it('the command loads a plugin whose path is not fit for a URL as it is', () => {
  expect(planOf([...withBridge.split(' ').slice(0, -1), 'brücke #1 100%.mjs']).cost).toBe(16);
});

it('the command refuses a broken plugin by name', () => {
  expectRefusal(run('solve docs/examples/mill.json --plugin broken.mjs'), 'broken.mjs cannot be loaded: ');
});
