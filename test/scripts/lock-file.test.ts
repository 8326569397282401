import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test("the lock file names no registry, so that it installs from the user's own", () => {
  const { packages } = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8'));
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});
