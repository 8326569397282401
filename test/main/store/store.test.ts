import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { putRecords } from '../../../main/depot/write.ts';
import { Store } from '../../../main/store/store.ts';
import { MAX_UNDO_STEPS } from '../../../main/store/undo-log.ts';
import { scratchFile, scratchStore } from './scratch.ts';

const [YESTERDAY, TODAY, TOMORROW] = ['2027-01-11', '2027-01-12', '2027-01-13'];
const order = (id, kg = 1) => ({ id, quantity: { kg }, delivery: { site: 'shop' } });
const plan = (cost) => ({ version: 1, cost, routes: [], unassigned: [], violations: [] });
const write = (store, change, label = 'Edit') => store.write({ label, date: TODAY }, change);
const put = (it, list, record, date = TODAY) => putRecords(it, { date, today: TODAY }, list, [record])[0];
const putOrder = (it, date, record) => put(it, 'orders', record, date);
const putSite = (it, record) => put(it, 'sites', { x: 0, y: 0, ...record });
const putVehicle = (it, record) => put(it, 'vehicles', record);
const orderIds = (store, date = TODAY) => store.day(date).orders.map(({ id }) => id);

function depot(file?) {
  const store = scratchStore(file);
  write(store, (it) => {
    for (const id of ['yard', 'shop', 'unused']) putSite(it, { id, name: id });
    putVehicle(it, { id: 'van', start: 'yard' });
  });
  return store;
}

describe('writing', () => {
  test('a write is on disk when it returns', () => {
    const file = scratchFile();
    write(depot(file), (it) => putOrder(it, TODAY, order('A')));
    expect(orderIds(scratchStore(file))).toEqual(['A']);
  });

  test('entries keep the order in which they came, and a changed one keeps its place', () => {
    const store = depot();
    write(store, (it) => ['C', 'A', 'B'].forEach((id) => putOrder(it, TODAY, order(id))));
    const outcomes = write(store, (it) => [order('C', 2), order('A'), order('0')].map((o) => putOrder(it, TODAY, o)));
    expect(outcomes).toEqual(['changed', 'unchanged', 'added']);
    expect(store.day(TODAY).orders).toEqual([order('C', 2), order('A'), order('B'), order('0')]);
  });

  test('a write that throws, a write that alters nothing, and a rehearsal leave no trace', () => {
    const store = depot();
    write(store, (it) => putOrder(it, TODAY, order('A')), 'First');
    const before = store.day(TODAY);
    const halfDone = (it) => {
      putOrder(it, TODAY, order('B'));
      throw new Error('Half-way');
    };
    expect(() => write(store, halfDone)).toThrow('Half-way');
    expect(() => store.rehearse(halfDone)).toThrow('Half-way');
    write(store, (it) => putOrder(it, TODAY, order('A')));
    const rehearsed = store.rehearse((it) => putOrder(it, TODAY, order('C')));
    expect(rehearsed.days.map((day) => day.orders)).toEqual([[order('A'), order('C')]]);
    expect(store.day(TODAY)).toEqual(before);
    expect(store.nextStep('undo').label).toBe('First');
  });

  test('a rehearsal is written as it stands, or worked out again if another write came between', () => {
    const store = depot();
    const step = { label: 'Add', date: TODAY };
    let runs = 0;
    const adding = (id) => (it) => {
      putOrder(it, TODAY, order(id));
      return ++runs;
    };
    expect(store.rehearse(adding('A')).write(step, () => undefined)).toBe(1);
    const overtaken = store.rehearse(adding('C'));
    write(store, (it) => putOrder(it, TODAY, order('B')));
    expect(overtaken.write(step, (it) => putOrder(it, TODAY, order('D')))).toBe(3);
    expect(store.day(TODAY).orders.map(({ id }) => id)).toEqual(['A', 'B', 'C', 'D']);
  });

  test('an id is text, whatever it holds', () => {
    const store = depot();
    const ids = ["O'Brien", '"; DROP TABLE days; --', '@id', '007', '7', '__proto__'];
    write(store, (it) => ids.forEach((id) => putOrder(it, TODAY, order(id))));
    expect(orderIds(store)).toEqual(ids);
  });
});

describe('a day’s own copies', () => {
  test('a day holds only the sites that it uses, and an untouched day reads as the depot’s fleet', () => {
    const store = depot();
    write(store, (it) => putOrder(it, TODAY, order('A')));
    expect(store.day(TODAY).sites.map(({ id }) => id)).toEqual(['yard', 'shop']);
    expect(store.day(TOMORROW)).toMatchObject({ sites: [{ id: 'yard' }], vehicles: [{ id: 'van' }], orders: [] });
    expect(store.dates()).toEqual([TODAY]);
  });

  test('an edit to the depot’s lists reaches today and later days, never earlier ones', () => {
    const store = depot();
    write(store, (it) => [YESTERDAY, TODAY, TOMORROW].forEach((date) => putOrder(it, date, order('A'))));
    const history = store.day(YESTERDAY);
    const rule = { type: 'apart', tags: ['food', 'bleach'] };
    write(store, (it) => {
      putSite(it, { id: 'shop', name: 'Moved' });
      putVehicle(it, { id: 'van', start: 'yard', maxTrips: 2 });
      put(it, 'rules', { id: 'clean', ...rule });
    });
    expect(store.day(YESTERDAY)).toEqual(history);
    for (const date of [TODAY, TOMORROW]) {
      expect(store.day(date)).toMatchObject({
        sites: [{ name: 'yard' }, { name: 'Moved' }],
        vehicles: [{ maxTrips: 2 }],
        rules: [rule],
      });
    }
  });
});

describe('revisions', () => {
  test('every change to a day raises its revision, undo and redo too, and no other day’s', () => {
    const store = depot();
    write(store, (it) => putOrder(it, TOMORROW, order('A')));
    const steps = [
      () => write(store, (it) => ['A', 'B'].forEach((id) => putOrder(it, TODAY, order(id)))),
      () => write(store, (it) => it.setPlan(TODAY, plan(1))),
      () => store.replay('undo'),
      () => store.replay('undo'),
      () => store.replay('redo'),
    ];
    const [first, other] = [store.revision(TODAY), store.revision(TOMORROW)];
    const revisions = [first, ...steps.map((step) => (step(), store.revision(TODAY)))];
    expect(revisions).toEqual([...new Set(revisions)].sort((a, b) => a - b));
    expect(store.revision(TOMORROW)).toBe(other);
  });

  test('a day that has not been written to changes with the depot’s lists', () => {
    const store = depot();
    const before = store.revision(TOMORROW);
    write(store, (it) => putVehicle(it, { id: 'van', start: 'shop' }));
    expect(store.revision(TOMORROW)).toBe(before + 1);
  });

  test('an edit to a site raises only the days that use it', () => {
    const store = depot();
    write(store, (it) => putOrder(it, TODAY, order('A')));
    const before = store.revision(TODAY);
    write(store, (it) => putSite(it, { id: 'unused', name: 'New' }));
    expect(store.revision(TODAY)).toBe(before);
    write(store, (it) => putSite(it, { id: 'shop', name: 'New' }));
    expect(store.revision(TODAY)).toBe(before + 1);
  });
});

describe('undo', () => {
  test('undoing an optimisation moves a pointer, and a stored plan cannot be changed', () => {
    const file = scratchFile();
    const store = depot(file);
    write(store, (it) => putOrder(it, TODAY, order('A')));
    for (const cost of [20, 10]) write(store, (it) => it.setPlan(TODAY, plan(cost)));
    const costAfter = (direction) => (store.replay(direction), store.day(TODAY).plan?.cost);
    expect(['undo', 'undo', 'redo'].map(costAfter)).toEqual([20, undefined, 20]);

    const database = new Sqlite(file);
    const costs = database.prepare("SELECT data ->> 'cost' FROM plans").pluck();
    expect(costs.all()).toEqual([20, 10]);
    expect(() => database.exec("UPDATE plans SET data = '{}'")).toThrow('A stored plan never changes.');
    // A new step ends the chance to redo, so nothing leads to the plan of cost 10 any longer.
    write(store, (it) => putOrder(it, TODAY, order('B')));
    expect(store.replay('redo')).toBeUndefined();
    expect(costs.all()).toEqual([20]);
    database.close();
  });

  test('steps can be undone after a restart', () => {
    const file = scratchFile();
    const store = depot(file);
    write(store, (it) => putOrder(it, TODAY, order('A')), 'Import orders');
    store.close();
    const reopened = scratchStore(file);
    expect(reopened.replay('undo')).toMatchObject({ label: 'Import orders', date: TODAY });
    expect(orderIds(reopened)).toEqual([]);
  });

  test('only the latest steps are kept, and the current plan outlives the step that made it', () => {
    const store = depot(':memory:');
    write(store, (it) => (putOrder(it, TODAY, order('A', 0)), it.setPlan(TODAY, plan(7))));
    for (let kg = 1; kg <= MAX_UNDO_STEPS + 3; kg++) write(store, (it) => putOrder(it, TODAY, order('A', kg)));
    while (store.replay('undo'));
    expect(store.day(TODAY)).toMatchObject({ orders: [order('A', 3)], plan: plan(7) });
  });

  test('any run of edits is undone and redone state by state', () => {
    const [date, id, size] = [fc.constantFrom(YESTERDAY, TODAY, TOMORROW), fc.constantFrom('A', 'B'), fc.nat(2)];
    const edit = fc.oneof(
      fc.tuple(date, id, size).map(
        ([day, name, kg]) =>
          (it) =>
            putOrder(it, day, order(name, kg)),
      ),
      fc.tuple(date, id).map(
        ([day, name]) =>
          (it) =>
            it.remove({ list: 'orders', date: day }, name),
      ),
      fc.tuple(date, size).map(
        ([day, cost]) =>
          (it) =>
            it.hasDay(day) && it.setPlan(day, plan(cost)),
      ),
      fc.tuple(id, size).map(
        ([name, maxStops]) =>
          (it) =>
            putVehicle(it, { id: name, start: 'yard', maxStops }),
      ),
      size.map((docks) => (it) => putSite(it, { id: 'shop', docks })),
      fc.constant((it) => it.removeEverything()),
    );
    const property = fc.property(fc.array(fc.array(edit, { maxLength: 3 }), { maxLength: 10 }), (steps) => {
      const store = new Store(':memory:');
      const state = () => [
        store.entries({ list: 'sites' }),
        [YESTERDAY, TODAY, TOMORROW].map((day) => ({ ...store.day(day), revision: 0 })),
      ];
      const states = [state()];
      for (const edits of steps) {
        const before = store.nextStep('undo')?.id;
        write(store, (it) => edits.forEach((apply) => apply(it)));
        if (store.nextStep('undo')?.id !== before) states.push(state());
      }
      const walk = (direction) => {
        const seen = [state()];
        while (store.replay(direction)) seen.push(state());
        return seen;
      };
      expect(walk('undo')).toEqual(states.toReversed());
      expect(walk('redo')).toEqual(states);
      store.close();
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
