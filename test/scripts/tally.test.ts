import { expect, test } from 'vitest';
import { tally } from '../../scripts/setup/tally.mjs';

const file = (status, ...tests) => ({ status, assertionResults: tests.map((status) => ({ status })) });

test('tests are counted by how they ended', () => {
  const report = {
    testResults: [file('passed', 'passed', 'skipped', 'todo'), file('failed', 'passed', 'failed', 'failed')],
  };
  expect(tally(report, 1)).toEqual({ passed: 2, failed: 2, skipped: 2 });
});

test('a file that cannot load is a failure', () => {
  expect(tally({ testResults: [file('passed', 'passed'), file('failed')] }, 1)).toEqual({
    passed: 1,
    failed: 1,
    skipped: 0,
  });
});

test('a run that fails outside every file, or leaves no report, is a failure', () => {
  expect(tally({ testResults: [file('passed', 'passed')] }, 1).failed).toBe(1);
  expect(tally(undefined, 0).failed).toBe(1);
  expect(tally({ testResults: [file('passed', 'passed')] }, 0).failed).toBe(0);
});
