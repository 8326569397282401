import { expect, test } from 'vitest';
import { statusText } from '../../../main/cli/terminal.ts';

test('the bar fills with the share, and the line never reaches the last column', () => {
  expect(statusText('cost 12', 0.5, 40)).toBe('█████░░░░░  50%  cost 12');
  expect(statusText('cost 12', 1, 20)).toBe('█████ 100%  cost 12');
  expect(statusText('cost 12', 0, 16)).toBe('░░░░   0%  cost');
  expect(statusText('Reading the map.', undefined, 8)).toBe('Reading');
});
