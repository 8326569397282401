import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { CellError } from '../../../main/importing/cells/cell-error.ts';
import { isDate, parseDate, parseStretches } from '../../../main/importing/cells/date.ts';
import { parseNumber } from '../../../main/importing/cells/number.ts';
import { parseDegrees, parsePosition } from '../../../main/importing/cells/position.ts';
import { parseClockDuration, parsePeriods, parseTime, toWindow } from '../../../main/importing/cells/time.ts';
import { splitByWeekday } from '../../../main/importing/cells/weekdays.ts';
import { FIELDS } from '../../../main/importing/columns/fields.ts';
import { importOrders } from '../../../main/importing/index.ts';
import { window } from '../../../solver/format/schema-values.ts';
import { readProblem } from '../../../solver/index.ts';
import { mutated, resultOrRefusal, runs, withOtherValues } from '../../fuzz.ts';
import { openDepot } from './depot.ts';

const WORDS = `0 1 7 8 12 24 25 47 59 99 0800 1,250 0.5 1e9 1e999 2027-01-12 2027-01-13 03/04/27 45000 9999-12-31 Jan Mo-Fr Sa
  closed off : . , - / ; ° ' " T Z h am pm min kg t € N W by from between and to midnight yes constructor __proto__ − ９`;
const word = fc.constantFrom(...WORDS.split(/\s+/), ' ', '\n');
const cell = fc.oneof(
  { weight: 3, arbitrary: word },
  { weight: 6, arbitrary: fc.array(word, { maxLength: 7 }).map((words) => words.join('')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 6 }) },
);
const style = fc.record({
  dateOrder: fc.constantFrom('day', 'month'),
  dayFractions: fc.boolean(),
  decimalHours: fc.boolean(),
  hoursAre: fc.constantFrom(undefined, 'decimal', 'clock'),
});
const isWhole = (seconds) => Number.isInteger(seconds) && seconds >= 0;

test.each([
  ['a number', (text) => Number.isFinite(parseNumber(text, () => '.').value)],
  ['a time', (text, how) => isWhole(parseTime(text, how).seconds)],
  ['a window', (text, how) => parsePeriods(text, how).every((it) => window.safeParse(toWindow(it)).success)],
  ['a duration', (text) => isWhole(parseClockDuration(text) ?? 0)],
  ['a date', (text, how) => isDate(parseDate(text, how.dateOrder))],
  ['days', (text, how) => parseStretches(text, how.dateOrder).flatMap(Object.values).every(isDate)],
  ['degrees', (text) => Number.isFinite(parseDegrees(text, 'lat'))],
  ['a position', (text) => Object.values(parsePosition(text)).every(Number.isFinite)],
  ['weekdays', (text) => (splitByWeekday(text) ?? []).every(({ days }) => days.every((day) => day >= 0 && day < 7))],
])('any cell gives %s that is sound, or is refused', async (_, isSound) => {
  const property = fc.asyncProperty(
    cell,
    style,
    async (text, how) => (await resultOrRefusal(() => isSound(text, how), CellError)) ?? true,
  );
  await fc.assert(property, runs(1000));
});

const template = (list) => readFileSync(new URL(`../../../resources/templates/${list}.csv`, import.meta.url));

/** The orders that come out, if any, make a problem that the solver takes. */
async function expectSoundOrders(bytes) {
  const { sites = [], orders = [] } = (await resultOrRefusal(() => importOrders(bytes))) ?? {};
  readProblem({ version: 1, sites, vehicles: [], orders });
}

test('a damaged text file gives sound orders, or is refused', async () => {
  await fc.assert(fc.asyncProperty(mutated(template('orders')), expectSoundOrders), runs(150));
});

test.each(Object.keys(FIELDS))('whatever the cells of %s hold, only sound records are stored', async (list) => {
  const [headers, ...rows] = Papa.parse(template(list).toString().trim()).data;
  const labels = Object.values(FIELDS[list]).map(({ label }) => label);
  const column = fc.tuple(fc.noBias(fc.constantFrom(...headers, ...labels)), cell);
  const depot = openDepot();
  const property = fc.asyncProperty(fc.array(column, { minLength: 1, maxLength: 3 }), async (changes) => {
    const row = new Map([...headers.map((name, at) => [name, rows[0][at]]), ...changes]);
    const bytes = Buffer.from(Papa.unparse([[...row.keys()], [...row.values()]]));
    await resultOrRefusal(() => depot.take(bytes, { list }));
    while (depot.store.replay('undo'));
  });
  await fc.assert(property, runs(40));
});

describe('a workbook', async () => {
  const bytes = await writeXlsxFile([
    ['order', 'customer', 'lat', 'lon', 'weight (kg)', 'from', 'date'],
    [
      '01',
      'Shop',
      47.1,
      9.5,
      12,
      { value: 0.375, format: 'hh:mm' },
      { value: new Date('2027-01-12'), format: 'd/m/yy' },
    ],
  ]).toBuffer();
  const parts = unzipSync(bytes);

  test('whose bytes are damaged reads as before, or is refused', async () => {
    const { orders } = await importOrders(bytes);
    const property = fc.asyncProperty(mutated(bytes), async (damaged) => {
      expect((await resultOrRefusal(() => importOrders(damaged)))?.orders ?? orders).toEqual(orders);
    });
    await fc.assert(property, runs(200));
  });

  test('with anything in its parts gives sound orders, or is refused', async () => {
    const values = fc.oneof(
      cell,
      fc.constantFrom('', '-1', '1.5', 'ZZZZZZZ9', 'A0', '4e9', 's', 'd', 'b', '&#x110000;', '../..'),
    );
    const changed = Object.entries(parts).flatMap(([name, part]) =>
      [mutated(part), withOtherValues(strFromU8(part), /(?<==")[^"]*|(?<=<[vt]>)[^<]*/g, values).map(strToU8)].map(
        (arbitrary) => ({
          weight: name.includes('worksheets/s') ? 6 : 1,
          arbitrary: arbitrary.map((content) => zipSync({ ...parts, [name]: content }, { level: 0 })),
        }),
      ),
    );
    await fc.assert(fc.asyncProperty(fc.oneof(...changed), expectSoundOrders), runs(250));
  });
});
