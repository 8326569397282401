import { describe, expect, test } from 'vitest';
import { toProblem } from '../../../main/planning/day-problem.ts';
import { check, readProblem } from '../../../solver/index.ts';
import { delivery, openDepot, order, planOf, put, site, TODAY, van } from './depot.ts';

const onto = (vehicle, id, after?) => ({
  type: 'place',
  stops: [{ order: id }],
  vehicle,
  after: after && delivery(after),
});
const faultsOf = (day) => check(readProblem(toProblem(day, day.plan)), day.plan).faults;

describe('a move', () => {
  test('onto a vehicle locks the order to it, as one undo step', async () => {
    const { desk, move, rounds, locks } = await openDepot({ red: 'ABC' });
    // Red turns back at 2 km instead of 3, and blue drives 6 km.
    expect(await move(onto('blue', 'C'))).toMatchObject({ costChange: 4, metresChange: 4000, broken: [] });
    expect([rounds(), locks()]).toEqual([{ red: 'AB', blue: 'C' }, ['Shop C (C) goes on blue']]);
    expect(await desk.replay('undo')).toMatchObject({ label: 'Shop C (C) moved to blue' });
    expect([rounds(), locks()]).toEqual([{ red: 'ABC' }, []]);
  });

  test('between two stops locks it in place, and shows a padlock on all that this binds', async () => {
    const { desk, move, rounds } = await openDepot({ red: 'ABC' });
    await move(onto('red', 'C', 'A'));
    expect(rounds()).toEqual({ red: 'ACB' });
    expect(desk.view(TODAY).locks).toMatchObject([
      { lock: { type: 'sequence' }, stops: ['A', 'C', 'B'].map(delivery) },
    ]);
  });

  test('that breaks a rule is made, and says what it breaks', async () => {
    const { desk, move, day } = await openDepot({ red: 'A', blue: 'B' });
    await desk.edit(put({ orders: [order('B', 95)] }));
    const preview = await desk.board.preview(TODAY, onto('red', 'B'));
    expect(day().plan.violations).toEqual([]);
    const effect = await move(onto('red', 'B'));
    expect(effect.broken).toEqual([expect.stringContaining('5 kg')]);
    expect(preview).toMatchObject(effect);
    expect(day().plan.violations).toMatchObject([{ code: 'capacity' }]);
  });

  test('sends neither the day to the planner nor unchanged routes to the window', async () => {
    const { move, requests, heard } = await openDepot({ red: 'AB', blue: 'C' });
    await move({ type: 'reverse', vehicle: 'red' });
    await move({ type: 'reverse', vehicle: 'red' });
    expect(requests.at(-1).day.source).toBeUndefined();
    expect(heard('moved').at(-1).difference).toMatchObject({
      vehicles: ['red', 'blue'],
      changedRoutes: [{ vehicle: 'red' }],
    });
  });

  test('can begin a day that has no plan', async () => {
    const { move, rounds, day } = await openDepot();
    await move(onto('blue', 'B'));
    expect([rounds(), faultsOf(day())]).toEqual([{ blue: 'B' }, []]);
  });

  test('is made by a new planning process if the one that held the day has died', async () => {
    const { move, rounds, processes } = await openDepot({ red: 'ABC' });
    await move(onto('blue', 'C'));
    processes[0].die();
    await move({ type: 'swap', vehicles: ['red', 'blue'] });
    expect(rounds()).toEqual({ red: 'C', blue: 'AB' });
  });

  test('of a start sets a time lock, which one release takes away', async () => {
    const { desk, move, day, locks } = await openDepot({ red: 'AB' });
    await move({ type: 'time', stop: { vehicle: 'red', stop: 'start' }, at: 9 * 3600 });
    expect([day().plan.routes[0].stops[0].start, locks()]).toEqual([9 * 3600, ['red’s start stays at 09:00']]);
    await move({ type: 'release', locks: desk.view(TODAY).locks.map(({ id }) => id) });
    expect(locks()).toEqual([]);
  });

  test('keeps every lock true, whatever was moved before', async () => {
    const { move, day } = await openDepot({ red: 'AB', blue: 'C' });
    const moves = [
      { type: 'lock', to: 'place', stops: ['A', 'B', 'C'].map(delivery) },
      onto('red', 'C', 'A'),
      { type: 'lockRoutes', vehicles: ['red'] },
      onto('blue', 'A'),
      { type: 'reverse', vehicle: 'red' },
      { type: 'swap', vehicles: ['red', 'blue'] },
      { type: 'hold', orders: ['B'] },
      onto('red', 'B', 'A'),
      { type: 'reorder', vehicle: 'red' },
      { type: 'unplan', orders: ['A'] },
    ];
    for (const next of moves) {
      await move(next);
      expect([next, faultsOf(day())]).toEqual([next, []]);
    }
  });
});

describe('a part of a split order', () => {
  async function split() {
    const depot = await openDepot();
    await depot.desk.edit(
      put({ vehicles: [van('green')], orders: [{ ...order('A', 150), splittable: true, cash: 30 }] }),
    );
    const part = (vehicle, number, kg) => ({
      vehicle,
      stops: [{ type: 'delivery', site: 'a', order: 'A', part: number, start: 0, end: 0, quantity: { kg } }],
    });
    const draft = { ...planOf({}), routes: [part('red', 1, 100), part('blue', 2, 50)] };
    await depot.desk.edit({ label: 'Plan', date: TODAY, apply: (transaction) => transaction.setPlan(TODAY, draft) });
    return depot;
  }
  const second = { ...delivery('A'), part: 2 };

  test.each([
    ['placed by hand', { type: 'place', stops: [second], vehicle: 'green' }, 'vehicle'],
    ['locked to its vehicle', { type: 'lock', to: 'vehicle', stops: [second] }, 'vehicle'],
    ['locked in place', { type: 'lock', to: 'place', stops: [second] }, 'sequence'],
    ['given a time', { type: 'time', stop: second, at: 36_000 }, 'time'],
  ])('becomes an order of its own when %s', async (_, made, type) => {
    const { desk, move, day } = await split();
    const { newOrders } = await move(made);
    const [rest, own] = [...day().entered.orders.values()].filter(({ delivery }) => delivery.site === 'a');
    expect(rest).toMatchObject({ id: 'A', quantity: { kg: 100 }, cash: 30 });
    expect(own).toMatchObject({ quantity: { kg: 50 }, splitFrom: 'A' });
    expect([newOrders, own.cash]).toEqual([[own.id], undefined]);
    expect(desk.view(TODAY).locks).toMatchObject([{ lock: { type }, orders: expect.arrayContaining([own.id]) }]);
    expect(faultsOf(day())).toEqual([]);
    await desk.replay('undo');
    expect(day().orders).toHaveLength(3);
  });
});

test('of several previews that wait, only the latest is worked out', async () => {
  const { desk } = await openDepot({ red: 'ABC' });
  const answers = await Promise.all(['A', 'B', 'C'].map((id) => desk.board.preview(TODAY, onto('blue', id))));
  expect(answers).toMatchObject([null, null, { costChange: 4 }]);
});

test('an order that is not saved is ranked, and leaves no trace', async () => {
  const { desk, day } = await openDepot({ red: 'AB' });
  const before = day();
  const ranking = await desk.board.placements(TODAY, 'N', { order: order('N'), sites: [site('n', 5)] });
  // Red goes on from 2 km to 5 km and back; blue would drive all 10 km.
  expect(ranking.placements).toMatchObject([
    { vehicle: 'red', cost: 6 },
    { vehicle: 'blue', cost: 10 },
  ]);
  expect(day()).toEqual(before);
});

test('a remedy that belongs to the day is applied to the order’s record, and plans it', async () => {
  const { desk, move, day } = await openDepot({ red: 'AB' });
  // Shop C is 5 minutes from the yard, where shifts begin at 08:00.
  await desk.edit(put({ orders: [{ ...order('C'), delivery: { site: 'c', windows: [['07:30', '08:02']] } }] }));
  const { remedies } = await desk.board.explain(TODAY, 'C');
  const { message } = remedies.find((remedy) => remedy.canApply && remedy.message.includes('window'));
  await move({ type: 'remedy', order: 'C', message });
  expect(day().plan).toMatchObject({ unassigned: [], violations: [] });
  expect(Object.keys(day().entered.orders.get('C').delivery)).toEqual(['site', 'windows']);
});
