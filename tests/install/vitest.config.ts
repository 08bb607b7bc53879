import { defineConfig } from 'vitest/config';

// These fetch and unpack hundreds of packages, so on a busy machine one can take many minutes.
// The time limit only catches a hang.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  test: {
    globalSetup: 'tests/e2e/setup.ts',
    include: ['tests/install/*.test.ts'],
    testTimeout: 1_200_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 120_000 } },
  },
});
