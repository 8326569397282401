import { defineConfig } from 'vitest/config';
import { electronEnvironment } from './scripts/setup/electron.mjs';

/** One window at a time, after the unit tests: they share a display and its focus. */
const WINDOWS = { env: electronEnvironment(), fileParallelism: false, testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/app/**', 'test/packaged/**'],
          // Long enough that only a hang fails, however busy the machine is.
          testTimeout: 300_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'app',
          include: ['test/app/**/*.test.ts'],
          sequence: { groupOrder: 1 },
          ...WINDOWS,
        },
      },
      {
        test: {
          name: 'packaged',
          include: ['test/packaged/*.test.ts', 'test/app/day.test.ts'],
          globalSetup: 'test/packaged/install.ts',
          sequence: { groupOrder: 2 },
          ...WINDOWS,
        },
      },
    ],
  },
});
