import { defineConfig } from 'vitest/config';

// The time limits only catch a hang. Speed is measured in tests/bench.
export default defineConfig({
  root: `${import.meta.dirname}/..`,
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          globalSetup: 'tests/setup.ts',
          include: ['tests/{shared,main,renderer,scripts}/**/*.test.ts'],
          testTimeout: 180_000,
          maxWorkers: '100%',
        },
      },
      {
        test: {
          name: 'e2e',
          globalSetup: 'tests/e2e/setup.ts',
          include: ['tests/e2e/**/*.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
          // Only on Linux does each file get a screen of its own.
          fileParallelism: process.platform === 'linux',
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
