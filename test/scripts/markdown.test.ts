import { expect, test } from 'vitest';
import { figure, mean, table } from '../../scripts/bench/markdown.ts';

test('a table sets text left and figures right', () => {
  expect(table(['Name', 'Gap'], [['a', '10.5%']])).toBe('| Name |   Gap |\n| ---- | ----: |\n| a    | 10.5% |');
});

test('a missing result leaves no mean', () => {
  expect(mean([1, 2])).toBe(1.5);
  expect(figure(mean([1, undefined]), 2, '%')).toBe('–');
});

test('a gap that rounds to nothing has no sign', () => {
  expect([figure(-0.001, 2, '%'), figure(1234.5, 2)]).toEqual(['0.00%', '1,234.50']);
});
