/** The map, the three timelines and dragging, with the real pointer. Each test leaves the day as it found it. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { BUSY_DAY, DRAG_DAY, PLACES } from './drag-day.ts';
import { eventually } from './eventually.ts';
import { Pointer } from './pointer.ts';
import { AppWindow } from './window.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-drag-'));
let window: AppWindow;
let pointer: Pointer;

const locks = async () => (await window.day()).locks.map(({ lock }) => lock);
const expectOn = (lane, customers) => eventually(() => pointer.customersOn(lane)).toBe(customers);
const row = (list, text) => window.region(list).getByText(text, { exact: true }).first();
const padlock = (lane) => pointer.lane(lane).getByRole('button', { name: /^Release/ });
const picture = () => window.region('Map').locator('.leaflet-overlay-pane canvas').getAttribute('aria-label');
const step = () =>
  window.page.evaluate(async () => JSON.stringify((await waybill.call('getWorkspace', undefined)).value.undo));
let opening;

async function undo() {
  const { revision } = await window.day();
  await window.menu('undo');
  await eventually(async () => (await window.day()).revision).not.toBe(revision);
}

/** A place on the map, in kilometres, found from the two landmarks that lie on one parallel. */
async function onMap([x, y]) {
  const landmark = (name) => pointer.on(window.region('Map').getByRole('img', { name }));
  const [layby, garage] = [await landmark('Meeting place: layby'), await landmark('Depot: garage')];
  const scale = (garage.x - layby.x) / (PLACES.garage[0] - PLACES.layby[0]);
  return { x: layby.x + (x - PLACES.layby[0]) * scale, y: layby.y - (y - PLACES.layby[1]) * scale };
}

/** On a lane, so many minutes after a point. */
async function later(point, minutes, lane?) {
  const tick = (time) => pointer.on(pointer.timeline.getByText(time, { exact: true }).first(), 0);
  const hour = (await tick('08:00')).x - (await tick('07:00')).x;
  return { x: point.x + (hour * minutes) / 60, y: lane ? (await pointer.on(pointer.name(lane))).y : point.y };
}

beforeAll(async () => {
  writeFileSync(join(folder, 'day.json'), JSON.stringify(DRAG_DAY));
  window = await AppWindow.open(folder);
  pointer = new Pointer(window);
  await pointer.openProblem(join(folder, 'day.json'));
  await pointer.bar('Anvil').waitFor();
  opening = await step();
});
afterEach(async () => {
  await pointer.letGo();
  while ((await step()) !== opening) await undo();
  await window.button('Vehicles').click();
  await window.menu('timeline-fit');
  await window.page.keyboard.press('Escape');
  await expectOn('Truck 1', 'Anvil, Baker, Cooper');
  await expectOn('Van 2', 'Dairy, Elm');
  expect([await locks(), window.errors]).toEqual([[], []]);
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('the Vehicles timeline shows times, waits, partitions, ride slack and idle vehicles, and the map all of the day', async () => {
  expect(await pointer.labelsOn('Van 2')).toEqual([
    'Start at yard, 06:00',
    'Load at yard, 06:00–06:20',
    '1. Dairy, 06:30–06:40',
    // Loaded at 06:20 and delivered at 07:10, of two hours allowed.
    '2. Elm, 07:10–07:20, ride limit 1 h 10 to spare',
  ]);
  expect((await pointer.labelsOn('Bike 3'))[1]).toBe('Hand-over at layby, 2 orders, 07:45–07:51, waits 1 h 25');
  expect(await pointer.lane('Truck 1').innerText()).toContain('4 frozen | 4 dry');
  expect(await pointer.lane('Spare 4').innerText()).toMatch(/Spare 4\s+idle/);
  await eventually(picture).toBe('7 stops on 3 routes, and 1 unplanned order');
  await pointer.moveTo(pointer.bar('Anvil'));
  expect(await window.page.getByRole('tooltip').innerText()).toMatch(
    /Window\s+06:00–06:30[^]*Leaves with\s+400 kg, 1 dry/,
  );
});

test('a drop between two stops is priced first, sets a sequence lock, and is undone and redone', async () => {
  const gap = await later(await pointer.on(pointer.bar('Dairy')), 20);
  // Baker lies on Truck 1's way. From Dairy by Baker to Elm is 25 + 25 km instead of 30. The meeting comes sooner.
  expect(await pointer.drag(pointer.bar('Baker'), gap)).toMatch(
    /^Baker\nVan 2, after 1. Dairy\nCost \+20 · \+20 km.*\nStop 2 at 07:05\nAlso changes Bike 3\nBreaks no rule$/,
  );
  await expectOn('Van 2', 'Dairy, Baker, Elm');
  expect(await locks()).toContainEqual(expect.objectContaining({ type: 'sequence', vehicle: 'Van 2' }));
  await undo();
  await expectOn('Van 2', 'Dairy, Elm');
  expect(await locks()).toEqual([]);
  await window.menu('redo');
  await expectOn('Van 2', 'Dairy, Baker, Elm');
  await padlock('Van 2').last().click();
  await eventually(locks).toEqual([]);
  await expectOn('Van 2', 'Dairy, Baker, Elm');
});

test('an unplanned order dropped on a vehicle takes its best position, under a vehicle lock that one click releases', async () => {
  // After Elm adds 9.4 + 35.1 − 31.6 km; after Dairy would add 15.3.
  expect(await pointer.drag(row('Unplanned', 'Florist'), pointer.name('Van 2'))).toMatch(/best position\nCost \+12.87/);
  await expectOn('Van 2', 'Dairy, Elm, Florist');
  expect(await locks()).toEqual([{ type: 'vehicle', order: 'F', vehicle: 'Van 2' }]);
  await padlock('Van 2').click();
  await eventually(locks).toEqual([]);
});

test('a drop that breaks a rule says so before, is accepted, and is flagged after', async () => {
  expect(await pointer.drag(pointer.bar('Baker'), await pointer.on(pointer.bar('Anvil'), 0.1))).toMatch(
    /Anvil.* 3[34] min late/,
  );
  await expectOn('Truck 1', 'Baker, Anvil, Cooper');
  expect(await pointer.bar('Anvil').getAttribute('aria-label')).toMatch(/33 min late.*breaks a rule/);
  expect(await pointer.lane('Truck 1').innerText()).toContain('33 min late');
});

test('several stops go together to an idle vehicle, and a hand-over moves whole', async () => {
  await pointer.bar('Anvil').click();
  await pointer.bar('Cooper').click({ modifiers: ['Shift'] });
  await pointer.bar('Anvil').click({ modifiers: ['ControlOrMeta'] });
  const track = await later(await pointer.on(pointer.bar('Baker')), 0, 'Spare 4');
  expect(await pointer.drag(pointer.bar('Baker'), track)).toMatch(/^2 orders\nSpare 4, best position/);
  await eventually(() => pointer.customersOn('Spare 4')).toMatch(/^(Baker, Cooper|Cooper, Baker)$/);
  await pointer.drag(pointer.bar('Hand-over', 'Truck 1'), pointer.name('Van 2'));
  await pointer.bar('Hand-over at layby, 2 orders', 'Van 2').waitFor();
  expect([await pointer.bar('Hand-over', 'Truck 1').count(), await pointer.customersOn('Bike 3')]).toEqual([
    0,
    'Deli, Deli',
  ]);
});

test('the lists take drops and give them: Unplanned, a route, and a place among a route’s stops', async () => {
  expect(await pointer.drag(pointer.bar('Cooper'), row('Unplanned', 'Florist'))).toMatch(/^Cooper\nUnplanned/);
  await expectOn('Truck 1', 'Anvil, Baker');
  await pointer.drag(row('Unplanned', 'Cooper'), row('Routes', 'Van 2'));
  await expectOn('Van 2', 'Dairy, Elm, Cooper');
  await pointer.name('Van 2').click();
  const stop = (name) =>
    window.panel.getByRole('listbox', { name: 'Stops of Van 2' }).getByRole('option').filter({ hasText: name });
  await pointer.drag(stop('Elm'), await pointer.on(stop('Dairy'), 0.5, 0.2));
  await expectOn('Van 2', 'Elm, Dairy, Cooper');
});

test('on the map, a leg takes a stop exactly there and a stop takes it onto its route', async () => {
  expect(await pointer.drag(await onMap(PLACES.Florist), await onMap([15, -10]))).toMatch(
    /after 1. Dairy\nCost \+15.34/,
  );
  await expectOn('Van 2', 'Dairy, Florist, Elm');
  expect(await pointer.drag(await onMap(PLACES.Cooper), await onMap(PLACES.Dairy))).toMatch(
    /^Cooper\nVan 2, best position/,
  );
  await expectOn('Truck 1', 'Anvil, Baker');
});

test('a box on the map selects what is in it, and all of that is dragged', async () => {
  await window.page.keyboard.down('Shift');
  await pointer.hold(await onMap([10, 12]), await onMap([35, 7]));
  await pointer.letGo();
  await window.page.keyboard.up('Shift');
  await eventually(() => pointer.timeline.locator('.bar[aria-pressed="true"]').allInnerTexts()).toEqual(['2', '3']);
  await pointer.drag(await onMap(PLACES.Baker), await later(await pointer.on(pointer.bar('Elm')), 15));
  await expectOn('Van 2', 'Dairy, Elm, Baker, Cooper');
});

test('a start dragged along the clock is locked to its new time', async () => {
  const start = await pointer.on(pointer.bar('Start', 'Van 2'));
  expect(await pointer.drag(start, await later(start, 30))).toMatch(/\n06:30\n/);
  await eventually(async () => (await pointer.labelsOn('Van 2'))[0]).toBe('Start at yard, 06:30, locked');
  expect(await locks()).toMatchObject([{ type: 'time', visit: { vehicle: 'Van 2', stop: 'start' } }]);
  await padlock('Van 2').click();
  await eventually(locks).toEqual([]);
});

test('a dock slot moves to another time and dock, under a time lock', async () => {
  await window.button('Docks').click();
  expect(await pointer.lane('yard, Dock 2').innerText()).toContain('Van 2');
  const slot = await pointer.on(pointer.bar(/^Van 2, Load/, 'yard, Dock 2'));
  // It clings to the end of Truck 1's slot.
  expect(await pointer.drag(slot, await later(slot, 20.5, 'yard, Dock 1'))).toMatch(/\nDock 1 at 06:20\n/);
  await eventually(() => pointer.labelsOn('yard, Dock 1')).toEqual([
    'Truck 1, Load at yard, 06:00–06:20',
    'Van 2, Load at yard, 06:20–06:40, locked',
  ]);
  expect(await locks()).toMatchObject([{ type: 'time', visit: { vehicle: 'Van 2', stop: 'load' }, dock: 1 }]);
  await padlock('yard, Dock 1').click();
  await eventually(locks).toEqual([]);
});

test('a meeting shows its goods and who waits, and moves for both vehicles', async () => {
  await window.button('Rendezvous').click();
  const lane = 'Truck 1 and Bike 3 at layby';
  expect(await pointer.lane(lane).innerText()).toMatch(
    /Gives 2 orders: 200 kg · no wait\s+Takes 2 orders: 200 kg · waits 1 h 25 for Truck 1/,
  );
  const meeting = await pointer.on(pointer.bar(/^Truck 1/));
  expect(await pointer.drag(meeting, await later(meeting, 15))).toContain('Also changes Bike 3');
  await eventually(async () => (await pointer.labelsOn(lane)).map((label) => label.includes('08:00–08:06'))).toEqual([
    true,
    true,
  ]);
});

test('an order brings the Vehicles timeline forward, which shows a route lock and leaves out hidden routes', async () => {
  await window.button('Docks').click();
  await pointer.hold(row('Unplanned', 'Florist'), pointer.timeline);
  await pointer.name('Van 2').waitFor();
  await window.page.keyboard.press('Escape');
  await pointer.letGo();

  await pointer.name('Van 2').click();
  await window.menu('lock-route');
  await window.button('Release the route of Van 2').click();
  await window.button('Release the route of Van 2').waitFor({ state: 'detached' });

  await window.region('Routes').getByRole('option', { name: 'Truck 1' }).getByLabel('Shown').click();
  await eventually(picture).toBe('4 stops on 2 routes, and 1 unplanned order');
  expect(await pointer.lane('Truck 1').count()).toBe(0);
  await window.region('Map').getByRole('button', { name: 'Show all' }).click();
});

test('Escape cancels a drag, and so does a drop on nothing', async () => {
  await pointer.hold(pointer.bar('Baker'), pointer.name('Van 2'));
  await pointer.verdict();
  await window.page.keyboard.press('Escape');
  await pointer.card.waitFor({ state: 'detached' });
  await pointer.letGo();
  await pointer.hold(pointer.bar('Baker'), window.totals);
  await pointer.card.getByText('Esc cancels').waitFor();
  await pointer.letGo();
  await pointer.card.waitFor({ state: 'detached' });
  expect(await step()).toBe(opening);
});

test('the keys walk the stops and zoom, the pointer pans, and a drag at the edge scrolls', async () => {
  const focused = () => window.page.evaluate(() => document.activeElement.ariaLabel);
  const xOf = async (text) => (await pointer.on(pointer.bar(text))).x;
  await pointer.name('Truck 1').click();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown']) await window.page.keyboard.press(key);
  await eventually(focused).toMatch(/^1. Dairy/);
  await window.panel.getByRole('heading', { name: 'Dairy' }).waitFor();

  const apart = (await xOf('Elm')) - (await xOf('Dairy'));
  await window.page.keyboard.press('+');
  await eventually(async () => ((await xOf('Elm')) - (await xOf('Dairy'))) / apart).toBeCloseTo(1.6, 1);
  const [before, empty] = [await xOf('Dairy'), await later(await pointer.on(pointer.bar('Elm')), 0, 'Spare 4')];
  await pointer.hold(empty, { ...empty, x: empty.x - 50 });
  await pointer.letGo();
  await eventually(() => xOf('Dairy')).toBe(before - 50);

  const edge = await pointer.on(pointer.timeline, 1);
  await pointer.hold(pointer.bar('Baker'), { x: edge.x - 3, y: empty.y });
  await eventually(() => xOf('Dairy')).toBeLessThan(before - 150);
  await window.page.keyboard.press('Escape');
});

test('a drop made while a run is sending proposals is kept by it', async () => {
  writeFileSync(join(folder, 'busy.json'), JSON.stringify(BUSY_DAY));
  const busy = await AppWindow.open(join(folder, 'busy'));
  onTestFinished(() => busy.close());
  const hand = new Pointer(busy);
  await hand.openProblem(join(folder, 'busy.json'));
  await busy.page.getByLabel('Find an order').fill('O123');
  await busy.startOptimising();
  await hand.bar(/^1\. /).first().waitFor();
  await hand.drag(busy.region('Found').getByRole('option'), hand.name('Van 2'));
  await eventually(async () => (await busy.day()).locks.map(({ lock }) => lock.order)).toEqual(['O123']);
  await busy.stopOptimising();
  expect([await hand.bar(/Shop 123,.*locked/, 'Van 2').count(), busy.errors]).toEqual([1, []]);
});
