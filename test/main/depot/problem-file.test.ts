import { expect, test } from 'vitest';
import { openProblem, problemOf, problemText, whatIsTaken } from '../../../main/depot/problem-file.ts';
import { depotView } from '../../../main/depot/views.ts';
import { readProblem, retime } from '../../../solver/index.ts';
import { withActuals } from '../../solver/oracle/random-actuals.ts';
import { withRandomLocks } from '../../solver/oracle/random-locks.ts';
import { randomProblem } from '../../solver/oracle/random-problem.ts';
import { scratchFile, scratchStore } from '../store/scratch.ts';
import { Depot, ids, order, routesOf, site, TUE, van, WED } from './depot.ts';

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
