/** Imports large files and works their tables in the real window, and prints its figures as JSON. It needs a display. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportList } from '../../../main/api.ts';
import { DepotPages } from '../../../test/app/depot-pages.ts';
import { ImportDialog } from '../../../test/app/importing-page.ts';
import { AppWindow } from '../../../test/app/window.ts';
import { framesDuring } from '../board/frames.ts';
import { asCsv, asWorkbook, lines, LINES_AN_ORDER, orders, ROWS, sites, swollenWorkbook } from './files.ts';

export type Figures = Awaited<ReturnType<typeof measure>>;

const DAYS = ['2099-01-05', '2099-01-06', '2099-01-07'];

const scratch = mkdtempSync(join(tmpdir(), 'waybill-depot-'));
const window = await AppWindow.open(scratch);
const pages = new DepotPages(window);

async function timed(task: () => Promise<unknown>): Promise<number> {
  await sleep(700);
  const start = performance.now();
  await task();
  return performance.now() - start;
}

/** Until the first element of `selector` begins with the text. It looks at every frame, which Playwright's own waits do not. */
function shown(selector: string, text: string): Promise<unknown> {
  return window.page.waitForFunction(
    ([where, what]) => document.querySelector(where)?.textContent.trim().startsWith(what),
    [selector, text],
  );
}
const summarySays = (text: string): Promise<unknown> => shown('[data-testid=summary]', text);
const topCellSays = (column: string, text: string): Promise<unknown> =>
  shown(`[role=gridcell][data-column="${column}"]`, text);

async function choose(bytes: Uint8Array, name: string): Promise<void> {
  writeFileSync(join(scratch, name), bytes);
  await window.chooseFile(join(scratch, name));
}

async function take(name: string, list: ImportList, bytes: Uint8Array, count: number, listed = count) {
  const expected = count.toLocaleString('en');
  await choose(bytes, `${name}.${name.includes('XLSX') ? 'xlsx' : 'csv'}`);
  const previewMs = await timed(() => window.menu(`import-${list}`).then(() => shown('dialog [role=status]', '')));
  const said = await new ImportDialog(window).summary();
  if (!said.startsWith(`${expected} new ${list}`) || said.includes('bad row')) throw new Error(`${name}: ${said}`);
  const storeMs = await timed(async () => {
    await window.button('Import').click();
    await window.page.waitForFunction(() => !document.querySelector('dialog'));
    await summarySays(`${listed.toLocaleString('en')} ${list}`);
  });
  return { name, previewMs, storeMs };
}

async function refuse(name: string, bytes: Uint8Array, cause: string) {
  await choose(bytes, 'refused');
  const refusedMs = await timed(() => window.menu('import-orders').then(() => shown('[role=alert]', 'Nothing')));
  const said = await window.page.getByRole('alert').innerText();
  if (!said.includes(cause)) throw new Error(`${name}: ${said}`);
  await window.page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  return { name, refusedMs };
}

/** `names` is the column of customers' names, and `service` that of service times. */
async function work(page: 'Orders' | 'Sites', names: string, service: string) {
  const steps: [string, number][] = [];
  const step = async (name: string, act: () => Promise<unknown>, seen: () => Promise<unknown>): Promise<void> => {
    steps.push([name, await timed(() => act().then(seen))]);
  };
  const heading = window.page.getByTitle(`Sort by ${names}`, { exact: true });
  await pages.go('Settings');
  await step(
    'Opened',
    () => pages.go(page),
    () => summarySays('10,00'),
  );
  await heading.click();
  await step(
    'Sorted',
    () => heading.click(),
    () => topCellSays(names, `Shop ${ROWS}`),
  );
  await step(
    'Searched',
    () => pages.search('Shop 7777'),
    () => summarySays('1 of '),
  );
  await pages.search('');
  await window.page.locator(`[role=gridcell][data-column="${service}"]`).first().click();
  const scrolling = await framesDuring(window, async () => {
    for (const by of [120, -120]) for (let turn = 0; turn < 60; turn++) await window.page.mouse.wheel(0, by);
  });
  await topCellSays(names, `Shop ${ROWS}`);
  await window.page.keyboard.type('44');
  await step(
    'One cell stored',
    () => window.page.keyboard.press('Enter'),
    () => topCellSays(service, '44 min'),
  );
  await window.page.getByLabel('Select all').check();
  await step(
    'A form for all rows opened',
    () => window.button('Edit').click(),
    () => shown('dialog', 'Edit'),
  );
  await pages.fill({ 'Service time': '33' });
  await step(
    'All rows stored',
    () => pages.save(),
    () => topCellSays(service, '33 min'),
  );
  await step(
    'That undone',
    () => window.button('Undo').click(),
    () => topCellSays(service, '44 min'),
  );
  return { page, steps, scrolling };
}

async function measure() {
  await window.page.getByRole('button', { name: 'Start with an empty depot' }).click();
  await pages.go('Fleet');
  await pages.add('vehicle', { Name: 'Van', 'Kept at': { add: 'Depot', position: '47.1, 9.5' }, Holds: '1 t' });
  await pages.go('Orders');
  const imports = [await take('Orders, each at a new site, CSV', 'orders', asCsv(orders(DAYS[0])), ROWS)];
  await window.button('Undo').click();
  await summarySays('0 orders');
  await pages.go('Sites');
  imports.push(await take('Sites, CSV', 'sites', asCsv(sites()), ROWS, ROWS + 1));
  await pages.go('Orders');
  imports.push(
    await take('Order lines by customer number, CSV', 'orders', asCsv(lines(DAYS[1])), ROWS / LINES_AN_ORDER),
  );
  imports.push(await take('Orders at known sites, XLSX', 'orders', await asWorkbook(orders(DAYS[2])), ROWS));
  const tables = [await work('Orders', 'Customer', 'Service'), await work('Sites', 'Name', 'Service time')];
  const refusals = [
    await refuse('A file of 51 MB', new Uint8Array(51 * 2 ** 20), 'the limit is 50 MB'),
    await refuse('100,001 rows', asCsv(orders(DAYS[0], 100_001)), 'more than 100,000 rows'),
    await refuse('A workbook that unpacks to 251 MB', swollenWorkbook(251), 'the limit is 250 MB'),
  ];
  return { imports, tables, refusals, errors: window.errors };
}

try {
  console.log(JSON.stringify(await measure()));
} finally {
  await window.close();
  rmSync(scratch, { recursive: true });
}
