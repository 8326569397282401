/** Printing the sample day, and what the pages say. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Events, openPlannedSample } from './events.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-paper-'));
let window: AppWindow;
let board: Events;
let saved = 0;

const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 16);
const outdated = () => window.region('Sheets out of date');

async function save(extension, button) {
  const name = `saved-${++saved}.${extension}`;
  await window.chooseFile(join(folder, name));
  await window.button(button).click();
  await window.page.getByText(`Saved ${name}.`).waitFor();
  return readFileSync(join(folder, name));
}

/** The text of each page. */
async function savePdf() {
  const { text } = await extractText(new Uint8Array(await save('pdf', 'Save as PDF')));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

beforeAll(async () => {
  window = await AppWindow.open(folder);
  board = new Events(window);
  await openPlannedSample(window, folder);
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('the preview has the pages of the PDF, in which every stop appears once, with the board’s time', async () => {
  await window.button('Print').click();
  await window.region('Preview').locator('canvas[data-drawn]').first().waitFor();
  const previewed = await window.region('Preview').locator('canvas').count();
  const pages = await savePdf();
  expect(pages).toHaveLength(previewed);

  const { plan, vehicles } = await window.day();
  for (const { vehicle, stops } of plan.routes) {
    const { driver, name = vehicle } = vehicles.find(({ id }) => id === vehicle);
    const own = pages.filter((page) => page.includes(`${driver} (${name}) ·`) && page.includes('Revision 1'));
    expect(own.map((page) => page.match(/Page (\d+)/)[1])).toEqual(own.map((_, index) => String(index + 1)));
    const visits = stops.filter(({ type }) => type === 'pickup' || type === 'delivery');
    const printed = [...own.join(' ').matchAll(/(?:^| )(\d+) (\d\d:\d\d) (?:(?! \d+ \d\d:\d\d ).)*?Order (\d+)/g)].map(
      (row) => row.slice(1),
    );
    expect(printed).toEqual(visits.map(({ start, order }, index) => [String(index + 1), clock(start), order]));

    await board.row('Routes', name).click();
    const [{ start }] = visits;
    expect(await board.list(`Stops of ${name}`).innerText()).toContain(clock(start));
  }
});

test('the yard gets loading lists in reverse order, a dock schedule, the rendezvous and a summary', async () => {
  await window.button('Print').click();
  await board.dialog.getByLabel('Run sheets', { exact: true }).uncheck();
  for (const kind of ['Loading lists', 'Dock schedule', 'Rendezvous sheet', 'Day summary'])
    await board.dialog.getByLabel(kind).check();
  const pages = await savePdf();
  const { plan } = await window.day();
  const stops = plan.routes.flatMap((route) => route.stops);

  const firstTrip = plan.routes[0].stops.slice(plan.routes[0].stops.findIndex(({ type }) => type === 'load') + 1);
  const carried = firstTrip
    .slice(
      0,
      firstTrip.findIndex(({ type }) => type === 'load' || type === 'end'),
    )
    .flatMap(({ order }) => order ?? []);
  const firstList = pages.filter((page) => page.includes(pages[0].match(/Loading list · [^·]+ · \w+day/)[0])).join(' ');
  expect([...firstList.matchAll(/Order (\d+)/g)].map((match) => match[1])).toEqual(carried.reverse());

  const docks = pages.filter((page) => page.includes('Dock schedule ·')).join(' ');
  for (const { start, end, dock } of stops.filter((stop) => stop.dock))
    expect(docks).toContain(`${clock(start)} ${clock(end)} ${dock}`);
  const meetings = pages.filter((page) => page.includes('Rendezvous ·')).join(' ');
  for (const { order } of stops.filter(({ type }) => type === 'give')) expect(meetings).toContain(order);
  expect(pages.at(-1)).toMatch(/Day summary.*107 of 107/);
});

test('optimising leaves printed routes alone', async () => {
  const before = await board.rounds();
  await window.startOptimising();
  await window.stopOptimising();
  expect(await board.rounds()).toEqual(before);
  expect(await outdated().count()).toBe(0);
});

test('a change after printing is named, and only that sheet is printed again, as the next revision', async () => {
  const { plan } = await window.day();
  const alone = plan.routes.find(
    ({ stops }) =>
      stops.every(({ type }) => type !== 'give' && type !== 'take') &&
      stops.filter(({ type }) => type === 'load').length === 1,
  );
  const { order } = alone.stops.findLast(({ type }) => type === 'delivery');
  await board.find(order);
  await board.change(() => window.menu('unplan'));
  await outdated().getByText('1 sheet out of date').click();
  expect(await outdated().innerText()).toMatch(new RegExp(`Dropped: .*\\(${order}\\)`));
  await window.button('Reprint').click();
  const pages = await savePdf();
  expect(new Set(pages.map((page) => page.match(/Driver \d \([^)]+\) · [^·]+ · Revision (\d)/)[0])).size).toBe(1);
  expect(pages[0]).toContain('Revision 2');
  await eventually(() => outdated().count()).toBe(0);
});

test('a driver who has left gets a slip of changes, and stops that are done outdate nothing', async () => {
  await board.setNow('9:00');
  const { plan } = await window.day();
  const { order } = plan.routes
    .find(({ stops }) => stops[1].recorded && stops.every(({ type }) => type !== 'give' && type !== 'take'))
    .stops.findLast(({ type }) => type === 'delivery');
  expect(
    await window.page.evaluate(
      async (date) => (await waybill.call('getSheets', { date })).value.flatMap(({ changes }) => changes),
      (await window.day()).date,
    ),
  ).toEqual([]);
  await board.find(order);
  await window.button('Cancelled…').click();
  await board.accept();
  await window.button('Reprint').click();
  const [slip] = await savePdf();
  expect(slip).toMatch(new RegExp(`Changes since revision \\d.*Dropped: [^(]*\\(${order}\\).*Still to do`));
  await eventually(() => outdated().count()).toBe(0);
});

test('stops, arrival times and routes are exported', async () => {
  const { plan } = await window.day();
  const stops = plan.routes.flatMap((route) => route.stops);
  await window.menu('export');
  expect(await readSheet(await save('xlsx', 'Save…'))).toHaveLength(1 + stops.length);

  await window.menu('export');
  await board.dialog.getByLabel('Arrival times').check();
  await board.choose('Format', 'commas');
  const visits = stops.filter(({ type, recorded }) => (type === 'pickup' || type === 'delivery') && !recorded);
  expect(
    String(await save('csv', 'Save…'))
      .trim()
      .split('\r\n'),
  ).toHaveLength(1 + visits.length);

  await window.menu('export');
  await board.dialog.getByLabel('GPX routes').check();
  expect(String(await save('gpx', 'Save…')).match(/<rte>/g)).toHaveLength(plan.routes.length);
  expect(window.errors).toEqual([]);
});
