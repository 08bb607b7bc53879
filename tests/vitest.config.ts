import { defineConfig } from 'vitest/config';

// The time limits only catch a hang. Speed is measured in tests/bench.
export const IN_THE_WINDOW = {
  globalSetup: 'tests/e2e/setup.ts',
  testTimeout: 180_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
  // Only on Linux does each file get a screen of its own.
  fileParallelism: process.platform === 'linux',
  maxWorkers: 2,
};

// The studio imports its shaders, though nothing is drawn under Node.
export const SHADERS = ['**/*.{vert,frag,glsl}'];

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  test: {
    projects: [
      {
        assetsInclude: SHADERS,
        test: {
          name: 'unit',
          globalSetup: 'tests/setup.ts',
          include: ['tests/{shared,main,renderer,scripts}/**/*.test.ts'],
          testTimeout: 180_000,
          maxWorkers: '100%',
          // Loading the source again for each file would take a minute. So a helper may not set hooks when it is imported.
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
        },
      },
      {
        test: {
          name: 'e2e',
          ...IN_THE_WINDOW,
          include: ['tests/e2e/**/*.test.ts'],
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
