/** Every page, tab and dialog against WCAG 2.1 AA and by keyboard, and a whole day without a mouse. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Command } from '../../main/api.ts';
import { axeFaults, tabFaults, tabTo } from './accessibility.ts';
import { DepotPages } from './depot-pages.ts';
import { Events } from './events.ts';
import { eventually } from './eventually.ts';
import { ImportDialog } from './importing-page.ts';
import { AppWindow, ROOT } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-accessibility-'));
const { sites } = JSON.parse(readFileSync(join(ROOT, 'resources/sample/problem.json'), 'utf8'));
let window: AppWindow;
let board: Events;
let pages: DepotPages;

function file(name, ...lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

const idle = () => window.page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });

async function auditByAxe(view: string) {
  await idle();
  expect.soft(await axeFaults(window.page), view).toEqual([]);
}

async function audit(view: string) {
  await auditByAxe(view);
  expect.soft(await tabFaults(window.page), view).toEqual([]);
}

/** The dialog takes the focus, keeps it, closes on Escape and gives it back. `fill` brings out more of it. */
async function auditDialog(open: Command | { button: string | RegExp }, fill?: () => Promise<unknown>) {
  const view = String(typeof open === 'string' ? open : open.button);
  await window
    .button(typeof open === 'string' ? 'Next day' : open.button)
    .first()
    .focus();
  const opener = await window.page.evaluateHandle(() => document.activeElement);
  await (typeof open === 'string' ? window.menu(open) : board.press('Enter'));
  await board.dialog.waitFor();
  expect.soft(await board.dialog.evaluate((it) => it.contains(document.activeElement)), view).toBe(true);
  await fill?.();
  await audit(view);
  await board.press('Escape');
  await board.dialog.waitFor({ state: 'detached' });
  // A list's dialogs lead back to its table, where the work goes on.
  const isBack = () => opener.evaluate((it) => it === document.activeElement || document.activeElement.role === 'grid');
  expect.soft(await isBack(), view).toBe(true);
}

async function unfold() {
  const folds = board.dialog.locator('button[aria-expanded=false]');
  await folds.evaluateAll((all) => all.forEach((fold) => fold.click()));
}

async function auditMenu(button: string | RegExp) {
  await window.button(button).first().press('Enter');
  await auditByAxe(String(button));
  await board.press('Escape');
}

beforeAll(async () => {
  window = await AppWindow.open(join(folder, 'data'));
  [board, pages] = [new Events(window), new DepotPages(window)];
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('the audit finds a button without a name, faint text, a hidden ring and a control that Tab skips', async () => {
  const bad = await window.page.getByRole('main').evaluateHandle((main) => {
    const [nameless, skipped] = [document.createElement('button'), document.createElement('button')];
    nameless.style.outline = 'none';
    Object.assign(skipped, { textContent: 'Faint', tabIndex: -1 }).style.color = '#333';
    main.append(nameless, skipped);
    return [nameless, skipped];
  });
  await window.page.emulateMedia({ colorScheme: 'light' });
  const faults = [...(await axeFaults(window.page)), ...(await tabFaults(window.page))];
  expect(faults.map((fault) => fault.split(':')[0])).toEqual([
    'light button-name',
    'dark color-contrast',
    'no ring',
    'not reached',
  ]);
  await bad.evaluate((buttons) => buttons.forEach((button) => button.remove()));
});

test('a day is imported, optimised, changed and printed without a mouse', async () => {
  await audit('welcome');
  await window.button(/^Try the sample depot/).press('Enter');
  await window.totals.waitFor();
  await tabTo(window.page, 'Next day');
  await board.press('Enter');
  await window.button('Import orders').waitFor();
  await audit('an empty day');

  const shops = sites.filter(({ name, needs }) => /Stores/.test(name) && !needs).slice(0, 4);
  const rows = shops.map(({ name, lat, lon }, at) => `K${at + 1},${name},${lat},${lon},10`);
  await window.chooseFile(file('orders.csv', 'order,customer,lat,lon,kg', ...rows));
  await tabTo(window.page, 'Import orders');
  await board.press('Enter');
  await new ImportDialog(window).settled();
  await board.press('Enter');
  await window.totals.getByText('4 orders').waitFor();
  await tabTo(window.page, 'Optimise');
  await board.press('Enter');
  await window.button('Keep').waitFor();

  await board.find('K1');
  await board.press('m', 'Home');
  await board.dialog.getByText(/^(Cost|Same cost)/).waitFor();
  await board.edit('Enter');
  expect(await board.locks()).toEqual([`${shops[0].name} (K1) goes on Truck 1`]);

  await window.chooseFile(join(folder, 'sheets.pdf'));
  await tabTo(window.page, 'Print');
  await board.press('Enter');
  await tabTo(window.page, 'Save as PDF');
  await board.press('Enter');
  await board.dialog.waitFor({ state: 'detached' });
  expect(existsSync(join(folder, 'sheets.pdf'))).toBe(true);
  await board.find('K2');
  await board.edit('h');
  await window.region('Sheets out of date').waitFor();
  await audit('a held order, and a sheet out of date');
  await board.press('Escape', 'Escape');
});

test('the import and the addresses that it leaves in doubt', async () => {
  const rows = ['D1,Far Farm,9 Nowhere Lane,"1,250",08:00', 'D2,Late Shop,9 Nowhere Lane,2,08:75'];
  await window.chooseFile(file('doubts.csv', 'order,customer,address,kg,from', ...rows));
  const dialog = new ImportDialog(window);
  await pages.go('Orders');
  await auditDialog('import-orders', async () => {
    for (const tab of ['Columns', 'Questions', 'Bad rows'] as const) {
      await dialog.tab(tab);
      await auditByAxe(tab);
    }
  });
  await ImportDialog.open(window, 'orders', file('far.csv', 'order,customer,address', 'D1,Far Farm,9 Nowhere Lane'));
  await dialog.tab('Changes');
  await audit('Changes');
  await dialog.finish();
  await auditDialog({ button: '1 address to check' });
  await pages.go('Board');
});

test('the dialogs of the board, of paper and of the day', async () => {
  await board.find('K1');
  for (const command of ['move-to', 'set-time', 'run-options', 'snapshots', 'show-keys'] as const)
    await auditDialog(command);
  await board.list('Routes').press('Home');
  await auditDialog('swap');
  // The rest open over any page, and over this one no map is painted behind them.
  await pages.go('Rules');
  await auditDialog('print', () => window.region('Preview').locator('canvas').first().waitFor());
  for (const command of ['export', 'help-guide', 'help-shortcuts'] as const) await auditDialog(command);
  for (const command of [
    'copy-day',
    'carry-forward',
    'keep-routes',
    'clear-day',
    'restore-backup',
    'clear-depot',
  ] as const)
    await auditDialog(command);
});

test('the events of a running day', async () => {
  await auditMenu(/^Events/);
  await auditDialog('event-sick');
  await auditDialog('set-now');
  const { plan } = await window.day();
  const { start } = plan.routes[0].stops.find(({ type }) => type === 'delivery');
  await pages.go('Board');
  await board.setNow(new Date((start - 60) * 1000).toISOString().slice(11, 16));
  await pages.go('Rules');
  for (const kind of ['done', 'failed', 'late', 'cancelled', 'breakdown'] as const) await auditDialog(`event-${kind}`);
  await auditDialog('close-day');
});

test('the depot’s pages, their tabs and their forms', async () => {
  const forms = {
    Orders: ['order', 'standing order'],
    Fleet: ['vehicle', 'driver', undefined, 'standing route'],
    Sites: ['site'],
    Rules: [undefined, 'fact'],
    Settings: [undefined],
  };
  for (const [page, nouns] of Object.entries(forms)) {
    await pages.go(page);
    await window.page.getByRole('heading', { name: page, level: 1 }).waitFor();
    for (const [tab, noun] of nouns.entries()) {
      if (nouns.length > 1) await window.page.getByRole('tab').nth(tab).click();
      await audit(`${page}, tab ${tab + 1}`);
      if (noun) await auditDialog({ button: `New ${noun}` }, unfold);
    }
  }
  await window.chooseFile(join(ROOT, 'resources/sample/town.osm.gz'));
  await auditDialog({ button: /^(Add a|Replace the) map…/ });

  await pages.go('Rules');
  await auditMenu('New rule');
  await window.button('New rule').click();
  await window.button(/^Your own expression/).click();
  await audit('an expression');
  await window.button('Cancel').click();

  await pages.go('Sites');
  await pages.search('Stores');
  await window.button('Filter by column').click();
  await auditMenu('Columns');
  await window.page.getByRole('grid').press('Space');
  await board.press('Shift+ArrowDown');
  await auditDialog({ button: /^Merge/ });
  await auditDialog({ button: 'Delete' });

  await pages.go('Fleet');
  await window.button('New vehicle').click();
  await window.button('Add').click();
  await pages.input('Kept at').fill('Al');
  await auditByAxe('a form with a mistake, and suggestions');
  await window.button('Cancel').click();
});

test('the sample’s board, with a new plan, a broken rule and each timeline', async () => {
  await pages.go('Board');
  await window.menu('previous-day');
  await window.totals.getByText('107 orders').waitFor();
  await window.startOptimising();
  await eventually(() => window.totals.innerText()).toMatch(/^10\d of 107 planned/);
  await window.stopOptimising();
  await audit('a new plan');
  const { plan, orders } = await window.day();
  const planned = ({ id }) => !plan.unassigned.some(({ order }) => order === id);
  await board.find(orders.find(planned).id);
  await board.press('t');
  await board.dialog.getByLabel('Time').fill('23:00');
  await board.edit('Enter');
  await window.page.getByLabel('Find an order').clear();
  await board.list('Broken rules').waitFor();
  await auditMenu('All actions');
  for (const name of ['Docks', 'Rendezvous']) {
    await window.button(name).click();
    await auditByAxe(name);
  }
  expect(window.errors).toEqual([]);
});
