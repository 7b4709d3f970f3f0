import { blocksOf } from '../src/forest/forest';
import { SHELTERWOOD_PRESET } from '../src/forest/settings';
import { compared, race, withEngines, type PathOf } from './race';
import { table } from './report';
import { seededForest, withBlocks, withSites } from './seeded-forest';

const RELEASE = '799aa74';
const TARGETS = { release: 1.1, zones: 4, shelterwood: 1.5 };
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

/** In CPU time, each solve in a fresh process. */
export const benchRelease = (): Promise<void> =>
  withEngines(RELEASE, (at, engines) => {
    benchPresentCases(at, engines);
    benchPractice(at, engines[1]);
  });
