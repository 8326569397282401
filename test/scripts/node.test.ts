import { expect, test } from 'vitest';
import { isNewEnough } from '../../scripts/setup/node.mjs';

test('the tools take Node 22.18 and later of that line, or 24 and later', () => {
  const versions = ['', 'v20.20.2', 'v22.17.1', 'v22.18.0', 'v23.1.0', 'v24.0.0\n', 'v26.1.0'];
  expect(versions.filter(isNewEnough)).toEqual(['v22.18.0', 'v24.0.0\n', 'v26.1.0']);
});
