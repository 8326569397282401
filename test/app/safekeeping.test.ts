import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findElectron } from '../../scripts/setup/electron.mjs';
import { solve } from '../../solver/index.ts';
import { eventually } from './eventually.ts';
import { AppWindow, ROOT } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-safe-'));
const data = join(folder, 'data');
let window: AppWindow;

/** A is 1 km out and B 2 km, by the file's own matrices. Nothing can carry C. */
const problem = {
  version: 1,
  name: 'Two shops',
  date: '2099-03-02',
  sites: [
    { id: 'yard', x: 0, y: 0 },
    { id: 'a', x: 10, y: 0 },
    { id: 'b', x: 20, y: 0 },
  ],
  travel: {
    default: {
      seconds: [
        [0, 100, 200],
        [100, 0, 100],
        [200, 100, 0],
      ],
      metres: [
        [0, 1000, 2000],
        [1000, 0, 1000],
        [2000, 1000, 0],
      ],
    },
  },
  vehicles: [{ id: 'Van', start: 'yard', shift: ['08:00', '12:00'] }],
  orders: [
    { id: 'A', delivery: { site: 'a' } },
    { id: 'B', delivery: { site: 'b' } },
    { id: 'C', delivery: { site: 'b' }, needs: ['crane'] },
  ],
};

const dialog = () => window.page.getByRole('dialog');
const notice = (text) => window.page.getByText(text).first().waitFor();
const orderIds = async () => (await window.day()).orders.map(({ id }) => id);

async function confirm(button) {
  await dialog().getByRole('button', { name: button }).click();
  await dialog().waitFor({ state: 'detached' });
}

beforeAll(async () => {
  window = await AppWindow.open(data);
});

afterAll(async () => {
  await window.close();
  rmSync(folder, { recursive: true });
});

test('a problem file opens with its plan, and is saved as it came', async () => {
  const file = {
    ...problem,
    previous: await solve(problem, { iterations: 20, seed: 1 }),
    locks: [{ type: 'route', vehicle: 'Van' }],
  };
  writeFileSync(join(folder, 'bad.json'), JSON.stringify({ ...file, vehicles: [{ id: 'Van', start: 'moon' }] }));
  await window.chooseFile(join(folder, 'bad.json'));
  await window.menu('open-problem');
  await notice('bad.json was not opened. vehicles[0].start');

  writeFileSync(join(folder, 'day.json'), `\ufeff${JSON.stringify(file)}`);
  await window.chooseFile(join(folder, 'day.json'));
  await window.menu('open-problem');
  await eventually(() => window.totals.innerText()).toMatch(/2 of 3/);
  expect((await window.day()).plan.routes[0].metres).toBe(4000);

  await window.chooseFile(join(folder, 'saved.json'));
  await window.menu('save-problem');
  await notice('Saved saved.json.');
  expect(JSON.parse(readFileSync(join(folder, 'saved.json'), 'utf8'))).toEqual(JSON.parse(JSON.stringify(file)));
});

test('a day that has orders is replaced only if the dispatcher says so', async () => {
  await window.menu('open-problem');
  await confirm('Open on Tue 3 Mar');
  expect((await window.day()).date).toBe('2099-03-03');
  await window.menu('clear-day');
  await confirm('Clear day');
  expect(await orderIds()).toEqual([]);
});

test('rounds are planned and kept, a day is copied, and what is unplanned is carried forward', async () => {
  const changes = [
    ...['sites', 'vehicles', 'orders'].map((list) => ({ list, add: problem[list] })),
    { list: 'standingRoutes', add: [{ id: 'Round', vehicle: 'Van', sites: ['a'], hold: 'free' }] },
  ];
  await window.page.evaluate(
    (all) => waybill.call('editRecords', { date: '2099-03-03', label: 'Add', changes: all }),
    changes,
  );
  await window.menu('plan-rounds');
  await notice(/1 standing route, cost .*, 2 orders left out/);
  expect((await window.day()).snapshots).toMatchObject([{ name: 'Standing routes' }]);
  await window.menu('keep-routes');
  await dialog().getByLabel('Fixed').check();
  await confirm('Keep routes');
  expect((await window.day()).locks).toMatchObject([{ orders: ['A'] }]);

  await window.menu('copy-day');
  await dialog().getByLabel('Copy to').fill('2099-03-03');
  await window.page.keyboard.press('Enter');
  await dialog().getByRole('alert').getByText('Choose another day.').waitFor();
  await dialog().getByLabel('Copy to').fill('2099-03-10');
  await dialog().getByLabel('Also its routes').check();
  await confirm('Copy');
  expect(await window.day()).toMatchObject({ date: '2099-03-10', plan: { routes: [{ vehicle: 'Van' }] } });

  await window.menu('carry-forward');
  await dialog().getByText('has 2 orders on no route').waitFor();
  await confirm('Carry forward');
  await notice('Carried 2 orders forward to Wed 11 Mar');
});

test('a backup made from the menu is restored from the menu', async () => {
  await window.chooseFile(join(folder, 'mine.db'));
  await window.menu('back-up');
  await notice('Backed up to mine.db.');
  await window.menu('clear-day');
  await confirm('Clear day');
  await eventually(() => window.totals.count().then((count) => count && window.totals.innerText())).not.toEqual(
    expect.stringMatching(/1 of/),
  );
  await window.menu('restore-backup');
  await confirm('Restore from a file');
  expect(await orderIds()).toEqual(['A', 'B', 'C']);
  await eventually(() => window.totals.innerText()).toMatch(/1 of/);
});

test('a second start on the same data ends at once, and leaves the first working', async () => {
  const root = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const second = spawn(findElectron(), [ROOT, `--user-data-dir=${data}`, ...root], { stdio: 'ignore' });
  expect(await once(second, 'exit')).toEqual([0, null]);
  expect(await orderIds()).toEqual(['A', 'B', 'C']);
});

test('a damaged database is set aside, and the backup made on quitting brings everything back', async () => {
  expect(window.errors).toEqual([]);
  await window.close();
  const file = join(data, 'waybill.db');
  writeFileSync(file, readFileSync(file).fill(255, 4096));
  window = await AppWindow.open(data);
  await dialog().getByText('The database was damaged').waitFor();
  await confirm('Restore this backup');
  await eventually(() => window.totals.innerText()).toMatch(/1 of/);
  expect(readdirSync(data).filter((name) => /^waybill-damaged-.*\.db$/.test(name))).toHaveLength(1);
  expect(window.errors).toEqual([]);
});
