/** The import dialog. Each test goes on from the one before. */
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DepotPages } from './depot-pages.ts';
import { eventually } from './eventually.ts';
import { ImportDialog } from './importing-page.ts';
import { AppWindow } from './window.ts';

const HEAD = 'Order;Customer;Lat;Lon;Heft;From;To';
const ROWS = [
  '01;Mill;47.141;9.521;10;8:00;10:00',
  '02;Inn;9.509;47.165;20;0800;1000',
  '03;<b>Kiosk</b>;47.107;9.526;30;8:75;10 am',
];
const folder = mkdtempSync(join(tmpdir(), 'waybill-'));
let window: AppWindow;
let pages: DepotPages;

function fileOf(name, lines) {
  writeFileSync(join(folder, name), lines.join('\r\n'));
  return join(folder, name);
}

beforeAll(async () => {
  window = await AppWindow.open(folder);
  pages = new DepotPages(window);
  await window.page.getByRole('button', { name: 'Start with an empty depot' }).click();
  await pages.go('Orders');
});

afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true, force: true });
});

test('an unknown column is named and given a meaning, and bad rows are mended in the dialog', async () => {
  const dialog = await ImportDialog.open(window, 'orders', fileOf('first.csv', [HEAD, ...ROWS]));
  expect(await dialog.dialog.innerText()).toContain('Column "Heft" is not used.');
  expect(await dialog.summary()).toMatch(/^1 new order.*2 bad rows/s);
  await dialog.tab('Columns');
  await dialog.select('Meaning of Heft', 'Amount');
  await dialog.type('Commodity of Heft', 'kg');
  expect(await (await dialog.tab('Bad rows')).innerText()).toMatch(/3\s+Lat.*swapped.*4\s+From.*8:75 is not a time/s);
  await window.button('Exchange them').click();
  await dialog.settled();
  await dialog.type('Row 4, From', '8:45');
  expect(await dialog.finish()).toMatch(/^3 new orders.*3 new sites\.$/);
  await eventually(() => pages.column('Customer')).toEqual(['Mill', 'Inn', '<b>Kiosk</b>']);
  expect(await pages.column('Order')).toEqual(['01', '02', '03']);
  expect(await pages.column('Window')).toEqual(['08:00–10:00', '08:00–10:00', '08:45–10:00']);
  expect(await pages.column('Kg')).toEqual(['10', '20', '30']);
});

test('a dropped file is read like the last, replaces it but for corrections, and is one step to undo', async () => {
  await pages.edit('order 01', { Kg: '11' });
  const text = [HEAD, ROWS[0], '02;Inn;47.165;9.509;25;0800;1000', '04;Farm;47.15;9.51;5;;'].join('\n');
  await window.page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'second.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, text);
  const dialog = await new ImportDialog(window).settled();
  await dialog.select('Add or replace', 'Replace first.csv');
  expect(await (await dialog.tab('Changes')).innerText()).toMatch(
    /Gone: 1.*03.*Changed: 1.*kg: 20 → 25.*kg stays 11 \(the file has 10\).*New: 2.*04/s,
  );
  await dialog.finish();
  await eventually(() => pages.column('Kg')).toEqual(['11', '25', '5']);
  await window.button('Undo').click();
  await eventually(() => pages.column('Kg')).toEqual(['11', '20', '30']);
});

test('rows from the clipboard find their site by name, once what is ambiguous is answered', async () => {
  await window.app.evaluate(({ clipboard }) => clipboard.writeText('Order\tCustomer\tKg\n05\tMILL\t1,250\n'));
  await window.menu('import-clipboard');
  const dialog = await new ImportDialog(window).settled();
  expect(await dialog.summary()).toBe('1 question to answer first.');
  await dialog.answer(/What is 1,250/, /^1250/);
  await dialog.finish();
  await eventually(() => pages.cell('order 05', 'Kg').innerText()).toBe('1250');
  expect(await pages.cell('order 05', 'Customer').innerText()).toBe('Mill');
});

test('a saved template imports, and importing it again changes nothing', async () => {
  const path = join(folder, 'template.csv');
  await window.chooseFile(path);
  await window.button('More ways to import orders').click();
  await window.button('Save a template to fill in').click();
  await window.page.getByText('Saved template.csv').waitFor();
  expect(readFileSync(path, 'utf8')).toContain('order,customer');
  expect(await window.import('orders', path)).toMatch(/^3 new orders/);
  expect(await window.import('orders', path)).toContain('Nothing changes.');
});

test('a file past the limit is refused by name', async () => {
  const path = fileOf('huge.csv', [HEAD]);
  truncateSync(path, 51 * 2 ** 20);
  await window.chooseFile(path);
  await window.menu('import-orders');
  await window.page
    .getByText('Nothing was imported from huge.csv. The file is 51 MB, and the limit is 50 MB')
    .waitFor();
  expect(window.errors).toEqual([]);
});
