import type { Forest } from '../forest/forest';
import type { Settings } from '../forest/settings';
import type { ForestSource } from '../growth/source';
import { termsOf, type PlanResult, type Request } from '../optimise/outcome';
import type { WorkProgramme } from '../optimise/programme/programme';
import { review } from '../plan/audit';
import type { Piece } from '../plan/plan';
import type { Programme } from '../plan/programme/audit';
import { keyOfJob, type ProgrammeChoices } from '../plan/programme/choices';
import type { Job } from '../plan/programme/jobs';

export interface AdoptedJob extends Job {
  /** It lasts through moves and revisions. */
  readonly id: string;
  readonly block: string;
  /** What it is judged against. Carrying it forward leaves this as it was. */
  readonly due: Pick<Job, 'time' | 'volumeM3' | 'income'>;
  /** Whether the manager has fixed its year, so that no other move upsets it. */
  readonly fixed: boolean;
  /** The times that it may take. */
  readonly window: readonly number[];
}

/** One line of the record. A figure that is null is unknown, not 0. */
export interface WorkDone {
  readonly year: number;
  readonly stand: string;
  readonly block: string;
  readonly kind: Job['kind'] | 'loss';
  readonly operation: string;
  /** Null for work that was not planned. */
  readonly job: string | null;
  /** Null is what is left of the job, or else the whole stand. */
  readonly areaHa: number | null;
  readonly volumeM3: number | null;
  readonly cost: number | null;
  readonly income: number | null;
  /** Left after a thinning. */
  readonly treesHa: number | null;
}

/** The plan and all that it was made from. Only adopting writes it. */
export interface AdoptedPlan extends Omit<PlanResult, 'plan'> {
  readonly source: ForestSource;
  readonly settings: Settings;
  readonly request: Request;
  readonly caps: ProgrammeChoices['caps'];
  /** With the curves that it had, which no later growth model changes. */
  readonly forest: Forest;
  readonly pieces: readonly Piece[];
}

/** A programme and what was done of it. One that a revision has replaced keeps only this much. */
export interface SignedProgramme {
  /** As 2026-12-31. */
  readonly date: string;
  readonly startYear: number;
  readonly yearCount: number;
  readonly jobs: readonly AdoptedJob[];
  readonly record: readonly WorkDone[];
}

export interface Adoption extends SignedProgramme, Pick<Programme, 'calendar' | 'conesKg'> {
  readonly plan: AdoptedPlan;
}

export const inJobOrder = <Some extends Job>(jobs: readonly Some[]): Some[] =>
  jobs.toSorted((a, b) => a.time - b.time || a.standIndex - b.standIndex);

/** Gives ids that none of these programmes has used. */
export function idsAfter(programmes: readonly SignedProgramme[]): () => string {
  let last = 0;
  for (const { jobs } of programmes) for (const { id } of jobs) last = Math.max(last, Number(id.slice(1)) || 0);
  return () => `J${++last}`;
}

export const dueOf = ({ time, volumeM3, income }: Job): AdoptedJob['due'] => ({ time, volumeM3, income });

export function adoptedJobs(
  { stands }: Forest,
  { jobs, windows }: WorkProgramme,
  nameOf: (job: Job) => Pick<AdoptedJob, 'id' | 'fixed'>,
): AdoptedJob[] {
  return jobs.map((job) => ({
    ...job,
    ...nameOf(job),
    block: stands[job.standIndex].block,
    due: dueOf(job),
    window: (job.followsCut ? undefined : windows.get(keyOfJob(job))) ?? [],
  }));
}

export function adoptedPlan(
  inputs: Pick<AdoptedPlan, 'source' | 'settings' | 'request' | 'caps'>,
  forest: Forest,
  solved: PlanResult,
): AdoptedPlan {
  const { source, settings, request, caps } = inputs;
  const { plan, ...result } = solved;
  return { ...result, source, settings, request, caps, forest, pieces: plan.pieces };
}

/** The jobs are as they were stored. They passed the audit when they were adopted, and after each move. */
export function programmeOf({ jobs, calendar, yearCount, conesKg }: Adoption): WorkProgramme {
  const windows = new Map(jobs.flatMap((job) => (job.followsCut ? [] : [[keyOfJob(job), job.window]])));
  const audited = { jobs, calendar, yearCount, conesKg } as unknown as Programme;
  return { ...audited, windows, voided: [], clashes: [], groundwork: new Map() };
}

/** Worked out again from its areas, on its own curves. Undefined if it has been tampered with. */
export function reviewAdopted({
  forest,
  settings,
  request,
  pieces,
  status,
  objective,
  bound,
  goalScales,
}: AdoptedPlan): PlanResult | undefined {
  const { plan } = review(forest, termsOf(settings, request), pieces);
  return plan && { status, plan, objective, bound, goalScales };
}
