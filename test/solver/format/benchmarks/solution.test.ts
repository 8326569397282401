import { expect, test } from 'vitest';
import { readBenchmark } from '../../../../solver/format/benchmarks/index.ts';
import { SOLOMON, vrplib } from './files.ts';

/** Routes by vehicle, as node numbers with 0 for a load. */
function plan(routes) {
  const stop = (node) => ({ type: node === 0 ? 'load' : 'delivery', site: String(node) });
  return {
    routes: Object.entries(routes).map(([vehicle, nodes]) => ({
      vehicle,
      stops: [{ type: 'start', site: '0' }, ...nodes.map(stop), { type: 'end', site: '0' }],
    })),
  };
}

// 3 + 4 + 5 for the triangle, and twice √2 = 1.4142, 1.4 or 1.
test.each([
  ['exact', '14.83'],
  ['dimacs', '14.80'],
  ['nearest', '14.00'],
])('like vehicles are numbered from 1, and the cost is that of %s rounding', (rounding, cost) => {
  const text = readBenchmark(SOLOMON, { rounding }).solution(plan({ 2: [0, 1, 2], 3: [0, 3] }));
  expect(text).toBe(`Route #1: 1 2\nRoute #2: 3\nCost ${cost}\n`);
});

test('the cost is summed from true distances, not from rounded metres', () => {
  expect(readBenchmark(SOLOMON).cost(plan({ 1: [0, 3] }))).toBeCloseTo(2 * Math.SQRT2, 10);
});

test('in a mixed fleet each route keeps the number of its vehicle, and pays its costs', () => {
  const costs = 'VEHICLES_FIXED_COST_SECTION\n1 9900\n2 500\nVEHICLES_UNIT_DISTANCE_COST_SECTION\n1 100\n2 50';
  const prizes = 'PRIZE_SECTION\n1 0\n2 30\n3 20\n4 7';
  const benchmark = readBenchmark(vrplib('VEHICLES : 2', `${costs}\n${prizes}`));
  // 5 fixed, 12 at a half, and the prize of customer 3.
  expect(benchmark.solution(plan({ 2: [0, 1, 2] }))).toBe('Route #1:\nRoute #2: 1 2\nCost 18.00\n');
});

test('a reload is the depot inside the route', () => {
  const benchmark = readBenchmark(vrplib('VEHICLES : 1', 'VEHICLES_RELOAD_DEPOT_SECTION\n1 1'), {
    rounding: 'nearest',
  });
  expect(benchmark.solution(plan({ 1: [0, 1, 2, 0, 3] }))).toBe('Route #1: 1 2 0 3\nCost 14.00\n');
});
