// The inner loop: lint and types from their caches, and the quick unit tests that the uncommitted change touches.
// npm run check [-- COMMIT] counts the change from that commit instead.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';

const CACHE = 'node_modules/.cache';
const base = process.argv[2] ?? 'HEAD';
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).split('\n').filter(existsSync);
const changed = [...git('diff', '--name-only', base), ...git('ls-files', '--others', '--exclude-standard')];

/** Runs each after the one before it, whatever became of that. Returns whether all passed. */
async function inTurn(...commands) {
  let passed = true;
  for (const command of commands) {
    const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit');
    passed &&= status === 0;
  }
  return passed;
}

// Some tests run the built command or its worker.
const isBuilt =
  existsSync('dist/cli/main.js') && !changed.some((path) => /^src\/(?!app\/).*(?<!\.test)\.ts$/.test(path));
const results = await Promise.all([
  inTurn(`eslint --max-warnings 0 --cache --cache-location ${CACHE}/eslint .`),
  inTurn(
    `tsc --incremental --tsBuildInfoFile ${CACHE}/tsc.json`,
    'prettier --check --cache --log-level warn .',
    ...(isBuilt ? [] : ['vite build --logLevel warn --config vite.cli.config.ts']),
    `vitest run --tags-filter "!slow" --passWithNoTests --changed ${base}`,
  ),
]);
process.exitCode = results.every(Boolean) ? 0 : 1;
