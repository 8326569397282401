import { describe, expect, test } from 'vitest';
import { check, InputError, solve, type Problem } from '../../solver/index.ts';
import { Random } from './oracle/random.ts';
import { delivery, route, street, van } from './oracle/street.ts';

/** Far too many orders for the first plan to be the best. */
function town(): Problem {
  const random = new Random(1);
  const sites = Array.from({ length: 121 }, (_, index) => ({
    id: `s${index}`,
    x: random.int(0, 20_000),
    y: random.int(0, 20_000),
  }));
  return {
    version: 1,
    sites,
    vehicles: Array.from({ length: 12 }, (_, index) => van(`v${index}`, { start: 's0', capacity: { kg: 50 } })),
    orders: sites.slice(1).map(({ id }) => delivery(`to ${id}`, id, {}, { quantity: { kg: random.int(1, 6) } })),
  };
}

describe('solve', () => {
  test('refuses a bad problem by naming the place', async () => {
    const attempt = solve(street({ orders: [delivery('A', 'nowhere')] }), { iterations: 1 });
    await expect(attempt).rejects.toThrow(InputError);
    await expect(attempt).rejects.toThrow('orders[0].delivery.site');
  });

  test('plans a day without orders, and one without vehicles', async () => {
    expect(await solve(street({ orders: [] }), { iterations: 10 })).toMatchObject({
      cost: 0,
      routes: [],
      unassigned: [],
    });
    expect(await solve(street({ vehicles: [] }), { iterations: 10 })).toMatchObject({
      routes: [],
      unassigned: [{ order: 'A' }],
    });
  });

  test('repeats its plan for a seed, and makes another for another seed', async () => {
    const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => solve(town(), { iterations: 300, seed })));
    expect(again).toEqual(one);
    expect(other.routes).not.toEqual(one.routes);
  });

  test('starts from the previous plan, and is never worse', async () => {
    const previous = await solve(town(), { iterations: 5000, seed: 1 });
    const fresh = await solve(town(), { iterations: 20, seed: 2 });
    const resumed = await solve({ ...town(), previous }, { iterations: 20, seed: 2 });
    expect(fresh.cost).toBeGreaterThan(previous.cost);
    expect(resumed.cost).toBeLessThanOrEqual(previous.cost + 1e-6);
  });

  test('ignores orders and vehicles of the previous plan that are gone', async () => {
    const stops = 'start depot 8:00, load depot 8:00, delivery A a 8:10, delivery Z b 8:20, end depot 8:40';
    const plan = await solve(street({ previous: { routes: [route('v', stops), route('sold', stops)] } }), {
      iterations: 10,
    });
    expect(plan).toMatchObject({ cost: 20, routes: [{ vehicle: 'v' }], unassigned: [], violations: [] });
  });
});

describe('cancelling', () => {
  test('keeps the best plan so far', async () => {
    const problem = town();
    const controller = new AbortController();
    const costs: number[] = [];
    const plan = await solve(problem, {
      seconds: 3600,
      signal: controller.signal,
      onProgress(progress) {
        expect(check(problem, progress.plan())).toMatchObject({ faults: [], cost: expect.closeTo(progress.cost) });
        if (costs.push(progress.cost) === 3) controller.abort();
      },
    });
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(check(problem, plan)).toMatchObject({ faults: [], left: [] });
    expect(plan.cost).toBeLessThanOrEqual(costs[2] + 1e-6);
  });

  test.each([{ seconds: 3600 }, { iterations: 2 ** 31 - 1 }])('works from a timer, in a run of %o', async (limit) => {
    const plan = await solve(town(), { ...limit, signal: AbortSignal.timeout(100) });
    expect(check(town(), plan).faults).toEqual([]);
  });

  test('before the search begins still gives a plan that keeps its locks', async () => {
    const problem = street({ vehicles: [van('v'), van('w')], locks: [{ type: 'vehicle', order: 'A', vehicle: 'w' }] });
    const plan = await solve(problem, { seconds: 3600, signal: AbortSignal.abort() });
    expect(check(problem, plan).faults).toEqual([]);
  });
});

test('a joint schedule that breaks a workplace rule leaves the other route as it was', async () => {
  // Debug mode throws if a route's times have moved while its cost has not.
  const sites = Object.entries({ depot: [7, 13], yard: [-12, -13], far: [-6, 12], east: [15, 1], south: [10, 0] });
  const problem = {
    version: 1,
    sites: sites.map(([id, [x, y]]) => ({
      id,
      x: x * 1000,
      y: y * 1000,
      facts: { early: !['far', 'south'].includes(id) },
    })),
    vehicles: [
      { id: 'cheap', start: 'depot', speedKmh: 60, startAt: '08:25', cost: { perHour: 6 } },
      { id: 'dear', start: 'depot', speedKmh: 60, startAt: '08:55', cost: { perHour: 30 } },
    ],
    orders: [
      { id: 'F', delivery: { site: 'east' } },
      { id: 'J', delivery: { site: 'south' }, via: { site: 'yard', mode: 'drop', seconds: 300 } },
      { id: 'K', delivery: { site: 'far', seconds: 1200 } },
      { id: 'L', delivery: { site: 'east' } },
    ],
    rules: [
      { type: 'expression', each: 'route', require: "route.stops.all(s, !s.site.facts.early || s.end <= at('10:30'))" },
    ],
  };
  const plan = await solve(problem, { iterations: 600, debug: true });
  expect([plan.unassigned, plan.violations]).toEqual([[], []]);
});

test('a split order is not delivered twice in a row to pad a short day', async () => {
  const vehicle = (id) => ({ id, start: 'depot', speedKmh: 60 });
  const problem = {
    version: 1,
    sites: [
      { id: 'depot', x: 0, y: 0 },
      { id: 'shop', x: 10_000, y: 0 },
    ],
    vehicles: [vehicle('long'), vehicle('short')],
    orders: [
      { id: 'L', delivery: { site: 'shop', seconds: 7200 }, vehicles: ['long'] },
      {
        id: 'S',
        delivery: { site: 'shop', seconds: 1200 },
        vehicles: ['short'],
        quantity: { kg: 6 },
        splittable: true,
      },
    ],
    objective: { balancePerHour: 60 },
  };
  // 40 km, and 100 minutes between the two days' work.
  expect((await solve(problem, { iterations: 1000 })).cost).toBeCloseTo(140);
});

test('an order gets in though those that it must ride with are on different vehicles, far apart', async () => {
  // Each of six vans has a town of its own, with orders that only it may serve, and one that any van may.
  const towns = [0, 1, 2, 3, 4, 5];
  const sites = towns.map((town) => ({ id: `t${town}`, x: 9000 * Math.cos(town), y: 9000 * Math.sin(town) }));
  const own = (town) =>
    Array.from({ length: 70 }, (_, i) => delivery(`${town}-${i}`, `t${town}`, {}, { vehicles: [`v${town}`] }));
  const before: Problem = {
    version: 1,
    sites: [{ id: 'depot', x: 0, y: 0 }, ...sites],
    vehicles: towns.map((town) => van(`v${town}`)),
    orders: towns.flatMap((town) => [...own(town), delivery(`free${town}`, `t${town}`)]),
  };
  const problem: Problem = {
    ...before,
    orders: [...before.orders, delivery('X', 't0')],
    rules: towns.map((town) => ({ type: 'together', orders: ['X', `free${town}`] })),
    previous: await solve(before, { iterations: 200 }),
  };
  expect((await solve(problem, { iterations: 0, advice: false })).unassigned).toMatchObject([{ order: 'X' }]);
  const plan = await solve(problem, { iterations: 100, advice: false });
  expect([plan.unassigned, check(problem, plan).faults]).toEqual([[], []]);
});
