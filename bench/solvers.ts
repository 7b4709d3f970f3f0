import { LIMITS } from '../src/forest/limits';
import { DEFAULT_SETTINGS } from '../src/forest/settings';
import { cbc, inCbc } from './cbc';
import { inNode, secondsTo, type Case, type Measured } from './measure';
import { mb, percentile, table } from './report';

const LAMBDAS = [0, 0.5, 1];
const REPEATS = 3;

async function ours(problem: Case, repeats = REPEATS): Promise<Measured> {
  const runs: Measured[] = [];
  while (runs.length < repeats) runs.push(await inNode({ mode: 'proof', ...problem }));
  const times = runs.map(({ seconds }) => seconds);
  return { ...runs[0], seconds: percentile(times, 0.5) };
}

const timeText = (seconds: number) => `${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;

function describe({ seconds, proven, gap, peakMb }: Measured): string {
  const reached = gap === undefined ? (proven ? 'proven' : 'no plan') : `${(100 * gap).toFixed(3)} %`;
  return `${proven ? '' : 'stopped at '}${timeText(seconds)}, ${reached}, ${mb(peakMb)}`;
}

/** A rival is raced to its first plan within the gap of our bound, whether or not it could prove that, or stop. */
function against(rival: Measured, own: Measured): string {
  const bound = (own.score ?? NaN) * (1 - (own.gap ?? NaN));
  const good = secondsTo(rival, bound / (1 - DEFAULT_SETTINGS.gap)) ?? (rival.proven ? rival.seconds : undefined);
  const times = ((good ?? rival.seconds) / own.seconds).toFixed(1);
  return [describe(rival), ...(good === undefined ? ['never', `over ${times}`] : [timeText(good), times])].join(' | ');
}

export async function benchRivals(): Promise<void> {
  const rivals = ['whole MIP in HiGHS', 'CBC'].flatMap((rival) => [rival, 'first plan within the gap', '× ours']);
  const row = table('Ours, the whole MIP in HiGHS, and CBC', 'stands', 'seed', 'λ', 'ours', ...rivals);
  const notRun = 'not run | | ';
  for (const [stands, seeds] of [
    [100, [1, 2, 3]],
    [1000, [1]],
    [10_000, [1]],
  ] as const) {
    for (const problem of seeds.flatMap((seed) => LAMBDAS.map((lambda) => ({ forest: { stands, seed }, lambda })))) {
      const own = await ours(problem);
      // Neither rival finishes on the largest forest, and once is enough to show it.
      const raced = stands < 10_000 || problem.lambda === 0.5;
      const whole = raced ? against(await inNode({ ...problem, mode: 'whole' }), own) : notRun;
      const other = raced && cbc ? against(await inCbc(problem), own) : notRun;
      row(stands, problem.forest.seed, problem.lambda, describe(own), whole, other);
    }
  }
}

export async function benchWholeStands(): Promise<void> {
  const row = table('Whole stands, λ = 0.5', 'stands', 'ours');
  const changes = { allocation: 'whole-stand' } as const;
  for (const stands of [100, 1000, 10_000])
    row(stands, describe(await ours({ forest: { stands, seed: 1 }, lambda: 0.5, changes }, 1)));
}

export async function benchLimits(): Promise<void> {
  const row = table('At the limits, λ = 0.5', 'stands', 'shortest rotation', 'prescriptions', 'ours');
  for (const minRotation of [80, 48]) {
    const own = await ours({ forest: { stands: LIMITS.stands, seed: 1 }, lambda: 0.5, changes: { minRotation } }, 1);
    row(LIMITS.stands, minRotation, own.prescriptions ?? '', describe(own));
  }
}
