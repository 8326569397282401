import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { importOrders } from '../../../../main/importing/index.ts';
import { openDepot } from '../depot.ts';

const file = (path) => readFileSync(new URL(path, import.meta.url));
const SHARED = '../../../../../shared/imports/';
const sum = (values) => Math.round(values.reduce((all, value) => all + (value ?? 0), 0) * 1000) / 1000;

test.each(readdirSync(new URL('../same', import.meta.url)))('%s reads as it does on the command line', async (name) => {
  const depot = openDepot();
  const [{ date }] = (await depot.take(file(`../same/${name}`))).tallies;
  const { sites, orders } = await importOrders(file('../same/clean.csv'));
  expect([depot.all('sites'), depot.store.day(date).orders]).toEqual([sites, orders]);
});

describe.skipIf(!existsSync(new URL(SHARED, import.meta.url)))(
  'files in ../shared (skipped where it is absent)',
  () => {
    test('bad-rows.csv gives its good rows, one problem for each bad one, and no question', async () => {
      const depot = openDepot();
      const { badRows } = await depot.take(file(`${SHARED}bad-rows.csv`));
      expect([depot.all('orders').map(({ id }) => id), badRows.map(({ row }) => row)]).toEqual([
        ['1', '6', '7'],
        [3, 4, 5, 6, 8],
      ]);
    });

    test("all of the grocer's cases and kilograms arrive", async () => {
      const depot = openDepot();
      expect(await depot.take(file(`${SHARED}depots/grocer-customers.csv`))).toMatchObject({
        list: 'sites',
        badRows: [],
      });
      const bytes = file(`${SHARED}depots/grocer-lines-day-1.csv`);
      await depot.take(bytes, {
        choices: { columns: { ':cases': { field: 'amount', of: 'cases', into: 'pallets', per: 40 } } },
      });
      const lines = bytes
        .toString()
        .trim()
        .split('\r\n')
        .slice(1)
        .map((line) => line.split(';'));
      const orders = depot.all('orders');
      const cases = (code) => sum(lines.map((cells) => (cells[5] === code ? Number(cells[6]) / 40 : 0)));
      expect(
        ['frozen', 'chilled', 'dry', 'kg'].map((name) => sum(orders.map(({ quantity }) => quantity[name]))),
      ).toEqual([...['FRZ', 'CHL', 'DRY'].map(cases), sum(lines.map((cells) => Number(cells[7].replace(',', '.'))))]);
      expect([orders.length, sum(orders.map((order) => order.lines.length))]).toEqual([400, lines.length]);
    });

    test("the bakery's file is known for rounds", async () => {
      const depot = openDepot();
      await depot.take(file(`${SHARED}depots/bakery-rounds.csv`), {
        choices: { answers: { 'weekday goods': 'crates' } },
      });
      expect(depot.all('standingRoutes').map(({ sites }) => sites.length)).toEqual([14, 14, 12]);
      expect(depot.all('orders')[0]).toMatchObject({
        quantity: { crates: 7 },
        delivery: { windows: [['00:00', '08:00']] },
      });
    });

    test('every Liechtenstein order comes in, with or without a position', async () => {
      const depot = openDepot();
      await depot.take(file(`${SHARED}liechtenstein-fleet.csv`));
      await depot.take(file(`${SHARED}liechtenstein-orders.csv`));
      expect([depot.all('vehicles').length, depot.all('drivers').length, depot.all('orders').length]).toEqual([
        6, 6, 120,
      ]);
    });
  },
);
