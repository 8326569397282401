/** The planning process's own thread, with real searches in real worker threads. */
import { expect, test } from 'vitest';
import { hostPlanning, inWorkerThreads } from '../../../main/planning/host.ts';
import { order, site, van, YARD } from './depot.ts';

const SEARCH_THREAD = new URL('../../../main/planning/search-thread.ts', import.meta.url);
const problem = {
  version: 1,
  sites: [YARD, site('a', 1), site('b', 2)],
  vehicles: [van('red')],
  orders: [order('A'), order('B')],
};

const dayOf = (given) => ({ key: 'day', source: { problem: given, plan: null, roads: null } });
const search = (given) => ({ type: 'search', id: 1, day: dayOf(given), seconds: 3600, choices: {} });

function host() {
  const responses = [];
  const ask = hostPlanning((response) => responses.push(response), inWorkerThreads(SEARCH_THREAD));
  async function answer(type, id) {
    const find = () => responses.find((response) => response.type === type && response.id === id);
    await expect.poll(find, { timeout: 60_000 }).toBeDefined();
    return find();
  }
  return { ask, answer };
}

test('a search reports progress, lets questions be answered meanwhile, and gives its best plan when stopped', async () => {
  const { ask, answer } = host();
  ask(search(problem));
  await answer('progress', 1);
  ask({ type: 'placements', id: 2, day: { key: 'day' }, order: 'B' });
  expect(await answer('done', 2)).toMatchObject({ answer: { placements: [{ vehicle: 'red', cost: 4 }] } });
  ask({ type: 'stop', id: 1 });
  // 2 km out and 2 km back.
  expect((await answer('done', 1)).answer).toMatchObject({ cost: 4, unassigned: [] });
});

test('a search is given the depot’s weights', async () => {
  const { ask, answer } = host();
  ask({ ...search(problem), weights: { visit: { 'plugin:absent': 1 }, place: { minInsertCost: 1 } } });
  expect((await answer('failed', 1)).message).toContain('No plugin that is loaded has this feature');
});

test('a search that is stopped before it has begun still gives a plan', async () => {
  const { ask, answer } = host();
  ask(search(problem));
  ask({ type: 'stop', id: 1 });
  expect((await answer('done', 1)).answer.violations).toEqual([]);
});

test('a problem that cannot be read fails as bad input', async () => {
  const { ask, answer } = host();
  ask(search({ ...problem, orders: [order('Z')] }));
  expect(await answer('failed', 1)).toMatchObject({ isInputError: true, message: expect.stringContaining('"z"') });
});
