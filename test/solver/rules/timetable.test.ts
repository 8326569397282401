import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberDocks } from '../../../solver/rules/dock-numbers.ts';
import { Timetable } from '../../../solver/rules/timetable.ts';

const booking = fc.tuple(fc.integer({ min: 10, max: 50 }), fc.integer({ min: 1, max: 10 }), fc.boolean());

test('the next and the last free start are those that counting every second finds', () => {
  const asked = fc.tuple(
    fc.integer({ min: 0, max: 70 }),
    fc.integer({ min: 1, max: 8 }),
    fc.integer({ min: 1, max: 3 }),
  );
  const property = fc.property(fc.array(booking, { maxLength: 14 }), asked, (bookings, [time, seconds, docks]) => {
    const timetable = new Timetable();
    for (const [from, length] of bookings) timetable.book(from, from + length, 1);
    for (const [from, length, cancelled] of bookings) if (cancelled) timetable.book(from, from + length, -1);
    const inUse = (at) =>
      bookings.filter(([from, length, cancelled]) => !cancelled && from <= at && at < from + length).length;
    const isFree = (start) =>
      Array.from({ length: seconds }, (_, i) => inUse(start + i)).every((count) => count < docks);
    const search = (start, step) => (isFree(start) ? start : search(start + step, step));
    expect(timetable.later(time, seconds, docks)).toBe(search(time, 1));
    expect(timetable.earlier(time, seconds, docks)).toBe(search(time, -1));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const book = (route, from, to, dock = 0) => ({ route, from, to, dock });

test('a booking keeps clear of a dock that a lock names for later', () => {
  // Dock 1 is locked from 10, so the long stop takes dock 2 and the short one slips in before the lock.
  const bookings = [book(0, 0, 20), book(1, 5, 10), book(2, 10, 30, 1)];
  expect(numberDocks(bookings, 2)).toBe(true);
  expect(bookings.map(({ dock }) => dock)).toEqual([2, 1, 1]);
});

test('a free count is not enough when each dock is locked for part of a stop', () => {
  expect(numberDocks([book(0, 0, 10, 1), book(1, 10, 20, 2), book(2, 5, 15)], 2)).toBe(false);
});

test('stops made back to back keep their dock', () => {
  // Dock 1 comes free at 10, just as route 1 begins its second stop.
  const bookings = [book(0, 0, 10), book(1, 5, 10), book(1, 10, 15)];
  expect(numberDocks(bookings, 2)).toBe(true);
  expect(bookings.map(({ dock }) => dock)).toEqual([1, 2, 2]);
});
