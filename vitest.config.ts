import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,docs}/**/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    // Only there to end a hang: no test is about speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
