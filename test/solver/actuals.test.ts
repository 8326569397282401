import { describe, expect, test } from 'vitest';
import { check, clockText, openDay, readProblem, recordOf, retime, solve } from '../../solver/index.ts';
import { withActuals } from './oracle/random-actuals.ts';
import { randomProblem } from './oracle/random-problem.ts';

const stop = (type, start, end, more = {}) => ({ type, start, end, ...more });
const site = (id, km) => ({ id, x: km * 1000, y: 0 });

/** One straight road, at a kilometre a minute. By 08:25 the van has delivered A, and has B and C on board. */
function morning(actual = {}, changes = {}) {
  const van = { start: 'depot', shift: ['08:00', '18:00'], speedKmh: 60, capacity: { kg: 10 } };
  return {
    version: 1,
    sites: [site('depot', 0), site('a', 10), site('verge', 15), site('b', 30), site('c', 40)],
    vehicles: [
      { id: 'van', ...van },
      { id: 'spare', ...van, cost: { fixed: 500 } },
    ],
    orders: ['A', 'B', 'C'].map((id) => ({
      id,
      quantity: { kg: 3 },
      delivery: { site: id.toLowerCase(), seconds: 300 },
    })),
    previous: { routes: [] },
    locks: [{ type: 'past', until: '08:25' }],
    actuals: [
      {
        vehicle: 'van',
        stops: [
          stop('start', '08:00', '08:00'),
          stop('load', '08:00', '08:00'),
          stop('delivery', '08:10', '08:25', { order: 'A' }),
        ],
        onBoard: [{ order: 'B' }, { order: 'C' }],
        ...actual,
      },
    ],
    ...changes,
  };
}

async function planOf(problem) {
  const plan = await solve(problem, { iterations: 300 });
  expect(check(problem, plan).faults).toEqual(plan.violations);
  const lines = plan.routes.map(({ vehicle, stops }) => [
    vehicle,
    stops.map(({ type, order, site, start }) => `${clockText(start)} ${type} ${order ?? site}`),
  ]);
  return { plan, lines: Object.fromEntries(lines) };
}

const windowed = (problem, id, window) => {
  problem.orders.find((order) => order.id === id).delivery.windows = [window];
  return problem;
};

describe('actuals', () => {
  test('keep a vehicle in the plan that has set out and lost all its work, and let it have more', async () => {
    const problem = morning({ stops: [stop('start', '08:20', '08:20')], onBoard: [] });
    const held = {
      ...problem,
      locks: [...problem.locks, ...['A', 'B', 'C'].map((order) => ({ type: 'hold', order }))],
    };
    const { plan, lines } = await planOf(held);
    expect(lines).toEqual({ van: ['08:20 start depot', '08:20 end depot'] });
    expect(plan).toMatchObject({ cost: 0, violations: [], routes: [{ stops: [{ recorded: true }, {}] }] });
    expect(retime(held, []).routes).toEqual(plan.routes);

    const day = openDay(problem, plan);
    expect(day.plan.routes).toEqual(plan.routes);
    const busy = day.move({ type: 'place', orders: ['A'], vehicle: 'van' }).day;
    expect(busy.plan.routes[0].stops.map(({ type }) => type)).toEqual(['start', 'load', 'delivery', 'end']);
  });

  test('say why a vehicle that has set out cannot lose its last order by hand', async () => {
    const problem = morning({ stops: [stop('start', '08:20', '08:20')], onBoard: [] });
    const day = openDay(problem, (await planOf(problem)).plan);
    const orders = ['A', 'B', 'C'];
    const why = 'van has set out, and that would leave it with no work. Give it another order first.';
    expect(() => day.move({ type: 'unplan', orders })).toThrow(why);
    expect(() => day.move({ type: 'place', orders, vehicle: 'spare' })).toThrow(why);
    expect(day.move({ type: 'unplan', orders: ['A', 'B'] }).day.plan.violations).toEqual([]);
  });

  test('judge the other routes of a plan that has an idle vehicle, whose record must still be true', async () => {
    const problem = morning({ stops: [stop('start', '08:20', '08:20')], onBoard: [] });
    for (const order of problem.orders) order.vehicles = ['spare'];
    const { plan } = await planOf(problem);
    const [spare, idle] = plan.routes;
    // The spare's fixed cost, and 80 km to c and back.
    expect(check(problem, { ...plan, routes: [idle, spare] })).toMatchObject({ faults: [], cost: 580 });
    const early = { ...idle, stops: idle.stops.with(0, { ...idle.stops[0], start: 0 }) };
    expect(check(problem, { ...plan, routes: [early, spare] }).faults).toMatchObject([{ code: 'lock' }]);
  });

  test('a recorded load keeps its dock to its end, however soon after it the vehicle is elsewhere', async () => {
    const stops = [stop('start', '08:00', '08:00'), stop('load', '08:00', '08:40', { dock: 1 })];
    const problem = morning({ stops, onBoard: [], at: 'c', movesAt: null });
    problem.sites[0].docks = 1;
    problem.vehicles[1].loadSeconds = 600;
    const { plan, lines } = await planOf(problem);
    expect(plan.violations).toEqual([]);
    expect(lines.spare[1]).toBe('08:40 load depot');
  });

  test('keep a record that is quicker and longer than the plan would be, and go on from it', async () => {
    const stops = [
      stop('start', '08:00', '08:00'),
      stop('load', '08:00', '08:02'),
      stop('delivery', '08:04', '08:25', { order: 'A' }),
    ];
    const { plan, lines } = await planOf(windowed(morning({ stops }), 'B', ['08:00', '08:45']));
    expect(lines.van).toEqual([
      '08:00 start depot',
      '08:00 load depot',
      '08:04 delivery A',
      '08:45 delivery B',
      '09:00 delivery C',
      '09:45 end depot',
    ]);
    expect(plan.routes[0].stops[2]).toMatchObject({ end: 8 * 3600 + 25 * 60, recorded: true });
    expect(plan).toMatchObject({ cost: 80, violations: [] });
  });

  test('a vehicle moves again when and where they say, and lateness is named', async () => {
    const { plan, lines } = await planOf(windowed(morning({ at: 'verge', movesAt: '09:05' }), 'B', ['08:00', '09:00']));
    // 15 km from the verge.
    expect(lines.van[3]).toBe('09:20 delivery B');
    expect(plan.violations).toEqual([{ code: 'window', message: 'b (B) 20 min late', vehicle: 'van', order: 'B' }]);
  });

  test('a vehicle that has not left starts when it can move, or not at all', async () => {
    const late = await planOf(morning({ stops: [], onBoard: [], movesAt: '10:00' }));
    expect(late.lines.van[0]).toBe('10:00 start depot');
    const never = await planOf(morning({ stops: [], onBoard: [], movesAt: null }));
    expect(Object.keys(never.lines)).toEqual(['spare']);
  });

  test('a failed delivery is tried again by the vehicle that has the goods', async () => {
    const problem = morning({ onBoard: [{ order: 'A' }, { order: 'B' }, { order: 'C' }] });
    problem.actuals[0].stops[2].failed = 'Closed';
    const { plan, lines } = await planOf(windowed(problem, 'A', ['10:00', '12:00']));
    expect(lines.van.filter((line) => line.endsWith(' A'))).toEqual(['08:10 delivery A', '10:00 delivery A']);
    expect(plan.routes[0].stops[2].failed).toBe('Closed');
    expect(plan.cost).toBe(80);
  });

  test('goods that are held back stay on board and take room', async () => {
    const problem = morning(
      {},
      {
        locks: [
          { type: 'past', until: '08:25' },
          { type: 'hold', order: 'B' },
        ],
      },
    );
    // With B on board there is room for 7 kg, even once C is off.
    problem.orders.push({ id: 'P', quantity: { kg: 8 }, pickup: { site: 'c' } });
    const { plan, lines } = await planOf(problem);
    expect(lines.spare.some((line) => line.endsWith('pickup P'))).toBe(true);
    expect(plan.unassigned).toMatchObject([{ order: 'B', reason: 'hold' }]);
    expect(plan.routes[0].stops[1].undelivered).toEqual([{ order: 'B' }]);
  });

  test('stranded goods are collected where the vehicle stands', async () => {
    const { plan, lines } = await planOf(windowed(morning({ at: 'verge', movesAt: null }), 'B', ['08:00', '08:55']));
    expect(lines.van.at(-1)).toBe('08:25 end verge');
    expect(lines.spare.map((line) => line.slice(6)).sort()).toEqual([
      'delivery B',
      'delivery C',
      'end depot',
      'pickup B',
      'pickup C',
      'start depot',
    ]);
    expect(plan.routes[1].stops[1]).toMatchObject({ site: 'verge', stranded: 'van', start: 8 * 3600 + 40 * 60 });
    expect(plan.cost).toBe(15 + 500 + 80);
  });

  test('several vehicles share stranded goods that none can take alone', async () => {
    const problem = morning({ at: 'verge', movesAt: null });
    const small = { ...problem.vehicles[1], capacity: { kg: 3 }, maxStops: 2 };
    problem.vehicles.splice(1, 1, small, { ...small, id: 'other' });
    const { plan } = await planOf(problem);
    expect(plan.routes.map(({ stops }) => stops.filter(({ stranded }) => stranded).length)).toEqual([0, 1, 1]);
  });

  test.each([
    [55, []],
    [54, [{ order: 'B', reason: 'ride' }]],
  ])('a ride of at most %i min runs from the first load', async (minutes, unassigned) => {
    // Loaded at 08:00. The spare leaves at 08:25, and is 30 km on at 08:55.
    const problem = morning({ at: 'verge', movesAt: null });
    Object.assign(problem.orders[1], { maxRideSeconds: minutes * 60 });
    expect((await planOf(problem)).plan).toMatchObject({ unassigned, violations: [] });
  });

  test('what is left of the ride of stranded goods counts from the first load too', async () => {
    // Loaded at 08:00, collected at 08:40 and delivered at 08:55, which leaves none of the 55 min.
    const problem = morning({ at: 'verge', movesAt: null });
    problem.orders[1].maxRideSeconds = 55 * 60;
    const { plan } = await planOf(problem);
    const delivery = plan.routes[1].stops.find(({ type, order }) => type === 'delivery' && order === 'B');
    expect(delivery.rideSlackSeconds).toBe(0);
  });

  test('a new order from the depot does not go on a trip that has left', async () => {
    const problem = morning();
    problem.orders.push({ id: 'N', quantity: { kg: 1 }, delivery: { site: 'c' } });
    expect((await planOf(problem)).lines.spare.some((line) => line.endsWith('delivery N'))).toBe(true);
  });

  test('the checker refuses a plan that alters the record', async () => {
    const problem = morning();
    const { plan } = await planOf(problem);
    plan.routes[0].stops[2].end -= 60;
    expect(check(problem, plan).faults).toMatchObject([{ code: 'lock', vehicle: 'van' }]);
  });

  test.each([
    [{ vehicle: 'bus' }, 'actuals[0].vehicle: No vehicle'],
    [{ stops: [stop('delivery', '08:10', '08:15', { order: 'A' })] }, 'a route has one start'],
    [{ stops: [stop('start', '08:00', '08:00'), stop('load', '08:30', '08:30')] }, "after the past lock's time"],
    [{ stops: [stop('start', '08:10', '08:10'), stop('load', '08:00', '08:05')] }, 'before the stop before it ends'],
    [
      { stops: [stop('start', '08:00', '08:00'), stop('delivery', '08:10', '08:15', { order: 'A' })], onBoard: [] },
      'has not loaded or collected it',
    ],
    [{ stops: [stop('start', '08:00', '08:00')] }, 'actuals[0].onBoard[0]: "B" cannot be on board'],
    [{ onBoard: [{ order: 'A' }] }, '"A" has been put down'],
  ])('an impossible record is refused: %#', (actual, message) => {
    expect(() => readProblem(morning(actual))).toThrow(message);
  });
});

describe('an open day with actuals', () => {
  test('offers a new order only to vehicles that can get its goods', async () => {
    const problem = morning();
    const { day } = openDay(problem, (await planOf(problem)).plan).update({
      ...problem,
      orders: [...problem.orders, { id: 'N', quantity: { kg: 1 }, delivery: { site: 'c' } }],
    });
    expect(day.placements('N')).toMatchObject({
      placements: [{ vehicle: 'spare', cost: 580 }],
      refusals: [{ vehicle: 'van' }],
    });
  });

  test('counts the place of a drop by the stops that the plan shows', async () => {
    const problem = morning({ at: 'verge', movesAt: '09:05' });
    problem.orders.push({ id: 'P', pickup: { site: 'c' } });
    const { day } = openDay(problem, (await planOf(problem)).plan).move({
      type: 'place',
      orders: ['P'],
      vehicle: 'van',
      after: 2,
    });
    // 25 km from the verge.
    expect(day.plan.routes[0].stops[3]).toMatchObject({ order: 'P', start: 9.5 * 3600 });
    expect(check(day.problem, day.plan).faults).toEqual([]);
  });

  test('puts an order on the vehicle that its remedy names, and refuses to optimise a vehicle that is not there', async () => {
    const problem = morning();
    const { plan } = await planOf(problem);
    problem.orders.push({ id: 'P', pickup: { site: 'c' } });
    const day = openDay(problem, plan);
    const remedy = { message: 'Fits on spare.', changes: {}, vehicle: 'spare' };
    expect(day.move({ type: 'remedy', order: 'P', remedy }).day.problem.locks).toContainEqual({
      type: 'vehicle',
      order: 'P',
      vehicle: 'spare',
    });
    expect(() => day.problemFor({ scope: { vehicles: ['lorry'] } })).toThrow('lorry');
  });

  test('does not move what is made, or goods that are on board', async () => {
    const problem = morning();
    const day = openDay(problem, (await planOf(problem)).plan);
    for (const order of ['A', 'B'])
      expect(() => day.move({ type: 'place', orders: [order], vehicle: 'spare' })).toThrow();
  });

  test('a record that is written out no longer depends on the earlier plan', async () => {
    const { plan } = await planOf(morning());
    const [actual] = recordOf(morning({}, { actuals: [], previous: plan }));
    expect(actual.stops.map(({ type }) => type)).toEqual(['start', 'load', 'delivery']);
    expect(actual.onBoard.map(({ order }) => order).sort()).toEqual(['B', 'C']);
  });
});

describe('random records of random days', () => {
  const STRUCTURAL = ['format', 'travel', 'order', 'report', 'lock'];

  test('are never altered, and no goods are made, lost or moved by magic', async () => {
    for (let seed = 0; seed < 40; seed++) {
      let problem = randomProblem(seed, 'small');
      let plan = await solve(problem, { iterations: 50 });
      for (const round of [0, 1000]) {
        problem = withActuals(problem, plan, seed + round);
        const retimed = retime(problem, plan.routes);
        const day = openDay(problem, plan);
        const scope = (['all', 'unplanned', { vehicles: [problem.vehicles[0].id] }] as const)[seed % 3];
        const rerun = day.adopt(await solve(day.problemFor({ scope }), { iterations: 20, advice: false })).day.plan;
        for (const opened of [day.plan, rerun]) expect(check(problem, opened).faults).toEqual(opened.violations);
        plan = await solve(problem, { iterations: 50, advice: false });
        expect(check(problem, retimed).faults).toEqual(retimed.violations);
        expect(check(problem, plan).faults).toEqual(plan.violations);
        expect(plan.violations.filter(({ code }) => STRUCTURAL.includes(code))).toEqual([]);
        for (const result of [retimed, plan, day.plan, rerun]) expectRecordKept(problem, result);
        expectGoodsFollowed(problem, plan);
      }
    }
  });

  function expectRecordKept({ actuals, locks }, plan) {
    const { until } = locks.findLast(({ type }) => type === 'past');
    for (const { vehicle, stops: record, movesAt } of actuals) {
      const stops = plan.routes.find((route) => route.vehicle === vehicle)?.stops;
      if (!stops) expect(record.filter(({ order }) => order)).toEqual([]);
      if (!stops) continue;
      expect(stops.slice(0, record.length)).toMatchObject(record);
      const later = stops.slice(record.length).filter(({ type }) => type !== 'end');
      if (movesAt === null) expect(later).toEqual([]);
      for (const { start } of later.filter(({ type }) => type !== 'break'))
        expect(start).toBeGreaterThanOrEqual(Math.max(until, movesAt ?? 0));
    }
  }

  function expectGoodsFollowed({ actuals, orders }, plan) {
    const all = plan.routes.flatMap(({ vehicle, stops }) => stops.map((made) => ({ ...made, vehicle })));
    for (const order of orders.filter(
      ({ id, delivery }) => delivery && !plan.unassigned.some((left) => left.order === id),
    )) {
      const deliveries = all.filter(({ type, order: id, failed }) => type === 'delivery' && id === order.id && !failed);
      const delivered = deliveries.reduce((kg, { quantity = order.quantity }) => kg + (quantity?.kg ?? 0), 0);
      expect(delivered).toBeCloseTo(order.quantity?.kg ?? 0);
    }
    for (const { stranded, site: where, recorded } of all) {
      const broken = actuals.find(({ vehicle, movesAt }) => vehicle === stranded && movesAt === null);
      if (stranded && !recorded) expect(where).toBe(broken.at);
    }
  }
});
