import { expect, test } from 'vitest';
import { openProblem, problemOf, problemText, whatIsTaken } from '../../../main/depot/problem-file.ts';
import { carryForward } from '../../../main/depot/days.ts';
import { EXTRAS_FACT } from '../../../main/depot/extras/extras.ts';
import { saveSnapshot } from '../../../main/planning/snapshots.ts';
import { depotView } from '../../../main/depot/views.ts';
import { readProblem, retime } from '../../../solver/index.ts';
import { withActuals } from '../../solver/oracle/random-actuals.ts';
import { withRandomLocks } from '../../solver/oracle/random-locks.ts';
import { randomProblem } from '../../solver/oracle/random-problem.ts';
import { scratchFile, scratchStore } from '../store/scratch.ts';
import { Depot, ids, order, routesOf, SAT, site, TUE, van, WED } from './depot.ts';

const saved = (store, date = TUE) => JSON.parse(problemText(problemOf(store, date)));

/** Deals the orders out to the vehicles, whatever that breaks. */
function dealt(problem) {
  const orders = problem.orders.filter(({ id, via }) => !via && !problem.locks?.some((lock) => lock.order === id));
  const stopsOf = (it) =>
    ['pickup', 'delivery'].flatMap((type) => (it[type] ? { type, order: it.id, site: it[type].site } : []));
  const sequences = problem.vehicles.map(({ id }, at, all) => ({
    vehicle: id,
    stops: orders.filter((_, index) => index % all.length === at).flatMap(stopsOf),
  }));
  return retime(problem, sequences);
}

/** The way to a takes 7 s, and there is no way back. */
const measured = {
  version: 1,
  name: 'Measured',
  date: TUE,
  sites: [site('yard', 0), site('a', 1), { id: '__proto__' }],
  travel: {
    default: {
      seconds: [
        [0, 7, 1],
        [null, 0, 2],
        [3, 4, 0],
      ],
      metres: [
        [0, 70, 10],
        [null, 0, 20],
        [30, 40, 0],
      ],
    },
  },
  vehicles: [van('own')],
  orders: [order('A')],
  objective: { fewestVehicles: true },
};

test('any problem is saved as it was opened, and the depot’s own lists are not touched', async () => {
  const depot = Depot.small().put({
    standingOrders: [order('A')],
    rules: [{ id: 'rule 1', type: 'cashLimit', amount: 1 }],
  });
  depot.set({ serviceSeconds: 300, depot: 'yard' });
  const before = depotView(depot.store, WED);
  const seen = new Set();
  for (let seed = 1; seed <= 100; seed++) {
    let problem = randomProblem(seed, seed % 2 ? 'tiny' : 'small');
    if (seed % 3 === 1) problem = await withRandomLocks(problem, seed, 'kept', (day) => dealt(day).routes);
    if (seed % 3 === 2) problem = withActuals(problem, dealt(problem), seed);
    const file = JSON.parse(JSON.stringify(problem));
    for (const key of Object.keys(file)) seen.add(key);
    depot.do(openProblem('day.json', TUE, readProblem(structuredClone(file))));
    expect(saved(depot.store), `seed ${seed}`).toEqual(file);
  }
  expect([...seen]).toEqual(expect.arrayContaining(['travel', 'rules', 'locks', 'previous', 'objective', 'actuals']));
  expect(depotView(depot.store, WED)).toEqual(before);
});

test('a problem with no vehicles and no positions is not lost either', () => {
  const problem = { version: 1, sites: [{ id: 'a' }], vehicles: [], orders: [order('A')] };
  const depot = new Depot();
  depot.do(openProblem('day.json', TUE, readProblem(problem)));
  expect(saved(depot.store)).toEqual(problem);
});

test('matrices stay out of the undo log, last through undo and a restart, and go when nothing leads to them', () => {
  const file = scratchFile();
  let store = scratchStore(file);
  const restart = () => (store.close(), (store = scratchStore(file)));
  const ask = (query) => store.shelf.tables.sql(query).pluck().get();
  const edit = openProblem('day.json', TUE, measured);
  store.write(edit, edit.apply);
  expect(ask("SELECT count(*) FROM undo_rows WHERE row_after LIKE '%metres%'")).toBe(0);
  store.replay('undo');
  restart().replay('redo');
  expect(saved(restart())).toEqual(measured);
  store.replay('undo');
  store.write({ label: 'Other', date: TUE }, (it) => it.put({ list: 'settings' }, 'a', 'b'));
  restart();
  expect(ask('SELECT count(*) FROM travels')).toBe(0);
});

test('edits on such a day stay in it, and travel to a new site is estimated', () => {
  const depot = Depot.small();
  depot.do(openProblem('day.json', TUE, measured));
  const { travelKey } = depot.day();
  depot.put({ sites: [site('new', 3)], orders: [order('N', 'new')] }).change('vehicles', 'red', { maxTrips: 2 }, WED);
  expect([ids(depot.day().vehicles), depot.records('sites', WED).has('new')]).toEqual([['own'], false]);
  expect(saved(depot.store).travel.default.seconds).toEqual([
    [0, 7, 1, 300],
    [null, 0, 2, 200],
    [3, 4, 0, null],
    [300, 200, null, 0],
  ]);
  expect(depot.day().travelKey).not.toBe(travelKey);
  expect(depot.day().notes).toEqual(['The problem file has no travel times for 1 site. They are estimated.']);
});

test('one of the depot’s own days is saved with its plan, and opens as the same problem', () => {
  const depot = Depot.small().put({
    drivers: [{ id: 'ann', vehicle: 'red' }],
    standingOrders: [order('A', 'a', { cash: 5 })],
    rules: [{ id: 'q', type: 'curfew', sites: ['b'] }],
  });
  depot.plan({ red: ['A'] });
  const file = saved(depot.store);
  expect([routesOf(file.previous), file.orders[0].facts]).toEqual([{ red: ['A'] }, { cash: 5 }]);
  expect(whatIsTaken(depot.store, TUE)).toEqual({ orders: 1, next: WED });
  depot.do(openProblem('day.json', WED, readProblem(file)));
  expect(saved(depot.store, WED)).toEqual({ ...file, date: WED });
});

/** A Tuesday with all that a problem has no field for. */
function busyDepot() {
  const closedOnTuesdays = [null, 'closed', null, null, null, null, null];
  const lines = [{ line: '10', article: 'Rice "long"', quantity: { kg: 10 } }];
  const depot = Depot.small().put({
    sites: [
      site('a', 1, { customerNo: '007' }),
      site('shut', 4, { week: closedOnTuesdays }),
      site('home', 5),
      { id: 'lost', address: 'Mill Lane 1' },
    ],
    vehicles: [van('red', { notes: 'Dented' }), van('spare', { start: 'home', out: [{ from: TUE }] })],
    drivers: [
      { id: 'ann', name: 'Ann', phone: '555 01', vehicle: 'red', shift: ['07:00', '15:00'], tags: ['crane'] },
      { id: 'bob', out: [{ from: TUE }] },
    ],
    driverDuties: [{ id: 'ann', facts: { tired: true } }],
    orders: [
      order('A', 'a', { lines, cash: 12.5, quantity: { kg: 10, pallets: 2 }, vehicles: ['spare', 'red'] }),
      order('Shut', 'shut', { lines }),
      order('B'),
      order('Lost', 'lost'),
      order('Off', 'c', { cancelled: true, cash: 3 }),
      order('Later', 'c'),
      order('Crates', 'c', { quantity: { crates: 1 } }),
      order('C'),
    ],
    rules: [{ id: 'one', type: 'together', orders: ['A', 'Shut', 'B'], dates: [TUE] }],
  });
  depot.do(carryForward(TUE, depot.on(WED), ['Later']));
  const lock = { type: 'vehicle', order: 'Shut', vehicle: 'red' };
  depot.do({ label: 'Lock', date: TUE, apply: (it) => it.put({ list: 'locks', date: TUE }, 'a', lock) });
  depot.plan({ red: ['A', 'B'], blue: ['C'] });
  depot.do(saveSnapshot(TUE, 'First try'));
  return depot;
}

test.each([TUE, SAT])('all that was entered on a day comes back from its file, in another depot on %s', (date) => {
  const [source, target] = [busyDepot(), new Depot()];
  const file = saved(source.store);
  expect(ids(file.orders)).toEqual(['A', 'B', 'C']);
  target.do(openProblem('day.json', date, readProblem(file)));

  const entered = (depot, on) => {
    const { sites, vehicles, orders, rules, aside, details, locks, plan, offDuty, roster } = depot.day(on);
    return {
      ...{ sites, vehicles, orders, rules, details, locks: [...locks.values()], routes: routesOf(plan) },
      records: [...depot.records('orders', on).values()],
      aside: aside.map(({ order, cause }) => [order.id, cause]),
      out: [...offDuty.keys(), ...ids(roster.drivers.filter(({ off }) => off))],
      snapshots: depot.store.entries({ list: 'snapshots', date: on }),
      own: [
        depot.records('sites', on).get('a').customerNo,
        depot.records('sites', on).get('lost').address,
        depot.records('vehicles', on).get('red').notes,
        depot.records('drivers', on).get('ann'),
        depot.records('driverDuties', on).get('ann'),
        [...depot.records('rules', on).values()].map((rule) => rule.orders),
      ],
    };
  };
  const before = entered(source, TUE);
  expect([before.aside.map(([, cause]) => cause), before.out]).toEqual([
    ['closed', 'position', 'cancelled', 'carried', 'commodity'],
    ['spare', 'bob'],
  ]);
  expect(entered(target, date)).toEqual(before);
  expect(saved(target.store, date)).toEqual({ ...file, date });
  expect(target.store.entries({ list: 'shifts', date }).size).toBe(0);
});

test('an edit to a saved file has its way over the extras', () => {
  const file = saved(busyDepot().store);
  file.sites.reverse();
  file.orders = file.orders.filter(({ id }) => id !== 'C');
  file.orders[0].quantity.kg = 11;
  file.vehicles[0].driver = 'Cy';
  const depot = new Depot();
  depot.do(openProblem('day.json', TUE, readProblem(file)));
  expect(depot.records('orders').get('A')).toMatchObject({ quantity: { kg: 11, pallets: 2 }, cash: 12.5 });
  expect([depot.records('orders').has('C'), depot.day().vehicles[0].driver]).toEqual([false, 'Cy']);
});

test.each([
  ['{', ': This is not JSON.'],
  ['{"orders":[{"id":"A","cash":-1}]}', ', at orders.A.cash: -1 is too small.'],
  ['{"locks":[{"type":"hold"}]}', ', at locks.0.order: Fill this in.'],
])('extras of %s are refused by name', (text, cause) => {
  const sites = [site('yard', 0, { facts: { [EXTRAS_FACT]: text } }), site('a', 1)];
  const problem = readProblem({ version: 1, sites, vehicles: [van('red')], orders: [order('A')] });
  expect(() => new Depot().do(openProblem('day.json', TUE, problem))).toThrow(`The fact "waybill.day"${cause}`);
});
