/** The sample day goes wrong in every way. Each test ends with an undo, so all begin at the same point. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DepotPages } from './depot-pages.ts';
import { Events, openPlannedSample } from './events.ts';
import { eventually } from './eventually.ts';
import { AppWindow } from './window.ts';

const NOW = 9 * 3600;
const folder = mkdtempSync(join(tmpdir(), 'waybill-running-'));
let window: AppWindow;
let events: Events;
let planned;

const routeOf = (plan, vehicle) => plan.routes.find((route) => route.vehicle === vehicle)?.stops ?? [];
const timesOf = (stops) => stops.map(({ type, order, start }) => [type, order, start]);
const recordOf = (plan) =>
  plan.routes
    .map(({ vehicle, stops }) => [vehicle, timesOf(stops.filter(({ recorded }) => recorded))])
    .filter(([, stops]) => stops.length);
const undo = () => events.change(() => window.menu('undo'));

/** What a vehicle has loaded and not yet delivered. */
function onBoard(stops) {
  const ahead = stops.filter(({ start }) => start >= NOW);
  const tripEnd = ahead.findIndex(({ type }) => type === 'load' || type === 'end');
  const isLoaded =
    stops.some(({ type, start }) => type === 'load' && start < NOW) &&
    !stops.some(({ type }) => type === 'take' || type === 'pickup');
  return isLoaded ? ahead.slice(0, tripEnd).filter(({ type, part }) => type === 'delivery' && !part) : [];
}
const busiest = () => planned.routes.toSorted((a, b) => onBoard(b.stops).length - onBoard(a.stops).length)[0];
const nameOf = async (vehicle) => (await window.day()).vehicles.find(({ id }) => id === vehicle).name ?? vehicle;

beforeAll(async () => {
  window = await AppWindow.open(folder);
  events = new Events(window);
  await openPlannedSample(window, folder);
  planned = (await window.day()).plan;
});
afterAll(async () => {
  await window?.close();
  rmSync(folder, { recursive: true });
});

test('another driver takes the vehicle of one who is sick, or its work is shared out', async () => {
  const { vehicle } = busiest();
  await events.report('A driver is off sick…');
  await events.choose('Vehicle', await nameOf(vehicle));
  await events.choose('Cover', 'Someone else');
  await events.dialog.getByLabel('Name').fill('Driver 9');
  expect(await events.accept()).toContain('Driver: now Driver 9');
  expect(timesOf(routeOf(await events.checkedPlan(folder), vehicle))).toEqual(timesOf(routeOf(planned, vehicle)));
  await undo();

  await events.report('A driver is off sick…');
  await events.choose('Vehicle', await nameOf(vehicle));
  expect(await events.accept()).toContain('The vehicle has no work now');
  const plan = await events.checkedPlan(folder);
  expect(routeOf(plan, vehicle)).toEqual([]);
  expect(plan.unassigned.length).toBeLessThan(routeOf(planned, vehicle).filter(({ order }) => order).length);
  for (const { vehicle: other, stops } of planned.routes.filter((route) => route.vehicle !== vehicle)) {
    const kept = stops.filter(({ type, part }) => type === 'delivery' && !part).map(({ order }) => order);
    const now = routeOf(plan, other).filter(({ type, order }) => type === 'delivery' && kept.includes(order));
    expect(now.map(({ order }) => order)).toEqual(kept.filter((order) => now.some((stop) => stop.order === order)));
  }
  await undo();
});

test('an order that is cancelled before loading leaves the day', async () => {
  const [{ order }] = onBoard(busiest().stops);
  await events.find(order);
  await events.report('An order is cancelled…');
  expect(await events.accept()).toContain('Dropped');
  const plan = await events.checkedPlan(folder);
  expect(plan.routes.flatMap(({ stops }) => stops).filter((stop) => stop.order === order || stop.undelivered)).toEqual(
    [],
  );
  await undo();
});

test('setting the time records what was to begin before it, and moves nothing', async () => {
  await events.setNow('9:00');
  const plan = await events.checkedPlan(folder);
  for (const { vehicle, stops } of planned.routes) {
    expect(timesOf(routeOf(plan, vehicle))).toEqual(timesOf(stops));
    expect(routeOf(plan, vehicle).map(({ recorded }) => recorded ?? false)).toEqual(
      stops.map(({ type, start }) => type !== 'end' && start < NOW),
    );
  }
  expect(await window.button(/^Events/).innerText()).toBe('Events: 09:00');
  await window.page.getByRole('img', { name: 'Now, 09:00' }).waitFor();
  planned = plan;
});

test('a stop that is done early is recorded so', async () => {
  const { vehicle, stops } = busiest();
  const [{ order }] = onBoard(stops);
  await events.find(order);
  await window.button('Done…').click();
  await events.accept();
  expect(routeOf(await events.checkedPlan(folder), vehicle).find((stop) => stop.order === order)).toMatchObject({
    recorded: true,
    end: NOW,
  });
  await undo();
});

test('a failed delivery is tried again by the same vehicle, or carried to another day', async () => {
  const isMade = ({ type, recorded, part }) => type === 'delivery' && recorded && !part;
  const { vehicle, stops } = planned.routes.find((route) => onBoard(route.stops).length && route.stops.some(isMade));
  const { order } = stops.findLast(isMade);
  await events.find(order);
  await window.button('Failed…').click();
  await events.dialog.getByLabel('Between').fill('10-14');
  await events.accept();
  const [attempt, retry] = routeOf(await events.checkedPlan(folder), vehicle).filter((stop) => stop.order === order);
  expect(attempt).toMatchObject({ failed: 'Closed', recorded: true });
  expect(retry.start).toBeGreaterThanOrEqual(10 * 3600);
  await undo();

  await events.find(order);
  await window.button('Failed…').click();
  await events.choose('Then', 'another day');
  await events.accept();
  const route = routeOf(await events.checkedPlan(folder), vehicle);
  expect(route.filter((stop) => stop.order === order)).toMatchObject([{ failed: 'Closed' }]);
  expect(route.findLast(({ type, recorded }) => type === 'load' && recorded).undelivered).toEqual([{ order }]);
  await window.menu('next-day');
  await eventually(() => window.totals.innerText()).toMatch(/^1 order/);
  await window.menu('undo');
  await window.totals.getByText('107 of 107 planned').waitFor();
});

test('a late vehicle keeps its stops in order, and the customers at risk are listed with their phones', async () => {
  const { vehicle, stops } = busiest();
  await events.report('A vehicle runs late…');
  await events.choose('Vehicle', await nameOf(vehicle));
  await events.dialog.getByLabel('Late by').fill('4 h');
  const said = await events.accept();
  const plan = await events.checkedPlan(folder);
  const [was, is] = [stops, routeOf(plan, vehicle)].map((route) =>
    route.filter(({ order, recorded }) => order && !recorded),
  );
  expect(is.map(({ order }) => order)).toEqual(was.map(({ order }) => order));
  expect(is[0].start).toBeGreaterThanOrEqual(was[0].arrive + 4 * 3600);
  const { sites } = await window.day();
  const phones = is
    .filter(({ lateSeconds }) => lateSeconds)
    .map(({ site }) => sites.find(({ id }) => id === site).phone);
  expect(phones.length).toBeGreaterThan(0);
  for (const phone of phones) expect(said).toContain(phone);
  expect(recordOf(plan)).toEqual(recordOf(planned));
  await undo();
});

test('an urgent order goes on a vehicle that is yet to load it', async () => {
  await events.report('An urgent order…');
  const form = new DepotPages(window);
  await form.fill({ 'Order number': 'U1', Customer: 'Clover Stores', Kg: '20' });
  const places = events.dialog.getByRole('list', { name: 'Best places' }).getByRole('button');
  await places.first().click();
  await form.save();
  await eventually(() => events.locks()).toContainEqual(expect.stringContaining('(U1) goes on'));
  const plan = await events.checkedPlan(folder);
  const { stops } = plan.routes.find((route) => route.stops.some(({ order }) => order === 'U1'));
  const before = stops.slice(
    0,
    stops.findIndex(({ order }) => order === 'U1'),
  );
  expect(before.findLast(({ type }) => type === 'load').start).toBeGreaterThanOrEqual(NOW);
  expect([plan.violations, recordOf(plan)]).toEqual([[], recordOf(planned)]);
  await undo();
  await undo();
});

test('a spare that is called in collects goods from the broken vehicle, once it is ready', async () => {
  const { date } = await window.day();
  const spare = {
    id: 'Spare',
    start: 'depot',
    profile: 'truck',
    capacity: { kg: 9000 },
    tags: ['tail lift', 'narrow'],
  };
  const changes = [
    { list: 'vehicles', put: [spare] },
    { list: 'vehicleDuties', put: [{ id: 'Spare', out: true }] },
  ];
  await events.change(() =>
    window.page.evaluate((edit) => waybill.call('editRecords', edit), { date, label: 'Add a spare', changes }),
  );
  const { vehicle } = busiest();
  await events.report('A vehicle breaks down…');
  await events.choose('Vehicle', await nameOf(vehicle));
  await events.choose('Call in a spare', 'Spare');
  await events.accept();
  const stops = routeOf(await events.checkedPlan(folder), 'Spare');
  expect(stops[0].start).toBeGreaterThanOrEqual(NOW + 1800);
  expect(stops).toContainEqual(expect.objectContaining({ type: 'pickup', stranded: vehicle }));
  await events
    .row('Routes', await nameOf(vehicle))
    .getByRole('img', { name: 'Broken down' })
    .waitFor();
  await undo();
  await undo();
});

test('the goods of an order that is cancelled after loading stay on board', async () => {
  const { vehicle, stops } = busiest();
  const { order } = onBoard(stops).at(-1);
  await events.find(order);
  await window.button('Cancelled…').click();
  await events.accept();
  const route = routeOf(await events.checkedPlan(folder), vehicle);
  expect(route.filter((stop) => stop.order === order)).toEqual([]);
  expect(route.flatMap(({ undelivered }) => undelivered ?? [])).toEqual([{ order }]);
  await undo();
});

test('the goods of a vehicle that breaks down are collected where it stands, and optimising leaves the record alone', async () => {
  const { vehicle, stops } = busiest();
  await events.report('A vehicle breaks down…');
  await events.choose('Vehicle', await nameOf(vehicle));
  expect(await events.accept()).toContain(`collection from ${await nameOf(vehicle)}`);
  for (const isOptimised of [false, true]) {
    if (isOptimised) await window.startOptimising().then(() => window.stopOptimising());
    const plan = await events.checkedPlan(folder);
    expect(recordOf(plan)).toEqual(recordOf(planned));
    const place = routeOf(plan, vehicle).at(-1);
    expect(routeOf(plan, vehicle).filter(({ recorded }) => !recorded)).toEqual([place]);
    for (const { order } of onBoard(stops).filter(
      (stop) => !plan.unassigned.some((left) => left.order === stop.order),
    )) {
      const rescue = plan.routes.flatMap((route) => route.stops).filter((stop) => stop.order === order);
      expect(rescue).toMatchObject([{ type: 'pickup', site: place.site, stranded: vehicle }, { type: 'delivery' }]);
    }
  }
});

test('closing the day records the rest, and carries open orders forward', async () => {
  await events.report('An urgent order…');
  const form = new DepotPages(window);
  await form.fill({ 'Order number': 'U2', Customer: 'Clover Stores', Kg: '20' });
  await events.change(() => form.save());
  const open = (await window.day()).plan.unassigned.length;
  await events.report('Close the day…');
  await events.change(() => events.dialog.getByRole('button', { name: 'Close the day' }).click());
  const plan = await events.checkedPlan(folder);
  expect(plan.routes.flatMap(({ stops }) => stops).filter(({ order, recorded }) => order && !recorded)).toEqual([]);
  expect(await window.button(/^Events/).innerText()).toBe('Events: closed');
  await window.menu('next-day');
  await eventually(() => window.totals.innerText()).toMatch(new RegExp(`^${open} order`));
  expect(window.errors).toEqual([]);
});
