import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { importFleet, importOrders, joinImports } from '../../../main/importing/index.ts';

const file = (path) => readFileSync(new URL(path, import.meta.url));
const SHARED = '../../../../shared/imports/';

test.each(readdirSync(new URL('same', import.meta.url)))('%s holds the same four orders', async (name) => {
  const { sites, orders, problems } = await importOrders(file(`same/${name}`));
  expect(problems).toEqual([]);
  const rows = orders.map(({ id, quantity, delivery }) => {
    const site = sites.find((it) => it.id === delivery.site);
    return [id, site.name, site.lat, site.lon, quantity, delivery.windows, delivery.seconds];
  });
  expect(rows).toEqual([
    ['0101', 'Bäckerei Süd', 47.141, 9.5215, { kg: 12.5 }, [['08:00', '10:30']], 600],
    ['0102', 'Holz, Bau & Co', 47.1655, 9.5097, { kg: 1250 }, [['13:00', '15:00']], 1500],
    ['0103', 'Café Étoile', 47.1077, 9.5262, { kg: 40 }, undefined, 300],
    ['0104', 'Nachtapotheke', 47.2101, 9.523, { kg: 0.75 }, [['23:00', '01:00']], 300],
  ]);
});

test('the templates import without remark and fit together', async () => {
  const orders = await importOrders(file('../../../resources/templates/orders.csv'));
  const fleet = await importFleet(file('../../../resources/templates/fleet.csv'));
  expect([...orders.problems, ...orders.notices, ...fleet.problems, ...fleet.notices]).toEqual([]);
  const problem = joinImports(orders, fleet);
  expect([problem.sites.length, problem.orders.length, problem.vehicles.length]).toEqual([4, 3, 2]);
});

describe.skipIf(!existsSync(new URL(SHARED, import.meta.url)))(
  'files in ../shared (skipped where it is absent)',
  () => {
    test('bad-rows.csv gives its good rows, and one problem for each bad one', async () => {
      const { orders, problems } = await importOrders(file(`${SHARED}bad-rows.csv`));
      expect(orders.map(({ id }) => id)).toEqual(['1', '6', '7']);
      expect(problems.map(({ row, column }) => `${row} ${column}`)).toEqual([
        '3 lat',
        '4 from',
        '5 weight (kg)',
        '6 lat',
        '8 order',
      ]);
    });

    test('every Liechtenstein order comes in, or is listed for having only an address', async () => {
      const day = await importOrders(file(`${SHARED}liechtenstein-orders.csv`));
      const fleet = await importFleet(file(`${SHARED}liechtenstein-fleet.csv`));
      const unlocated = file(`${SHARED}liechtenstein-orders.csv`)
        .toString()
        .match(/,,,(delivery|pickup),/g).length;
      expect(day.problems.filter(({ message }) => message.includes('an address but no position'))).toHaveLength(
        unlocated,
      );
      expect(joinImports(day, fleet).orders).toHaveLength(120 - unlocated);
      expect([...day.notices, ...fleet.notices, ...fleet.problems]).toEqual([]);
    });
  },
);
