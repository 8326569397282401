/** The sample depot in the real window, and the limits on what that window may do. */
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-app-'));
let window: AppWindow;

beforeAll(async () => {
  window = await AppWindow.open(folder);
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

test('docks and rendezvous have timelines, which share the selection', async () => {
  const timeline = window.region('Timeline');
  await window.button('Docks').click();
  await timeline.getByRole('listitem', { name: 'Dock 1' }).getByRole('button').first().click();
  expect(await window.panel.locator('[aria-current="true"]').innerText()).toMatch(/Load at Aldermere depot\s+Dock 1/);

  await window.button('Rendezvous').click();
  await timeline
    .getByRole('listitem', { name: 'Van 3' })
    .getByRole('button', { name: /orders? from/ })
    .first()
    .click();
  expect(await window.panel.innerText()).toMatch(/Van 3, at Harbury lay-by\s+Take over/);
});

test('the split order shows its parts, and the blood run its ride limit', async () => {
  async function detailsOf(order) {
    await window.button('Orders').click();
    await window.region('Orders').getByRole('cell').nth(1).click();
    await window.page.keyboard.press('End');
    await window.button(order).click();
    await window.panel.getByText(`Order ${order}`).waitFor();
    return window.panel.innerText();
  }
  expect(await detailsOf('4107')).toMatch(/\(part \d\)[^]*Part \d\s+\d\d:\d\d, Truck/);
  expect(await detailsOf('4105')).toMatch(/Ride limit\s+20 min[^]*Collect\s+\d\d:\d\d, Van 2/);
  expect(window.errors).toEqual([]);
});

test('main refuses a call that is not in its map, or whose argument is wrong', async () => {
  const replies = await window.page.evaluate(() =>
    Promise.all([waybill.call('toString'), waybill.call('getDay', { date: 'yesterday' })]),
  );
  expect(replies).toEqual([
    { ok: false, message: 'There is no such call.' },
    { ok: false, message: expect.stringContaining('Bad argument to getDay') },
  ]);
});

test('the page has no Node, reaches no server, and cannot be led away', async () => {
  const requests = [];
  const server = createServer((request, response) => (requests.push(request.url), response.end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;

  const outcome = await window.page.evaluate(async (target) => {
    const fetched = await fetch(target, { mode: 'no-cors' }).catch(() => 'refused');
    return [typeof require, typeof process, fetched, open(target)];
  }, url);
  expect(outcome).toEqual(['undefined', 'undefined', 'refused', null]);
  const wasStopped = await window.app.evaluate(({ BrowserWindow }, target) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    void webContents.executeJavaScript(`location.href = '${target}'`);
    return new Promise((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
  }, url);
  expect(wasStopped).toBe(true);
  await fetch(`${url}from-the-test`);
  expect(requests).toEqual(['/from-the-test']);
});
