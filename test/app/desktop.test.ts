/** First steps, help, the log, reports and what is remembered. Each test goes on from the one before. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readProblem } from '../../solver/index.ts';
import { Drawing } from '../main/roads/drawing.ts';
import { axeFaults } from './accessibility.ts';
import { eventually } from './eventually.ts';
import { ImportDialog } from './importing-page.ts';
import { AppWindow, ROOT } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-desktop-'));
const data = join(folder, 'data');
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
let window: AppWindow;

const log = () => readFileSync(join(data, 'logs/waybill.log'), 'utf8');
const help = () => window.page.getByRole('dialog', { name: 'Help' });
const focused = () => window.page.evaluate(() => document.activeElement.textContent);
const widthOf = async (locator) => (await locator.boundingBox()).width;

/** Each of the first steps: x if it is done, > if it is next. */
const steps = () =>
  window.page
    .getByLabel('First steps', { exact: true })
    .getByRole('listitem')
    .evaluateAll((items) =>
      items.map((item) => (item.querySelector('[aria-label=Done]') ? 'x' : item.ariaCurrent ? '>' : '-')).join(''),
    );

async function offer(name, text = '') {
  writeFileSync(join(folder, name), text);
  await window.chooseFile(join(folder, name));
}

/** Answers the system's message boxes with these buttons in turn. Gives the function that tells what they said. */
async function answerBoxes(...responses) {
  const said = await window.app.evaluateHandle(({ dialog }, answers) => {
    const messages = [];
    dialog.showMessageBox = async (_window, { message }) => ({ response: answers[messages.push(message) - 1] });
    return messages;
  }, responses);
  return () => said.jsonValue();
}

beforeAll(async () => {
  window = await AppWindow.open(data);
  await window.button(/^Start with an empty depot/).click();
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('the first steps lead from the map to a printed sheet, and follow the depot back on undo', async () => {
  await eventually(steps).toBe('>----');
  expect(await axeFaults(window.page)).toEqual([]);
  await window.button('Skip for now').click();
  await eventually(steps).toBe('->---');
  await window.button('Add one').click();
  const map = new Drawing();
  map.way(
    [0, 1000, 2000].map((east) => [east, 0]),
    { highway: 'residential' },
  );
  await offer('street.osm', map.xml);
  await window.button('Add a map…').click();
  await window.button('Build the map').click();
  await eventually(steps).toBe('x>---');

  await offer('fleet.csv', 'vehicle,driver,depot,depot lat,depot lon\nSecret van,Secret driver,Yard,0.0001,10.001');
  await window.button('Import fleet').click();
  await (await new ImportDialog(window).settled()).finish();
  await eventually(steps).toBe('xx>--');
  await window.menu('show-orders');
  await offer('Secret.csv', 'order,customer,lat,lon\nA1,Secret shop,0.0001,10.015');
  await window.button('Import the orders…').click();
  const importing = await new ImportDialog(window).settled();
  await window.menu('help');
  await eventually(focused).toBe('Importing');
  await window.page.keyboard.press('Escape');
  await importing.finish();
  await eventually(steps).toBe('xxx>-');

  await window.button('Plan the day').click();
  await eventually(steps).toBe('xxxx>');
  await window.menu('undo');
  await eventually(steps).toBe('xxx>-');
  await window.menu('redo');
  await window.button('Preview the sheets…').click();
  await offer('sheets.pdf');
  await window.button('Save as PDF').click();
  await eventually(steps).toBe('xxxxx');
  expect(await axeFaults(window.page)).toEqual([]);
});

test('once finished they leave with the day, and Help brings them back until they are hidden', async () => {
  await window.menu('next-day');
  await window.page.getByText(/^Nothing to plan yet/).waitFor();
  await window.menu('first-steps');
  await eventually(steps).toBe('xx>--');
  await window.button('Hide the first steps').click();
  await window.menu('today');
  await eventually(steps).toBe('');
});

test('help opens at what is on show, follows links and comes back, without leaving the page', async () => {
  await window.menu('show-sites');
  await window.menu('help');
  await eventually(focused).toBe('Sites');
  const article = help().getByRole('article');
  const scrolled = () => article.evaluate(({ scrollTop }) => scrollTop);
  await eventually(scrolled).toBeGreaterThan(0);
  await help().getByRole('button', { name: 'The application' }).click();
  await eventually(() =>
    article
      .locator('img')
      .first()
      .evaluate((it) => it.naturalWidth),
  ).toBeGreaterThan(0);
  expect(await axeFaults(window.page)).toEqual([]);
  await article.getByRole('link', { name: 'paper', exact: true }).click();
  await eventually(focused).toBe('Paper and exports');
  await window.button('Back').click();
  await eventually(focused).toBe('The application');
  expect(window.page.url()).toBe('waybill://app/index.html');
});

test('help is searched, saves the templates that it links to, and lists the menus’ keys', async () => {
  await window.page.keyboard.press('Control+f');
  await window.page.keyboard.type('revision');
  await help()
    .getByRole('button', { name: /^Paper and exports › Revisions/ })
    .waitFor();
  expect(await axeFaults(window.page)).toEqual([]);
  await window.page.keyboard.press('Enter');
  await eventually(focused).toBe('Revisions');

  await help().getByRole('button', { name: 'Importing', exact: true }).click();
  await offer('template.csv');
  await help().locator('a[href="fleet.csv"]').first().click();
  await eventually(() => readFileSync(join(folder, 'template.csv'), 'utf8')).toContain('vehicle,driver');

  await window.menu('help-shortcuts');
  await eventually(() => help().innerText()).toMatch(/Waybill Help\s+F1/);
  expect(await axeFaults(window.page)).toEqual([]);
  await window.button('Close the help').click();
  expect(window.errors).toEqual([]);
});

test('About gives the version', async () => {
  const said = await answerBoxes(0);
  await window.menu('about');
  expect(await said()).toEqual([`Waybill ${version}`]);
});

test('errors of the window, of main and of a utility process are logged, and so is a death', async () => {
  await window.page.evaluate(() => {
    setTimeout(() => undefined['Secret shop']);
    void Promise.reject(new SyntaxError('Secret van'));
  });
  await window.app.evaluate(() => void setTimeout(() => Array(-1)));
  await window.page.getByText(/^Something went wrong/).waitFor();
  await window.app.evaluate(
    ({ app, utilityProcess }, logs) => {
      utilityProcess.fork(`${app.getAppPath()}/out/main/map-process.js`, [logs]).postMessage(null);
    },
    join(data, 'logs'),
  );
  process.kill(await window.planningProcessId(), 'SIGKILL');
  for (const entry of [
    'window: uncaught: TypeError: Cannot read properties of undefined…',
    'window: uncaught: SyntaxError',
    'main: uncaught: RangeError: Invalid array length',
    /map: uncaught: TypeError.*\n +at .*map-process.js:\d+/,
    'main: the process Waybill planning ended',
  ])
    await eventually(log).toMatch(entry);
});

test('a problem report has versions and the log, and the day only if the user agrees', async () => {
  async function save(name) {
    await offer(name);
    await window.button('Save the report…').click();
    await window.page.getByText(`Saved ${name}.`).waitFor();
    await window.page.locator('dialog').waitFor({ state: 'detached' });
    const files = Object.entries(unzipSync(readFileSync(join(folder, name))));
    return Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
  }
  await window.menu('save-report');
  await window.button('Save the report…').waitFor();
  expect(await axeFaults(window.page)).toEqual([]);
  const plain = await save('plain.zip');
  expect(plain).toEqual({
    'versions.txt': expect.stringContaining(`Waybill ${version}\nElectron `),
    'waybill.log': expect.stringContaining('Invalid array length'),
  });
  for (const text of ['Secret', ROOT, folder]) expect(Object.values(plain).join()).not.toContain(text);

  await window.menu('save-report');
  await window.page.getByRole('checkbox', { name: /^Include .* as a problem file/ }).check();
  const problem = readProblem(JSON.parse((await save('whole.zip'))['problem.json']));
  expect(problem).toMatchObject({ orders: [{ id: 'A1' }], vehicles: [{ driver: 'Secret driver' }] });
});

test('the window’s place, its panes and its page are as they were after a restart', async () => {
  const edge = (name) => window.page.getByRole('separator', { name });
  const sizes = async () => [
    await widthOf(window.page.locator('.board > .side')),
    await widthOf(window.panel),
    (await window.region('Timeline').boundingBox()).height,
  ];
  await window.menu('show-board');
  const [lists, panel, timeline] = await sizes();
  const { x, y } = await edge('Width of the lists').boundingBox();
  await window.page.mouse.move(x + 3, y + 200);
  await window.page.mouse.down();
  await window.page.mouse.move(x + 3 + 50, y + 200, { steps: 2 });
  await window.page.mouse.up();
  await edge('Width of the panel').press('ArrowLeft');
  await edge('Height of the timeline').press('ArrowUp');
  const changed = [lists + 50, panel + 20, timeline + 33];
  expect(await sizes()).toEqual(changed);
  await window.menu('show-rules');
  await window.page.getByRole('tablist', { name: 'Rules' }).waitFor();
  const bounds = await window.app.evaluate(({ BrowserWindow, screen }) => {
    const { x: left, y: top } = screen.getPrimaryDisplay().workArea;
    const wanted = { x: left + 30, y: top + 20, width: 1150, height: 640 };
    BrowserWindow.getAllWindows()[0].setBounds(wanted);
    return wanted;
  });
  await window.close();

  window = await AppWindow.open(data);
  expect(await window.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds())).toEqual(
    bounds,
  );
  await window.page.getByRole('tablist', { name: 'Rules' }).waitFor();
  await window.menu('show-board');
  expect(await sizes()).toEqual(changed);
});

test('a window that dies is opened again on its day, and one that keeps dying is explained', async () => {
  await window.menu('next-day');
  const heading = await window.page.getByText(/^Nothing to plan yet/).innerText();
  const said = await answerBoxes(0);
  // The test's hold on the page dies with it, so the page is read through main.
  const shown = () =>
    window.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
  for (const boxes of [[], [], ['The window keeps stopping']]) {
    await window.app.evaluate(({ BrowserWindow }) => {
      const [{ webContents }] = BrowserWindow.getAllWindows();
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()));
    });
    await eventually(shown).toContain(heading);
    await eventually(shown).toContain('The window stopped unexpectedly, and is open again.');
    expect(await said()).toEqual(boxes);
  }
  expect(log().match(/the window's process ended/g)).toHaveLength(3);
});
