/** Addresses in the real window: a map that comes later, the review list, the pin, the search, and the base map. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { valley } from '../main/roads/addresses/valley.ts';
import { metresOf } from '../main/roads/drawing.ts';
import { DepotPages } from './depot-pages.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-addresses-'));
let window: AppWindow;
let pages: DepotPages;

beforeAll(async () => {
  window = await AppWindow.open(folder);
  pages = new DepotPages(window);
  await window.button(/^Start with an empty depot/).click();
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

/** As the store holds it, with its position in the valley's metres. */
async function stored(name) {
  const { date } = await window.day();
  const reply = await window.page.evaluate((day) => waybill.call('getDepot', { date: day }), date);
  const site = reply.value.sites.find((it) => it.name === name);
  return { ...site, at: site?.lat === undefined ? undefined : metresOf(site) };
}

const pin = () => pages.form.getByTitle(/^Pin:/);
const status = () => pages.form.getByRole('status').innerText();
const credit = () => pages.form.locator('.base-map-credit').innerText();

test('without a map, addresses wait, and the map says that times are estimates', async () => {
  await pages.go('Sites');
  const sites = {
    Baker: 'bergstr. 3',
    Butcher: 'Hauptstrasse 1',
    Florist: 'Tulpenweg 3',
    Grocer: 'Hauptstr. 7, Oberau',
  };
  for (const [Name, Address] of Object.entries(sites)) await pages.add('site', { Name, Address });
  await window.button('4 addresses to check').click();
  expect(await status()).toMatch(/^Add a map in Settings/);
  await eventually(credit).toMatch(/travel times are estimates/);
  await window.button('Close').click();
});

test('a map that is added later locates them, and leaves the doubtful ones to be checked', async () => {
  const extract = join(folder, 'valley.osm');
  writeFileSync(extract, valley().xml);
  await pages.go('Settings');
  await window.chooseFile(extract);
  await window.button(/^Add a map/).click();
  await window.button('Build the map').click();
  await window.page.getByText('Addresses found for certain: 1 of 4').waitFor();
  expect(await stored('Baker')).toMatchObject({ at: [0, 420], located: { by: 'map', grade: 'house' } });
  expect(await stored('Florist')).toMatchObject({
    at: undefined,
    located: { doubt: 'This address is not on the map.' },
  });
});

test('in the review list, a search, a candidate and a dragged pin each settle a site', async () => {
  await pages.go('Sites');
  await window.button('3 addresses to check').click();
  expect(await status()).toBe('This address is not on the map.');
  await pages.form.getByLabel('Search the map').fill('8 riet');
  await pages.form.getByRole('option', { name: 'Im Riet 8, Oberau' }).click();
  await eventually(() => stored('Florist')).toMatchObject({ address: 'Tulpenweg 3', at: [0, 1920] });

  await window.button('Next').click();
  await eventually(status).toMatch(/Hauptstraße in Oberau and Mühlbach/);
  await eventually(credit).toBe('© OpenStreetMap contributors');
  const surface = pages.form.getByRole('group', { name: 'Position on the map' });
  const isInSight = async (label) => {
    const [map, marker] = [await surface.boundingBox(), await surface.getByTitle(label).boundingBox()];
    return marker.x > map.x && marker.x < map.x + map.width;
  };
  const inSight = () => Promise.all(['Oberau', 'Mühlbach'].map(isInSight));
  await window.button('Zoom to pin').click();
  await eventually(inSight).toEqual([true, false]);
  await window.button('Show all').click();
  await eventually(inSight).toEqual([true, true]);
  await pages.form
    .getByRole('list', { name: 'Places that it may be' })
    .getByRole('button', { name: 'Mühlbach' })
    .click();
  await eventually(() => stored('Butcher')).toMatchObject({ at: [6000, 120], located: { by: 'hand', grade: 'house' } });

  await window.button('Next').click();
  await eventually(status).toMatch(/no number 7/);
  const { x, y } = await pin().boundingBox();
  await window.page.mouse.move(x + 14, y + 16);
  await window.page.mouse.down();
  await window.page.mouse.move(x + 14 + 100, y + 16 - 50, { steps: 5 });
  await window.page.mouse.up();
  // It stood between numbers 5 and 9, at (150, 120). On the equator a pixel of zoom 16 is 2.39 m.
  await eventually(async () => (await stored('Grocer')).located).toEqual({
    address: 'Hauptstr. 7, Oberau',
    by: 'hand',
  });
  const { at } = await stored('Grocer');
  expect(Math.hypot(at[0] - 389, at[1] - 239)).toBeLessThan(5);

  await pin().press('Shift+ArrowDown');
  await eventually(async () => Math.round((at[1] - (await stored('Grocer')).at[1]) / 2.39)).toBe(24);
  await window.button('Done').click();
  await window.button(/to check$/).waitFor({ state: 'detached' });
});

test('undo brings a doubt back, and Enter accepts a pin', async () => {
  await window.menu('undo');
  await window.menu('undo');
  await window.button('1 address to check').click();
  await window.page.keyboard.press('Enter');
  await eventually(async () => (await stored('Grocer')).located.doubt).toBeUndefined();
  expect((await stored('Grocer')).at).toEqual([150, 120]);
  await pages.form.waitFor({ state: 'detached' });
});

test('the base map is painted on canvas tiles, in the colours of the system’s theme', async () => {
  await window.button('Edit Baker').click();
  const shades = () =>
    pages.form.locator('canvas.leaflet-tile-loaded').evaluateAll((tiles) => {
      const reds = tiles.flatMap((tile) =>
        [...tile.getContext('2d').getImageData(0, 0, tile.width, tile.height).data].filter((_, at) => at % 4 === 0),
      );
      const mean = reds.reduce((sum, red) => sum + red, 0) / reds.length;
      return { isDrawnOn: new Set(reds).size > 50, theme: mean > 200 ? 'light' : mean < 50 ? 'dark' : 'mixed' };
    });
  for (const theme of ['dark', 'light']) {
    await window.page.emulateMedia({ colorScheme: theme });
    await eventually(shades).toEqual({ isDrawnOn: true, theme });
  }
  await window.button('Cancel').click();
});

test('a site’s form finds an address as it is typed, or when it is saved', async () => {
  await window.button('New site').click();
  await pages.fill({ Name: 'Chemist' });
  await pages.input('Address').pressSequentially('4 fuerst joh');
  await eventually(() => pages.form.getByRole('option').allInnerTexts()).toEqual([
    expect.stringMatching(/^Fürst-Johann-Gasse 4, Oberau/),
  ]);
  await window.page.keyboard.press('ArrowDown');
  await window.page.keyboard.press('Enter');
  await pages.save();
  expect(await stored('Chemist')).toMatchObject({ address: 'Fürst-Johann-Gasse 4, Oberau', at: [0, 720] });

  await pages.add('site', { Name: 'Pub', Address: '12 high st' });
  expect(await stored('Pub')).toMatchObject({ address: '12 high st', at: [40_000, 120] });
  expect(window.errors).toEqual([]);
});
