import * as fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { display } from '../../../renderer/ui/format.ts';
import * as kinds from '../../../renderer/ui/forms/kinds.ts';
import { datesText, readDate, readDates, readWeekdays, weekdaysText } from '../../../renderer/ui/typing/calendar.ts';
import { factText, listText, readFact, readList, readRun } from '../../../renderer/ui/typing/lists.ts';
import { readNumber, readPosition } from '../../../renderer/ui/typing/numbers.ts';
import {
  durationText,
  readDuration,
  readSpan,
  readTime,
  spanText,
  storedTime,
  timeText,
} from '../../../renderer/ui/typing/times.ts';

const usual = display.value;
afterEach(() => (display.value = usual));
const SEEDED = { seed: 5, numRuns: 300 };

test.each([
  ['8', '08:00'],
  ['830', '08:30'],
  ['0830', '08:30'],
  ['8.30', '08:30'],
  ['8h30', '08:30'],
  ['8h', '08:00'],
  ['17', '17:00'],
  ['8 AM', '08:00'],
  ['8:30pm', '20:30'],
  ['12 a.m.', '00:00'],
  ['12pm', '12:00'],
  ['noon', '12:00'],
  ['８：３０', '08:30'],
  ['25:30', '25:30'],
  ['01:30 +1', '25:30'],
  ['08:30:15', '08:30:15'],
])('the time %s is %s', (typed, time) => {
  expect(storedTime(readTime(typed))).toBe(time);
});

test.each(['08:75', '8.5', '13 pm', 'soon', '85', '-8'])('%s is not a time', (typed) => {
  expect(() => readTime(typed)).toThrow(`“${typed}” is not a time. Type one like 08:45.`);
});

test.each([
  ['8-12', '08:00 12:00'],
  ['9 to 5', '09:00 17:00'],
  ['8:30–5:15', '08:30 17:15'],
  ['1-3pm', '13:00 15:00'],
  ['11-1pm', '11:00 13:00'],
  ['22-6', '22:00 30:00'],
  ['09:00-05:00', '09:00 29:00'],
  ['by 9', '00:00 09:00'],
  ['after 14', '14:00 24:00'],
  ['from 8 to 9', '08:00 09:00'],
  ['between 1130 and 1330', '11:30 13:30'],
  ['by midnight', '00:00 24:00'],
])('the window %s is %s', (typed, times) => {
  expect(readSpan(typed).map(storedTime).join(' ')).toBe(times);
});

test('one time is not a window, since it might be either end', () => {
  expect(() => readSpan('9:00')).toThrow('is not a window');
});

test('lengths of time take their unit from the text, or else from the field', () => {
  const typed = ['6', '6 min', '1h30', '1:30', '1,5 h', '90 s', '2 hours 5 minutes', '0.5'];
  expect(typed.map((text) => readDuration(text))).toEqual([360, 360, 5400, 5400, 5400, 90, 7500, 30]);
  expect(kinds.hours.read('8')).toBe(28_800);
  expect(() => kinds.minutes.read('-5')).toThrow('cannot be negative');
});

test.each([24, 12] as const)('what is shown on a %i-hour clock reads back the same', (clock) => {
  display.value = { ...usual, clock };
  const seconds = fc.oneof(
    fc.nat(200_000),
    fc.nat(60).map((hour) => hour * 3600),
  );
  fc.assert(
    fc.property(seconds, seconds, (from, length) => {
      expect(readTime(timeText(from))).toBe(from);
      expect(readSpan(spanText([from, from + length]))).toEqual([from, from + length]);
      expect(readDuration(durationText(length))).toBe(length);
    }),
    SEEDED,
  );
});

test('numbers take either decimal mark, and the system’s habit settles 1,250', () => {
  const read = (habit) => (text) => readNumber(text, habit).value;
  expect(['12,5', '1,250', "1'250.5", '1.250,5', '1 250', '€ 3', '−2'].map(read('.'))).toEqual([
    12.5, 1250, 1250.5, 1250.5, 1250, 3, -2,
  ]);
  expect(['1,250', '12.5', '1.125'].map(read(','))).toEqual([1.25, 12.5, 1.125]);
  expect(() => readNumber('1.250', ',')).toThrow('may mean 1250 or 1.25');
  expect(() => readNumber('1,2,3')).toThrow('is not a number');
});

test('an amount converts weights, refuses other units, and is never cut short', () => {
  expect(['12 t', '1 200 kg', '500 g'].map(kinds.amount('kg').read)).toEqual([12_000, 1200, 0.5]);
  expect(() => kinds.amount('crates').read('3 kg')).toThrow('counted in crates, not kg');
  expect(() => kinds.amount('kg').read('1.2345')).toThrow('at most 3 decimals');
});

test('in miles, distances, speeds and costs are stored in metric', () => {
  display.value = { ...usual, distance: 'mi' };
  expect(['100', '16.09344 km'].map(kinds.metres().read)).toEqual([160_934, 16_093]);
  expect(kinds.speed().read('25')).toBeCloseTo(40.2336, 4);
  expect(kinds.moneyPerDistance().read('1.6093')).toBeCloseTo(1, 4);
  expect(kinds.moneyPerDistance().show(kinds.moneyPerDistance().read('2'))).toBe('2');
});

test.each(['47.5, 9.25', '47.5 9.25', '47,5; 9,25', '47,5 9,25', '47.5,9.25', '(47.5, 9.25)', `47°30'0"N 9°15'E`])(
  '%s is a position',
  (typed) => {
    expect(readPosition(typed)).toEqual({ lat: 47.5, lon: 9.25 });
  },
);

test('a position has two halves, in range', () => {
  expect(readPosition('33.9 S, 70.5 W')).toEqual({ lat: -33.9, lon: -70.5 });
  expect(() => readPosition('47,14')).toThrow('is not a position');
  expect(() => readPosition('151.2, -33.9')).toThrow('latitude first');
});

test('dates are read in any order that is clear, and asked about otherwise', () => {
  const read = (text) => readDate(text, '2026-12-20');
  expect(['2027-01-12', '12.1.27', '12 jan', 'January 12th, 2027', 'Tue 12 Jan 2027'].map(read)).toEqual(
    Array(5).fill('2027-01-12'),
  );
  expect(['25/12', '12/25/2026'].map(read)).toEqual(['2026-12-25', '2026-12-25']);
  expect(() => read('03/04')).toThrow('which is the month');
  expect(() => read('30 Feb')).toThrow('is not a date');
});

test('ranges of dates and of weekdays are spelt out and folded again', () => {
  const dates = readDates('31 Dec to 2 Jan, 6 Jan', '2026-12-20');
  expect(dates).toEqual(['2026-12-31', '2027-01-01', '2027-01-02', '2027-01-06']);
  expect(datesText(dates)).toBe('31 Dec 2026 to 2 Jan 2027, 6 Jan 2027');
  expect(readDates(datesText(dates), '2020-01-01')).toEqual(dates);
  expect(readWeekdays('sat - Tue, thursday')).toEqual([0, 1, 3, 5, 6]);
  expect(weekdaysText(readWeekdays('weekdays'))).toBe('Mon–Fri');
});

test('any list and any fact reads back the same', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1 ,;"[].-'), minLength: 1 });
  const fact = fc.oneof(
    text,
    fc.integer(),
    fc.boolean(),
    fc.constantFrom('yes', '007', '', 2.5),
    fc.array(fc.oneof(text, fc.integer())),
  );
  fc.assert(
    fc.property(fc.array(text), fact, (items, value) => {
      expect(readList(listText(items))).toEqual(items);
      expect(readFact(factText(value))).toEqual(value);
    }),
    SEEDED,
  );
});

test.each([
  ['truck 2-10', ['Truck 2', 'Truck 10']],
  ['Truck 1 to 2', ['Truck 1', 'Truck 2']],
  ['Van 1-2', ['Van 1-2']],
  ['Truck 3-9', ['Truck 3-9']],
  ['Truck 1', ['Truck 1']],
])('“%s” in a list of vehicles stands for %j', (text, names) => {
  expect(readRun(text, ['Truck 1', 'Truck 2', 'Truck 10', 'Truck 11', 'Van 1', 'Van 1-2'])).toEqual(names);
});
