/** Moves, locks, runs and snapshots in the real window. No test here drags; most use no mouse at all. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Board } from './board.ts';
import { DepotPages } from './depot-pages.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-board-'));

/** Three shops to the north of the yard and three to the south, a kilometre or so apart. A van holds four orders. */
const SHOPS = { N1: 1, N2: 2, N3: 3, S1: -1, S2: -2, S3: -3 };
const latOf = (id) => 47 + SHOPS[id] / 100;
const IDS = Object.keys(SHOPS);
const PROBLEM = {
  version: 1,
  sites: [
    { id: 'yard', name: 'Yard', lat: 47, lon: 9, docks: 2 },
    ...IDS.map((id) => ({ id: `Shop ${id}`, name: `Shop ${id}`, address: `${id} Mühlweg`, lat: latOf(id), lon: 9 })),
  ],
  vehicles: ['Van A', 'Van B', 'Van C'].map((id) => ({
    ...{ id, start: 'yard', shift: ['08:00', '18:00'], loadSeconds: 600 },
    ...{ capacity: { kg: 400 }, cost: { fixed: 20, perHour: 30 } },
  })),
  orders: IDS.map((id) => ({ id, quantity: { kg: 100 }, delivery: { site: `Shop ${id}`, seconds: 300 } })),
};

let window: AppWindow;
let board: Board;

async function open() {
  window = await AppWindow.open(join(folder, 'data'));
  board = new Board(window);
}

/** With the move dialog, by keys alone: `position` counts down from "Wherever is best". */
async function moveTo(order, vehicle, position = 0) {
  await board.find(order);
  await board.press(
    'm',
    'Home',
    ...Array('ABC'.indexOf(vehicle)).fill('ArrowDown'),
    'Tab',
    ...Array(position).fill('ArrowDown'),
  );
  await board.dialog.getByText(/^(Cost|Same cost)/).waitFor();
  const preview = await board.dialog.getByRole('status').innerText();
  await board.edit('Enter');
  return preview;
}

async function selectRoute(vehicle) {
  await board.list('Routes').focus();
  await board.press('Home');
  while (!(await window.panel.getByRole('heading', { name: vehicle }).count())) await board.press('ArrowDown');
}

const stopOf = async (vehicle, isIt) =>
  (await window.day()).plan.routes.find((route) => route.vehicle === vehicle).stops.find(isIt);
const ROUNDS = { 'Van A': ['N1', 'N2', 'N3'], 'Van B': ['S1', 'S2', 'S3'] };
const restore = async () => {
  await window.menu('snapshots');
  await board.change(() =>
    board.dialog.getByRole('listitem', { name: 'By hand' }).getByRole('button', { name: 'Restore' }).click(),
  );
  await board.press('Escape', 'Escape');
};

beforeAll(async () => {
  await open();
  writeFileSync(join(folder, 'day.json'), JSON.stringify(PROBLEM));
  await window.button(/^Start with an empty depot/).click();
  await window.totals.waitFor();
  await window.chooseFile(join(folder, 'day.json'));
  await window.page.evaluate((date) => waybill.call('openProblem', { date }), (await window.day()).date);
  await board.row('Unplanned orders', 'Shop S3').waitFor();
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('a day is planned by hand with keys alone, several orders at once or one to an exact place', async () => {
  await board.list('Unplanned orders').focus();
  await board.press('End', 'Shift+ArrowUp', 'Shift+ArrowUp');
  await window.panel.getByRole('heading', { name: '3 orders' }).waitFor();
  await board.edit('m', 'ArrowDown', 'Enter');
  expect((await board.rounds())['Van B'].toSorted()).toEqual(ROUNDS['Van B']);

  await moveTo('N3', 'A');
  await moveTo('N1', 'A', 1);
  await moveTo('N2', 'A', 2);
  await moveTo('S1', 'B', 1);
  await moveTo('S2', 'B', 2);
  expect(await board.rounds()).toEqual(ROUNDS);
  expect(await board.locks()).toEqual(
    expect.arrayContaining([
      'Shop N3 (N3) goes on Van A',
      'Shop N2 (N2) comes between Shop N1 (N1) and Shop N3 (N3) on Van A',
    ]),
  );
  await board.change(() => window.menu('release-all'));
  expect([await board.rounds(), await board.locks()]).toEqual([ROUNDS, []]);

  await window.menu('snapshots');
  await board.dialog.getByLabel('Name').fill('By hand');
  await board.edit('Enter');
  await board.press('Escape');
});

test('a stop steps along its route, a route is reversed, reordered and swapped, and each is undone', async () => {
  await board.find('N1');
  await board.edit('Alt+ArrowDown');
  expect((await board.rounds())['Van A']).toEqual(['N2', 'N1', 'N3']);
  await board.edit('x');
  await board.edit('b');
  // There and back along one road, the same in either direction.
  expect(Math.round((await window.day()).plan.routes[0].metres / 1000)).toBe(9);
  const reordered = (await board.rounds())['Van A'];
  await board.edit('v');
  expect((await board.rounds())['Van A']).toEqual(reordered.toReversed());
  await board.edit('s', 'Enter');
  expect((await board.rounds())['Van A']).toEqual(ROUNDS['Van B']);
  for (let steps = 0; steps < 5; steps++) await board.change(() => window.menu('undo'));
  expect([await board.rounds(), await board.locks()]).toEqual([ROUNDS, []]);
});

test('a move that breaks a rule says so first, is made, and is listed so that it leads to its place', async () => {
  expect(await moveTo('S1', 'A')).toContain('Breaks no rule.');
  expect(await moveTo('S2', 'A')).toMatch(/Van A.*100 kg/);
  await board.press('Escape', 'Escape');
  await board.row('Broken rules', '100 kg').waitFor();
  await board.press('n');
  await window.panel.getByRole('heading', { name: 'Van A' }).waitFor();
  expect(await window.panel.getByLabel('Totals').innerText()).toMatch(/Fill\s+125%/);
  await restore();
  expect([await board.rounds(), await board.locks()]).toEqual([ROUNDS, []]);
});

test('an unplanned order says why it is out and ranks its places, and one click places it', async () => {
  await board.find('N2');
  await board.edit('h');
  await board.press('Escape');
  await eventually(() => board.row('Unplanned orders', 'Shop N2').innerText()).toMatch(/hold|held/i);
  await board.change(() =>
    board
      .list('Unplanned orders')
      .getByLabel(/^Locked:/)
      .click(),
  );
  const places = window.panel.getByRole('list', { name: 'Best places' }).getByRole('button');
  await eventually(async () => (await places.allInnerTexts()).map((text) => text.slice(0, 5))).toEqual([
    'Van A',
    'Van B',
    'Van C',
  ]);
  await board.change(() => places.nth(2).click());
  expect([(await board.rounds())['Van C'], await board.locks()]).toEqual([['N2'], ['Shop N2 (N2) goes on Van C']]);
});

test('an order on the phone is ranked before it is saved, and goes on the vehicle that is chosen', async () => {
  await window.menu('new-order');
  const form = new DepotPages(window);
  await form.fill({ 'Order number': 'P1', Customer: 'Shop S2', Kg: '250' });
  const places = board.dialog.getByRole('list', { name: 'Best places' }).getByRole('button');
  // Only Van C has that much room left.
  await eventually(() => places.allInnerTexts()).toEqual([expect.stringMatching(/^Van C\s+\d\d:\d\d/)]);
  expect(await board.dialog.getByRole('list', { name: 'Why not' }).innerText()).toContain('Van B');
  expect((await window.day()).orders).toHaveLength(6);
  await places.click();
  await form.save();
  await eventually(() => board.locks()).toContain('Shop S2 (P1) goes on Van C');
  for (let steps = 0; steps < 2; steps++) await board.change(() => window.menu('undo'));
  expect((await window.day()).orders).toHaveLength(6);
});

test('a snapshot is compared with the day, shown on the board, and restored', async () => {
  await window.menu('snapshots');
  await board.dialog.getByRole('button', { name: 'Compare' }).click();
  const comparison = window.region('Now, against “By hand”');
  expect(await comparison.innerText()).toMatch(/Costs [\d.]+ more[^]*Vehicles\s+2\s+3\s+\+1/);
  await board.row('Moved orders', 'Van A → Van C').waitFor();
  await comparison.getByLabel('Show then').check();
  await eventually(() => window.totals.innerText()).toContain('2 vehicles');
  await board.change(() => comparison.getByRole('button', { name: 'Restore' }).click());
  expect([await board.rounds(), await board.locks()]).toEqual([ROUNDS, []]);
});

test('a run’s result is shown against the plan before, and is discarded or kept', async () => {
  await moveTo('N3', 'C');
  await board.edit('x');
  await board.press('Escape', 'Escape');
  const before = await board.rounds();
  const result = window.region('The new plan');
  await board.optimise();
  expect(await result.innerText()).toMatch(/Saves [\d.]+ \([^]*Vehicles\s+3\s+2\s+−1/);
  await board.change(() => result.getByRole('button', { name: 'Discard' }).click());
  expect([await board.rounds(), await result.count()]).toEqual([before, 0]);

  await board.optimise();
  await result.waitFor();
  await window.menu('keep-result');
  await result.waitFor({ state: 'detached' });
  expect(Object.keys(await board.rounds())).toHaveLength(2);
  await board.change(() => window.menu('undo'));
  expect(await board.rounds()).toEqual(before);
});

test('a run can fit in the unplanned and leave the rest, or use everyone', async () => {
  const before = await board.rounds();
  await board.find('S2');
  await board.edit('u');
  await board.optimise(() => board.press('f'));
  const after = await board.rounds();
  expect([after['Van A'], after['Van C'], after['Van B'].length]).toEqual([before['Van A'], ['N3'], 3]);

  await restore();
  await board.optimise(async () => {
    await window.menu('run-options');
    await board.dialog.getByLabel('Use everyone on duty, evenly').check();
    await board.press('Enter');
  });
  expect(Object.keys(await board.rounds())).toHaveLength(3);
  await window.menu('run-options');
  await board.dialog.getByLabel('Cheapest').check();
  await board.press('Escape');
  await restore();
});

test('routes are hidden and shown alone, and the context menu opens by key', async () => {
  await selectRoute('Van B');
  await board.press('i');
  await window.region('Routes').getByRole('button', { name: 'Show 2 hidden' }).waitFor();
  await board.press('Shift+F10');
  await window.page.getByRole('menuitem', { name: 'Show all routes' }).waitFor();
  await board.press('End', 'Enter');
  await window.region('Routes').getByRole('button', { name: 'Show 2 hidden' }).waitFor({ state: 'detached' });
});

test('every kind of lock survives optimising, importing and a restart', async () => {
  await moveTo('N1', 'C');
  await board.find('N3');
  await board.edit('Alt+ArrowUp');
  await board.find('N2');
  await board.press('t');
  await window.page.keyboard.type('11:15');
  await board.edit('Enter');
  await board.find('S3');
  await board.edit('h');
  await board.press('Escape');
  await selectRoute('Van B');
  await board.edit('v');
  await board.list('Stops of Van B').focus();
  await board.press('Home', 'ArrowDown', 't');
  await window.page.keyboard.type('9.30');
  await board.edit('Tab', 'End', 'Enter');
  await board.edit('r');
  const locks = await board.locks();
  expect(locks).toEqual([
    'Shop N1 (N1) goes on Van C',
    'Shop N3 (N3) comes straight after loading on Van A',
    'Shop N2 (N2) stays at 11:15',
    'Shop S3 (S3) is held back',
    'Shop S1 (S1) comes after Shop S2 (S2) on Van B',
    'Van B’s loading stays at 09:30, dock 2',
    'Van B keeps its route',
  ]);

  async function expectKept() {
    const rounds = await board.rounds();
    expect([await board.locks(), (await window.day()).plan.violations]).toEqual([locks, []]);
    expect([rounds['Van A'][0], rounds['Van B'], rounds['Van C'].includes('N1')]).toEqual(['N3', ['S2', 'S1'], true]);
    expect(await stopOf('Van B', ({ type }) => type === 'load')).toMatchObject({ start: 9.5 * 3600, dock: 2 });
    const stops = (await window.day()).plan.routes.flatMap((route) => route.stops);
    expect(stops.find(({ order }) => order === 'N2').start).toBe(11.25 * 3600);
  }
  await board.optimise();
  await expectKept();

  const rows = IDS.map((id) => `${id},Shop ${id},${id} Mühlweg,${latOf(id)},9,90,7`);
  writeFileSync(
    join(folder, 'orders.csv'),
    ['order,customer,address,lat,lon,weight (kg),service (min)', ...rows].join('\n'),
  );
  await window.menu('show-orders');
  await window.import('orders', join(folder, 'orders.csv'));
  const delivery = await stopOf('Van B', ({ order }) => order === 'S2');
  expect(delivery.end - delivery.start).toBe(7 * 60);
  await expectKept();

  expect(window.errors).toEqual([]);
  await window.close();
  await open();
  await window.menu('show-board');
  await expectKept();
  await eventually(() => window.panel.getByRole('list', { name: 'Locks' }).getByRole('listitem').count()).toBe(7);
  await board.change(() =>
    board
      .row('Routes', 'Van B')
      .getByLabel(/^Locked:/)
      .click(),
  );
  expect(await board.locks()).toEqual(locks.slice(0, -1));
});

test('the panel’s buttons lock a stop as it is, and release it', async () => {
  await restore();
  await board.find('N2');
  const { routes } = (await window.day()).plan;
  for (const name of ['Vehicle lock', 'Place lock', 'Time lock']) await board.change(() => window.button(name).click());
  expect((await window.day()).locks.map(({ lock }) => lock.type)).toEqual(['vehicle', 'sequence', 'time']);
  expect((await window.day()).plan.routes).toEqual(routes);
  await board.change(() => window.button('Place lock').click());
  expect((await window.day()).locks.map(({ lock }) => lock.type)).toEqual(['vehicle', 'time']);
  expect(window.errors).toEqual([]);
});
