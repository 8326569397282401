import { expect, test } from 'vitest';
import { shortChange } from '../../scripts/bench/short-change.ts';

const instance = 'NODE_COORD_SECTION\n1 0 0\n2 99 20\n3 3 4\nDEMAND_SECTION\n1 0\n';

test('a tenth is made up for each leg whose whole length the checker cuts down', () => {
  // 99² + 20² = 101², out and back.
  expect(shortChange(instance, 'Route #1: 1\nRoute #2: 2\nCost 212')).toBe(0.2);
  expect(shortChange(instance, 'Route #1: 2\nCost 10')).toBe(0);
});
