import { defineConfig } from 'vitest/config';
import { IN_THE_WINDOW } from '../vitest.config.ts';

// Sweeps: every slide and panel of the real window, what a long sitting leaves behind, and thousands of meshes.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  test: { ...IN_THE_WINDOW, include: ['tests/long/*.test.ts'] },
});
