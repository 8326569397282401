import { describe, expect, test } from 'vitest';
import { check, solve } from '../../../solver/index.ts';
import { Pace } from '../../../solver/search/pace.ts';
import { pickSeed } from '../../../solver/search/seeds.ts';
import { TripMove } from '../../../solver/search/trip-move.ts';
import { startPlan } from '../../../solver/start/start.ts';
import { delivery, route, street, van } from '../oracle/street.ts';

/** A break that no route here lasts until. It keeps a problem from being plain or lean. */
const breaks = [{ window: ['17:00', '17:30'], seconds: 600 }];
const several = (site, count, fields = {}) =>
  Array.from({ length: count }, (_, i) => delivery(`${site}${i}`, site, {}, fields));

describe('the pace of a timed cooling', () => {
  test('keeps to the clock at a steady speed', () => {
    const pace = new Pace(0.2, 500);
    expect(pace.progressAt(0.4, 700)).toBeCloseTo(0.4);
    expect(pace.progressAt(0.9, 1200)).toBeCloseTo(0.9);
  });

  test('makes up for a slow start', () => {
    const pace = new Pace(0, 0);
    expect(pace.progressAt(0.1, 10)).toBeCloseTo(0.1);
    // At 2,000 a run, 1,400 more repairs will follow these 410.
    expect(pace.progressAt(0.3, 410)).toBeCloseTo(410 / 1810);
  });

  test('never falls, and ends with the clock however slow the search becomes', () => {
    const pace = new Pace(0, 0);
    expect(pace.progressAt(0.5, 50)).toBeCloseTo(0.5);
    // 150 of 550 would be less.
    expect(pace.progressAt(0.6, 150)).toBeCloseTo(0.5);
    expect(pace.progressAt(1, 151)).toBe(1);
  });
});

describe('seeds', () => {
  const problem = street({ vehicles: [van('v', { breaks })], orders: [...several('a', 19), delivery('far', 'c')] });
  const draws = (isSpared) => {
    const workspace = startPlan(problem, 1);
    const { model } = workspace.system;
    const spared = Uint8Array.from(model.jobs, ({ order }) => Number(isSpared(model.problem.orders[order].id)));
    return Array.from({ length: 4000 }, () => model.orderAt(pickSeed(workspace, spared)).id);
  };

  test('favour long legs, and reach every stop', () => {
    const seeds = draws(() => false);
    // The far stop wins whenever it is among the 1 to 11 that are drawn: the mean of 1 - 0.95^n is 0.255.
    expect(seeds.filter((id) => id === 'far').length / seeds.length).toBeCloseTo(0.255, 1);
    expect(new Set(seeds).size).toBe(20);
  });

  test('avoid jobs that are spared', () => expect(draws((id) => id === 'far')).not.toContain('far'));
});

test('a trip move often tries the one spare vehicle that is larger, among many that are not', () => {
  const small = Array.from({ length: 30 }, (_, i) => van(`small${i}`, { capacity: { kg: 10 }, breaks }));
  const large = van('large', { capacity: { kg: 20 }, cost: { fixed: 100 }, breaks });
  const workspace = startPlan(
    street({ vehicles: [...small, large], orders: several('a', 3, { quantity: { kg: 1 } }) }),
    1,
  );
  const { model, routes } = workspace.system;
  const move = new TripMove(workspace);
  let tried = 0;
  for (let i = 0; i < 1000; i++) {
    move.remove();
    workspace.finishRemoval();
    if (routes.size[model.routeOf('large')] === 3) tried++;
    workspace.reject();
  }
  // Six in ten moves change the size, and six in ten of those look for a larger one.
  expect(tried).toBeGreaterThan(330);
});

describe('the first plan from an earlier one', () => {
  const previous = { routes: [route('v', 'start depot 8:00, load depot 8:00, delivery A a 8:10, end depot 8:20')] };
  const kg = { quantity: { kg: 1 } };

  test('opens no vehicle for an optional order that is worth less', async () => {
    const vehicles = ['v', 'w'].map((id) => van(id, { capacity: { kg: 1 }, cost: { fixed: 100 }, breaks }));
    const orders = [delivery('A', 'a', {}, kg), delivery('B', 'a', {}, { ...kg, value: 30 })];
    const plan = await solve(street({ vehicles, orders, previous }), { iterations: 0 });
    // One van and 20 km, and B's value. A second van would cost 120.
    expect(plan.cost).toBe(150);
  });

  test('takes no optional order whose true cost only scheduling shows', async () => {
    const vehicles = [van('v', { cost: { perKm: 0 } })];
    const orders = [delivery('A', 'a'), delivery('B', 'a', { seconds: 600 }, { value: 30 })];
    const rules = [{ type: 'expression', each: 'route', require: 'route.end <= 30000', penalty: 50 }];
    const plan = await solve(street({ vehicles, orders, rules, previous }), { iterations: 0 });
    // With B, the van would be back at 08:30, ten minutes after the rule's 08:20.
    expect(plan.cost).toBe(30);
  });
});

test('a rule that a loss can break does not freeze a long search', async () => {
  // The earlier routes each serve both ends of the street, and neither may have fewer than its ten orders.
  const orders = [...several('west', 10), ...several('c', 10)];
  const stops = (own) => [
    { type: 'start', site: 'depot', start: 28_800, end: 28_800 },
    { type: 'load', site: 'depot', start: 28_800, end: 28_800 },
    ...own.map(({ id, delivery: { site } }) => ({ type: 'delivery', order: id, site, start: 40_000, end: 40_000 })),
    { type: 'end', site: 'depot', start: 50_000, end: 50_000 },
  ];
  const vehicles = ['v', 'w'].map((id) => van(id, { maxStops: 10 }));
  const problem = street({
    vehicles,
    orders,
    rules: [{ type: 'expression', each: 'route', require: 'size(route.orders) >= 10' }],
    previous: {
      routes: vehicles.map(({ id }, n) => ({ vehicle: id, stops: stops(orders.filter((_, i) => i % 2 === n)) })),
    },
  });
  const plan = await solve(problem, { iterations: 3000 });
  // 20 km to the west and back, and 60 km to c.
  expect(check(problem, plan)).toMatchObject({ faults: [], cost: 80 });
});
