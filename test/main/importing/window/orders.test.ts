/** Orders as the window reads them: columns, questions, days, lines and rounds. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { readSettings } from '../../../../main/depot/settings.ts';
import { causesOf, openDepot, TODAY } from '../depot.ts';

const AT = 'Kiosk;47.1;9.5';
const VANS = ['vehicle;depot;lat;lon;kg', 'Van 1;Yard;47.1;9.51;900', 'Van 2;Yard;;;900'];
const quantities = (depot, date = TODAY) => depot.all('orders', date).map(({ quantity }) => quantity);

describe('columns', () => {
  test('that were corrected are remembered for the layout, wherever they stand and under a title', async () => {
    const depot = openDepot();
    const first = ['Bolla;Cliente;Nord;Est;Peso', `1;${AT};2`];
    expect((await depot.preview(first)).refusal).toContain('No column says who or where');
    const columns = {
      ':bolla': { field: 'id' },
      ':cliente': { field: 'name' },
      ':nord': { field: 'lat' },
      ':est': { field: 'lon' },
      ':peso': { field: 'amount', of: 'kg', unit: 't' },
    };
    await depot.take(first, { choices: { columns } });
    expect((await depot.take(['Martedì', 'Peso;Bolla;Cliente;Nord;Est', `3;2;${AT}`])).isRemembered).toBe(true);
    const wider = await depot.take(['Bolla;Cliente;Nord;Est;Peso;Colore', `3;${AT};4;rosso`]);
    expect(wider).toMatchObject({ isRemembered: false, notices: ['Column "Colore" is not used.'] });
    expect(quantities(depot)).toEqual([{ kg: 2000 }, { kg: 3000 }, { kg: 4000 }]);
  });

  test('of pasted rows take the names that come with them', async () => {
    const depot = openDepot();
    await depot.take(['1\tKiosk\t47,1\t9,5', '2\tCafé\t47,2\t9,5'], {
      headers: ['Order', 'Customer', 'Latitude', 'Longitude'],
    });
    expect(depot.all('sites')).toMatchObject([{ name: 'Kiosk', lat: 47.1 }, { name: 'Café' }]);
  });

  test("may be named after the depot's own commodities and facts", async () => {
    const depot = openDepot();
    await depot.take(['vehicle;depot;lat;lon;capacity (kegs)', 'Van;Yard;47.1;9.5;20']);
    depot.put('facts', { id: 'order.floor', on: 'order', name: 'floor', label: 'Storey', default: 0 });
    await depot.take(['order;customer;lat;lon;Kegs;Storey', `1;${AT};3;2`]);
    expect(depot.all('orders')).toMatchObject([{ quantity: { kegs: 3 }, facts: { floor: 2 } }]);
  });

  test('reach every field of an order', async () => {
    const depot = openDepot();
    await depot.take(VANS);
    await depot.take([
      'order;customer;lat;lon;kg;order name;load at;released at;window;max late (min);late cost per hour;first or last;' +
        'service per kg (s);barred vehicles;cash;fact (fragile);hand-over at;hand-over lat;hand-over lon;hand-over mode;' +
        'hand-over time (min);handed over by;handed over to;site notes;set-up (min)',
      `1;${AT};20;Rush;Yard;9:00;10-11;15;60;last;1,5;van 2;80,50;yes;Lay-by;47.15;9.5;drop;5;Van 1;Van 2;Ring;2`,
    ]);
    const [yard, layBy, kiosk] = depot.all('sites');
    expect(kiosk).toMatchObject({ notes: 'Ring', setupSeconds: 120 });
    expect(depot.all('orders')).toEqual([
      {
        id: '1',
        name: 'Rush',
        quantity: { kg: 20 },
        delivery: {
          site: kiosk.id,
          secondsPer: { kg: 1.5 },
          windows: [['10:00', '11:00']],
          late: { maxSeconds: 900, perHour: 60 },
          position: 'last',
        },
        depot: yard.id,
        releaseAt: '09:00',
        via: { site: layBy.id, mode: 'drop', seconds: 300, from: ['Van 1'], to: ['Van 2'] },
        notVehicles: ['Van 2'],
        facts: { fragile: true },
        cash: 80.5,
        imported: 'file.csv',
      },
    ]);
  });

  test('reach every field of a vehicle and of a driver', async () => {
    const depot = openDepot();
    await depot.take([
      'vehicle;label;depot;lat;lon;loads at;loads at lat;loads at lon;profile;walls;partition total;partition step;' +
        'load per pallet (min);shift;preload;start at;must use;rest after (h);rest (min);Mon-Fri;Sat-Sun;out;fact: axles',
      'T1;Big one;Yard;47.1;9.5;Yard;47.1;9.5;Truck;Frozen, Dry;20;2;1;5-16;2-5;5:30;yes;4,5;45;5:30-16;off;2027-02-01;3',
    ]);
    await depot.take(
      ['driver no;name;phone;vehicle;shift;licences;leave', '17;Ann;0123;big one;6-14;Heavy;2027-02-01 to 2027-02-14'],
      { list: 'drivers' },
    );
    const [yard] = depot.all('sites');
    expect(depot.all('vehicles')).toMatchObject([
      {
        id: 'T1',
        name: 'Big one',
        start: yard.id,
        depots: [yard.id],
        profile: 'truck',
        partition: { commodities: ['frozen', 'dry'], total: 20, step: 2 },
        loadSecondsPer: { pallets: 60 },
        preload: ['02:00', '05:00'],
        startAt: '05:30',
        mustUse: true,
        rest: { afterSeconds: 16_200, seconds: 2700 },
        week: [...Array(5).fill(['05:30', '16:00']), 'off', 'off'],
        out: [{ from: '2027-02-01' }],
        facts: { axles: 3 },
      },
    ]);
    expect(depot.all('drivers')).toEqual([
      {
        id: '17',
        name: 'Ann',
        phone: '0123',
        vehicle: 'T1',
        shift: ['06:00', '14:00'],
        tags: ['heavy'],
        out: [{ from: '2027-02-01', until: '2027-02-14' }],
      },
    ]);
  });

  test('that contradict each other make a bad row, and not a refusal of the whole fleet', async () => {
    const preview = await openDepot().preview(['vehicle;depot;lat;lon;shift;start at', 'V;Yard;47.1;9.5;6-14;5:00']);
    expect(causesOf(preview)).toEqual(['2 start at: This is outside the shift, 06:00–14:00.']);
  });

  test('of each template are all known, tell its list, and fit the others', async () => {
    const depot = openDepot();
    for (const list of ['fleet', 'drivers', 'sites', 'rounds', 'orders']) {
      const preview = await depot.take(
        readFileSync(new URL(`../../../../resources/templates/${list}.csv`, import.meta.url)),
      );
      expect(preview).toMatchObject({ list, questions: [], badRows: [] });
      expect(preview.columns.filter(({ field }) => !field)).toEqual([]);
    }
    expect(depot.all('sites')).toHaveLength(4);
  });
});

describe('what is ambiguous is asked, and the answer is remembered', () => {
  test.each([
    ['kg', '1,250', ',', { quantity: { kg: 1.25 } }],
    ['kg', '1,250', '.', { quantity: { kg: 1250 } }],
    ['from', '8.5', 'decimal', { delivery: { windows: [['08:30', '48:00']] } }],
    ['from', '8.5', 'clock', { delivery: { windows: [['08:50', '48:00']] } }],
  ])('%s of %s, answered %s', async (head, cell, answer, order) => {
    const depot = openDepot();
    const lines = (id) => [`order;customer;lat;lon;${head}`, `${id};${AT};${cell}`];
    const { questions, badRows } = await depot.preview(lines(1));
    expect([questions.length, questions[0].answer, badRows]).toEqual([1, undefined, []]);
    await depot.take(lines(1), { choices: { answers: { [questions[0].id]: answer } } });
    await depot.take(lines(2));
    expect(depot.all('orders')).toMatchObject([order, order]);
  });

  test('03/04, even on one of the two days; but a date that exists one way only overrules the answer', async () => {
    const depot = openDepot();
    const lines = (...dates) => ['order;customer;lat;lon;date', ...dates.map((date, at) => `${at};${AT};${date}`)];
    const { questions } = await depot.preview(lines('03/04/2027'), { choices: { date: '2027-04-03' } });
    expect(questions[0].options.map(({ label }) => label)).toEqual(['3 April 2027', '4 March 2027']);
    await depot.take(lines('03/04/2027'), { choices: { answers: { [questions[0].id]: 'month' } } });
    await depot.take(lines('05/06/2027', '13/06/2027'));
    expect(depot.store.datesWithOrders()).toEqual(['2027-03-04', '2027-06-05', '2027-06-13']);
  });

  test('which of two like sheets', async () => {
    const sheet = (name, id) => ({
      sheet: name,
      data: [
        ['order', 'lat', 'lon'],
        [id, 47.1, 9.5],
      ],
    });
    const workbook = await writeXlsxFile([sheet('Monday', 'M'), sheet('Tuesday', 'T')]).toBuffer();
    const depot = openDepot();
    await expect(depot.take(workbook)).rejects.toThrow('Which sheet');
    await depot.take(workbook, { choices: { answers: { sheet: 'Tuesday' } } });
    expect(depot.all('orders')).toMatchObject([{ id: 'T' }]);
  });
});

test('rows go to their days, each with its own numbers, and those without a date to the chosen one', async () => {
  const depot = openDepot();
  const preview = await depot.take([
    'order;customer;lat;lon;date',
    `1;${AT};14.01.2027`,
    `1;${AT};13.01.2027`,
    `2;${AT};`,
  ]);
  expect(preview.tallies.flatMap(({ date }) => date ?? [])).toEqual([TODAY, '2027-01-13', '2027-01-14']);
  expect(preview.notices).toContain(`Row 4: no date is given, so the order goes to ${TODAY}.`);
  expect(depot.store.day('2027-01-14').orders).toMatchObject([{ id: '1' }]);
});

test('a bad row comes in once it is mended, even one with a cell too many', async () => {
  const depot = openDepot();
  const lines = ['order,customer,lat,lon,kg', '1,A,47.1,9.5,heavy', '2,B,47.1,9.5,12,5', '3,C,47.1,9.5,1'];
  expect((await depot.preview(lines)).badRows).toMatchObject([
    { row: 2, column: 'kg', index: 4 },
    { row: 3, index: 5 },
  ]);
  const mends = [
    { row: 2, index: 4, text: ' 7 ' },
    { row: 3, index: 4, text: '12.5' },
    { row: 3, index: 5, text: '' },
  ];
  await depot.take(lines, { choices: { mends } });
  expect(quantities(depot)).toEqual([{ kg: 7 }, { kg: 12.5 }, { kg: 1 }]);
});

test('a day past the limit is refused before anything is written', async () => {
  const depot = openDepot();
  const lines = ['order;customer;lat;lon', ...Array.from({ length: 20_001 }, (_, at) => `${at};${AT}`)];
  await expect((await depot.open(lines)).finish()).rejects.toThrow('would have 20,001 orders, and the limit is 20,000');
  expect(depot.store.nextStep('undo')).toBeUndefined();
});

describe('order lines', () => {
  const HEAD = 'order;line;customer;lat;lon;window;article;temp;cases;kg';
  const PALLETS = { ':cases': { field: 'amount', of: 'cases', into: 'pallets', per: 3 } };
  const LINES = [
    HEAD,
    `A;1;${AT};8-12;Peas;FRZ;1;2,5`,
    `B;1;${AT};;Oil;DRY;3;9`,
    `A;2;${AT};08:00-12:00;Fries;frz;1;4`,
    'A;3;;;;;Milk;CHL;6;10',
  ];

  test('are summed by type of goods, converted before they are rounded, and kept as they were written', async () => {
    const depot = openDepot();
    await depot.take(LINES, { choices: { columns: PALLETS } });
    // Two thirds are 0.667, where two rounded thirds would be 0.666.
    expect(quantities(depot)).toEqual([
      { frozen: 0.667, chilled: 2, kg: 16.5 },
      { dry: 1, kg: 9 },
    ]);
    expect(depot.all('orders')[0].lines[2]).toEqual({ line: '3', article: 'Milk', quantity: { cases: 6, kg: 10 } });
    expect(readSettings(depot.store).commodities).toContainEqual({ id: 'frozen', unit: 'pallets' });
  });

  test('count as a whole too where vehicles limit the whole', async () => {
    const depot = openDepot();
    await depot.take(['vehicle;depot;lat;lon;pallets', 'Van;Yard;47.1;9.5;20']);
    await depot.take(LINES, { choices: { columns: PALLETS } });
    expect(quantities(depot)[1]).toEqual({ dry: 1, pallets: 1, kg: 9 });
  });

  test('ask what an unknown code is', async () => {
    const depot = openDepot();
    const lines = [HEAD, `A;1;${AT};;Beer;Z9;2;5`];
    const [{ id, text }] = (await depot.preview(lines)).questions;
    expect(text).toBe('Which goods are Z9 in "temp"?');
    await depot.take(lines, { choices: { answers: { [id]: 'drinks' } } });
    expect(quantities(depot)).toEqual([{ drinks: 2, kg: 5 }]);
  });

  test.each([
    ['another site', 'A;4;Café;47.1;9.5;;Oil;DRY;1;1', '6 customer: Café differs from Kiosk in row 2'],
    ['another window', `A;4;${AT};9-12;Oil;DRY;1;1`, '6 window: 9-12 differs from 8-12 in row 2'],
    ['a bad amount', `A;4;${AT};;Oil;DRY;some;1`, '6 cases: some is not a number'],
    ['no type of goods', `A;4;${AT};;Oil;;1;1`, '6 temp: The cell is empty'],
    ['the number of another line', `A;2;${AT};;Oil;DRY;1;1`, '6 line: Line 2 of this order is in row 4 too'],
    ['a cell too many', `A;4;${AT};;Oil;DRY;1;1;5`, '6 K: The row has 11 cells'],
  ])('with %s leave their whole order out', async (_, line, cause) => {
    const depot = openDepot();
    expect(causesOf(await depot.take([...LINES, line]))).toEqual([expect.stringContaining(cause)]);
    expect(depot.all('orders')).toMatchObject([{ id: 'B' }]);
  });

  test('without a column that shows them to be lines are asked about', async () => {
    const lines = ['order;customer;lat;lon;kg', `A;${AT};1`, `A;${AT};2`];
    for (const [answer, kg, bad] of [
      ['lines', 3, 0],
      ['mistakes', 1, 1],
    ]) {
      const depot = openDepot();
      await expect(depot.take(lines)).rejects.toThrow('Order A is in rows 2 and 3');
      const { badRowCount } = await depot.take(lines, { choices: { answers: { lines: answer } } });
      expect([quantities(depot), badRowCount]).toEqual([[{ kg }], bad]);
    }
  });
});

describe('rounds', () => {
  const namesOf = (depot, sites) => sites.map((id) => depot.all('sites').find((site) => site.id === id).name).join('');

  test('with amounts by weekday become standing orders and routes, which an imported order then replaces', async () => {
    const depot = openDepot();
    await depot.take(VANS);
    const lines = [
      'Tour;Stopp;Kunde;Breite;Länge;Mo;Di;Mi-Fr',
      'van 1;2;A;47.1;9.5;;3;0',
      'van 1;1;B;47.2;9.5;1;;2',
      'Nord;1;C;47.3;9.5;1;4;',
    ];
    const { list, questions } = await depot.preview(lines, { list: 'orders' });
    expect([list, questions.map(({ id }) => id)]).toEqual(['rounds', ['weekday goods', 'vehicle Nord']]);
    await depot.take(lines, { choices: { answers: { 'weekday goods': 'kg', 'vehicle Nord': 'Van 2' } } });
    expect(depot.all('standingRoutes').map(({ vehicle, sites }) => `${vehicle} ${namesOf(depot, sites)}`)).toEqual([
      'Van 1 BA',
      'Van 2 C',
    ]);
    expect(depot.all('standingOrders')[1].week).toEqual([{ kg: 1 }, null, { kg: 2 }, { kg: 2 }, { kg: 2 }, null, null]);
    expect(quantities(depot)).toEqual([{ kg: 3 }, { kg: 4 }]);

    await depot.take(['order;customer;kg', '77;A;9']);
    expect(
      quantities(depot)
        .map(({ kg }) => kg)
        .sort(),
    ).toEqual([4, 9]);
  });

  test('that differ by weekday become a route for each', async () => {
    const depot = openDepot();
    const lines = [
      'van;days;stop;shop;lat;lon',
      'V;Mon, Wed;1;A;47.1;9.5',
      'V;Mon, Wed;2;B;47.2;9.5',
      'V;Tue;1;B;47.2;9.5',
    ];
    await depot.take(lines, { list: 'rounds' });
    expect(depot.all('standingRoutes').map(({ weekdays, sites }) => [weekdays, namesOf(depot, sites)])).toEqual([
      [[0, 2], 'AB'],
      [[1], 'B'],
    ]);
  });

  test("in a day's orders become its plan, once", async () => {
    const depot = openDepot();
    await depot.take(VANS);
    const lines = ['order;customer;lat;lon;vehicle;stop', `1;${AT};Van 2;10`, `2;${AT};Van 2;9`, `3;${AT};;`];
    await depot.take(lines);
    expect(depot.store.plan(TODAY).routes).toMatchObject([
      { vehicle: 'Van 2', stops: [{ order: '2' }, { order: '1' }] },
    ]);
    const step = depot.store.nextStep('undo');
    await depot.take(lines);
    expect(depot.store.nextStep('undo')).toEqual(step);
  });
});

test('rounds that share a customer each keep their own order there', async () => {
  const depot = openDepot();
  await depot.take(['vehicle,depot,depot lat,depot lon', 'red,Yard,47,9', 'blue,Yard,47,9'], { list: 'fleet' });
  const rows = ['blue,1,Inn,47.1,9,daily,5', 'red,1,Inn,47.1,9,daily,7', 'red,2,Mill,47.2,9,daily,9'];
  await depot.take(['vehicle,stop,customer,lat,lon,days,kg', ...rows], { list: 'rounds' });
  const loads = depot.store
    .day(TODAY)
    .rounds.map(({ vehicle, calls }) => [vehicle, calls.map((it) => it.order.quantity.kg)]);
  expect(Object.fromEntries(loads)).toEqual({ blue: [5], red: [7, 9] });
});
