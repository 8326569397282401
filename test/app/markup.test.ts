/** Markup in every text that a user gives is shown as it was written, everywhere, and never becomes an element. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import { SaxesParser } from 'saxes';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { Drawing, positionAt } from '../main/roads/drawing.ts';
import { DepotPages } from './depot-pages.ts';
import { Events } from './events.ts';
import { eventually } from './eventually.ts';
import { ImportDialog } from './importing-page.ts';
import { AppWindow } from './window.ts';

/** It would leave an attribute, make an element that the application never uses, and lose its entity. */
const marked = (what) => `"'><u>${what}&lt!`;
/** Windows allows no such file names, but the entity still tells text from markup. */
const fileName = (what) => (process.platform === 'win32' ? `${what}&lt!` : marked(what));
/** A sheet's footer is written inside its style sheet. */
const DRIVER = `</style>\\${marked('driver')}`;
const TEXTS = { driver: DRIVER, extract: fileName('extract'), file: fileName('file') };

const folder = mkdtempSync(join(tmpdir(), 'waybill-markup-'));
let window: AppWindow;
let board: Events;
let pages: DepotPages;
let watcher;
let menuLabels;

/** Lines may break anywhere, and headings are set in capitals. */
const plain = (text) => text.replace(/\s/g, '').toLowerCase();
const missing = (text, wanted) =>
  wanted.split(' ').filter((it) => !plain(text).includes(plain(TEXTS[it] ?? marked(it))));

/** Waits until the named texts are in the locator's words, fields or tooltips. */
async function expectShown(wanted, locator = window.page.locator('body')) {
  const textOf = (root) =>
    [root.innerText, ...[...root.querySelectorAll('*')].flatMap((it) => [it.value, it.title, it.ariaLabel])].join('|');
  await eventually(async () => missing(await locator.evaluate(textOf), wanted)).toEqual([]);
}

async function expectInDialog(wanted) {
  await expectShown(wanted, board.dialog);
  await board.dialog.evaluate((dialog) => dialog.close());
  await board.dialog.waitFor({ state: 'detached' });
}

async function save(name, button) {
  await window.chooseFile(join(folder, name));
  await window.button(button).click();
  await board.dialog.waitFor({ state: 'detached' });
  return readFileSync(join(folder, name));
}

const labels = () =>
  window.app.evaluate(({ Menu }) => {
    const within = (menu) => menu?.items.flatMap(({ label, submenu }) => [label, ...within(submenu)]) ?? [];
    return within(Menu.getApplicationMenu());
  });

function extract() {
  const inXml = (what) => marked(what).replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const map = new Drawing();
  map.way(
    [0, 1000, 2000, 3000].map((east) => [east, 0]),
    { highway: 'primary', name: inXml('street') },
  );
  map.node([1500, 100], { place: 'town', name: inXml('town') });
  map.node([1500, 20], { 'addr:street': inXml('street'), 'addr:housenumber': '7' });
  return map.xml;
}

function records() {
  const site = (id, east, more) => ({ id, name: marked(id), ...positionAt([east, 10]), ...more });
  const [van, bike, goods] = [marked('van'), marked('bike'), marked('goods')];
  const vehicle = { start: 'depot', shift: ['06:00', '16:00'], capacity: { [goods]: 10 }, loadSeconds: 600 };
  const order = (what, more) => ({ id: marked(what), quantity: { [goods]: 1 }, depot: 'depot', ...more });
  const customer = { address: marked('address'), phone: marked('phone'), notes: marked('sitenote') };
  return {
    sites: [
      site('depot', 100, { docks: 1 }),
      site('layby', 2000),
      site('customer', 1000, customer),
      site('lane', 2900, { needs: [marked('tag')] }),
    ],
    vehicles: [
      { ...vehicle, id: van, notes: marked('vannote') },
      { ...vehicle, id: bike, start: 'layby', depots: ['layby'], tags: [marked('tag')] },
    ],
    drivers: [{ id: 'driver', name: DRIVER, vehicle: van }],
    facts: [{ id: 'fact', on: 'vehicle', name: 'grade', label: marked('fact'), default: marked('value') }],
    rules: [
      { id: 'rule', type: 'expression', name: marked('rule'), each: 'route', require: 'route.metres < 1', penalty: 1 },
    ],
    standingOrders: [order('standing', { delivery: { site: 'customer' }, off: true })],
    standingRoutes: [{ id: 'round', name: marked('round'), vehicle: van, sites: ['customer'], hold: 'free' }],
    orders: [
      order('order', {
        delivery: { site: 'customer', seconds: 1800 },
        notes: marked('note'),
        lines: [{ article: marked('article'), description: marked('line') }],
      }),
      order('passed', { delivery: { site: 'lane' }, via: { site: 'layby', mode: 'meet', seconds: 600 } }),
      order('left', { delivery: { site: 'customer' }, needs: [marked('need')] }),
    ],
  };
}

beforeAll(async () => {
  window = await AppWindow.open(folder);
  [board, pages, menuLabels] = [new Events(window), new DepotPages(window), await labels()];
  watcher = await window.page.evaluateHandle(() => {
    const seen = { made: 0, painted: '' };
    const count = () => (seen.made += document.querySelectorAll('u').length);
    new MutationObserver(count).observe(document, { subtree: true, childList: true });
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      const { fillText } = prototype;
      prototype.fillText = function (text, ...place) {
        seen.painted += text;
        fillText.call(this, text, ...place);
      };
    }
    return seen;
  });
  await window.button(/^Start with an empty depot/).click();
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('in the names of files, sheets and columns', async () => {
  writeFileSync(join(folder, `${TEXTS.extract}.osm`), extract());
  await window.chooseFile(join(folder, `${TEXTS.extract}.osm`));
  await window.button('Add a map…').click();
  await expectShown('extract', board.dialog);
  await window.button('Build the map').click();
  await window.page.getByText(`The map from ${TEXTS.extract}.osm is in use`).waitFor();

  const data = [
    ['order', 'customer', 'lat', 'lon', marked('column')],
    ['1', marked('cell'), marked('bad'), '10', 'x'],
  ];
  const sheets = ['sheet', 'other'].map((name) => ({ sheet: marked(name), data }));
  writeFileSync(join(folder, `${TEXTS.file}.xlsx`), await writeExcelFile(sheets).toBuffer());
  const importing = await ImportDialog.open(window, 'orders', join(folder, `${TEXTS.file}.xlsx`));
  await importing.tab('Columns');
  await expectShown('file sheet column cell', board.dialog);
  await importing.tab('Bad rows');
  await expectInDialog('bad');
});

test('on the board, its map, timelines, menus and dialogs', async () => {
  const { date } = await window.day();
  const changes = Object.entries(records()).map(([list, add]) => ({ list, add }));
  const settings = { commodities: [{ id: marked('goods'), unit: marked('unit') }] };
  const replies = await window.page.evaluate(
    async (given) => [await waybill.call('saveSettings', given[0]), await waybill.call('editRecords', given[1])],
    [
      { date, settings },
      { date, label: 'Add', changes },
    ],
  );
  expect(replies).toEqual(Array(2).fill({ ok: true, value: { mistakes: [] } }));
  await window.totals.getByText('3 orders').waitFor();
  await board.optimise();
  await expectShown('van bike driver left need rule depot layby');
  await eventually(async () => missing(await watcher.evaluate(({ painted }) => painted), 'depot street town')).toEqual(
    [],
  );

  // The lane lies 2,800 m east of the depot, and the lay-by 1,900 m.
  const landmark = (site) => window.page.locator('.landmark').getByLabel(marked(site)).boundingBox();
  const [depot, layby] = [await landmark('depot'), await landmark('layby')];
  await window.page.mouse.move(depot.x + depot.width / 2 + ((layby.x - depot.x) * 28) / 19, depot.y + depot.height / 2);
  await expectShown('lane bike', window.page.getByRole('tooltip'));

  await board.row('Routes', marked('van')).click();
  await expectShown('van driver customer layby', window.panel);
  await board.find(marked('order'));
  await expectShown('order customer address phone note unit', window.panel);
  await board.edit('l');
  await expectShown('order', window.page.locator('header').first());
  await board.press('Shift+F10');
  await window.page.getByRole('menu').waitFor();
  await board.press('Escape', 'm');
  await expectInDialog('van');
  await window.menu('edit-order');
  await expectInDialog('order customer note');

  for (const [view, wanted] of Object.entries({ docks: 'depot van', rendezvous: 'layby van bike', vehicles: 'van' })) {
    await window.menu(`timeline-${view}`);
    await expectShown(wanted, window.region('Timeline'));
  }
  await window.region('Timeline').locator('button.bar.service').first().hover();
  await expectShown('customer', window.page.getByRole('tooltip'));

  await window.menu('snapshots');
  await board.dialog.getByLabel('Name').fill(marked('snapshot'));
  await board.press('Enter');
  await board.dialog.getByRole('listitem').waitFor();
  await expectInDialog('snapshot');
  await board.setNow('05:00');
  for (const [command, wanted] of Object.entries({
    'event-done': 'van',
    'event-sick': 'driver',
    'event-breakdown': 'van',
  })) {
    await window.menu(command);
    await expectInDialog(wanted);
  }
});

test('on every page and in its forms, and in the map’s addresses', async () => {
  for (const [page, tab, wanted] of [
    ['Orders', undefined, 'order customer'],
    ['Orders', /^Standing/, 'standing'],
    ['Fleet', /^Vehicles/, 'van bike tag'],
    ['Fleet', /^Drivers/, 'driver van'],
    ['Fleet', /^Standing/, 'round'],
    ['Rules', undefined, 'rule'],
    ['Rules', /^Facts/, 'fact value'],
    ['Settings', undefined, 'goods unit extract'],
    ['Sites', undefined, 'depot customer address'],
  ]) {
    await pages.go(page, tab);
    await expectShown(wanted);
  }
  await window.button('New site').click();
  await pages.input('Address').fill(`${marked('street')} 7`);
  await expectShown('street town', board.dialog.getByRole('listbox'));
  await expectInDialog('street');
});

test('on every kind of sheet, and in every export', async () => {
  await window.menu('print');
  for (const kind of ['Loading lists', 'Dock schedule', 'Rendezvous sheet', 'Day summary'])
    await board.dialog.getByLabel(kind).check();
  await window.region('Preview').locator('canvas[data-drawn]').first().waitFor();
  await expectShown('driver van', board.dialog);
  const { text } = await extractText(new Uint8Array(await save('sheets.pdf', 'Save as PDF')));
  const printed = (footer) => text.filter((page) => page.includes(footer)).join('');
  expect(missing(text[0], 'driver van order customer address phone note sitenote line unit')).toEqual([]);
  expect(plain(text[0])).toContain(plain(`${DRIVER} (${marked('van')}) ·`));
  expect(missing(printed('Loading list ·'), 'van order customer')).toEqual([]);
  expect(missing(printed('Dock schedule ·'), 'depot van')).toEqual([]);
  expect(missing(printed('Rendezvous ·'), 'layby van bike passed')).toEqual([]);
  expect(missing(printed('Day summary ·'), 'van left need')).toEqual([]);

  async function exported(what, name, format?) {
    await window.menu('export');
    await board.dialog.getByLabel(what, { exact: true }).check();
    if (format) await board.choose('Format', format);
    return save(name, 'Save…');
  }
  expect(missing((await readSheet(await exported('Stops', 'stops.xlsx'))).join(), 'van driver order customer')).toEqual(
    [],
  );
  const { data: rows } = Papa.parse(String(await exported('Arrival times', 'arrivals.csv', 'commas')));
  expect(rows.flat()).toEqual(expect.arrayContaining([marked('customer'), marked('order')]));
  const [parser, texts] = [new SaxesParser(), []];
  parser.on('text', (content) => texts.push(content));
  parser.write(String(await exported('GPX routes', 'routes.gpx'))).close();
  expect(missing(texts.join(), 'van customer')).toEqual([]);

  await pages.go('Board');
  await board.find(marked('order'));
  await board.edit('u');
  await window
    .region('Sheets out of date')
    .getByText(/out of date/)
    .click();
  await expectShown('van customer', window.region('Sheets out of date'));
  await window.menu('reprint');
  await board.dialog.getByLabel('Run sheets', { exact: true }).uncheck();
  await board.dialog.getByLabel('Slips of changes').check();
  const slips = await extractText(new Uint8Array(await save('slips.pdf', 'Save as PDF')));
  expect(missing(slips.text.join(''), 'driver customer')).toEqual([]);
});

test('none of it made an element or an error, or reached a native menu', async () => {
  expect(await watcher.evaluate(({ made }) => made)).toBe(0);
  expect(window.errors).toEqual([]);
  expect(await labels()).toEqual(menuLabels);
  await window.page.evaluate((text) => document.body.insertAdjacentHTML('beforeend', text), marked('proof'));
  expect(await watcher.evaluate(({ made }) => made)).toBeGreaterThan(0);
});
