import type { Rule } from '../../forest/settings';
import { floorBreaches, openingBreaches, ruleBreaches } from '../../plan/audit';
import { auditProgramme, type Commission, type Programme } from '../../plan/programme/audit';
import { CAPS, keyOfJob, type FixedJob } from '../../plan/programme/choices';
import { jobsOf } from '../../plan/programme/jobs';
import { fewest } from '../diagnosis/fewest';
import type { Promises } from './promises';
import { demanding, Scheduler, type Choice, type Demand, type Groundwork } from './scheduler';
import { inOrder, tasksOf } from './tasks';

/** Demands for which no programme was found, though one was for any fewer of them. */
export interface ProgrammeClash {
  readonly demands: readonly Demand[];
  /** The one that the programme goes without. */
  readonly setAside: Demand;
}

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

/** Sets choices aside, one from each clash, until the rest can be met. A cap goes first, and then the latest job fixed. */
async function settle(
  scheduler: Scheduler,
  required: readonly Demand[],
  choices: readonly Demand[],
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
  given: Commission,
  { pause, groundwork, promises }: { pause?: () => Promise<void>; groundwork?: Groundwork; promises?: Promises } = {},
): Promise<ProgrammeOutcome> {
  const commission = { ...given, promised: promises && new Map(promises.jobs.map((job) => [keyOfJob(job), job.time])) };
  const { forest, settings, plan, choices, startYear } = commission;
  const jobs = jobsOf(forest, settings, plan.pieces, [...choices.fixed, ...(promises?.jobs ?? [])]);
  const tasks = tasksOf(forest, settings, jobs, commission.promised);
  const windows = new Map(
    (inOrder(tasks) ?? []).map(({ job, options }) => [keyOfJob(job), options.map(({ time }) => time)]),
  );
  const voided = choices.fixed.filter((job) => !windows.get(keyOfJob(job))?.includes(job.year - startYear));
  const asked = [
    ...choices.fixed.flatMap((job): Choice[] => (voided.includes(job) ? [] : [{ kind: 'fixed', job }])),
    ...CAPS.flatMap((cap): Choice[] => (choices.caps[cap] === null ? [] : [{ kind: 'cap', cap }])),
  ];
  const scheduler = new Scheduler(commission, tasks, new Map(groundwork), promises);
  const required = keptByPlan(commission);
  // Once some years are over, the calendar is no longer a programme, and a rule may be out of reach.
  const settled = await (promises?.from
    ? settle(scheduler, [], [...required, ...asked], pause)
    : settle(scheduler, required, asked, pause));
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
