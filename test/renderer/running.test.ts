import { expect, test } from 'vitest';
import { retrySpan } from '../../renderer/running/choices.ts';
import { at } from './day.ts';

test.each([
  ['09:15', undefined, '09:30', '15:30'],
  ['09:16', '14:00', '10:00', '14:00'],
  ['13:40', '14:00', '14:00', '15:00'],
])('a stop that fails at %s, in a shift that ends at %s, is offered from %s to %s', (now, shiftEnd, from, to) => {
  expect(retrySpan(at(now), shiftEnd && at(shiftEnd))).toEqual([at(from), at(to)]);
});
