import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The installs take minutes, and started late they would end with a core standing idle. */
class InstallsFirst extends BaseSequencer {
  async sort(files: TestSpecification[]) {
    const installs = ({ moduleId }: TestSpecification) => Number(moduleId.endsWith('docs/commands.test.ts'));
    return (await super.sort(files)).sort((a, b) => installs(b) - installs(a));
  }
}

export default defineConfig({
  test: {
    include: ['{src,docs}/**/*.test.ts'],
    sequence: { sequencer: InstallsFirst },
    setupFiles: ['testing/setup.ts'],
    // The default on two cores is one, and the installs in docs/ would keep every other test waiting.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Only there to end a hang: no test is about speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
