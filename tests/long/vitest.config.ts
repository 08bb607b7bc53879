import { defineConfig } from 'vitest/config';
import { IN_THE_WINDOW } from '../vitest.config';

// Sweeps of the real window: every slide, every panel, and what a long sitting leaves behind.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  test: { ...IN_THE_WINDOW, include: ['tests/long/*.test.ts'] },
});
