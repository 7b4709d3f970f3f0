import type { Rule } from '../../forest/settings';
import { floorBreaches, openingBreaches, ruleBreaches } from '../../plan/audit';
import { auditProgramme, type Commission, type Programme } from '../../plan/programme/audit';
import { CAPS, keyOfJob, NO_CHOICES, type Cap, type FixedJob } from '../../plan/programme/choices';
import { jobsOf } from '../../plan/programme/jobs';
import { fewest } from '../diagnosis/fewest';
import { Board } from './board';
import { findBest, findNear, hasProgramme } from './leveller';
import { Margins } from './margins';
import { inOrder, tasksOf, type Task } from './tasks';
import { areFew, tryAll } from './try-all';

/** What the manager has asked of the programme, and can take back. */
export type Choice = { readonly kind: 'cap'; readonly cap: Cap } | { readonly kind: 'fixed'; readonly job: FixedJob };
export type Demand = Choice | { readonly kind: 'coneFloor' } | { readonly kind: 'rule'; readonly rule: number };

/** Demands for which no programme was found, though one was for any fewer of them. */
export interface ProgrammeClash {
  readonly demands: readonly Demand[];
  /** The one that the programme goes without. */
  readonly setAside: Choice;
}

/** The times that a plan's tasks take with no job fixed, by the demands. It only saves time, and holds for that plan and its polygons alone. */
export type Groundwork = ReadonlyMap<string, readonly number[] | undefined>;

export interface WorkProgramme extends Programme {
  /** The times that each job may take, by `keyOfJob`. Those that follow a cut have none. */
  readonly windows: ReadonlyMap<string, readonly number[]>;
  /** Fixed jobs that this plan does not have, or cannot have in that year. */
  readonly voided: readonly FixedJob[];
  readonly clashes: readonly ProgrammeClash[];
  readonly groundwork: Groundwork;
}

export type ProgrammeOutcome =
  { readonly status: 'done'; readonly value: WorkProgramme } | { readonly status: 'failed'; readonly detail: string };

/** The commission with these demands and no others. */
function demanding(commission: Commission, demands: readonly Demand[]): Commission {
  const { settings, choices } = commission;
  const caps = { ...NO_CHOICES.caps };
  for (const demand of demands) if (demand.kind === 'cap') caps[demand.cap] = choices.caps[demand.cap];
  return {
    ...commission,
    settings: {
      ...settings,
      coneFloor: demands.some(({ kind }) => kind === 'coneFloor') ? settings.coneFloor : 0,
      rules: settings.rules.filter((_, rule) =>
        demands.some((demand) => demand.kind === 'rule' && demand.rule === rule),
      ),
    },
    choices: { caps, fixed: demands.flatMap((demand) => (demand.kind === 'fixed' ? [demand.job] : [])) },
  };
}

/** The floor and the rules that a move could break. The classic plan need not keep them, and then nor does its programme. */
function keptByPlan({ forest, settings, plan }: Commission): Demand[] {
  const isKept = (rule: Rule) => {
    const alone = { ...settings, rules: [rule] };
    return [...ruleBreaches(alone, plan.outlook), ...openingBreaches(forest, alone, plan.pieces)].length === 0;
  };
  return [
    ...(floorBreaches(settings, plan.outlook).length === 0 ? [{ kind: 'coneFloor' } as const] : []),
    ...settings.rules.flatMap((one, rule) =>
      one.rule !== 'ending' && isKept(one) ? [{ kind: 'rule', rule } as const] : [],
    ),
  ];
}

/** Finds times for one plan's tasks, under one set of demands after another. */
class Scheduler {
  private readonly margins: Margins;
  private readonly planTimes: number[];

  constructor(
    private readonly commission: Commission,
    private readonly tasks: readonly Task[],
    readonly groundwork: Map<string, readonly number[] | undefined>,
  ) {
    this.margins = new Margins(commission, tasks);
    this.planTimes = tasks.map(({ job }) => job.planTime);
  }

  private boardFor(demands: readonly Demand[], anchors: readonly number[], given = this.commission): Board | undefined {
    const commission = demanding(given, demands);
    const fixed = new Map(commission.choices.fixed.map((job) => [keyOfJob(job), job.year - commission.startYear]));
    const tasks = inOrder(
      this.tasks.map((task) => {
        const time = fixed.size > 0 ? fixed.get(keyOfJob(task.job)) : undefined;
        return time === undefined ? task : { ...task, options: task.options.filter((option) => option.time === time) };
      }),
    );
    return tasks && new Board(commission, tasks, anchors, this.margins);
  }

  canMeet(demands: readonly Demand[]): boolean {
    const board = this.boardFor(demands, this.planTimes, { ...this.commission, centres: undefined });
    return board !== undefined && (areFew(board.tasks) ? tryAll(board) !== undefined : hasProgramme(board));
  }

  /** By task. */
  timesFor(demands: readonly Demand[]): readonly number[] | undefined {
    if (demands.some(({ kind }) => kind === 'fixed')) return this.search(demands);
    const key = JSON.stringify([
      demands,
      demanding(this.commission, demands).choices,
      this.tasks.map(({ job }) => job.absorbed.length),
    ]);
    if (!this.groundwork.has(key)) this.groundwork.set(key, this.search(demands));
    return this.groundwork.get(key);
  }

  /** Many jobs settle around the fixed ones from where they would be without them, so that few are upset. */
  private search(demands: readonly Demand[]): readonly number[] | undefined {
    const board = this.boardFor(demands, this.planTimes);
    if (!board || areFew(board.tasks)) return board && tryAll(board)?.map(({ time }) => time);
    const unfixed = demands.filter(({ kind }) => kind !== 'fixed');
    const anchors = unfixed.length < demands.length ? this.timesFor(unfixed) : undefined;
    const near = anchors && this.boardFor(demands, anchors);
    if (near?.distance === 0) return anchors;
    const before = anchors && this.boardFor(unfixed, anchors);
    const found = (near && before && findNear(near, before)) ?? findBest(board);
    return found?.map(({ time }) => time);
  }
}

/** Sets choices aside, one from each clash, until the rest can be met. A cap goes first, and then the latest job fixed. */
async function settle(
  scheduler: Scheduler,
  required: readonly Demand[],
  choices: readonly Choice[],
  pause?: () => Promise<void>,
) {
  const clashes: ProgrammeClash[] = [];
  let demands: Demand[] = [...required, ...choices];
  for (;;) {
    await pause?.();
    const times = scheduler.timesFor(demands);
    if (times) return { times, demands, clashes };
    const clashing = await fewest(demands, async (some) => {
      await pause?.();
      return !scheduler.canMeet(some);
    });
    const open = choices.filter((choice) => demands.includes(choice));
    const setAside = open.findLast((choice) => clashing.includes(choice)) ?? open.at(-1);
    if (!setAside) return undefined;
    clashes.push({ demands: clashing, setAside });
    demands = demands.filter((demand) => demand !== setAside);
  }
}

/** The audited programme of a plan. It depends on nothing but the commission, so it is the same wherever it is made. */
export async function makeProgramme(
  commission: Commission,
  { pause, groundwork }: { pause?: () => Promise<void>; groundwork?: Groundwork } = {},
): Promise<ProgrammeOutcome> {
  const { forest, settings, plan, choices, startYear } = commission;
  const jobs = jobsOf(forest, settings, plan.pieces, choices.fixed);
  const tasks = tasksOf(forest, settings, jobs);
  const windows = new Map(
    (inOrder(tasks) ?? []).map(({ job, options }) => [keyOfJob(job), options.map(({ time }) => time)]),
  );
  const voided = choices.fixed.filter((job) => !windows.get(keyOfJob(job))?.includes(job.year - startYear));
  const asked = [
    ...choices.fixed.flatMap((job): Choice[] => (voided.includes(job) ? [] : [{ kind: 'fixed', job }])),
    ...CAPS.flatMap((cap): Choice[] => (choices.caps[cap] === null ? [] : [{ kind: 'cap', cap }])),
  ];
  const scheduler = new Scheduler(commission, tasks, new Map(groundwork));
  const settled = await settle(scheduler, keptByPlan(commission), asked, pause);
  if (!settled) return { status: 'failed', detail: 'The calendar itself was not found to be a programme' };

  const shifts = new Map(tasks.map(({ job }, task) => [job, settled.times[task] - job.planTime]));
  const times = jobs.map(
    (job) => job.planTime + (shifts.get(job.follows === undefined ? job : jobs[job.follows]) ?? 0),
  );
  const audit = auditProgramme(demanding(commission, settled.demands), jobs, times);
  if (!audit.ok)
    return { status: 'failed', detail: `The programme failed the audit: ${audit.breaches.slice(0, 3).join(', ')}` };
  return {
    status: 'done',
    value: { ...audit.programme, windows, voided, clashes: settled.clashes, groundwork: scheduler.groundwork },
  };
}
