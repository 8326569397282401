import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { expectDone, expectRefusal, folderWith, TRIANGLE } from './waybill.ts';

const ORDERS = `order,customer,lat,lon,weight (kg),from,to
1,Bakery,47.141,9.5215,10,08:00,10:00
2,Butcher,47.165,9.5097,20,08:00,12:00
`;
const BAD_ROW = '3,Grocer,47.108,9.5262,10,08:75,10:00\n';
const FLEET = `vehicle,driver,depot,depot lat,depot lon,shift start,shift end,weight (kg)
Van 1,Driver 1,Yard,47.15,9.52,07:00,15:00,500
`;
const PLAN = 'plan --orders orders.csv --fleet fleet.csv --out day --iterations 200';

describe('import', () => {
  test('gives the good rows, and a problem for each bad one', () => {
    const result = folderWith({ 'orders.csv': ORDERS + BAD_ROW }).run('import orders.csv');
    expectDone(result);
    const imported = JSON.parse(result.stdout);
    expect(Object.keys(imported)).toEqual(['sites', 'orders', 'problems']);
    expect(imported).toMatchObject({ orders: [{ id: '1' }, { id: '2' }], problems: [{ row: 4, column: 'from' }] });
    expect(result.stderr).toContain('08:75');
  });

  test('states the same limit on size as the window does', () => {
    const folder = folderWith({ 'huge.csv': Buffer.alloc(51 * 2 ** 20) });
    expectRefusal(folder.run('import huge.csv'), 'huge.csv: The file is 51 MB, and the limit is 50 MB. Split it');
  });

  test('refuses a file with no row that can be read', () => {
    const folder = folderWith({ 'bad.csv': `${ORDERS.split('\n')[0]}\n${BAD_ROW}`, 'empty.csv': '' });
    expectRefusal(folder.run('import bad.csv'), 'Row 2, "from"');
    expectRefusal(folder.run('import empty.csv'), 'waybill: empty.csv: ');
  });

  test('takes the decimal mark from its flag', () => {
    const folder = folderWith({ 'orders.csv': 'order;lat;lon;weight (kg)\n1;47;9;1,250\n' });
    const weight = (mark) =>
      Object.values(JSON.parse(folder.run(`import orders.csv --decimal-mark ${mark}`).stdout).orders[0].quantity);
    expect([weight(','), weight('.')]).toEqual([[1.25], [1250]]);
  });

  test('takes a row far from the others only when told how far they reach', () => {
    // Five degrees of latitude are 556 km.
    const folder = folderWith({ 'orders.csv': `${ORDERS}3,Far,52.141,9.5215,10,,\n` });
    const count = (flags) => JSON.parse(folder.run(`import orders.csv ${flags}`).stdout).orders.length;
    expect([count(''), count('--far-km 600')]).toEqual([2, 3]);
  });

  test('reads the named sheet of a workbook', async () => {
    const day = (sheet, id) => ({
      sheet,
      data: [
        ['order', 'lat', 'lon'],
        [id, 47.1, 9.5],
      ],
    });
    const workbook = await writeXlsxFile([day('Monday', 'M1'), day('Tuesday', 'T1')]).toBuffer();
    const result = folderWith({ 'week.xlsx': workbook }).run('import week.xlsx --sheet Tuesday');
    expectDone(result);
    expect(JSON.parse(result.stdout).orders).toMatchObject([{ id: 'T1' }]);
  });
});

describe('plan', () => {
  test('goes from two spreadsheets to a checked plan and run sheets', () => {
    const folder = folderWith({ 'orders.csv': ORDERS, 'fleet.csv': FLEET });
    expectDone(folder.run(`${PLAN} --date 2027-01-12`));
    expect(folder.json('day/problem.json').date).toBe('2027-01-12');
    expect(folder.run('check day/problem.json day/plan.json').stdout).toMatch(
      /^0 faults, 0 orders left out, 1 vehicle/,
    );
    expect(folder.read('day/stops.csv')).toContain('Butcher');
    expect(folder.read('day/run-sheets.html')).toMatch(/Driver 1.*Bakery/s);
  });

  test('stops at a bad row, unless told to skip it', () => {
    const folder = folderWith({ 'orders.csv': ORDERS + BAD_ROW, 'fleet.csv': FLEET });
    expectRefusal(folder.run(PLAN), 'orders.csv: Row 4, "from"');
    expect(folder.has('day')).toBe(false);
    const result = folder.run(`${PLAN} --skip-bad-rows --quiet`);
    expectDone(result);
    expect(result.stderr).toContain('Planning without 1 row');
    expect(folder.json('day/problem.json').orders).toHaveLength(2);
  });

  test('takes a problem instead of spreadsheets', () => {
    const folder = folderWith({ 'p.json': TRIANGLE });
    expectDone(folder.run('plan --problem p.json --out day --iterations 100'));
    expect(folder.read('day/run-sheets.html')).toContain('Café Est');
  });

  test('writes for the paper and the spreadsheet that are asked for', () => {
    const folder = folderWith({ 'p.json': TRIANGLE });
    expectDone(folder.run('plan --problem p.json --out day --iterations 100 --paper Letter --separator ;'));
    expect(folder.read('day/run-sheets.html')).toContain('size: letter');
    expect(folder.read('day/stops.csv')).toContain('date;vehicle;driver');
  });

  test('plans every order of the templates', () => {
    const template = (name) => fileURLToPath(new URL(`../../../resources/templates/${name}.csv`, import.meta.url));
    const folder = folderWith();
    expectDone(
      folder.run([
        'plan',
        '--orders',
        template('orders'),
        '--fleet',
        template('fleet'),
        '--out',
        'day',
        '--iterations',
        '500',
      ]),
    );
    expect(folder.json('day/plan.json')).toMatchObject({ unassigned: [], violations: [] });
  });

  test.each([
    ['plan --orders orders.csv --out day', 'needs both --orders FILE and --fleet FILE'],
    ['plan --orders orders.csv --fleet fleet.csv', "required option '--out <DIR>'"],
    ['plan --orders orders.csv --fleet fleet.csv --out fleet.csv', 'a part of that path is a file'],
    ['plan --orders orders.csv --problem p.json --out day', 'cannot be used with'],
    ['solve orders.csv', 'To plan from spreadsheets: waybill plan'],
    [`${PLAN} --date 2027-02-30`, 'Use a date like'],
    [`${PLAN} --map roads.osm.pbf`, 'Cannot read roads.osm.pbf'],
  ])('waybill %s is refused', (command, message) => {
    expectRefusal(folderWith({ 'orders.csv': ORDERS, 'fleet.csv': FLEET }).run(command), message);
  });
});
