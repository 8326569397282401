/** The planning process's own thread, with real searches in real worker threads. */
import { expect, test } from 'vitest';
import { hostPlanning } from '../../../main/planning/host.ts';
import { order, site, van, YARD } from './depot.ts';

const SEARCH_THREAD = new URL('../../../main/planning/search-thread.ts', import.meta.url);
const problem = {
  version: 1,
  sites: [YARD, site('a', 1), site('b', 2)],
  vehicles: [van('red')],
  orders: [order('A'), order('B')],
};

function host() {
  const responses = [];
  const ask = hostPlanning((response) => responses.push(response), SEARCH_THREAD);
  async function answer(type, id) {
    const find = () => responses.find((response) => response.type === type && response.id === id);
    await expect.poll(find, { timeout: 60_000 }).toBeDefined();
    return find();
  }
  return { ask, answer };
}

test('a search reports progress, lets reviews be answered meanwhile, and gives its best plan when stopped', async () => {
  const { ask, answer } = host();
  ask({ type: 'search', id: 1, problem, seconds: 3600 });
  await answer('progress', 1);
  ask({ type: 'review', id: 2, problem, plan: null, keepTimes: false });
  expect(await answer('done', 2)).toMatchObject({ plan: null });
  ask({ type: 'stop', id: 1 });
  // 2 km out and 2 km back.
  expect((await answer('done', 1)).plan).toMatchObject({ cost: 4, unassigned: [] });
});

test('a search that is stopped before it has begun still gives a plan', async () => {
  const { ask, answer } = host();
  ask({ type: 'search', id: 1, problem, seconds: 3600 });
  ask({ type: 'stop', id: 1 });
  expect((await answer('done', 1)).plan.violations).toEqual([]);
});

test('a problem that cannot be read fails as bad input', async () => {
  const { ask, answer } = host();
  ask({ type: 'search', id: 1, problem: { ...problem, orders: [order('Z')] }, seconds: 1 });
  expect(await answer('failed', 1)).toMatchObject({ isInputError: true, message: expect.stringContaining('"z"') });
});
