import { defineConfig } from 'vitest/config';
import { IN_THE_WINDOW, SHADERS } from '../vitest.config.ts';

// Sweeps and very large inputs, which would make `npm test` too slow to run often.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  assetsInclude: SHADERS,
  test: { ...IN_THE_WINDOW, include: ['tests/long/*.test.ts'] },
});
