/** A dispatcher's day in the real window, from spreadsheet to run sheet. Each test goes on from the one before. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Board } from './board.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-app-'));
let window: AppWindow;

function file(name, lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

// Seven rows of seven shops, so that shop 25 is in the middle of the map. Two vans cannot carry their 4,900 kg.
const MIDDLE = 'Shop <b>25</b> & Co';
const ORDERS = [
  'order,customer,lat,lon,weight (kg),service (min)',
  ...Array.from({ length: 49 }, (_, at) => {
    const [lat, lon] = [47.1 + Math.floor(at / 7) / 100, 9.5 + (at % 7) / 50];
    return `N${101 + at},${at === 24 ? MIDDLE : `Shop ${at + 1}`},${lat.toFixed(2)},${lon.toFixed(2)},100,10`;
  }),
  'N150,Shop 50,47.1,9.5,heavy,10',
];
const FLEET = [
  'vehicle,driver,depot,depot lat,depot lon,shift start,shift end,weight (kg),load (min)',
  ...[1, 2, 3].map((number) => `Van ${number},Driver ${number},Yard,47.105,9.51,06:00,16:00,2000,15`),
];

const ordersOn = (route) => route.stops.flatMap((stop) => stop.order ?? []);
async function pagesOf(bytes) {
  return (await extractText(new Uint8Array(bytes))).text;
}

beforeAll(async () => {
  window = await AppWindow.open(join(folder, 'data'));
});
afterEach(() => expect(window.errors).toEqual([]));
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('the first start offers a sample depot or an empty one', async () => {
  await window.button(/^Try the sample depot/).waitFor();
  await window.button(/^Start with an empty depot/).click();
  await eventually(() => window.totals.innerText()).toBe('No orders');
  expect(await window.button('Optimise').isDisabled()).toBe(true);
});

test('a file that is no table of orders is refused by name', async () => {
  await window.chooseFile(file('letter.csv', ['%PDF-1.7']));
  await window.button('Import orders').click();
  expect(await window.page.getByRole('alert').innerText()).toMatch(/^Nothing was imported from letter\.csv\. \w/);
  await window.button('Dismiss').click();
});

test('fleet and orders come in from CSV, and a bad row is left out', async () => {
  expect(await window.import('fleet', file('fleet.csv', FLEET))).toContain('3 new vehicles');
  const report = await window.import('orders', file('orders.csv', ORDERS));
  expect(report).toContain('49 new orders');
  expect(report).toContain('1 bad row will be left out');
  await eventually(() => window.totals.innerText()).toMatch(/^49 orders/);
});

test('routes appear while it optimises, and are stored when it is stopped', async () => {
  await window.startOptimising();
  await eventually(() => window.totals.innerText()).toMatch(/^49 of 49 planned · 3 vehicles/);
  expect((await window.day()).plan).toBeNull();
  await window.stopOptimising();
  expect((await window.day()).plan.routes.flatMap(ordersOn)).toHaveLength(49);
});

test('the PDF gives each driver pages of their own, with their orders in order', async () => {
  await window.chooseFile(join(folder, 'sheets.pdf'));
  await window.button('Print').click();
  await window.button('Save as PDF').click();
  await window.page.getByText('Saved sheets.pdf.').waitFor();
  const pages = await pagesOf(readFileSync(join(folder, 'sheets.pdf')));
  const { routes } = (await window.day()).plan;
  expect(pages.map((page) => new Set(page.match(/Driver \d/g)).size)).toEqual(pages.map(() => 1));
  for (const route of routes) {
    const sheet = pages.filter((page) => page.includes(route.vehicle.replace('Van', 'Driver'))).join();
    expect([...new Set(sheet.match(/N1\d\d/g))]).toEqual(ordersOn(route));
  }
  expect(pages.join()).toContain(MIDDLE);
});

test('one driver’s sheet goes to the printer', async () => {
  const printed = await window.standInForPrinter();
  await new Board(window).row('Routes', 'Van 2').click();
  await window.button('Print this run sheet').click();
  await window.page.getByRole('dialog').getByRole('button', { name: 'Print' }).click();
  await window.page.getByText('Sent to the printer.').waitFor();
  const pages = await pagesOf(await printed());
  expect(new Set(pages.join().match(/Driver \d/g))).toEqual(new Set(['Driver 2']));
});

test('orders, plan and undo are still there after a restart', async () => {
  const [day, totals] = [await window.day(), await window.totals.innerText()];
  await window.close();
  window = await AppWindow.open(join(folder, 'data'));
  await eventually(() => window.totals.innerText()).toBe(totals);
  // A restart keeps the new plan, as any further change would.
  expect(await window.day()).toEqual({ ...day, outcome: null });

  await window.button('Undo').click();
  await window.page.getByText(/^Undone:/).waitFor();
  await window.button('Redo').click();
  await eventually(() => window.day()).toEqual({ ...day, outcome: null, revision: expect.any(Number) });
});

test('when the planning process is killed the window says so, the run goes on, and nothing is lost', async () => {
  const before = await window.day();
  // Every route has been printed, and a run that may change none ends at once.
  await window.menu('run-options');
  await window.page.getByLabel('Printed routes may change too').check();
  await window.button('Close').click();
  await window.startOptimising();
  await eventually(async () => (await window.day()).proposal).not.toBeNull();
  const killed = await window.planningProcessId();
  process.kill(killed, 'SIGKILL');
  expect(await window.page.getByRole('alert').innerText()).toContain('stopped unexpectedly and has been started again');
  await window.stopOptimising();

  expect([undefined, killed]).not.toContain(await window.planningProcessId());
  expect(await window.page.getByRole('alert').count()).toBe(1);
  const after = await window.day();
  expect(after).toMatchObject({ orders: before.orders, locks: before.locks, plan: { violations: [], unassigned: [] } });
  expect(after.plan.cost).toBeLessThanOrEqual(before.plan.cost);
});

test('a file for another day goes to that day, and the board with it', async () => {
  const dated = file('dated.csv', ['order,customer,lat,lon,weight (kg),date', 'D1,Shop 1,47.1,9.5,100,2099-03-02']);
  await window.button('Orders').click();
  expect(await window.import('orders', dated)).toContain('1 new order on Mon 2 Mar 2099');
  await eventually(() => window.totals.innerText()).toBe('1 order · 3 vehicles · not planned yet');
});
