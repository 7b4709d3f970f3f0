import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { build } from 'vite';
import type { Forest } from '../src/forest/forest';
import type { Settings } from '../src/forest/settings';
import { inScratchFolder } from '../testing/command';
import { inProject } from '../testing/paths';
import { unpack } from './earlier-commit';

/** Ends a solve that has stalled, which is a miss by then. */
const TIME_LIMIT = 20;

/** One side of a comparison: which build solves what. */
export interface Side {
  readonly engine: string;
  readonly forest: Forest;
  readonly settings: Settings;
  readonly lambda: number;
}

interface Timed {
  readonly seconds: number;
  readonly status: string;
  readonly objective?: number;
}

export type PathOf = (name: string) => string;

/** The quickest run of each side. They take turns, so that a busy spell of the machine falls on all. */
export function race(at: PathOf, sides: readonly Side[], rounds: number): Timed[] {
  sides.forEach(({ forest, settings, lambda }, side) => {
    writeFileSync(at(`case${side}`), serialize({ forest, lambda, settings: { ...settings, timeLimit: TIME_LIMIT } }));
  });
  const run = ({ engine }: Side, side: number): Timed => {
    const args = [inProject('bench/timed-solve.js'), engine, at(`case${side}`)];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  };
  const runs = Array.from({ length: rounds }, () => sides.map(run));
  return runs.reduce((best, round) => round.map((one, side) => (one.seconds < best[side].seconds ? one : best[side])));
}

export function compared(base: Timed, own: Timed, target: number): string[] {
  const describe = ({ seconds, status, objective }: Timed) =>
    `${seconds.toFixed(2)} s, ${status} ${objective?.toFixed(5) ?? ''}`;
  const ratio = own.seconds / base.seconds;
  const met = ratio <= target && own.status === 'optimal';
  return [describe(base), describe(own), ratio.toFixed(2), `${target}: ${met ? 'met' : 'MISSED'}`];
}

/** Bundled as for users, which also spares every solve the compiling of TypeScript. */
async function buildEngine(root: string, outDir: string): Promise<string> {
  const input = ['planner', 'highs'].map((name) => join(root, 'src/optimise', `${name}.ts`));
  const rollupOptions = { input, output: { entryFileNames: '[name].mjs', chunkFileNames: '[hash].mjs' } };
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['highs'] },
    build: { ssr: true, outDir, rollupOptions },
  });
  return outDir;
}

/** Builds an earlier commit's engine and today's. It needs the repository's history. */
export const withEngines = (
  commit: string,
  work: (at: PathOf, engines: readonly [earlier: string, now: string]) => void,
): Promise<void> =>
  inScratchFolder(async (at: PathOf) => {
    symlinkSync(inProject('node_modules'), at('node_modules'), 'junction');
    const source = unpack(commit, at('earlier'), 'src', 'package.json', 'tsconfig.json');
    work(at, [await buildEngine(source, at('built-earlier')), await buildEngine(inProject('.'), at('built-now'))]);
  });
