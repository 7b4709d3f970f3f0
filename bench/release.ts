import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { build } from 'vite';
import { blocksOf, type Forest } from '../src/forest/forest';
import { SHELTERWOOD_PRESET, type Settings } from '../src/forest/settings';
import { inScratchFolder } from '../testing/command';
import { inProject } from '../testing/paths';
import { unpack } from './earlier-commit';
import { table } from './report';
import { seededForest, withBlocks, withSites } from './seeded-forest';

const RELEASE = '799aa74';
const TARGETS = { release: 1.1, zones: 4, shelterwood: 1.5 };
/** Ends a solve that has stalled, which is a miss by then. */
const TIME_LIMIT = 20;

/** One side of a comparison: which build solves what. */
interface Side {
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

type PathOf = (name: string) => string;

/** The quickest run of each side. They take turns, so that a busy spell of the machine falls on all. */
function race(at: PathOf, sides: readonly Side[], rounds: number): Timed[] {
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

function compared(base: Timed, own: Timed, target: number): string[] {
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

/**
 * The growth model has changed since the release, so both get today's stands and yield tables. 100 whole stands are
 * left out, since both engines take their whole time limit over them.
 */
function benchPresentCases(at: PathOf, engines: readonly [release: string, now: string]): void {
  const row = table(`Against the release, ${RELEASE}`, 'stands', 'seed', 'λ', 'with', 'release', 'now', '×', 'target');
  const alongLambda = (stands: number, seed: number) =>
    [0, 0.5, 1].map((lambda) => [stands, seed, lambda, {}] as const);
  for (const [stands, seed, lambda, changes] of [
    ...[1, 2, 3].flatMap((seed) => alongLambda(100, seed)),
    ...alongLambda(1000, 1),
    ...alongLambda(10_000, 1),
    [1000, 1, 0.5, { allocation: 'whole-stand' }],
    [10_000, 1, 0.5, { allocation: 'whole-stand' }],
    [25_000, 1, 0.5, {}],
    [25_000, 1, 0.5, { minRotation: 48 }],
  ] as const) {
    const { forest, settings } = seededForest(stands, seed);
    const sides = engines.map((engine) => ({ engine, forest, lambda, settings: { ...settings, ...changes } }));
    const [release, now] = race(at, sides, stands > 10_000 ? 2 : 3);
    row(stands, seed, lambda, Object.entries(changes).flat().join(' '), ...compared(release, now, TARGETS.release));
  }
}

function benchPractice(at: PathOf, engine: string): void {
  const plain = { engine, lambda: 0.5, ...seededForest(2000, 1) };
  const inBlocks = withBlocks(plain.forest, 20);
  const blocks = blocksOf(inBlocks.stands);
  const rules = [{ rule: 'flow', measure: 'volume', tolerance: 0.2, relativeTo: 'previous', blocks }] as const;
  const cases = [
    ['200 sites', TARGETS.zones, { forest: withSites(plain.forest, 200) }],
    ['a flow rule in each of 20 blocks', TARGETS.zones, { forest: inBlocks, settings: { ...plain.settings, rules } }],
    ['shelterwood', TARGETS.shelterwood, { settings: { ...plain.settings, shelterwood: SHELTERWOOD_PRESET } }],
  ] as const;
  const row = table('2,000 stands, λ = 0.5', 'with', '3 sites, no rule, one cut', 'with it', '×', 'target');
  const [base, ...timed] = race(at, [plain, ...cases.map(([, , changes]) => ({ ...plain, ...changes }))], 2);
  cases.forEach(([name, target], index) => row(name, ...compared(base, timed[index], target)));
}

/** In CPU time, each solve in a fresh process. It needs the repository's history. */
export const benchRelease = (): Promise<void> =>
  inScratchFolder(async (at: PathOf) => {
    symlinkSync(inProject('node_modules'), at('node_modules'), 'junction');
    const release = await buildEngine(
      unpack(RELEASE, at('release'), 'src', 'package.json', 'tsconfig.json'),
      at('built-release'),
    );
    const now = await buildEngine(inProject('.'), at('built-now'));
    benchPresentCases(at, [release, now]);
    benchPractice(at, now);
  });
