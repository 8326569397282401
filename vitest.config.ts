import { defineConfig } from 'vitest/config';
import { electronEnvironment } from './scripts/setup/electron.mjs';

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/app/**'],
          // Long enough that only a hang fails, however busy the machine is.
          testTimeout: 300_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'app',
          include: ['test/app/**/*.test.ts'],
          env: electronEnvironment(),
          // One window at a time, after the unit tests: they share a display and its focus.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
