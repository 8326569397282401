import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { stopsCsv } from '../../../main/printing/index.ts';
import { busyDay } from './busy-day.ts';

const rowsOf = ({ problem, plan }, separator = ',') =>
  Papa.parse(stopsCsv(problem, plan, { separator }), { header: true, delimiter: separator, skipEmptyLines: true }).data;

test('the file opens with a byte-order mark and its fixed columns', () => {
  const { problem, plan } = busyDay();
  expect(stopsCsv(problem, plan).split('\r\n')[0]).toBe(
    '\ufeffdate,vehicle,driver,trip,stop,type,order,part,customer,address,phone,lat,lon,arrive,start,end,window,dock,with,notes,warnings,' +
      'quantity (kg),quantity (frozen),quantity (boxes)',
  );
});

test('every stop is a row, and visits are numbered along each route', () => {
  const rows = rowsOf(busyDay());
  expect(rows.map(({ stop }) => stop || '-').join('')).toBe('--1-23--4-' + '---12-');
  expect(rows[2]).toMatchObject({
    date: '2027-01-12',
    vehicle: 'Truck 1',
    customer: 'Bäckerei Süd',
    address: 'Am Weg 36, Vaduz',
    arrive: '05:45',
    start: '06:00',
    window: '06:00-08:00',
    notes: 'Key in the box\nRing twice',
    'quantity (kg)': '12.5',
  });
  expect(rows[8]).toMatchObject({ trip: '2', order: 'D', part: '2 of 2', 'quantity (kg)': '1250' });
  expect(rows[12]).toMatchObject({ type: 'take', with: 'Truck 1', warnings: 'Van 2 is 5 kg over.' });
  expect(rows[14]).toMatchObject({ start: '25:20', window: '23:00-25:00' });
});

test('semicolons come with decimal commas', () => {
  expect(rowsOf(busyDay(), ';')[5]).toMatchObject({ lon: '-9,5262', 'quantity (kg)': '0,1' });
});

test.each([
  ['=SUM(A1)', "'=SUM(A1)"],
  ['@home', "'@home"],
  ['-1+2\nmore', "'-1+2\nmore"],
  ['Shop;=SUM(A1)', "Shop;'=SUM(A1)"],
  ['A-Z + Co', 'A-Z + Co'],
])('the name %j is written %j', (name, cell) => {
  const day = busyDay();
  day.problem.sites[1].name = name;
  expect(rowsOf(day)[2].customer).toBe(cell);
});

test('phone numbers stay text, and negative numbers stay numbers', () => {
  const rows = rowsOf(busyDay());
  expect([rows[2].phone, rows[5].phone, rows[5].lon]).toEqual(["'+423 555 0101", "'0235550102", '-9.5262']);
});
