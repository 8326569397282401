import { expect, test } from 'vitest';
import { vehicleColour } from '../../renderer/ui/colours.ts';
import { addDays, clock, dayName, distance, duration, goods } from '../../renderer/ui/format.ts';

test('a time shows the minute in which it falls, and the day if it is a later one', () => {
  expect([0, 8 * 3600 + 59, 25.5 * 3600].map(clock)).toEqual(['00:00', '08:00', '01:30 +1']);
});

test('a length of time never has sixty minutes', () => {
  expect([0, 1500, 3590, 7500].map(duration)).toEqual(['0 min', '25 min', '1 h 00', '2 h 05']);
});

test('a short distance keeps its tenths', () => {
  expect([850, 9_440, 1_204_400].map(distance)).toEqual(['0.9 km', '9.4 km', '1,204 km']);
});

test('goods keep three decimals, and leave out what there is none of', () => {
  expect(goods({ kg: 1200.125, pallets: 0, crates: 2 })).toBe('1,200.125 kg, 2 crates');
});

test('days step across months, leap days and clock changes', () => {
  expect([addDays('2028-02-28', 1), addDays('2027-01-01', -1), addDays('2027-03-28', 1)]).toEqual([
    '2028-02-29',
    '2026-12-31',
    '2027-03-29',
  ]);
  expect(dayName('2027-01-12')).toBe('Tue 12 Jan 2027');
});

test('a hundred vehicles have a hundred colours', () => {
  expect(new Set(Array.from({ length: 100 }, (_, position) => vehicleColour(position))).size).toBe(100);
});
