import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { findOnPath } from '../scripts/programs.js';
import { LIMITS } from '../src/forest/limits';
import { inScratchFolder } from '../testing/command';
import { mb, memoryMb, percentile, table } from './report';

const CAP_SECONDS = Number(process.env.PINEA_BENCH_CAP ?? 60);
const LAMBDAS = [0, 0.5, 1];
const REPEATS = 3;
const cbc = findOnPath('cbc');

interface Measured {
  seconds: number;
  proven: boolean;
  gap: number | null;
  peakMb: number;
  prescriptions?: number;
}

/** Runs a program, handing each line that it prints to `hear`. Calling `startCap` has it killed a little past the cap. */
async function watch(
  command: string,
  args: string[],
  hear: (line: string, startCap: () => void) => void,
): Promise<number> {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  let peakMb = NaN;
  let cap: NodeJS.Timeout | undefined;
  const poll = setInterval(() => (peakMb = memoryMb(child.pid, 'VmHWM') || peakMb), 25);
  const startCap = () => (cap ??= setTimeout(() => child.kill('SIGKILL'), 1000 * (CAP_SECONDS + 3)));
  createInterface(child.stdout).on('line', (line) => hear(line, startCap));
  await once(child, 'close');
  clearInterval(poll);
  clearTimeout(cap);
  return peakMb;
}

async function inNode(job: Record<string, unknown> & { changes?: object }): Promise<Measured> {
  const script = fileURLToPath(new URL('one-solve.ts', import.meta.url));
  const capped = { ...job, changes: { timeLimit: CAP_SECONDS, ...job.changes } };
  let [latest, startedAt] = [{ seconds: 0, proven: false, gap: null }, 0];
  const peakMb = await watch(
    process.execPath,
    ['--import', 'tsx', script, JSON.stringify(capped)],
    (line, startCap) => {
      startCap();
      startedAt ||= performance.now();
      latest = { ...latest, ...JSON.parse(line) };
    },
  );
  return { ...latest, peakMb, seconds: latest.proven ? latest.seconds : (performance.now() - startedAt) / 1000 };
}

async function ours(job: Record<string, unknown>, repeats = REPEATS): Promise<Measured> {
  const runs: Measured[] = [];
  while (runs.length < repeats) runs.push(await inNode({ mode: 'ours', ...job }));
  return {
    ...runs[0],
    seconds: percentile(
      runs.map(({ seconds }) => seconds),
      0.5,
    ),
  };
}

const inCbc = (job: object): Promise<Measured> =>
  inScratchFolder(async (at) => {
    const path = at('model.mps');
    await inNode({ ...job, mode: 'mps', path, changes: { timeLimit: 3600 } });
    const beforeReading = performance.now();
    spawnSync(cbc, [path, 'quit']);
    const started = performance.now();
    let log = '';
    const solve = [path, 'ratio', '0.001', 'timeMode', 'elapsed', 'seconds', String(CAP_SECONDS), 'solve'];
    // Unbuffered where that can be had, so that its cap starts on time.
    const [command, ...args] = findOnPath('stdbuf') ? ['stdbuf', '-oL', cbc, ...solve] : [cbc, ...solve];
    const peakMb = await watch(command, args, (line, startCap) => {
      if (line.includes('read with')) startCap();
      log += `${line}\n`;
    });
    const seconds = (performance.now() - started - (started - beforeReading)) / 1000;
    const last = (form: RegExp) => Number([...log.matchAll(form)].at(-1)?.[1]);
    const objective = last(/(?:Integer solution of|Solution found of|Objective value:) +([\d.]+)/g);
    const bound = last(/(?:Continuous objective value is|best possible) ([\d.]+)/g);
    const proven = log.includes('Result - Optimal');
    return { seconds, proven, gap: proven || !objective ? null : 1 - bound / objective, peakMb };
  });

function describe({ seconds, proven, gap, peakMb }: Measured): string {
  const reached = gap === null ? (proven ? 'proven' : 'no plan') : `${(100 * gap).toFixed(3)} %`;
  return `${proven ? '' : 'stopped at '}${seconds.toFixed(seconds < 10 ? 2 : 0)} s, ${reached}, ${mb(peakMb)}`;
}

const against = (rival: Measured, own: Measured) =>
  `${describe(rival)} | ${rival.proven ? '' : 'over '}${(rival.seconds / own.seconds).toFixed(1)}`;

export async function benchRivals(): Promise<void> {
  const row = table(
    'Ours, the whole MIP in HiGHS, and CBC',
    'stands',
    'seed',
    'λ',
    'ours',
    'whole MIP in HiGHS',
    '× ours',
    'CBC',
    '× ours',
  );
  for (const [stands, seeds] of [
    [100, [1, 2, 3]],
    [1000, [1]],
    [10_000, [1]],
  ] as const) {
    for (const job of seeds.flatMap((seed) => LAMBDAS.map((lambda) => ({ stands, seed, lambda })))) {
      const own = await ours(job);
      // Neither rival finishes on the largest forest, and once is enough to show it.
      const raced = stands < 10_000 || job.lambda === 0.5;
      const whole = raced ? against(await inNode({ ...job, mode: 'whole' }), own) : 'not run | ';
      row(
        stands,
        job.seed,
        job.lambda,
        describe(own),
        whole,
        raced && cbc ? against(await inCbc(job), own) : 'not run | ',
      );
    }
  }
}

export async function benchWholeStands(): Promise<void> {
  const row = table('Whole stands, λ = 0.5', 'stands', 'ours');
  for (const stands of [100, 1000, 10_000])
    row(stands, describe(await ours({ stands, seed: 1, lambda: 0.5, changes: { allocation: 'whole-stand' } }, 1)));
}

export async function benchLimits(): Promise<void> {
  const row = table('At the limits, λ = 0.5', 'stands', 'shortest rotation', 'prescriptions', 'ours');
  for (const minRotation of [80, 48]) {
    const own = await ours({ stands: LIMITS.stands, seed: 1, lambda: 0.5, changes: { minRotation } }, 1);
    row(LIMITS.stands, minRotation, own.prescriptions ?? '', describe(own));
  }
}
