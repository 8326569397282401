import { describe, expect, test } from 'vitest';
import { addOrders, addVehicles } from '../../../main/depot/add-imported.ts';
import { clearDepot } from '../../../main/depot/start.ts';
import { addLock, releaseLocks } from '../../../main/planning/edits.ts';
import { openDepot, order, planOf, site, TODAY, van, YARD } from './depot.ts';

const PLAN = planOf('red', 'A', 'B');
const toVehicle = (vehicle) => addLock(TODAY, { type: 'vehicle', order: 'B', vehicle });
const bAfterA = addLock(TODAY, {
  type: 'sequence',
  vehicle: 'red',
  visits: ['A', 'B'].map((id) => ({ order: id, stop: 'delivery' })),
  adjacent: true,
});

async function planned() {
  const depot = await openDepot();
  await depot.optimiseTo(PLAN);
  return depot;
}

describe('importing', () => {
  test('counts what is new, changed and the same; an order whose site moved has changed', async () => {
    const { desk } = await openDepot();
    const sites = [site('a', 1), site('b', 5), site('c', 3)];
    const counts = await desk.edit(addOrders(TODAY, TODAY, sites, [order('A'), order('B'), order('C')]));
    expect(counts).toEqual({ added: 1, changed: 1, unchanged: 1 });
  });

  test('re-times the plan in the same undo step, without reordering it', async () => {
    const { desk, day } = await planned();
    await desk.edit(addOrders(TODAY, TODAY, [site('a', 5)], [order('A')]));
    // 5 km out to A, 3 km back to B, 2 km home; 100 s a kilometre and two stops of 60 s.
    expect(day().plan.routes).toMatchObject([{ metres: 10_000, seconds: 1120 }]);
    expect(day().plan.routes[0].stops.flatMap((stop) => stop.order ?? [])).toEqual(['A', 'B']);
    await desk.replay('undo');
    expect(day()).toMatchObject({ plan: PLAN, sites: [YARD, site('a', 1), site('b', 2)] });
  });

  test('leaves a new order unplanned, and names a rule that a changed one breaks', async () => {
    const { desk, day } = await planned();
    await desk.edit(addOrders(TODAY, TODAY, [site('c', 3)], [order('A', 95), order('C')]));
    expect(day().plan.unassigned).toMatchObject([{ order: 'C' }]);
    expect(day().plan.violations).toMatchObject([{ code: 'capacity', vehicle: 'red' }]);
  });

  test('is refused whole if the solver could not read the day', async () => {
    const { desk, day } = await planned();
    const before = day();
    const senseless = { ...order('C'), depot: 'yard', pickup: { site: 'a' } };
    await expect(desk.edit(addOrders(TODAY, TODAY, [site('c', 3)], [order('A', 20), senseless]))).rejects.toThrow(
      /^Nothing was imported\. Order "C": An order with both a pickup and a delivery passes no depot/,
    );
    expect(day()).toEqual(before);
  });

  test('names the other day that a new fleet would spoil', async () => {
    const { desk } = await openDepot();
    const early = [{ ...van('red'), startAt: '07:00' }];
    await expect(desk.edit(addVehicles('2027-01-13', TODAY, [YARD], early))).rejects.toThrow(`On ${TODAY}: Order A`);
  });

  test('keeps what a file does not say of a site', async () => {
    const { desk, day } = await openDepot();
    await desk.edit(addVehicles(TODAY, TODAY, [{ ...YARD, docks: 2 }], [van('red')]));
    await desk.edit(addVehicles(TODAY, TODAY, [YARD], [van('red')]));
    expect(day().sites[0]).toEqual({ ...YARD, docks: 2 });
  });
});

describe('locks', () => {
  test('a lock that the plan keeps changes nothing in it, and is put in a dispatcher’s words', async () => {
    const { desk } = await planned();
    await desk.edit(bAfterA);
    expect(desk.view(TODAY).plan).toEqual(PLAN);
    expect(desk.view(TODAY).locks).toMatchObject([
      { text: 'Shop B (B) comes straight after Shop A (A) on red', orders: ['A', 'B'] },
    ]);
  });

  test('a lock that the plan does not keep yet is marked until it is released', async () => {
    const { desk, day } = await planned();
    await desk.edit(toVehicle('blue'));
    expect(day().plan).toMatchObject({ routes: PLAN.routes, violations: [{ code: 'lock', order: 'B' }] });
    await desk.edit(releaseLocks(TODAY, [...day().locks.keys()]));
    expect(day().plan).toEqual(PLAN);
  });

  test('a second vehicle lock on an order replaces the first', async () => {
    const { desk, day } = await planned();
    await desk.edit(toVehicle('blue'));
    await desk.edit(toVehicle('red'));
    expect([...day().locks.values()]).toEqual([{ type: 'vehicle', order: 'B', vehicle: 'red' }]);
  });

  test('a lock that contradicts another is refused, naming both in words', async () => {
    const { desk, day } = await planned();
    await desk.edit(bAfterA);
    const { message } = await desk.edit(toVehicle('blue')).catch((error) => error);
    expect(message).toMatch(/^That lock was not set\./);
    expect(message).toContain('“Shop B (B) comes straight after Shop A (A) on red”');
    expect(message).toContain('“Shop B (B) goes on blue”');
    expect(message).not.toContain('locks[');
    expect(day().locks.size).toBe(1);
  });
});

test('starting over can be undone, plan and locks included', async () => {
  const { desk, day } = await planned();
  await desk.edit(bAfterA);
  const { revision, ...before } = day();
  await desk.edit(clearDepot(TODAY));
  expect(desk.workspace()).toMatchObject({ kind: null, datesWithOrders: [] });
  await desk.replay('undo');
  expect({ ...day(), revision: 0 }).toEqual({ ...before, revision: 0 });
  expect(day().revision).toBeGreaterThan(revision);
});

test('the window opens on the day last worked on, unless that was long ago', async () => {
  const { desk } = await openDepot();
  const inHours = (hours) => desk.workspace(new Date(Date.now() + hours * 3_600_000));
  expect(inHours(1).openingDate).toBe(TODAY);
  const later = inHours(24 * 365 * 50);
  expect(later.openingDate).toBe(later.today);
});
