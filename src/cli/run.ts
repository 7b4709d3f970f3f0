import { CSV_DIALECTS } from '../files/export/csv';
import type { Style } from '../files/export/formats';
import { scenariosOf } from '../forest/scenarios';
import { CRITERIA } from '../forest/settings';
import { LANGUAGES } from '../messages/language';
import { priceTexts } from '../messages/prices';
import { undervaluesCones } from '../messages/swings';
import { isSolved, type Aim, type Outcome, type Request, type Stage } from '../optimise/outcome';
import { spawnNodeWorker } from '../worker/spawn-node';
import { Thread } from '../worker/thread';
import { OutputFolder } from './disk';
import type { Flags } from './flags';
import { FOREST_FLAGS, INPUT_FLAGS, loadProject, REST_SWITCH, type Loaded } from './load-project';
import { voice } from './print';
import { READING_SWITCHES } from './reading-flags';
import { tuneForShortRun } from './short-run';
import { EXIT, InputError } from './usage';

export const COMMON_FLAGS = [...FOREST_FLAGS, 'out', 'csv'];

const STAGES: Record<Stage, string> = {
  curves: 'preparing the curves',
  prescriptions: 'listing the prescriptions',
  ideals: 'finding the ideals',
  divisible: 'solving with area divisible',
  areaRules: 'applying the minimum cut area, the allocation and any neighbours rule',
  diagnosis: 'finding why there is no plan',
};

export function exitStatusOf({ status }: Outcome): number {
  return { optimal: EXIT.ok, feasible: EXIT.ok, classic: EXIT.ok, refused: EXIT.badInput, ...EXIT }[status];
}

export function aimOf(flags: Flags): Aim | undefined {
  const lambda = flags.number('lambda', 0, 1);
  const criterion = flags.choice('optimise', CRITERIA);
  if (criterion && lambda !== undefined)
    throw new InputError('--lambda and --optimise are two ways to solve. Give only one.');
  if (criterion) return { kind: 'criterion', criterion, strict: flags.has('strict') };
  if (flags.has('strict'))
    throw new InputError('--strict goes with --optimise CRITERION. Add that, or leave --strict out.');
  return lambda === undefined ? undefined : { kind: 'goals', lambda };
}

const STALL_SWITCH = 'stop-at-stall';
export const COMMON_SWITCHES = [STALL_SWITCH, REST_SWITCH, ...READING_SWITCHES];

export const stopOf = (flags: Flags) => (flags.has(STALL_SWITCH) ? 'stall' : 'proof');

/** What the solving commands share: the loaded forest, a supervised solver, and the folder to write to. */
export interface Run extends Loaded {
  readonly thread: Thread;
  readonly style: Style;
  readonly out: OutputFolder | undefined;
  /** The one that --scenario names, spelt as the forest spells it. */
  readonly scenario: string | undefined;
  solve(request: Request): Promise<Outcome>;
}

export async function withRun(
  flags: Flags,
  workerScript: URL,
  outputs: readonly string[],
  work: (run: Run) => Promise<number>,
  leftovers: readonly string[] = [],
  load = loadProject,
) {
  const style = {
    dialect: flags.choice('csv', CSV_DIALECTS) ?? 'plain',
    language: flags.choice('language', LANGUAGES) ?? 'en',
  } as const;
  tuneForShortRun();
  const thread = new Thread(() => spawnNodeWorker(workerScript));
  thread.warmUp();
  try {
    const loaded = await load(flags);
    const { project, source, forest } = loaded;
    if (loaded.lines.length > 0) console.error(loaded.lines.join('\n'));
    const scenario = flags.choice('scenario', scenariosOf(forest, project.settings));
    const outPath = flags.text('out');
    const out =
      outPath === undefined
        ? undefined
        : new OutputFolder(
            outPath,
            outputs,
            INPUT_FLAGS.flatMap((flag) => flags.all(flag)),
            leftovers,
          );
    let priceNoted = false;
    const solve = async (request: Request): Promise<Outcome> => {
      const started = performance.now();
      const log = (text: string) => {
        console.error(`[${((performance.now() - started) / 1000).toFixed(2)} s] ${request.scenario}: ${text}`);
      };
      const { settings, keptPlan } = project;
      const answer = await thread.run(
        'solve',
        { settings, request, stop: stopOf(flags), keptPlan },
        {
          source,
          seconds: settings.timeLimit,
          onProgress: (progress) => {
            if (progress.kind === 'stage') log(STAGES[progress.stage]);
          },
        },
      );
      log(answer.status);
      if (!priceNoted && isSolved(answer) && undervaluesCones(settings, answer.plan.outlook)) {
        priceNoted = true;
        console.error(`Note: ${priceTexts(voice).cheapCones} Set conePrice in --settings FILE.`);
      }
      return answer.status === 'cancelled' ? { status: 'timeout' } : answer;
    };
    return await work({ ...loaded, thread, style, out, scenario, solve });
  } finally {
    thread.close();
  }
}
