import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { clearDepot } from '../../../main/depot/start.ts';
import { deleteSnapshot, restoreSnapshot, saveSnapshot } from '../../../main/planning/snapshots.ts';
import { saveMap } from '../../../main/roads/file/map-file.ts';
import { at, scratchFolder, sketch } from '../roads/sketch.ts';
import { delivery, openDepot, order, put, remove, roundsOf, site, TODAY, van } from './depot.ts';

const lock = (to, ...orders) => ({ type: 'lock', to, stops: orders.map(delivery) });

describe('an edit', () => {
  test('re-times the plan in the same undo step, without reordering it', async () => {
    const { desk, day, rounds } = await openDepot({ red: 'AB' });
    const before = day().plan;
    await desk.edit(put({ sites: [site('a', 5)] }));
    // 5 km out to A, 3 km back to B, 2 km home; 100 s a kilometre and two stops of 60 s.
    expect(day().plan.routes).toMatchObject([{ metres: 10_000, seconds: 1120 }]);
    expect(rounds()).toEqual({ red: 'AB' });
    await desk.replay('undo');
    expect(day().plan).toEqual(before);
  });

  test('leaves a new order unplanned, and names a rule that a changed one breaks', async () => {
    const { desk, day } = await openDepot({ red: 'ABC' });
    await desk.edit(put({ sites: [site('d', 4)], orders: [order('A', 95), order('D')] }));
    expect(day().plan.unassigned).toMatchObject([{ order: 'D' }]);
    expect(day().plan.violations).toMatchObject([{ code: 'capacity', vehicle: 'red' }]);
  });

  test('to an order on a locked route re-times the route, and keeps the lock', async () => {
    const { desk, day, move, locks } = await openDepot({ red: 'AB', blue: 'C' });
    await move({ type: 'lockRoutes', vehicles: ['red', 'blue'] });
    const blue = day().plan.routes[1];
    await desk.edit(put({ orders: [{ ...order('A'), delivery: { site: 'a', seconds: 660 } }] }));
    // 4 km at 100 s, and stops of 660 s and 60 s.
    expect(day().plan).toMatchObject({ routes: [{ seconds: 1120 }, blue], violations: [] });
    expect(locks()).toEqual(['red keeps its route', 'blue keeps its route']);
  });

  test('that sets two locked times against each other is refused whole, naming both in words', async () => {
    const { desk, day, move } = await openDepot({ red: 'AB' });
    await move(lock('time', 'A', 'B'));
    await move(lock('vehicle', 'A', 'B'));
    const before = day();
    const { message } = await desk.edit(put({ sites: [site('b', 50)] })).catch((error) => error);
    expect(message).toMatch(/“Shop A \(A\) stays at 08:01”.*“Shop B \(B\) stays at 08:04”/);
    expect(message).not.toContain('locks[');
    expect(day()).toEqual(before);
  });

  test('names the other day that it would spoil', async () => {
    const { desk } = await openDepot();
    const rules = [{ id: 'r', type: 'expression', each: 'assignment', require: 'order.facts.missing == 1' }];
    await expect(desk.edit(put({ rules }, '2027-01-13'))).rejects.toThrow(/^On Tue 12 Jan: .*missing/);
  });

  test('is made all the same if the planning process dies while checking it', async () => {
    const { desk, processes, day } = await openDepot({ red: 'AB' });
    processes[0].diesWhenAsked = true;
    await desk.edit(put({ sites: [site('b', 4)] }));
    expect(day().plan.routes).toMatchObject([{ metres: 8000 }]);
  });
});

describe('locks after an edit', () => {
  test('go with their order or their vehicle, and come back with an undo', async () => {
    const { desk, move, locks, rounds } = await openDepot({ red: 'AB', blue: 'C' });
    await move(lock('vehicle', 'A', 'B', 'C'));
    await move(lock('time', 'A'));
    await desk.edit(remove('orders', 'A'));
    await desk.edit(remove('vehicles', 'blue'));
    expect([rounds(), locks()]).toEqual([{ red: 'B' }, ['Shop B (B) goes on red']]);
    await desk.replay('undo');
    await desk.replay('undo');
    expect(locks()).toHaveLength(4);
  });

  test('keep the order of the stops that are left when one is deleted', async () => {
    const { desk, move, locks, day } = await openDepot({ red: 'ABC' });
    await move(lock('place', 'B'));
    expect(locks()).toEqual(['Shop B (B) comes between Shop A (A) and Shop C (C) on red']);
    await desk.edit(remove('orders', 'A'));
    expect(locks()).toEqual(['Shop C (C) comes after Shop B (B) on red']);
    expect(day().plan.violations).toEqual([]);
  });

  test('keep an order on its vehicle when it may now be split, and so can have no place', async () => {
    const { desk, move, locks } = await openDepot({ red: 'AB' });
    await move(lock('place', 'B'));
    await desk.edit(put({ orders: [{ ...order('B'), splittable: true }] }));
    expect(locks()).toEqual(['Shop A (A) goes on red', 'Shop B (B) goes on red']);
  });

  test('wait while their order is set aside', async () => {
    const { desk, move, locks, day } = await openDepot({ red: 'AB' });
    await move(lock('vehicle', 'B'));
    await desk.edit(put({ sites: [{ ...site('b', 2), closed: [{ from: TODAY }] }] }));
    expect(desk.view(TODAY).orders.at(-1)).toMatchObject({ id: 'B', aside: expect.stringContaining('closed') });
    await move({ type: 'unplan', orders: ['A'] });
    await desk.edit(put({ sites: [site('b', 2)] }));
    expect(locks()).toEqual(['Shop B (B) goes on red']);
    expect(day().plan.violations).toMatchObject([{ code: 'lock', order: 'B' }]);
  });

  test('pass from a standing order to the imported order that replaces it, with its place', async () => {
    const { desk, move, locks, rounds } = await openDepot({ red: 'A' });
    await desk.edit(put({ sites: [site('s', 4)], standingOrders: [order('S')] }));
    await move({ type: 'place', stops: [{ order: 'S' }], vehicle: 'red', after: delivery('A') });
    await desk.edit(put({ orders: [{ ...order('S', 20), id: 'N', imported: 'file' }] }));
    expect([rounds(), locks()]).toEqual([{ red: 'AN' }, ['Shop S (N) comes after Shop A (A) on red']]);
  });

  test('go when their vehicle is off duty for the day', async () => {
    const { desk, move, locks, rounds } = await openDepot({ red: 'AB', blue: 'C' });
    await move({ type: 'lockRoutes', vehicles: ['blue'] });
    await desk.edit(put({ vehicles: [van('green')], vehicleDuties: [{ id: 'blue', out: true }] }));
    expect([rounds(), locks()]).toEqual([{ red: 'AB' }, []]);
  });
});

describe('a snapshot', () => {
  test('brings back routes and locks in one undo step', async () => {
    const { desk, move, locks, rounds } = await openDepot({ red: 'ABC' });
    await move(lock('vehicle', 'A'));
    await desk.edit(saveSnapshot(TODAY, 'Early'));
    await move({ type: 'place', stops: [{ order: 'A' }], vehicle: 'blue' });
    await desk.edit(restoreSnapshot(TODAY, 'Early'));
    expect([rounds(), locks()]).toEqual([{ red: 'ABC' }, ['Shop A (A) goes on red']]);
    await desk.replay('undo');
    expect([rounds(), locks()]).toEqual([{ red: 'BC', blue: 'A' }, ['Shop A (A) goes on blue']]);
  });

  test('is costed with the day as it is now, and comparing writes nothing', async () => {
    const { desk, move, day } = await openDepot({ red: 'ABC' });
    await move(lock('place', 'C'));
    await desk.edit(saveSnapshot(TODAY, 'Early'));
    await desk.edit(remove('orders', 'C'));
    await move({ type: 'unplan', orders: ['B'] });
    const { revision } = day();
    const { plan } = await desk.tryOut(restoreSnapshot(TODAY, 'Early'));
    expect([roundsOf(plan), plan.cost, day().revision]).toEqual([{ red: 'AB' }, 4, revision]);
  });

  test('replaces one of the same name, can be deleted, and needs a plan', async () => {
    const { desk, move } = await openDepot();
    await expect(desk.edit(saveSnapshot(TODAY, 'One'))).rejects.toThrow('no plan to keep');
    await move({ type: 'place', stops: [{ order: 'A' }], vehicle: 'red' });
    for (const name of ['One', '__proto__', 'One']) await desk.edit(saveSnapshot(TODAY, name));
    await desk.edit(deleteSnapshot(TODAY, 'One'));
    expect(desk.view(TODAY).snapshots).toMatchObject([{ name: '__proto__' }]);
  });
});

test('a change of road speeds re-times a locked route, slower or faster, and an undo shows as outdated', async () => {
  const path = join(scratchFolder(), 'road.map');
  saveMap((await sketch({ nodes: { A: [0, 0], B: [2000, 0] }, ways: { 'A B': 'maxspeed=36' } })).map, path);
  let van = 1;
  const { desk, move, day } = await openDepot(undefined, () => ({
    key: `${van}`,
    path,
    speedFactors: { van, truck: 1 },
  }));
  await desk.edit(put({ sites: ['yard', 'a', 'b', 'c'].map((id, place) => ({ id, ...at(place * 500, 0) })) }));
  await move({ type: 'place', stops: [{ order: 'B' }], vehicle: 'red' });
  await move({ type: 'lockRoutes', vehicles: ['red'] });
  async function secondsAt(factor) {
    van = factor;
    await desk.retimeOpenDays(TODAY);
    return day().plan.routes[0].seconds;
  }
  // A kilometre each way at 10 m/s times the factor, and a stop of 60 s.
  expect([await secondsAt(1), await secondsAt(0.5), await secondsAt(2)]).toEqual([260, 460, 160]);
  expect(await desk.board.isOutdated(TODAY)).toBe(false);
  await desk.replay('undo');
  expect(await desk.board.isOutdated(TODAY)).toBe(true);
});

test('starting over can be undone, plan and locks included', async () => {
  const { desk, day, move } = await openDepot({ red: 'AB' });
  await move(lock('place', 'B'));
  const { plan, locks, orders } = day();
  await desk.edit(clearDepot(TODAY));
  expect(desk.workspace()).toMatchObject({ kind: null, datesWithOrders: [] });
  await desk.replay('undo');
  expect(day()).toMatchObject({ plan, locks, orders });
});

test('the window opens on the day last worked on, unless that was long ago', async () => {
  const { desk } = await openDepot();
  const inHours = (hours) => desk.workspace(new Date(Date.now() + hours * 3_600_000));
  expect(inHours(1).openingDate).toBe(TODAY);
  const later = inHours(24 * 365 * 50);
  expect(later.openingDate).toBe(later.today);
});
