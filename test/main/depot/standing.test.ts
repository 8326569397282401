import { describe, expect, test } from 'vitest';
import {
  carryForward,
  clearDay,
  copyDay,
  setAsideLockId,
  refreshDay,
  restoreStanding,
} from '../../../main/depot/days.ts';
import { keepRoutes, planRounds } from '../../../main/depot/rounds.ts';
import { Depot, ids, MON, order, routesOf, SAT, site, TUE, WED } from './depot.ts';

const kilos = (day) => day.orders.map(({ id, quantity }) => `${id} ${quantity.kg}`);
const lock = (depot, id, value) =>
  depot.do({ label: 'Lock', date: TUE, apply: (it) => it.put({ list: 'locks', date: TUE }, id, value) });

describe('standing orders', () => {
  const twice = order('A', 'a', {
    delivery: { site: 'a', windows: [['07:00', '08:00']] },
    repeats: [{ delivery: [['14:00', '15:00']], quantity: { kg: 3 } }],
  });

  test('have quantities by weekday and skipped dates', () => {
    const week = [null, { kg: 2 }, { kg: 3 }, null, null, { kg: 6 }, null];
    const depot = Depot.small().put({ standingOrders: [order('A', 'a', { week, skip: [WED] })] });
    expect([MON, TUE, WED, SAT, '2027-01-20'].map((date) => kilos(depot.day(date)))).toEqual([
      [],
      ['A 2'],
      [],
      ['A 6'],
      ['A 3'],
    ]);
  });

  test('one is not lost to an imported order for another site that has its number', () => {
    const depot = Depot.small().put({ standingOrders: [order('1', 'a')] });
    depot.import([order('1', 'b')]);
    expect(depot.day().orders.map(({ id, delivery }) => `${id} ${delivery.site}`)).toEqual(['1 (standing) a', '1 b']);
    depot.remove('orders', '1 (standing)');
    expect(ids(depot.day().orders)).toEqual(['1']);
  });

  test('can be changed or deleted for one day, and brought back', () => {
    const depot = Depot.small()
      .put({ standingOrders: [twice] })
      .change('orders', 'A', { quantity: { kg: 1 } });
    depot.remove('orders', 'A/2');
    expect([kilos(depot.day()), kilos(depot.day(WED))]).toEqual([['A 1'], ['A 10', 'A/2 3']]);
    depot.do(restoreStanding(TUE));
    expect(kilos(depot.day())).toEqual(['A 1', 'A/2 3']);
  });

  test('an imported order replaces the call that it is most like, for as long as it is there; a typed one is extra', () => {
    const depot = Depot.small().put({ standingOrders: [twice, order('B')], orders: [order('extra', 'b')] });
    depot.import([order('900', 'a', { delivery: { site: 'a', windows: [['13:00', '14:30']] } })]);
    expect(ids(depot.day().orders)).toEqual(['A', 'B', 'extra', '900']);
    depot.remove('orders', '900');
    expect(ids(depot.day().orders)).toEqual(['A', 'A/2', 'B', 'extra']);
  });
});

describe('standing routes', () => {
  /** Red goes out to c, back to a and out again to b: 3 + 2 + 1 + 2 km, where 6 would do. Blue is the cheaper van. */
  const withRound = (hold, more = {}) =>
    Depot.small()
      .change('vehicles', 'red', { cost: { fixed: 10 } })
      .put({
        standingOrders: [order('A'), order('B'), order('C')],
        standingRoutes: [{ id: 'north', vehicle: 'red', sites: ['c', 'a', 'b'], hold, ...more }],
      });

  test('are costed as they stand, and a free one does not bind the optimiser', async () => {
    const depot = withRound('free');
    depot.do(planRounds(TUE));
    expect(depot.retime()).toMatchObject({ cost: 18, violations: [], unassigned: [] });
    expect(await depot.optimise()).toMatchObject({ cost: 6, routes: [{ vehicle: 'blue' }] });
  });

  test('a round that is too much for one load reloads, if the vehicle may', () => {
    const depot = withRound('free').change('vehicles', 'red', { capacity: { kg: 20 }, maxTrips: 2 });
    depot.do(planRounds(TUE));
    expect(depot.retime()).toMatchObject({ cost: 10 + 6 + 4, violations: [] });
  });

  test('do not replace a route that is locked', () => {
    const depot = withRound('free');
    depot.plan({ red: ['A'] });
    lock(depot, 'mine', { type: 'route', vehicle: 'red' });
    expect(() => depot.do(planRounds(TUE))).toThrow('a route is locked');
  });

  test('a preferred one keeps its vehicle unless a change saves more than it costs', async () => {
    expect(await withRound('preferred').optimise()).toMatchObject({ cost: 16, routes: [{ vehicle: 'red' }] });
    expect(await withRound('preferred', { penalty: 1 }).optimise()).toMatchObject({
      cost: 9,
      routes: [{ vehicle: 'blue' }],
    });
  });

  test.each([
    ['who takes', { via: { to: ['red'] } }],
    ['who gives', { via: { from: ['blue'] } }],
    ['what the site needs', { needs: ['small'] }],
  ])('a preferred one does not charge for the vehicle that hands over, known by %s', async (_, { via, needs }) => {
    const depot = Depot.small()
      .change('vehicles', 'red', { tags: ['small'] })
      .put({
        sites: [site('c', 3, { needs, defaults: { via: { site: 'a', mode: 'meet', ...via } } })],
        orders: [order('C')],
        standingRoutes: [{ id: 'north', vehicle: 'red', sites: ['c'], hold: 'preferred' }],
      });
    // Blue drives to a and back, and red on to c.
    expect(await depot.optimise()).toMatchObject({ cost: 2 + 6, unassigned: [] });
  });

  test('do not take up the place where stranded goods were collected', () => {
    const depot = Depot.small().put({ orders: [order('A')] });
    const plan = structuredClone(depot.plan({ red: ['A'] }));
    plan.routes[0].stops.splice(1, 0, { type: 'pickup', order: 'A', site: 'c', stranded: 'blue', start: 0, end: 0 });
    depot.do({ label: 'Plan', date: TUE, apply: (it) => it.setPlan(TUE, plan) });
    depot.do(keepRoutes(depot.on(), 'free'));
    expect(depot.records('standingRoutes').get('red').sites).toEqual(['a']);
  });

  test('a fixed one keeps its order, gives way to a lock by hand, and can be released for a day', async () => {
    const depot = withRound('fixed');
    expect(routesOf(await depot.optimise())).toEqual({ red: ['C', 'A', 'B'] });
    lock(depot, 'mine', { type: 'vehicle', order: 'A', vehicle: 'blue' });
    expect(routesOf(await depot.optimise())).toEqual({ red: ['C', 'B'], blue: ['A'] });
    depot.do({
      label: 'Release',
      date: TUE,
      apply: (it) => [...it.day(TUE).locks.keys()].forEach((id) => it.remove({ list: 'locks', date: TUE }, id)),
    });
    expect([depot.day().locks.size, depot.day(WED).locks.size]).toEqual([0, 1]);
  });

  test('one with a driver follows the driver', async () => {
    const depot = withRound('free')
      .put({ drivers: [{ id: 'ann', vehicle: 'blue' }] })
      .change('standingRoutes', 'north', { hold: 'fixed', driver: 'ann' });
    expect(routesOf(await depot.optimise())).toEqual({ blue: ['C', 'A', 'B'] });
  });

  test('are made from a day’s plan, and a site with no order that day keeps its place', () => {
    const depot = withRound('free').change('standingOrders', 'A', { skip: [TUE] });
    depot.plan({ red: ['C'], blue: ['B'] });
    expect(depot.do(keepRoutes(depot.on(), 'preferred'))).toBe(2);
    expect([...depot.records('standingRoutes').values()]).toEqual([
      { id: 'north', vehicle: 'red', sites: ['c', 'a'], hold: 'preferred' },
      { id: 'blue', name: 'blue', vehicle: 'blue', sites: ['b'], hold: 'preferred' },
    ]);
  });

  test('two that call at one site keep their own orders, and a new order goes to one that can carry it', () => {
    const depot = Depot.small().put({ standingOrders: [order('A1', 'a'), order('A2', 'a'), order('B')] });
    depot.plan({ red: ['A2', 'B'], blue: ['A1'] });
    depot.do(keepRoutes(depot.on(), 'fixed'));
    depot.put({ orders: [order('Any', 'a'), order('NotRed', 'a', { notVehicles: ['red'] })] }, WED);
    depot.do(planRounds(WED));
    expect(routesOf(depot.store.plan(WED))).toEqual({ red: ['A2', 'Any', 'B'], blue: ['A1', 'NotRed'] });
  });
});

describe('whole days', () => {
  test('a copy adds the orders, with their rules, plan and locks, and overwrites none', () => {
    const rule = { id: 'pair', type: 'together', orders: ['A', 'B'], dates: [TUE] };
    const depot = Depot.small()
      .put({ orders: [order('A'), order('B')], rules: [rule] })
      .put({ orders: [order('B', 'b', { quantity: { kg: 1 } })] }, WED);
    depot.plan({ red: ['B', 'A'] });
    lock(depot, 'mine', { type: 'vehicle', order: 'A', vehicle: 'red' });
    expect(depot.do(copyDay(TUE, depot.on(WED), true))).toBe(1);
    const day = depot.day(WED);
    expect([kilos(day), day.rules.length, day.locks.size, routesOf(day.plan)]).toEqual([
      ['B 1', 'A 10'],
      1,
      1,
      { red: ['B', 'A'] },
    ]);
  });

  test('a copy keeps the dispatcher’s holds, but not those that only record a cancellation on the road', () => {
    const depot = Depot.small().put({ orders: [order('A'), order('B'), order('C')] });
    depot.plan({ red: ['A'] });
    lock(depot, 'mine', { type: 'hold', order: 'B' });
    lock(depot, setAsideLockId('C'), { type: 'hold', order: 'C' });
    depot.do(copyDay(TUE, depot.on(WED), true));
    expect([...depot.day(WED).locks.values()]).toEqual([{ type: 'hold', order: 'B' }]);
  });

  test('a copy of an old day brings back a site that was deleted since', () => {
    const depot = Depot.small().put({ orders: [order('A')] }, MON);
    depot.remove('sites', 'a');
    depot.do(copyDay(MON, depot.on(), false));
    expect(ids(depot.day().orders)).toEqual(['A']);
  });

  test('unplanned orders are carried forward once, beside that day’s own, and stay as history', () => {
    const depot = Depot.small().put({
      standingOrders: [order('A')],
      orders: [order('B'), order('C'), order('X', 'c', { cancelled: true })],
    });
    depot.plan({ red: ['B'] });
    expect([1, 2].map(() => depot.do(carryForward(TUE, depot.on(WED))))).toEqual([2, 0]);
    expect(ids(depot.day(WED).orders)).toEqual(['A', 'A (2)', 'C']);
    expect(depot.day().aside.map(({ message }) => message)).toEqual([
      'Carried forward to Wed 13 Jan.',
      'Carried forward to Wed 13 Jan.',
      'Cancelled.',
    ]);
  });

  test('of a split order, only what was not delivered is carried', () => {
    const depot = Depot.small().put({ orders: [order('A', 'a', { splittable: true })] });
    const part = (kg, more?) => ({
      type: 'delivery',
      order: 'A',
      site: 'a',
      start: 0,
      end: 0,
      quantity: { kg },
      ...more,
    });
    depot.do({
      label: 'Record',
      date: TUE,
      apply: (it) =>
        it.put({ list: 'actuals', date: TUE }, 'red', {
          vehicle: 'red',
          stops: [part(4), part(3, { failed: 'Shut' })],
        }),
    });
    depot.do(carryForward(TUE, depot.on(WED), ['A']));
    expect(kilos(depot.day(WED))).toEqual(['A 6']);
  });

  test('a past day is brought up to date only on request, and a cleared day begins again', () => {
    const depot = Depot.small()
      .put({ orders: [order('A')] }, MON)
      .put({ sites: [site('a', 7)], standingOrders: [order('B')] });
    depot.do(refreshDay(MON));
    expect(depot.day(MON).sites[1].x).toBe(7000);
    depot.do(clearDay(MON));
    expect([depot.store.hasDay(MON), ids(depot.day(MON).orders)]).toEqual([false, ['B']]);
  });
});
