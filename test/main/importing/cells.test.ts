import { describe, expect, test } from 'vitest';
import { ordersIn, ordersWith } from './files.ts';

const messages = ({ problems }) => problems.map(({ message }) => message).join('\n');

describe('amounts', () => {
  test.each([
    ['12.5', 12.5],
    ['12,5', 12.5],
    ['.75', 0.75],
    ['0,750', 0.75],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1\u202f234,5', 1234.5],
    ["1'234.50", 1234.5],
    ['1.234.567', 1_234_567],
    ['1.250E+03', 1250],
    ['１２', 12],
    ['40 kg', 40],
    ['1.5 t', 1500],
    ['100 lb', 45.359],
  ])('%s is %d kg', async (cell, kg) => {
    expect((await ordersWith('weight (kg)', [cell])).orders[0].quantity).toEqual({ kg });
  });

  test.each([
    ['heavy', 'is not a number'],
    ['n/a', 'is not a number'],
    ['1,2,3', 'is not a number'],
    ['12 5', 'is not a number'],
    ['10-20', 'is not a number'],
    ['1e999', 'is not a number'],
    ['2e12', 'too large'],
    ['-5', 'is negative'],
    ['3 pallets', 'not a unit for this column'],
    ['#N/A', 'spreadsheet error'],
    ['1,250', 'may mean 1250 or 1.2500'],
    ['1.250', 'may mean 1250 or 1.2500'],
  ])('%s is refused: %s', async (cell, cause) => {
    expect(messages(await ordersWith('weight (kg)', [cell]))).toContain(cause);
  });

  test("1,250 is read as the column's other numbers show, with a notice", async () => {
    const english = await ordersWith('kg', ['1,250', '2.5']);
    expect(english.orders[0].quantity).toEqual({ kg: 1250 });
    expect(english.notices).toEqual(['Row 2: the comma in "kg" was taken as one that separates thousands.']);
    expect((await ordersWith('kg', ['1,250', '2,5'])).orders[0].quantity).toEqual({ kg: 1.25 });
    expect(messages(await ordersWith('kg', ['1,250', '2,5', '2.5']))).toContain('may mean');
    expect((await ordersWith('kg', ['1,250'], { decimalMark: ',' })).orders[0].quantity).toEqual({ kg: 1.25 });
  });

  test.each([
    ['Gewicht in t', { kg: 2000 }],
    ['weightKg', { kg: 2 }],
    ['Paletten', { pallets: 2 }],
    ['Volume [m³]', { m3: 2 }],
    ['Qty', { units: 2 }],
    ['Quantity (Frozen)', { frozen: 2 }],
  ])('a 2 under %s is %o', async (header, quantity) => {
    expect((await ordersWith(header, ['2'])).orders[0].quantity).toEqual(quantity);
  });

  test('an unknown unit leaves the column unused, and a missing one is assumed aloud', async () => {
    expect((await ordersWith('weight (stone)', ['2'])).notices).toEqual(['Column "weight (stone)" is not used.']);
    expect((await ordersWith('weight', ['2'])).notices).toEqual([
      'Column "weight" states no unit, and was read as kg.',
    ]);
  });

  test('rounding and missing amounts are noticed', async () => {
    const { orders, notices } = await ordersWith('m3', ['0.0126', '']);
    expect(orders.map(({ quantity }) => quantity)).toEqual([{ m3: 0.013 }, undefined]);
    expect(notices).toEqual([expect.stringMatching(/^Row 2: .* rounded/), expect.stringMatching(/^Row 3: no amount/)]);
  });
});

describe('times', () => {
  test.each([
    ['8:30', '08:30'],
    ['0830', '08:30'],
    ['830', '08:30'],
    ['8h30', '08:30'],
    ['8.30 Uhr', '08:30'],
    ['8', '08:00'],
    ['08:30:15', '08:30:15'],
    ['12:15 AM', '00:15'],
    ['12 p.m.', '12:00'],
    ['0.354166667', '08:30'], // 8.5 / 24
    ['46392.75', '18:00'],
    ['2027-01-05T08:30:00', '08:30'],
    ['30.12.1899 08:30', '08:30'],
    ['25:30', '25:30'],
  ])('%s is %s', async (cell, time) => {
    expect((await ordersWith('from', [cell])).orders[0].delivery.windows).toEqual([[time, '48:00']]);
  });

  test.each([
    ['08:75', 'is not a time'],
    ['13 pm', 'is not a time'],
    ['30', 'is not a time'],
    ['morning', 'is not a time'],
    ['8.5', 'decimal hours'],
    ['0.25', 'fraction of a day'],
    ['2027-01-05T08:30:00Z', 'time zone'],
    ['2027-02-30 08:00', 'is not a date'],
  ])('%s is refused: %s', async (cell, cause) => {
    expect(messages(await ordersWith('from', [cell]))).toContain(cause);
  });

  test('other times in the file decide what 0.25 and 8.25 are', async () => {
    expect((await ordersWith('from;to', ['0.25;0.375'])).orders[0].delivery.windows).toEqual([['06:00', '09:00']]);
    expect((await ordersWith('from', ['8.25', '9.5'])).orders).toEqual([]);
  });

  test.each([
    ['8-12', '08:00,12:00'],
    ['1-3pm', '13:00,15:00'],
    ['11-1pm', '11:00,13:00'],
    ['von 8.00 bis 9.30 Uhr', '08:00,09:30'],
    ['de 8h à 10h30', '08:00,10:30'],
    ['13:30–17:00 / 07:00–12:00', '07:00,12:00,13:30,17:00'],
    ['by 10:00', '00:00,10:00'],
    ['between 8 and 10', '08:00,10:00'],
    ['entre 8h et 10h30', '08:00,10:30'],
    ['zwischen 7 und 9 Uhr und zwischen 14 und 16 Uhr', '07:00,09:00,14:00,16:00'],
    ['ab 14 Uhr', '14:00,48:00'],
    ['18:00-00:00', '18:00,24:00'],
    ['22:00-06:00', '22:00,06:00'],
    ['all day', undefined],
  ])('the window %s is %s', async (cell, ends) => {
    expect((await ordersWith('window', [cell])).orders[0].delivery.windows?.join()).toBe(ends);
  });

  test.each([
    ['14:00-10:00', 'ends before it starts'],
    ['9-5', 'in the afternoon, end it at 17:00'],
    ['11:00-1:00', 'in the afternoon, end it at 13:00. If it runs into the next day, end it at 25:00'],
    ['12:30-1:30', 'in the afternoon, end it at 13:30'],
    ['00:00-00:00', 'midnight or all day'],
    ['10:00', 'is not a time window'],
  ])('the window %s is refused: %s', async (cell, cause) => {
    expect(messages(await ordersWith('window', [cell]))).toContain(cause);
  });

  test.each([
    ['service (min)', '7,5', 450],
    ['service (h)', '0.5', 1800],
    ['service (min)', '90 s', 90],
    ['service', '0:10', 600],
    ['service', '1h 30min', 5400],
    ['service', '6 h', 21_600],
  ])('under %s, %s lasts %d s', async (header, cell, seconds) => {
    expect((await ordersWith(header, [cell])).orders[0].delivery.seconds).toBe(seconds);
  });

  test.each(['10:00', '600', '0.00694'])('a service time of %s needs its unit', async (cell) => {
    expect(messages(await ordersWith('service', [cell]))).toContain('like "10 min"');
  });
});

describe('dates', () => {
  test.each([
    '2027-01-15',
    '15.01.27',
    '15/01/2027',
    '1/15/2027',
    '15-Jan-27',
    'Jan 15, 2027',
    '15 janvier 2027',
    '20270115',
    '46402',
  ])('%s is 15 January 2027', async (cell) => {
    expect((await ordersWith('date', [cell])).date).toBe('2027-01-15');
  });

  test('03/04/2027 gives no date unless one is stated', async () => {
    const result = await ordersWith('date', ['03/04/2027']);
    expect([result.date, result.orders.length]).toEqual([undefined, 1]);
    expect(result.notices.join()).toContain('day or the month first');
    for (const date of ['2027-03-04', '2027-04-03']) {
      expect((await ordersWith('date', ['03/04/2027'], { date })).orders).toHaveLength(1);
    }
  });

  test('rows for another day are listed, not mixed in', async () => {
    const rows = ['2027-01-13', '2027-01-12', '2027-01-13'];
    expect((await ordersWith('date', rows)).problems.map(({ row }) => row)).toEqual([3]);
    expect((await ordersWith('date', rows, { date: '2027-01-12' })).problems.map(({ row }) => row)).toEqual([2, 4]);
  });

  test("times on the day after the row's date run past 24:00", async () => {
    const { orders } = await ordersWith('date;from;to', ['2027-01-12;2027-01-13 01:00;2027-01-13 02:30']);
    expect(orders[0].delivery.windows).toEqual([['25:00', '26:30']]);
  });
});

describe('positions', () => {
  test.each([
    ['47.5, -9.25', 47.5, -9.25],
    ['(47,5 9,25)', 47.5, 9.25],
    ['47.5,9.25', 47.5, 9.25],
    [`33°30'36"S 151°15'E`, -33.51, 151.25], // 30/60 + 36/3600 = 0.51
  ])('%s is %d, %d', async (cell, lat, lon) => {
    expect((await ordersIn('order;position', `1;${cell}`)).sites[0]).toMatchObject({ lat, lon });
  });

  test.each([
    ['9.52;47.14', 'swapped'],
    ['0;0', 'missing position'],
    ['52.14;9.52', '556 km from the other rows'], // 5° of a meridian at 111.2 km each
    ['471400;95200', 'not on the globe'],
    ['47.14;', 'no longitude'],
    ['9.52 E;47.14 N', 'is not a latitude'],
  ])('%s is refused: %s', async (cells, cause) => {
    const result = await ordersIn('order;lat;lon', '1;47.14;9.52', '2;47.14;9.52', '3;47.14;9.52', `4;${cells}`);
    expect(result.orders).toHaveLength(3);
    expect(messages(result)).toContain(cause);
  });

  test('the rows of a long-distance business are not far off', async () => {
    const result = await ordersIn('order;lat;lon', '1;47.1;9.5', '2;52.5;13.4', '3;48.9;2.4', '4;40.4;-3.7');
    expect(result.problems).toEqual([]);
  });
});
