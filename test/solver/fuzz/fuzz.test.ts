import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDay, readBenchmark, readProblem, readVroom, solve } from '../../../solver/index.ts';
import { runs } from '../../fuzz.ts';
import { explicit, SOLOMON, vrplib } from '../format/benchmarks/files.ts';
import { refusal } from '../format/refusal.ts';
import { delivery, street, van } from '../oracle/street.ts';
import { READERS } from './readers.ts';

test.each(Object.entries(READERS))('damaged %s are refused in words, or can be used', async (_, { inputs, trial }) => {
  const verdicts = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => void verdicts.add(await trial(input))),
    runs(200),
  );
  expect(verdicts).toEqual(new Set([true, false]));
});

// Acting on any of these counts would take gigabytes.
test.each([
  [vrplib().replace('DIMENSION : 4', 'DIMENSION : 4000000000'), readBenchmark, 'from 1 to 12000'],
  [vrplib('VEHICLES : 4000000000'), readBenchmark, 'from 1 to 2000'],
  [explicit('FULL_MATRIX', '0').replace('DIMENSION : 3', 'DIMENSION : 12000'), readBenchmark, 'has no row 4'],
  [SOLOMON.replace('  3         10', '4000000000 10'), readBenchmark, 'from 1 to 2000'],
  [{ version: 1, sites: new Array(4e9) }, readProblem, 'the limit is 12,000'],
  [{ vehicles: new Array(4e9), jobs: [] }, readVroom, 'the limit is 2,000'],
  [{ vehicles: [{ id: 1, start_index: 4e9 }], jobs: [], matrix: [[0]] }, readVroom, 'There is no row 4000000000'],
])('a huge count is refused before it is acted on: %#', (input, read, message) => {
  expect(refusal(input, read)).toContain(message);
});

test.each([{ start: -1 }, { recorded: true }])(
  'without a lock, an earlier stop with %j binds nothing',
  async (mark) => {
    const [route] = (await solve(street(), { iterations: 1 })).routes;
    const stops = route.stops.map((stop) => ({ ...stop, ...mark }));
    const { routes } = await solve(street({ previous: { routes: [{ ...route, stops }] } }), { iterations: 1 });
    expect(routes).toEqual([route]);
  },
);

test('an earlier plan of two trips is not kept by a vehicle that may now make one', async () => {
  const orders = ['A', 'B'].map((id) => delivery(id, 'a', {}, { quantity: { kg: 6 } }));
  const dayOf = (maxTrips) => street({ vehicles: [van('v', { capacity: { kg: 10 }, maxTrips })], orders });
  const previous = await solve(dayOf(2), { iterations: 10 });
  const { violations, unassigned } = await solve({ ...dayOf(1), previous }, { iterations: 10 });
  expect([previous.unassigned.length, unassigned.length, violations]).toEqual([0, 1, []]);
});

test('a day whose past holds a stop of the wrong length is refused in words', async () => {
  const [route] = (await solve(street(), { iterations: 1 })).routes;
  const stops = route.stops.map((stop) => (stop.order ? { ...stop, end: stop.end + 60 } : stop));
  const open = (problem) => openDay(problem, { routes: [{ ...route, stops }] });
  expect(refusal(street({ locks: [{ type: 'past', until: '08:15' }] }), open)).toContain(
    'lasts 60 s, and now takes 0 s',
  );
});

test('a lock that needs a vehicle is refused if there is none', async () => {
  const problem = street({ vehicles: [], locks: [{ type: 'time', visit: 'A', at: '09:00' }] });
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    const orders = ['A', 'B', 'C'].map((id) => delivery(id, 'a'));
    await expect(solve({ ...problem, orders }, { iterations: 1, seed })).rejects.toThrow('No route can keep the locks');
  }
});

test.each([
  [SOLOMON.replace('3         10', '3 2000000000'), 'Line 5: the capacity is 2000000000, and the limit is'],
  [vrplib('VEHICLES : 1', 'VEHICLES_UNIT_DISTANCE_COST_SECTION\n1 1e12'), 'Line 17: the cost of distance is'],
])('a number that no problem could hold is refused by its line: %#', (text, message) => {
  expect(refusal(text, readBenchmark)).toContain(message);
});
