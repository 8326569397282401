/** The grocer of `imports/depots/`. */
import { expect, test } from 'vitest';
import { toSeconds } from '../../../solver/format/time.ts';
import { Board } from '../board.ts';
import { Events } from '../events.ts';
import { ImportDialog } from '../importing-page.ts';
import { Business, depotFile, rowsOf, SEARCH_MS } from './business.ts';

const [TUESDAY, WEDNESDAY] = ['2027-01-12', '2027-01-13'];
const NOW = toSeconds('09:00');
const TRUCKS = Array.from({ length: 10 }, (_, at) => `Truck ${at + 1}`);

const sum = (numbers) => numbers.reduce((all, number) => all + number, 0);
const lengthOf = ({ start, end }) => end - start;
const stopsOf = (plan) => plan.routes.flatMap(({ vehicle, stops }) => stops.map((stop) => ({ ...stop, vehicle })));

async function setUp({ window, pages }: Business) {
  await pages.go('Fleet');
  await pages.add('vehicle', {
    Name: 'Truck',
    'How many': '10',
    'Drives as': 'Truck',
    'Kept at': { add: 'Warehouse', position: '47.212656, 9.523955' },
    Shift: '5:30-16:00',
    'Trips a day': '3',
    Holds: '12 t',
    '› Loading and movable walls': true,
    'Walls between': 'frozen, chilled, dry',
    'Places in all': '20',
    'Walls move in steps of': '2',
    'Loading takes': '10',
    'More loading time': '1',
    'More loading time: goods': 'frozen, chilled, dry',
    'Loaded beforehand': '2:00-5:30',
    '› Costs and overtime': true,
    'Overtime after': '8',
  });
  await pages.add('vehicle', {
    Name: 'Van',
    'How many': '2',
    'Drives as': 'Van or car',
    Has: 'van only',
    'Kept at': { add: 'Van yard', position: '47.139501, 9.522099' },
    Shift: '5:30-16:00',
    Kg: '1200',
  });
  await pages.go('Fleet', 'Drivers');
  await pages.add('driver', { Name: 'Driver', 'How many': '12', 'Usual vehicle': 'Truck 1' });
  await pages.addRule('The overtime rule');

  await pages.go('Sites');
  await pages.edit('Warehouse', { '› Docks and arrival': true, Docks: '3' });
  expect(await window.import('sites', depotFile('grocer-customers.csv'))).toBe('150 new sites.');
  await pages.editAll({ 'One visit': true });
  await pages.search('van only');
  await pages.editAll({
    '› Hand-over': true,
    'Hand over at': { add: 'Lay-by', position: '47.151704, 9.51218' },
    'A meeting lasts': '15',
    'Given by': 'Truck 1-10',
    'Taken by': 'Van 1, Van 2',
  });
}

/** Holds a plan against the grocer's own files and words. */
function expectAllDelivered({ plan, sites }, file) {
  const lines = rowsOf(file);
  const orders = Map.groupBy(lines, (line) => line.Order);
  const palletsOf = (order, temp?) =>
    sum(orders.get(order).map((line) => (!temp || line.Temp === temp ? line.Cases / 40 : 0)));
  const nameOf = (id) => sites.find((site) => site.id === id).name;
  const stops = stopsOf(plan);
  const drops = stops.filter(({ type }) => type === 'delivery');
  expect(drops.map(({ order }) => order).sort()).toEqual([...orders.keys()].sort());

  const shops = new Map(rowsOf('grocer-customers.csv').map((shop) => [shop['Cust No'], shop]));
  for (const [number, visit] of Map.groupBy(drops, ({ order }) => orders.get(order)[0]['Cust No'])) {
    const shop = shops.get(number);
    const hours = shop['Mon-Fri'].split(' / ').map((span) => span.split('-').map(toSeconds));
    expect(sum(visit.map(lengthOf))).toBe(shop['Unload min'] * 60);
    for (const { site, start, order, vehicle } of visit) {
      expect([nameOf(site), hours.some(([from, to]) => from <= start && start <= to)]).toEqual([shop.Name, true]);
      if (!shop.Access) continue;
      const [give, take] = ['give', 'take'].map((type) => stops.find((it) => it.order === order && it.type === type));
      expect([give.vehicle, take.vehicle]).toEqual([expect.stringMatching(/^Truck/), vehicle]);
      expect([vehicle, nameOf(take.site), take.start]).toEqual([expect.stringMatching(/^Van/), 'Lay-by', give.start]);
    }
    // Only the vans can be too small for all of a shop's orders.
    if (!shop.Access) expect(new Set(visit.map(({ vehicle }) => vehicle)).size).toBe(1);
  }

  for (const { stops: route } of plan.routes.filter(({ vehicle }) => TRUCKS.includes(vehicle))) {
    const loads = route.flatMap(({ type }, at) => (type === 'load' ? at : []));
    expect(loads.length).toBeLessThanOrEqual(3);
    loads.forEach((at, trip) => {
      const goods = route.slice(at, loads[trip + 1]).flatMap(({ order }) => order ?? []);
      const places = ['FRZ', 'CHL', 'DRY'].map((temp) => sum(goods.map((order) => palletsOf(order, temp))));
      expect(sum(places.map((pallets) => 2 * Math.ceil(pallets / 2 - 1e-9)))).toBeLessThanOrEqual(20);
      expect(Math.abs(lengthOf(route[at]) - 600 - 60 * sum(places))).toBeLessThanOrEqual(1);
      expect([1, 2, 3]).toContain(route[at].dock);
    });
    expect(route[loads[0]].end).toBeLessThanOrEqual(route.find(({ order }) => order).start);
  }
}

/** Each order that a breakdown leaves out was announced, has a reason, and is said to fit just if it has a place. */
async function expectExplained({ window }: Business, { unassigned }, preview: string) {
  expect(Number(/left without a vehicle: (\d+)/i.exec(preview)?.[1] ?? 0)).toBe(unassigned.length);
  for (const { order } of unassigned) {
    expect(preview).toContain(`(${order})`);
    const [{ value: why }, { value: ranking }] = await window.page.evaluate(
      async (asked) => [await waybill.call('explain', asked), await waybill.call('placements', asked)],
      { date: TUESDAY, order },
    );
    expect(why.message).not.toMatch(/on no route/);
    expect(/^It fits/.test(why.message), why.message).toBe(ranking.placements.length > 0);
    expect(ranking.placements.length + ranking.refusals.length).toBeGreaterThanOrEqual(TRUCKS.length + 1);
  }
  for (const { order } of unassigned.slice(0, 1)) {
    await new Board(window).find(order);
    await window.panel.getByRole('list', { name: 'Why not' }).waitFor();
  }
}

test(
  'the grocer plans two days from order lines, and a truck breaks down',
  { timeout: 3 * SEARCH_MS },
  async (context) => {
    const grocer = await Business.open(context);
    const { window } = grocer;
    await setUp(grocer);
    const lines = await ImportDialog.open(window, 'orders', depotFile('grocer-lines-day-1.csv'));
    await lines.tab('Columns');
    await lines.type('How many of Cases make one', '40');
    expect(await lines.finish()).toBe('400 new orders on Tue 12 Jan 2027.');
    const morning = await grocer.optimise(TUESDAY);
    expectAllDelivered(morning, 'grocer-lines-day-1.csv');

    const kgOnBoard = ({ stops }) => stops.findLast(({ start, onBoard }) => onBoard && start < NOW)?.onBoard.kg ?? 0;
    const [broken] = morning.plan.routes
      .filter(
        ({ vehicle, stops }) => TRUCKS.includes(vehicle) && stops.find(({ type }) => type === 'start').start < NOW,
      )
      .toSorted((a, b) => kgOnBoard(b) - kgOnBoard(a));
    const ahead = broken.stops.filter(({ start }) => start >= NOW);
    const stranded = ahead
      .slice(
        0,
        ahead.findIndex(({ type }) => type === 'load' || type === 'end'),
      )
      .flatMap(({ order }) => order ?? []);
    const events = new Events(window);
    await events.setNow('8:30');
    await events.report('A vehicle breaks down…');
    await window.button('Change the time…').click();
    await events.dialog.getByLabel('It is now').fill('9:00');
    await events.press('Enter');
    await events.dialog.getByText('It is 09:00.').waitFor();
    await events.choose('Vehicle', `${broken.vehicle},`);
    const preview = await events.accept();
    const { plan } = await grocer.checked(TUESDAY);
    const made = (stops) =>
      stops.filter(({ order, start }) => order && start < NOW).map((it) => [it.vehicle, it.type, it.order, it.start]);
    const stops = stopsOf(plan);
    expect(made(stops)).toEqual(made(stopsOf(morning.plan)));
    expect(stops.filter(({ vehicle, order, start }) => vehicle === broken.vehicle && order && start >= NOW)).toEqual(
      [],
    );
    const rescued = stranded.filter((id) => !plan.unassigned.some(({ order }) => order === id));
    expect(rescued).not.toEqual([]);
    const { site } = stops.findLast(({ vehicle }) => vehicle === broken.vehicle);
    for (const id of rescued)
      expect(stops.filter(({ order }) => order === id)).toContainEqual(
        expect.objectContaining({ type: 'pickup', site, stranded: broken.vehicle }),
      );
    await expectExplained(grocer, plan, preview);

    expect(await window.import('orders', depotFile('grocer-lines-day-2.csv'))).toBe(
      '400 new orders on Wed 13 Jan 2027.',
    );
    expectAllDelivered(await grocer.optimise(WEDNESDAY), 'grocer-lines-day-2.csv');
    const sheets = await grocer.print();
    expect(rowsOf('grocer-lines-day-2.csv').filter((line) => !sheets.includes(line.Order))).toEqual([]);
    expect(window.errors).toEqual([]);
  },
);
