import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,docs}/**/*.test.ts'],
    setupFiles: ['testing/setup.ts'],
    // The default on two cores is one, and the installs in docs/ would keep every other test waiting.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Only there to end a hang: no test is about speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
