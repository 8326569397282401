import { afterEach, expect, test } from 'vitest';
import { vehicleColour } from '../../renderer/ui/colours.ts';
import {
  addDays,
  clock,
  dayName,
  display,
  distance,
  duration,
  goods,
  money,
  momentName,
  orderLabel,
  shortDayName,
  windows,
} from '../../renderer/ui/format.ts';
import { keysText } from '../../renderer/ui/keys-text.ts';

const usual = display.value;
const choose = (settings) => (display.value = { ...usual, ...settings });
afterEach(() => choose({}));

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

test('a twelve-hour clock calls noon and midnight twelve', () => {
  choose({ clock: 12 });
  expect([0, 12 * 3600, 13.5 * 3600, 25 * 3600].map(clock)).toEqual(['12:00 am', '12:00 pm', '1:30 pm', '1:00 am +1']);
});

test('distances follow the choice of miles', () => {
  choose({ distance: 'mi' });
  expect([4023, 160_934].map(distance)).toEqual(['2.5 mi', '100 mi']);
});

test('money has its sign, and cents while it is small', () => {
  const texts = (currency) => (choose({ currency }), [1204.4, 8.4, -3, -0.001].map(money));
  expect(texts('EUR')).toEqual(['€1,204', '€8.40', '−€3', '€0.00']);
  expect(texts('CHF')[0]).toBe('CHF 1,204');
  expect(texts('')[0]).toBe('1,204');
});

test('an amount names its unit, unless that is the commodity', () => {
  choose({
    commodities: [
      { id: 'frozen', unit: 'pallets' },
      { id: 'kg', unit: 'kg' },
    ],
  });
  expect(goods({ frozen: 2, kg: 80 })).toBe('2 pallets frozen, 80 kg');
});

test('a window that opens at midnight is a deadline', () => {
  const hours = (...spans) => windows(spans.map((span) => span.map((hour) => hour * 3600)));
  expect([hours([0, 8]), hours([0, 24]), hours([0, 7], [9, 10])]).toEqual([
    'by 08:00',
    '00:00–00:00 +1',
    'by 07:00, 09:00–10:00',
  ]);
});

test('a day can go without its year, and a moment is named by this computer’s clock', () => {
  expect(shortDayName('2027-01-12')).toBe('Tue 12 Jan');
  expect(momentName(new Date(2027, 0, 12, 23, 59).getTime())).toBe('Tue 12 Jan 2027, 23:59');
});

test('keys are written with signs on macOS, and in words elsewhere', () => {
  const keys = ['Ctrl+F, /', 'Ctrl+Shift+Enter', 'Alt+2, Alt+3', 'Shift+F10', '+ − 0'];
  expect(keys.map((key) => keysText(key, 'MacIntel'))).toEqual(['⌘F, /', '⇧⌘↩', '⌥2, ⌥3', '⇧F10', '+ − 0']);
  expect(keys.map((key) => keysText(key, 'Win32'))).toEqual(keys);
});

test('an order whose id begins with its customer’s name does not say that name twice', () => {
  const labels = ['A17', 'Inn', 'Inn to Lab', 'Inn (2)', 'Inner 4'].map((id) => orderLabel('Inn', id));
  expect(labels).toEqual(['Inn (A17)', 'Inn', 'Inn to Lab', 'Inn (2)', 'Inn (Inner 4)']);
});
