import type { Centres } from '../forest/centres';
import { groupBy } from '../forest/group-by';
import { makeProgramme, type ProgrammeClash, type WorkProgramme } from '../optimise/programme/programme';
import { keyOfJob, type ProgrammeChoices } from '../plan/programme/choices';
import type { Job } from '../plan/programme/jobs';
import { dueOf, inJobOrder, reviewAdopted, type AdoptedJob, type Adoption } from './adoption';
import { jobStates } from './progress';

export interface Rescheduling {
  readonly thisYear: number;
  /** The job that the manager moves. Without one, the jobs left undone in past years are carried forward. */
  readonly move?: { readonly job: string; readonly time: number };
  readonly centres?: Centres;
}

export type Rescheduled =
  | {
      readonly status: 'done';
      readonly value: {
        readonly jobs: readonly AdoptedJob[];
        readonly conesKg: Adoption['conesKg'];
        readonly made: WorkProgramme;
        readonly choices: ProgrammeChoices;
        /** Present if the move cannot be made: the clashes that it is part of. */
        readonly refusedBy?: readonly ProgrammeClash[];
      };
    }
  | { readonly status: 'failed'; readonly detail: string };

const nameOf = (job: Job) => `${keyOfJob(job)} ${job.followsCut} ${job.pieces[0]}`;

/** The adopted programme with a job moved, or the overdue ones carried. Others move only where a rule or a cap needs it. */
export async function reschedule(
  adoption: Adoption,
  { thisYear, move, centres }: Rescheduling,
  idOf: () => string,
): Promise<Rescheduled> {
  const { startYear, yearCount, jobs, plan: adopted } = adoption;
  const plan = reviewAdopted(adopted)?.plan;
  if (!plan) return { status: 'failed', detail: 'The adopted plan failed the audit' };
  const states = jobStates(adoption);
  const now = Math.min(yearCount - 1, Math.max(0, thisYear - startYear));
  const isLeft = ({ id }: AdoptedJob) => states.get(id) === 'open' || states.get(id) === 'begun';
  // Moving one job neither carries the overdue ones, nor takes back any that were carried past their windows.
  const isAstray = (job: AdoptedJob) => job.time < now || (!job.followsCut && !job.window.includes(job.time));
  const isClosed = (job: AdoptedJob) => !isLeft(job) || (move !== undefined && job.id !== move.job && isAstray(job));
  const own = jobs.filter(({ followsCut }) => !followsCut);
  const fixed = [
    ...own.filter(
      (job) => job.fixed && !isClosed(job) && job.time >= now && job.id !== move?.job && job.window.includes(job.time),
    ),
    ...own.flatMap((job) => (job.id === move?.job ? [{ ...job, time: move.time }] : [])),
  ].map(({ stand, operation, planTime, time }) => ({ stand, operation, planTime, year: startYear + time }));
  const choices = { caps: adopted.caps, fixed };
  const promised = own.map((job) => ({ ...job, isClosed: isClosed(job) }));
  const outcome = await makeProgramme(
    { forest: adopted.forest, settings: adopted.settings, plan, startYear, choices, centres },
    { promises: { jobs: promised, from: now, quietUntil: 0 } },
  );
  if (outcome.status !== 'done') return outcome;

  const made = outcome.value;
  const before = new Map(jobs.map((job) => [nameOf(job), job]));
  const found = new Map(made.jobs.map((job) => [nameOf(job), job]));
  const retimed = (job: AdoptedJob, to: Job, isFixed = false): AdoptedJob => ({
    ...job,
    ...to,
    due: move ? dueOf(to) : job.due,
    fixed: isFixed,
  });
  const placed = (job: AdoptedJob): AdoptedJob => {
    const timed = isClosed(job) ? job : (found.get(nameOf(job)) ?? job);
    // Where its window has passed, it is still better done at once than never.
    const time = move || isClosed(job) ? timed.time : Math.max(now, timed.time);
    const isMoved = job.id === move?.job && time === move.time;
    if (time === job.time && !isMoved) return job;
    return retimed(job, { ...timed, time }, isMoved);
  };
  const cuts = jobs.filter(({ kind }) => kind === 'final cut').map((cut) => ({ was: cut, is: placed(cut) }));
  const cutsOn = groupBy(cuts, ({ was }) => was.stand);
  const following = (job: AdoptedJob): AdoptedJob => {
    const cut = cutsOn
      .get(job.stand)
      ?.findLast(({ was }) => was.planTime <= job.planTime && was.pieces.includes(job.pieces[0]));
    const shift = cut && isLeft(job) ? cut.is.time - cut.was.time : 0;
    const time = move || !isLeft(job) ? job.time + shift : Math.max(now, job.time + shift);
    return time === job.time ? job : retimed(job, { ...job, ...(shift !== 0 && found.get(nameOf(job))), time });
  };
  // A cut that comes earlier can draw later work on its stand into the programme's years.
  const drawnIn = made.jobs
    .filter(
      (job) =>
        !before.has(nameOf(job)) && job.followsCut && cutsOn.get(job.stand)?.some(({ was, is }) => is.time < was.time),
    )
    .map((job): AdoptedJob => ({
      ...job,
      id: idOf(),
      block: adopted.forest.stands[job.standIndex].block,
      due: dueOf(job),
      fixed: false,
      window: [],
    }));
  const all = inJobOrder([...jobs.map((job) => (job.followsCut ? following(job) : placed(job))), ...drawnIn]);
  const asked = move && fixed.at(-1);
  const clashes = made.clashes.filter(({ demands }) =>
    demands.some((demand) => demand.kind === 'fixed' && demand.job === asked),
  );
  const isRefused = clashes.length > 0 || made.voided.some((job) => job === asked);
  return {
    status: 'done',
    value: { jobs: all, conesKg: made.conesKg, made, choices, refusedBy: isRefused ? clashes : undefined },
  };
}
