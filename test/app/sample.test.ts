/** The sample depot in the real window. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Board } from './board.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-app-'));
let window: AppWindow;
let board: Board;

beforeAll(async () => {
  window = await AppWindow.open(folder);
  board = new Board(window);
  await window.button(/^Try the sample depot/).click();
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('the plan improves before the dispatcher’s eyes, until every order is planned', async () => {
  await eventually(() => window.totals.innerText()).toBe('107 orders · 7 vehicles · not planned yet');
  await window.startOptimising();
  const shown = new Set();
  await eventually(async () => {
    const totals = await window.totals.innerText();
    if (totals.includes('cost')) shown.add(totals);
    return shown.size > 1 && totals;
  }).toMatch(/^107 of 107 planned/);
  await window.stopOptimising();
  expect((await window.day()).plan).toMatchObject({ violations: [], unassigned: [] });
  expect(await window.panel.getByRole('list', { name: 'Rules' }).innerText()).toBe('Overtime only when rested');
});

test('the split order shows its parts, the blood run its slack, and a truck its partition for each trip', async () => {
  await board.find('4107');
  expect(await window.panel.innerText()).toMatch(/\(part \d\)[^]*Part \d\s+\d\d:\d\d, Truck/);
  await board.find('4105');
  expect(await window.panel.innerText()).toMatch(
    /Ride limit\s+20\smin, \d+\smin to spare[^]*Collect\s+\d\d:\d\d, Van 2/,
  );
  await board.press('Escape', 'Escape');
  expect(await window.panel.getByRole('list', { name: 'Ride limits' }).getByRole('listitem').count()).toBe(2);

  const { vehicle, partitions } = (await window.day()).plan.routes.find((route) => route.partitions);
  await board.row('Routes', vehicle).click();
  await eventually(() => window.panel.getByText(/^Partition: /).count()).toBe(partitions.length);
});

test('a part that is locked becomes an order of its own, and stays selected', async () => {
  await board.find('4107');
  await board.edit('l');
  await window.panel.getByText(/^Order 4107.+/).waitFor();
  await eventually(() => window.button('Vehicle lock').getAttribute('aria-pressed')).toBe('true');
  expect(await window.totals.innerText()).toMatch(/^108 of 108 planned/);
  await board.change(() => window.menu('undo'));
});

test('a move during a run stays, whether the result is kept or discarded', async () => {
  const carrierOf = async (order) =>
    Object.entries(await board.rounds()).find(([, orders]) => orders.includes(order))[0];
  const vehicle = (await carrierOf('4001')) === 'Truck 1' ? 'Truck 2' : 'Truck 1';
  await window.startOptimising();
  await board.find('4001');
  await board.press('m');
  await board.dialog.getByLabel('Vehicle').selectOption(vehicle);
  await board.edit('Enter');
  expect(await carrierOf('4001')).toBe(vehicle);
  await eventually(async () => (await window.day()).proposal).not.toBeNull();
  await window.stopOptimising();
  expect([await carrierOf('4001'), (await board.locks()).length]).toEqual([vehicle, 1]);
  if ((await window.day()).outcome) await board.change(() => window.menu('discard-result'));
  expect(await carrierOf('4001')).toBe(vehicle);
  expect(window.errors).toEqual([]);
});
