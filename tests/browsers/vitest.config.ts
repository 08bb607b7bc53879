import { defineConfig } from 'vitest/config';
import { IN_THE_WINDOW } from '../vitest.config.ts';

// The shared page, in Debian's own Chromium, Firefox and WebKit.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  test: { ...IN_THE_WINDOW, globalSetup: 'tests/browsers/setup.ts', include: ['tests/browsers/*.test.ts'] },
});
