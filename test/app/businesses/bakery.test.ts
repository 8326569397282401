/** The bakery of `imports/depots/`. */
import { expect, test } from 'vitest';
import { toSeconds } from '../../../solver/format/time.ts';
import { Business, depotFile, rowsOf } from './business.ts';
import { eventually } from '../eventually.ts';
import { ImportDialog } from '../importing-page.ts';

const [TUESDAY, WEDNESDAY] = ['2099-01-06', '2099-01-07'];

/** The van that calls at each shop, once the day is seen to be what the owner asked for. */
function vansOfShops({ plan, sites, orders }, weekday) {
  const data = rowsOf('bakery-rounds.csv');
  const shops = new Map(data.filter((row) => row[weekday]).map((row) => [row.Shop, row]));
  const nameOf = (id) => sites.find((site) => site.id === id).name;
  const vans = {};
  expect(orders).toHaveLength(shops.size);
  expect(plan.routes).toHaveLength(3);
  for (const { vehicle, stops } of plan.routes) {
    const [start, load] = stops;
    const drops = stops
      .filter(({ type }) => type === 'delivery')
      .map((stop) => ({ ...stop, shop: shops.get(nameOf(stop.site)) }));
    expect([start.start, nameOf(start.site)]).toEqual([5 * 3600, vehicle === 'Van 3' ? 'Home' : 'Bakery']);
    expect([load.type, nameOf(load.site)]).toEqual(['load', 'Bakery']);
    expect(load.onBoard.crates).toBe(drops.reduce((sum, { shop }) => sum + Number(shop[weekday]), 0));
    expect(load.onBoard.crates).toBeLessThanOrEqual(110);
    for (const drop of drops) {
      expect(drop.end - drop.start).toBe(360);
      expect(drop.start).toBeLessThanOrEqual(toSeconds(drop.shop['Deliver by']));
      vans[drop.shop.Shop] = vehicle;
    }
  }
  expect(Object.keys(vans).sort()).toEqual([...shops.keys()].sort());
  return vans;
}

test('the bakery beats its own rounds, and then keeps each shop with its driver', async (context) => {
  const bakery = await Business.open(context);
  const { window, pages } = bakery;
  await pages.set({ 'Default service time': '6' });
  await pages.go('Fleet');
  await pages.add('vehicle', {
    Name: 'Van',
    'How many': '3',
    'Kept at': { add: 'Bakery', position: '47.139501, 9.522099' },
    Holds: '110 crates',
    '› Start, finish and breaks': true,
    'Starts exactly at': '5',
    'Always used': true,
  });
  await pages.edit('Van 3', { 'Kept at': { add: 'Home', position: '47.212656, 9.523955' } });

  await pages.goToDay(TUESDAY);
  const rounds = await ImportDialog.open(window, 'rounds', depotFile('bakery-rounds.csv'));
  await rounds.answer(/numbers under the weekdays/, 'crates');
  await rounds.finish();
  await pages.go('Board');
  await window.button('Start from the standing routes').click();
  await eventually(() => window.totals.innerText()).toMatch(/^40 of 40 planned/);
  const { cost } = (await bakery.day(TUESDAY)).plan;

  const tuesday = await bakery.optimise(TUESDAY, (plan) => plan.unassigned.length === 0 && plan.cost < cost);
  const vans = vansOfShops(tuesday, 'Tue');
  await window.button('Keep as standing routes…').click();
  await window.button('Keep routes').click();
  await pages.go('Fleet', 'Standing routes');
  await eventually(() => pages.column('Holds as')).toEqual(Array(3).fill('Preferred'));

  await window.menu('next-day');
  await eventually(() => window.totals.innerText()).toMatch(/^40 orders/);
  const vanOf = new Map(
    tuesday.plan.routes.flatMap(({ vehicle, stops }) => stops.map(({ order }) => [order, vehicle])),
  );
  const isAsUsual = ({ vehicle, stops }) => stops.every(({ order }) => !order || vanOf.get(order) === vehicle);
  const wednesday = await bakery.optimise(
    WEDNESDAY,
    (plan) => plan.unassigned.length === 0 && plan.routes.every(isAsUsual),
  );
  expect(vansOfShops(wednesday, 'Wed')).toEqual(vans);

  const sheets = await bakery.print('Loading lists');
  expect(Object.keys(vans).filter((shop) => !sheets.includes(shop))).toEqual([]);
  await window.menu('print');
  expect(await pages.input('Loading lists').isChecked()).toBe(true);
  expect(window.errors).toEqual([]);
});
