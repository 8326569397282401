import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { importOrders, joinImports } from '../../../main/importing/index.ts';
import { bytesOf, fleetIn, ordersIn, ordersWith } from './files.ts';

const FLEET = 'vehicle,depot,lat,lon';
const VAN = 'Van,North,47.2,9.5';

describe('orders', () => {
  test('a release with a date counts from the order’s day', async () => {
    const { orders, problems } = await ordersWith('date;release time', [
      '2027-01-12;2027-01-11 22:00',
      '2027-01-12;2027-01-12 09:00',
      '2027-01-12;2027-01-13 01:00',
      '2027-01-12;2027-01-20 09:00',
    ]);
    expect(orders.map(({ releaseAt }) => releaseAt)).toEqual(['00:00', '09:00', '25:00']);
    expect(JSON.stringify(problems)).toContain('This lies after 2027-01-12 and the day after it');
  });

  test('a fact with several points or commas is text, unless they set off thousands', async () => {
    const { orders } = await ordersWith('fact: code', ['1.2.3.4', '1,2,3', '1,250,000']);
    expect(orders.map(({ facts }) => facts?.code)).toEqual(['1.2.3.4', '1,2,3', 1_250_000]);
  });

  test('a second preload window is refused, not dropped', async () => {
    const { problems } = await fleetIn(`${FLEET},preload\n${VAN},02:00-03:00 / 04:00-05:00`);
    expect(JSON.stringify(problems)).toContain('preloaded in one window');
  });

  test('every column reaches its field', async () => {
    const { sites, orders, problems } = await ordersWith(
      'street;house no;PLZ;Ort;phone;type;pallets;from;to;from 2;to 2;opening hours;needs;tags;allowed vehicles;priority;value (€);splittable;notes',
      ['Am Weg;36;9490;Vaduz;0235;Abholung;2;8;10;14;16;7-18;Tail lift, Crane;food;Van 1|Van 2;high;80;ja;Ring'],
    );
    expect(problems).toEqual([]);
    const site = sites[0].id;
    expect(sites).toStrictEqual([
      {
        id: site,
        name: 'Shop',
        address: 'Am Weg 36, 9490 Vaduz',
        lat: 47.14,
        lon: 9.52,
        phone: '0235',
        open: [['07:00', '18:00']],
      },
    ]);
    expect(orders).toStrictEqual([
      {
        id: '1',
        name: 'Shop',
        notes: 'Ring',
        quantity: { pallets: 2 },
        pickup: {
          site,
          windows: [
            ['08:00', '10:00'],
            ['14:00', '16:00'],
          ],
        },
        splittable: true,
        value: 80,
        priority: 1,
        needs: ['tail lift', 'crane'],
        vehicles: ['Van 1', 'Van 2'],
        tags: ['food'],
      },
    ]);
  });

  test('a row may hold a pickup and a delivery', async () => {
    const { sites, orders } = await ordersWith(
      'collect from;pickup lat;pickup lon;ready;collect by;max transit (min)',
      ['Clinic;47.11;9.54;10:00;11:00;45'],
    );
    expect(sites.map(({ name }) => name)).toEqual(['Clinic', 'Shop']);
    expect(orders[0]).toMatchObject({
      pickup: { site: sites[0].id, windows: [['10:00', '11:00']] },
      delivery: { site: sites[1].id },
      maxRideSeconds: 2700,
    });
  });

  test('rows at one customer and position share a site, and a second phone is kept in the notes', async () => {
    const { sites, orders } = await ordersIn(
      'order,customer,lat,lon,phone',
      '1,Café Süd,47.14,9.52,111',
      '2,CAFE SUD,47.1400,9.5200,222',
      '3,Kiosk,47.14,9.52,',
      '4,Café Süd,47.15,9.52,',
    );
    expect(orders.map(({ delivery }) => sites.findIndex(({ id }) => id === delivery.site))).toEqual([0, 0, 1, 2]);
    expect([sites[0].phone, orders[1].notes]).toEqual(['111', 'Phone: 222']);
  });

  test("a site's id never changes", async () => {
    // printf 'cafesud|47.140000|9.520000' | sha256sum
    expect((await ordersIn('customer,lat,lon', 'Café Süd,47.14,9.52')).sites[0].id).toBe('cafe-sud-13b9f7673d');
  });

  test('a row that is left out leaves no site behind', async () => {
    const { sites, problems } = await ordersWith('type', ['gift']);
    expect([sites, problems[0].column]).toEqual([[], 'type']);
  });

  test('ids must be there, differ, and be whole', async () => {
    const { orders, problems } = await ordersIn('order,lat,lon', '1,47,9', ',47,9', '1,47,9', '1.23457E+11,47,9');
    expect(orders).toHaveLength(1);
    expect(problems.map(({ message }) => /empty|used in row 2|shortened/.exec(message)?.[0])).toEqual([
      'empty',
      'used in row 2',
      'shortened',
    ]);
  });

  test('without an order column, orders are named after their customers', async () => {
    const { orders } = await ordersIn('customer,lat,lon', 'Kiosk,47,9', 'Kiosk (2),47,9', 'Kiosk,47,9');
    expect(orders.map(({ id }) => id)).toEqual(['Kiosk', 'Kiosk (2)', 'Kiosk (3)']);
  });

  test('a far position comes in when the reach is stated', async () => {
    const bytes = bytesOf('order,lat,lon', '1,47.1,9.5', '2,47.1,9.5', '3,52.1,9.5');
    expect((await importOrders(bytes)).orders).toHaveLength(2);
    expect((await importOrders(bytes, { farKm: 600 })).orders).toHaveLength(3);
  });

  test('whatever the cells hold, each row is an order or a problem, and the orders make a valid problem', async () => {
    const headers = [
      'kg',
      'from',
      'to',
      'window',
      'service',
      'priority',
      'value',
      'date',
      'needs',
      'opening hours',
      'max ride',
    ];
    const likely = fc.constantFrom(
      '',
      '0',
      '8',
      '12,5',
      '1.250',
      '23:00',
      '47:00',
      '8-12',
      '30:00-2',
      '2027-01-12',
      '2027-01-13 01:00',
    );
    const cell = fc.oneof(
      likely,
      likely,
      fc.string({ unit: 'binary', maxLength: 6 }),
      fc.stringMatching(/^[\d:.,/h -]{1,8}$/),
    );
    const row = fc.array(fc.tuple(fc.nat(headers.length - 1), cell), { maxLength: 3 });
    const fleet = await fleetIn(FLEET, VAN);
    const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 6 }), async (rows) => {
      const cells = rows.map((filled, index) => [index, 47.1, 9.5, ...headers.map((_, at) => new Map(filled).get(at))]);
      const result = await ordersIn(Papa.unparse([['order', 'lat', 'lon', ...headers], ...cells], { quotes: true }));
      expect(result.orders.length + result.problems.length).toBe(rows.length);
      expect(joinImports(result, fleet).orders).toEqual(result.orders);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('fleet', () => {
  test('every column reaches its field', async () => {
    const { sites, vehicles, notices } = await fleetIn(
      `${FLEET},docks,driver,end depot,end lat,end lon,shift,payload (t),load (min),trips,tags,speed (mph),max km,max hours,max stops,` +
        'break (min),break window,fixed cost,cost per km,cost per hour,overtime after (h),overtime per hour',
      `${VAN},2,Driver 1,Home,47.3,9.5,6-16:30,1.2,20,2,Tail lift,25,150,9.5,30,45,11-13,€120,0.85,35,8,15`,
    );
    expect(notices).toEqual([]);
    expect(sites).toMatchObject([
      { name: 'North', docks: 2 },
      { name: 'Home', lat: 47.3 },
    ]);
    expect(vehicles).toStrictEqual([
      {
        id: 'Van',
        driver: 'Driver 1',
        start: sites[0].id,
        end: sites[1].id,
        shift: ['06:00', '16:30'],
        speedKmh: expect.closeTo(40.2336, 6),
        capacity: { kg: 1200 },
        loadSeconds: 1200,
        maxTrips: 2,
        maxMetres: 150_000,
        maxSeconds: 34_200,
        maxStops: 30,
        breaks: [{ window: ['11:00', '13:00'], seconds: 2700 }],
        cost: { fixed: 120, perKm: 0.85, perHour: 35, overtimeAfterSeconds: 28_800, overtimePerHour: 15 },
        tags: ['tail lift'],
      },
    ]);
  });

  test('a depot may be given by name alone, and a route may stay open', async () => {
    const { sites, vehicles, problems } = await fleetIn(`${FLEET},returns`, 'A,north,,,no', `${VAN},yes`, 'B,South,,,');
    expect(vehicles).toStrictEqual([
      { id: 'A', start: sites[0].id, end: null },
      { id: 'Van', start: sites[0].id },
    ]);
    expect(problems[0].message).toContain('No row gives the position of South');
  });

  test("a night shift's break falls on the next day", async () => {
    const { vehicles } = await fleetIn(`${FLEET},shift,break (min),break window`, `${VAN},22:00-06:00,30,01:00-03:00`);
    expect(vehicles[0].breaks).toEqual([{ window: ['25:00', '27:00'], seconds: 1800 }]);
  });

  test('a capacity of 0 holds, and an empty one is noticed', async () => {
    const { vehicles, notices } = await fleetIn(`${FLEET},pallets,kg`, `${VAN},0,`);
    expect(vehicles[0].capacity).toEqual({ pallets: 0 });
    expect(notices).toEqual(['Row 2: "kg" is empty, which means no limit. For none at all, write 0.']);
  });

  test.each([
    ['trips', '1.5'],
    ['speed', '0'],
    ['break (min)', '30'],
    ['break from', '11:00'],
    ['shift', '6-10 / 14-18'],
    ['overtime per hour', '15'],
  ])('%s of %s alone is a problem', async (column, cell) => {
    expect((await fleetIn(`${FLEET},${column}`, `${VAN},${cell}`)).problems).toMatchObject([{ row: 2, column }]);
  });
});

describe('joining', () => {
  test('commodities match across languages and units, and a depot that is also a customer is one site', async () => {
    const day = await ordersIn('Auftrag;Kunde;Breite;Laenge;Gewicht (kg);Datum', '1;North;47,2;9,5;10;12.01.2027');
    const problem = joinImports(day, await fleetIn(`${FLEET},charge utile (t)`, `${VAN},2`));
    expect(problem).toMatchObject({
      date: '2027-01-12',
      sites: [{ name: 'North' }],
      vehicles: [{ capacity: { kg: 2000 } }],
      orders: [{ quantity: { kg: 10 } }],
    });
  });

  test.each([
    ['measured in pallets, but the fleet gives its capacity only in kg', ['order,lat,lon,pallets', '1,47.1,9.5,2']],
    ['allows vehicle "Truck"', ['order,lat,lon,allowed vehicles', '1,47.1,9.5,Truck']],
    ['seem to be swapped', ['order,lat,lon', '1,9.5,47.1']],
  ])('refused: %s', async (cause, lines) => {
    const [day, fleet] = [await ordersIn(...lines), await fleetIn(`${FLEET},kg`, `${VAN},900`)];
    expect(() => joinImports(day, fleet)).toThrow(cause);
  });

  test('a fleet without a usable vehicle is refused', async () => {
    const [day, fleet] = [await ordersWith('kg', ['1']), await fleetIn(FLEET, 'Van,North,0,0')];
    expect(() => joinImports(day, fleet)).toThrow('no vehicle');
  });
});
