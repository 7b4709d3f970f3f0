import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These stand in for the browser's globals and its worker, so each needs modules of its own. */
const PAGE_STATE = 'src/app/state/*.test.ts';

export default defineConfig({
  test: {
    tags: [
      { name: 'slow', description: 'Installs, the benchmark and long proofs: npm run test:slow', timeout: 900_000 },
    ],
    setupFiles: ['testing/setup.ts'],
    // The default on two cores is one.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Only there to end a hang: no test is about speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      // Sharing its modules, HiGHS is compiled once and stays warm.
      {
        extends: true,
        test: { name: 'unit', include: ['{src,docs}/**/*.test.ts'], exclude: [PAGE_STATE], isolate: false },
      },
      { extends: true, test: { name: 'page state', include: [PAGE_STATE] } },
    ],
  },
});
