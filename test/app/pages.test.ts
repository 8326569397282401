/** The depot's pages, from an empty depot to a planned day. Each test goes on from the one before. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DepotPages } from './depot-pages.ts';
import { eventually } from './eventually.ts';
import { ImportDialog } from './importing-page.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-'));
let window: AppWindow;
let pages: DepotPages;

const press = async (...keys) => {
  for (const key of keys) await window.page.keyboard.press(key);
};
const type = (text) => window.page.keyboard.type(text);
const shows = (locator) => eventually(() => locator.innerText());
const closed = () => window.page.locator('dialog').waitFor({ state: 'detached' });
const order = (number) => `order ${number}`;

beforeAll(async () => {
  window = await AppWindow.open(folder);
  pages = new DepotPages(window);
  await window.page.getByRole('button', { name: 'Start with an empty depot' }).click();
});

afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true, force: true });
});

test('one form makes three vans and their depot, and is one step to undo', async () => {
  await pages.go('Fleet');
  await pages.add('vehicle', {
    Name: 'Van',
    'How many': '3',
    'Kept at': { add: 'Mill', position: '47.14, 9.52' },
    Shift: '7-5',
    Holds: '20 crates',
  });
  expect(await pages.column('Name')).toEqual(['Van 1', 'Van 2', 'Van 3']);
  expect(await pages.column('Shift')).toEqual(Array(3).fill('07:00–17:00'));
  await window.menu('undo');
  await shows(pages.summary).toBe('0 vehicles');
  await window.menu('redo');
  await eventually(() => pages.column('Crates')).toEqual(['20', '20', '20']);
});

test('a mistake shows at its field, whether the form or the depot finds it, and Esc asks first', async () => {
  await window.button('Edit Van 1').click();
  await expect(pages.save({ Shift: '8:75-12' })).rejects.toThrow('shift: “8:75” is not a time');
  const early = { Shift: '7-17', '› Start, finish and breaks': true, 'Starts exactly at': '6' };
  await expect(pages.save(early)).rejects.toThrow('startAt: This is outside the shift, 07:00–17:00.');
  await press('Escape');
  await window.button('Discard').waitFor();
  await press('Enter');
  await closed();
});

test('in a text field Undo takes back typing and not the last change, and cut and paste work', async () => {
  await window.button('Edit Van 1').click();
  await pages.input('Has').focus();
  await type('lift');
  await press('ControlOrMeta+a', 'ControlOrMeta+x');
  expect(await pages.input('Has').inputValue()).toBe('');
  await window.menu('undo');
  await eventually(() => pages.input('Has').inputValue()).toBe('lift');
  await press('End', 'ControlOrMeta+v');
  expect(await pages.input('Has').inputValue()).toBe('liftlift');
  await pages.save({ Has: 'heavy' });
  await window.page.getByRole('searchbox').pressSequentially('2');
  await window.menu('undo');
  await shows(pages.summary).toBe('3 vehicles');
  expect(await pages.column('Has')).toEqual(['heavy', '', '']);
});

test('pasted rows become sites, and none does if one is wrong', async () => {
  await pages.go('Sites');
  await pages.cell('Mill', 'Name').click();
  await pages.paste('School\t11\t\t47.15, 9.51\nInn\t12\t\tnorth\n');
  await shows(window.page.getByRole('alert')).toContain('New row 1, Position: “north” is not a position');
  await window.button('Dismiss').click();
  await window.page.getByText('or paste rows here').click();
  await pages.paste(
    'School\t11\t\t47.15, 9.51\nInn\t12\t\t47.16, 9.51\nThe Inn\t13\t\t47.16, 9.5101\nKiosk\t14\t\t47.12, 9.53\n',
  );
  await eventually(() => pages.column('Name')).toEqual(['Mill', 'School', 'Inn', 'The Inn', 'Kiosk']);
});

test('pasted rows that bring their headings go to the importer', async () => {
  await pages.paste('Name\tLat\tLon\nBar\t47.13\t9.52\n');
  await shows((await new ImportDialog(window).settled()).dialog).toContain('Bar');
  await press('Escape');
  await closed();
});

test('orders are entered by keyboard alone, and take their site’s defaults', async () => {
  await pages.edit('School', { 'Service time': '7', '› Tags and facts': true, Tags: 'school' });
  await pages.go('Orders');
  for (const [number, customer] of ['sch', 'the i', '14'].entries()) {
    await shows(pages.summary).toContain(String(number));
    await press('Insert');
    await pages.input('Customer').and(window.page.locator(':focus')).waitFor();
    await type(customer);
    await press('Tab', 'Tab', 'Tab');
    await type('9');
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    await type('ABC'[number]);
    await press('Enter');
    await closed();
  }
  expect(await pages.column('Customer')).toEqual(['School', 'The Inn', 'Kiosk']);
  expect(await pages.column('Service')).toEqual(['7 min', '0 min', '0 min']);
});

test('cells are edited in place, one straight after another, and in bulk', async () => {
  await pages.cell(order('A'), 'Window').click();
  await type('8-9x');
  await press('Enter');
  await shows(window.page.getByRole('grid').getByRole('alert')).toContain('“9x” is not a time');
  await press('Backspace', 'Tab');
  await type('4');
  await press('Enter');
  await eventually(() => pages.column('Crates')).toEqual(['4', '9', '9']);
  expect(await pages.column('Window')).toEqual(['08:00–09:00', '', '']);

  await press('Shift+ArrowDown', 'Enter');
  await pages.save({ Window: 'by 11' });
  expect(await pages.column('Window')).toEqual(['08:00–09:00', 'by 11:00', 'by 11:00']);
  await press('ControlOrMeta+c', 'Escape');
  await eventually(() => window.app.evaluate(({ clipboard }) => clipboard.readText())).toMatch(
    /^B\tThe Inn\tby 11:00\t9\t/,
  );
});

test('a table sorts, filters, and shows the columns that are chosen', async () => {
  await window.button('Customer').click();
  expect(await pages.column('Order')).toEqual(['C', 'A', 'B']);
  await window.button('Filter by column').click();
  await window.page.getByLabel('Filter Crates').fill('>5');
  expect(await pages.column('Order')).toEqual(['C', 'B']);
  await window.button('Filter by column').click();
  await window.button('Columns').click();
  await window.page.getByRole('group', { name: 'Columns' }).getByLabel('Priority').check();
  await press('Escape');
  expect(await pages.column('Priority')).toHaveLength(3);
});

test('a site in use says what uses it, and two sites merge', async () => {
  await pages.go('Sites');
  await pages.cell('Mill', 'Name').click();
  await press('Delete');
  await shows(pages.form).toMatch(/in use[^]*Van 1/);
  await window.button('Close').click();
  for (const name of ['Inn', 'The Inn']) await window.page.getByLabel(`Select ${name}`, { exact: true }).check();
  await window.button('Merge').click();
  await pages.form.getByRole('button', { name: 'Merge' }).click();
  await shows(pages.summary.or(window.page.getByText('1 selected'))).toBe('1 selected');
  await pages.go('Orders');
  await shows(pages.cell(order('B'), 'Customer')).toBe('Inn');
});

test('an order for a day on which its site is closed is flagged', async () => {
  const weekday = (await window.page.getByRole('tab').first().innerText()).slice(0, 3);
  await pages.go('Sites');
  await pages.edit('Kiosk', { '› Hours by weekday': true, [weekday]: 'closed' });
  await pages.go('Orders');
  await window.button('1 flagged').click();
  expect(await pages.column('Planned')).toEqual([expect.stringContaining('closed')]);
});

test('drivers pair with vehicles, and a vehicle whose driver is out does not work', async () => {
  await pages.go('Fleet', 'Drivers');
  await pages.add('driver', { Name: 'Driver', 'How many': '3', 'Usual vehicle': 'Van 1' });
  await pages.go('Fleet', /Who works/);
  for (const name of ['Driver 2', 'Van 3']) await window.page.getByLabel(`Out: ${name}`).click();
  await eventually(async () => (await window.day()).vehicles.map(({ id, driver }) => [id, driver])).toEqual([
    ['Van 1', 'Driver 1'],
  ]);
});

test('editing a planned order checks the plan again', async () => {
  await window.startOptimising();
  await shows(window.totals).toMatch(/^2 of/);
  await window.stopOptimising();
  await pages.go('Orders');
  await pages.edit(order('B'), { Crates: '19' });
  await eventually(async () => (await window.day()).plan.violations.map(({ code }) => code)).toEqual(['capacity']);
  await window.button('Undo').click();
  await shows(pages.cell(order('B'), 'Crates')).toBe('9');
});

test('a caller who is new is placed before the order is saved', async () => {
  await window.button('New order').click();
  await pages.fill({ Customer: { add: 'Farm', position: '47.155, 9.515' }, 'Order number': 'D', Crates: '2' });
  await pages.form.getByRole('complementary').getByRole('button', { name: /Van 1/ }).first().click();
  await pages.save();
  await shows(pages.cell(order('D'), 'Planned')).toMatch(/^\d\d:\d\d Van 1$/);
});

test('a rule made from a sentence shows which routes break it, and can be switched off', async () => {
  await pages.go('Rules');
  await window.button('New rule').click();
  await window.button(/^Keep vehicles away/).click();
  await pages.fill({ 'Vehicle tag': 'Heavy', 'Site tag': 'school', 'Kept away from': '7', 'Kept away until': '10' });
  await shows(pages.form.getByRole('status', { name: 'Check' })).toMatch(/1 route would break it[^]*Van 1/);
  await pages.save();
  expect(await pages.column('Rule')).toEqual(['No heavy vehicles at school sites from 07:00 to 10:00']);
  expect((await window.day()).plan.violations).not.toEqual([]);
  await window.page.getByLabel('On: Keep vehicles away').click();
  await eventually(async () => (await window.day()).plan.violations).toEqual([]);
});

test('an expression is checked as it is typed, and a missing fact gets its default there', async () => {
  const check = pages.form.getByRole('status', { name: 'Check' });
  await window.button('New rule').click();
  await window.button(/^Your own expression/).click();
  await pages.fill({ Template: 'Cash limit' });
  await shows(check).toContain('routes keep it');
  await pages.fill({ Expression: 'route.secs < 1' });
  await shows(check).toContain('route has no secs');
  await pages.input('Expression').fill('vehicle.facts.crew > ');
  await pages.form.getByRole('button', { name: /^route\.trips/ }).click();
  await window.page.getByLabel('Default for crew').fill('1');
  await window.button('Set default').click();
  await shows(check).toMatch(/would break it[^]*Van 1/);
  await pages.save({ 'May be broken, at a cost of': '5' });
});

test('a standing order comes back with its weekday’s amount', async () => {
  await pages.go('Orders', 'Standing orders');
  await pages.add('standing order', { Customer: 'Inn', 'Crates every day': '3', 'Crates Sat': '8', 'Crates Sun': '' });
  await pages.go('Orders', /^\w{3} \d/);
  for (const [date, crates] of [
    ['2099-01-02', ['3']],
    ['2099-01-03', ['8']],
    ['2099-01-04', []],
  ]) {
    await pages.goToDay(date);
    await eventually(() => pages.column('Crates')).toEqual(crates);
  }
  await window.menu('today');
});

test('settings are obeyed at once, on the pages and on the board', async () => {
  await pages.set({ Distances: 'Miles', Clock: '12 hours', Currency: 'GBP', 'Default service time': '5' });
  await shows(window.totals).toMatch(/ mi\b.*£/);
  await pages.fill({ Goods: 'boxes' }, window.page.getByRole('main'));
  await shows(window.page.getByRole('main').getByRole('alert')).toContain('It is used by 3 vehicles and');
  await pages.go('Orders');
  await shows(pages.cell(order('A'), 'Window')).toBe('8:00 am–9:00 am');
  await shows(pages.cell(order('B'), 'Service')).toBe('5 min');
  expect(window.errors).toEqual([]);
});

test('weights are loaded from a file, refused if they are wrong, and put away again', async () => {
  const section = window.region('Search weights');
  const load = async (visit) => {
    writeFileSync(join(folder, 'learnt.json'), JSON.stringify({ visit, place: { minInsertCost: 1 } }));
    await window.chooseFile(join(folder, 'learnt.json'));
    await window.button('Load weights…').click();
  };
  await window.page.getByRole('navigation').getByText('Settings').click();
  await load({ 'plugin:mine': 1 });
  await window.page.getByText('learnt.json was not opened. "plugin:mine" needs a plugin').waitFor();
  await load({ load: 1 });
  await shows(section).toContain('Optimise uses the weights from learnt.json.');
  await window.button('Stop using them').click();
  await shows(section).toContain('Optimise uses its own settings');
});
