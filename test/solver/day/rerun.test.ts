import { expect, test } from 'vitest';
import { type Day, openDay, type Problem, type RunChoices, solve } from '../../../solver/index.ts';
import { Random } from '../oracle/random.ts';
import { delivery, street, van } from '../oracle/street.ts';
import { dayOf, stopsOf } from './scenes.ts';

const rerun = async (day: Day, choices: RunChoices, iterations = 300) =>
  day.adopt(await solve(day.problemFor(choices), { iterations, advice: false }));

function town(seed: number, shops: number, vans: number, cost = {}): Problem {
  const random = new Random(seed);
  const ids = Array.from({ length: shops }, (_, i) => `shop ${i + 1}`);
  const window = (from: number): [number, number][] => [[from * 3600, (from + 2) * 3600]];
  return {
    version: 1,
    sites: [
      { id: 'depot', x: 0, y: 0 },
      ...ids.map((id) => ({ id, x: random.int(-6000, 9000), y: random.int(-4000, 8000) })),
    ],
    vehicles: Array.from({ length: vans }, (_, i) => van(`van ${i + 1}`, { speedKmh: 30, cost })),
    orders: ids.map((id) =>
      delivery(id, id, { seconds: 300, ...(shops > 40 && { windows: window(random.int(8, 14)) }) }),
    ),
  };
}

test.each([
  [1, {}],
  [2, { perHour: 30 }],
  [3, { perHour: 45, fixed: 80, perKm: 0.4 }],
])('40 shops and 3 vans give three similar routes when all are to be used evenly: seed %i, %j', async (seed, cost) => {
  const day = openDay(town(seed, 40, 3, cost));
  const cheapest = (await rerun(day, { goal: 'cheapest' })).day;
  expect(cheapest.plan.routes.length).toBeLessThan(3);
  const { plan } = (await rerun(cheapest, { goal: 'even' }, 1500)).day;
  const [seconds, stops] = [
    plan.routes.map((route) => route.seconds),
    plan.routes.map((route) => route.stops.length - 3),
  ];
  expect([plan.routes.length, plan.unassigned]).toEqual([3, []]);
  expect(Math.max(...seconds) / Math.min(...seconds)).toBeLessThan(1.15);
  expect(Math.min(...stops)).toBeGreaterThanOrEqual(9);
  // The price of unevenness is no part of the day's cost.
  expect(plan.cost).toBeCloseTo(plan.routes.reduce((sum, route) => sum + route.cost, 0));
});

test('the fewest vehicles are used even where more would be cheaper', async () => {
  const vehicles = [van('v'), van('w', { start: 'c' })];
  const day = openDay(street({ vehicles, orders: [delivery('A', 'west'), delivery('C', 'c')] }));
  expect((await rerun(day, { goal: 'cheapest' })).day.plan).toMatchObject({ cost: 20, routes: { length: 2 } });
  expect((await rerun(day, { goal: 'fewest' })).day.plan).toMatchObject({ cost: 80, routes: { length: 1 } });
});

test('with few changes a small saving is let go, and a large one is taken', async () => {
  const dayAt = (perKm: number) => dayOf(street({ vehicles: [van('v'), van('w', { cost: { perKm } })] }), { v: 'A' });
  expect((await rerun(dayAt(0.9), {})).cost).toBeCloseTo(-2);
  expect((await rerun(dayAt(0.9), { fewChanges: true })).vehicles).toEqual([]);
  expect((await rerun(dayAt(0.1), { fewChanges: true })).cost).toBeCloseTo(-18);
});

test('only the selected routes, or only the unplanned orders, are touched', async () => {
  const orders = [delivery('A', 'a'), delivery('B', 'b'), delivery('C', 'c'), delivery('D', 'c'), delivery('E', 'b')];
  const day = dayOf(street({ vehicles: [van('v'), van('w')], orders }), { v: 'B A C', w: 'D' });
  const selected = await rerun(day, { scope: { vehicles: ['v'] } });
  expect(selected).toMatchObject({ vehicles: ['v'], cost: -20 });
  const fitted = await rerun(day, { scope: 'unplanned' });
  expect(['v', 'w'].map((id) => stopsOf(fitted.day, id).replace(/E | E/, ''))).toEqual(['B A C', 'D']);
  expect([fitted.day.plan.unassigned, fitted.day.problem.locks]).toEqual([[], []]);
});

test('a day with many hand moves that break rules re-optimises and keeps every lock', async () => {
  const random = new Random(7);
  let { day } = await rerun(openDay(town(7, 130, 8)), {}, 100);
  for (let move = 0; move < 30; move++) {
    const { vehicle, stops } = random.pick(day.plan.routes);
    const orders = [random.pick(day.problem.orders).id];
    day = day.move({
      type: 'place',
      orders,
      vehicle,
      after: move % 2 ? random.int(0, stops.length - 1) : undefined,
    }).day;
  }
  expect(day.plan.violations.length).toBeGreaterThan(5);
  for (const scope of ['all', 'unplanned'] as const) {
    const { plan, problem } = (await rerun(day, { scope }, 100)).day;
    expect(problem.locks).toEqual(day.problem.locks);
    expect(plan.violations.filter(({ code }) => code === 'lock')).toEqual([]);
    expect(plan.violations.length).toBeLessThanOrEqual(day.plan.violations.length);
  }
});
