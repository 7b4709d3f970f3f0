import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Settings } from '../src/forest/settings';
import { memoryMb } from './report';
import type { AreaRange } from './seeded-forest';

export const CAP_SECONDS = Number(process.env.PINEA_BENCH_CAP ?? 60);

/** Goals in MX, on a folder's forest or a seeded one. */
export interface Case {
  readonly forest: { folder: string } | { stands: number; seed: number; areas?: AreaRange };
  /** Lays the stands out as a honeycomb, for a neighbours rule. */
  readonly honeycomb?: boolean;
  readonly lambda: number;
  readonly changes?: Partial<Settings>;
}

export interface Task extends Case {
  readonly mode: 'proof' | 'stall' | 'slider' | 'whole' | 'mps';
  /** When to stop a solve of ours, if sooner than the cap. */
  readonly seconds?: number;
  /** Where to write the MPS file. */
  readonly path?: string;
}

/** What a solver says as it goes. */
export interface News {
  readonly seconds: number;
  readonly score?: number;
  readonly gap?: number;
  readonly proven?: boolean;
  readonly ended?: boolean;
  readonly prescriptions?: number;
  readonly probes?: number;
}

/** The last word on everything, and the way there. */
export interface Measured extends News {
  readonly history: readonly News[];
  readonly peakMb: number;
}

/** When a run first had a plan of this score or better. */
export function secondsTo({ history }: Measured, score: number): number | undefined {
  return history.find((news) => news.score !== undefined && news.score <= score)?.seconds;
}

export function scoreAfter({ history }: Measured, seconds: number): number | undefined {
  return history.findLast((news) => news.score !== undefined && news.seconds <= seconds)?.score;
}

/** Runs a program, handing each line that it prints to `hear`. Calling `startCap` has it killed a little past the cap. */
export async function watch(command: string, args: string[], hear: (line: string, startCap: () => void) => void) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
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

export async function inNode(task: Task): Promise<Measured> {
  const script = fileURLToPath(new URL('one-solve.ts', import.meta.url));
  const capped = { ...task, changes: { timeLimit: CAP_SECONDS, ...task.changes } };
  const history: News[] = [];
  let startedAt = 0;
  const peakMb = await watch(
    process.execPath,
    ['--import', 'tsx', script, JSON.stringify(capped)],
    (line, startCap) => {
      startCap();
      startedAt ||= performance.now();
      history.push(JSON.parse(line));
    },
  );
  const latest: News = Object.assign({}, ...history);
  return {
    ...latest,
    history,
    peakMb,
    seconds: latest.ended ? latest.seconds : (performance.now() - startedAt) / 1000,
  };
}
