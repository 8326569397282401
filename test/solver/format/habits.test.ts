import { expect, test } from 'vitest';
import { reword } from '../../../solver/format/habits.ts';

const AMERICAN = { hours: 12, distance: 'mi' } as const;

test.each([
  ['open 00:05–12:00, 13:30–24:00', 'open 12:05\u00a0am–12:00\u00a0pm, 1:30\u00a0pm–12:00\u00a0am'],
  ['drives 1,609.3 km over its limit', 'drives 1,000 mi over its limit'],
  ['850 m, 91 m and 12 min', '0.5 mi, 100 yd and 12 min'],
  ['4 m³ over at 40 km/h', '4 m³ over at 40 km/h'],
  ['rule "not after 16:00" at 16:00', 'rule "not after 16:00" at 4:00\u00a0pm'],
  ['Services 12 km is 12 km away', 'Services 12 km is 7.5 mi away'],
])('rewords %s', (message, expected) => {
  expect(reword(message, AMERICAN, ['Services 12 km', 'Van 12'])).toBe(expected);
});
