/** Adding a map in the real window, and what becomes of the day's plan. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { roadGrid } from '../../scripts/bench/road-grid.ts';
import { writePbf } from '../../scripts/bench/write-pbf.ts';
import { at, sketchXml } from '../main/roads/sketch.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-app-'));
const data = join(folder, 'data');
let window: AppWindow;

/** The depot and the shop are 1 km apart, and 3 km by road, at 10 m/s. The farm is 400 m beyond the shop. */
const TOWN = sketchXml({
  nodes: { A: [5000, 5000], B: [5000, 6000], C: [6000, 6000], D: [6000, 5000], edge: [9000, 0] },
  ways: { 'A B C D': 'maxspeed=36' },
});
const place = (east, north) => Object.values(at(east, north)).join();

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const inUse = () => window.page.getByRole('group', { name: 'Map in use' }).innerText();
const shown = (text) => window.page.getByText(text).first().waitFor();
const route = async () => (await window.day()).plan.routes[0];

async function addMap(path) {
  await window.chooseFile(path);
  await window.button(/^(Add a|Replace the) map/).click();
  await window.button('Build the map').click();
}

beforeAll(async () => {
  window = await AppWindow.open(data);
  await window.button(/^Start with an empty depot/).click();
  await window.import('fleet', file('fleet.csv', `vehicle,depot,depot lat,depot lon\nVan,Yard,${place(5000, 5000)}`));
  await window.import(
    'orders',
    file('orders.csv', `order,customer,lat,lon,service (min)\n1,Shop,${place(6000, 5000)},0`),
  );
  await window.startOptimising();
  await window.totals.filter({ hasText: '1 of 1 planned' }).waitFor();
  await window.stopOptimising();
  await window.menu('show-settings');
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('adding a map puts the plan on its roads, and a speed factor times it again', async () => {
  expect(await inUse()).toContain('No map');
  await shown('download.geofabrik.de');
  expect((await route()).metres).toBe(2 * 1300);
  await addMap(file('town.osm', TOWN));
  await shown('The map from town.osm is in use');
  expect(await route()).toMatchObject({ metres: 6000, seconds: 600 });

  const speed = window.page.getByLabel('Van speed');
  await speed.fill('500');
  await speed.press('Enter');
  await shown('Use a number from 25 to 200.');
  await speed.fill('80');
  await speed.press('Enter');
  await eventually(route).toMatchObject({ metres: 6000, seconds: 750 });
});

test('a truncated file and a cancelled build leave the old map, and nothing of their own', async () => {
  const before = readdirSync(join(data, 'maps'));
  await addMap(file('half.osm', TOWN.slice(0, 300)));
  await shown('No map was built from half.osm. The file stops part of the way through.');

  writePbf(join(folder, 'large.osm.pbf'), roadGrid(400));
  await addMap(join(folder, 'large.osm.pbf'));
  await shown(/\d+% · Reading the extract/);
  await window.button('Cancel').click();
  await window.page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect(await inUse()).toContain('town.osm');
  await eventually(() => readdirSync(join(data, 'maps'))).toEqual(before);
  expect((await route()).metres).toBe(6000);
});

test('a site far from any road is flagged, on the site and on its order', async () => {
  await window.menu('show-board');
  await window.import('orders', file('more.csv', `order,customer,lat,lon\n2,Farm,${place(6000, 4600)}`));
  for (const page of ['show-orders', 'show-sites'] as const) {
    await window.menu(page);
    await window.page.getByRole('row', { name: /Farm/ }).getByText('400 m from a road').waitFor();
  }
});

test('a map that was damaged overnight is a message, and the depot works on', async () => {
  await window.close();
  const path = join(
    data,
    'maps',
    readdirSync(join(data, 'maps')).find((name) => name.endsWith('.map')),
  );
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.fill(0, bytes.length >> 1, (bytes.length >> 1) + 50));
  window = await AppWindow.open(data);
  await shown('The map file is damaged');
  await window.startOptimising();
  await eventually(() => window.totals.innerText()).toMatch(/^2 of 2 planned/);
  await window.stopOptimising();
  await window.menu('show-settings');
  await addMap(join(folder, 'town.osm'));
  await eventually(inUse).toContain('town.osm');
  expect(window.errors).toEqual([]);
});
