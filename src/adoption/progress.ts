import { compareNames } from '../forest/compare-names';
import { groupBy } from '../forest/group-by';
import { sumOf } from '../plan/outlook';
import type { AdoptedJob, Adoption, SignedProgramme, WorkDone } from './adoption';
import { outstandingHa, recordWithAreas } from './replay';

/** Timber this far from the plan, either way, shows that the plan's figures are off. */
const FAR = 0.25;

export const TALLIED = ['areaHa', 'volumeM3', 'cost', 'income'] as const;
export const SOURCES = ['planned', 'done', 'unplanned', 'loss'] as const;
export type Tally = Readonly<Record<(typeof TALLIED)[number], number | null>>;

/** A figure is null where no line gives it, and 0 where there is no work. */
export interface Progress extends Readonly<Record<(typeof SOURCES)[number], Tally>> {
  readonly year: number;
  readonly block: string;
  /** What the plan expected of jobs that are done, but have no volume on record. */
  readonly unmeasuredM3: number;
}

function tallyOf(items: readonly Tally[]): Tally {
  const total = (key: keyof Tally) =>
    items.length > 0 && items.every((item) => item[key] === null) ? null : sumOf(items, (item) => item[key] ?? 0);
  return { areaHa: total('areaHa'), volumeM3: total('volumeM3'), cost: total('cost'), income: total('income') };
}

const sourceOf = ({ kind, job }: WorkDone) => (kind === 'loss' ? 'loss' : job === null ? 'unplanned' : 'done');

/** What the plan expected of the area that a line covers. */
export const expectedM3 = ({ areaHa }: WorkDone, job: AdoptedJob | undefined) =>
  job ? (job.volumeM3 * (areaHa ?? 0)) / job.areaHa : 0;

export const signed = (adoption: Adoption): SignedProgramme => {
  const { date, startYear, yearCount, jobs } = adoption;
  return { date, startYear, yearCount, jobs, record: recordWithAreas(adoption) };
};

/** Planned and done by year, and by block if that is asked for. A programme that was revised ends where the next began. */
export function progressOf(
  { startYear, yearCount, jobs, record }: SignedProgramme,
  byBlock: boolean,
  revisedIn = Infinity,
): Progress[] {
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const begun = new Set(record.map(({ job }) => job));
  const keyOf = (year: number, block: string) => `${year} ${byBlock ? block : ''}`;
  const due = jobs
    .map((job) => ({ ...job, ...job.due }))
    .filter(({ id, time }) => startYear + time < revisedIn || begun.has(id));
  const [planned, worked] = [
    groupBy(due, (job) => keyOf(startYear + job.time, job.block)),
    groupBy(record, (work) => keyOf(work.year, work.block)),
  ];
  const own = Array.from({ length: Math.min(yearCount, revisedIn - startYear) }, (_, time) => startYear + time);
  const years = [...new Set([...own, ...due.map(({ time }) => startYear + time), ...record.map(({ year }) => year)])];
  const blocks = byBlock ? [...new Set([...jobs, ...record].map(({ block }) => block))].sort(compareNames) : [];
  return years
    .sort((a, b) => a - b)
    .flatMap((year) =>
      (blocks.length > 0 ? blocks : ['']).map((block) => {
        const lines = worked.get(keyOf(year, block)) ?? [];
        const [done, unplanned, loss] = SOURCES.slice(1).map((source) =>
          tallyOf(lines.filter((work) => sourceOf(work) === source)),
        );
        const unmeasuredM3 = sumOf(lines, (work) =>
          work.volumeM3 === null ? expectedM3(work, byId.get(work.job ?? '')) : 0,
        );
        return {
          year,
          block,
          planned: tallyOf(planned.get(keyOf(year, block)) ?? []),
          done,
          unplanned,
          loss,
          unmeasuredM3,
        };
      }),
    );
}

/** `void` is a job whose crop was lost or felled before it was begun. */
export type JobState = 'open' | 'begun' | 'done' | 'void';

export function jobStates(adoption: Adoption): Map<string, JobState> {
  const begun = new Set(adoption.record.map(({ job }) => job));
  const stateOf = (job: AdoptedJob): JobState => {
    const isLeft = outstandingHa(adoption, job) > 0;
    return begun.has(job.id) ? (isLeft ? 'begun' : 'done') : isLeft ? 'open' : 'void';
  };
  return new Map(adoption.jobs.map((job) => [job.id, stateOf(job)]));
}

export function overdueJobs(adoption: Adoption, thisYear: number): AdoptedJob[] {
  return adoption.jobs.filter((job) => adoption.startYear + job.time < thisYear && outstandingHa(adoption, job) > 0);
}

export type RevisionReason = 'loss' | 'unplannedCut' | 'volumes' | 'over';

/** Why the plan no longer describes the forest. */
export function reasonsToRevise(adoption: Adoption, thisYear: number): RevisionReason[] {
  const { jobs, record, startYear, yearCount } = signed(adoption);
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const measured = record.filter(({ job, volumeM3 }) => job !== null && volumeM3 !== null);
  const expected = (work: WorkDone) => expectedM3(work, byId.get(work.job ?? ''));
  const offM3 = sumOf(measured, (work) => (work.volumeM3 ?? 0) - expected(work));
  const meanYearM3 = sumOf(jobs, ({ volumeM3 }) => volumeM3) / yearCount;
  const reasons: Record<RevisionReason, boolean> = {
    loss: record.some(({ kind }) => kind === 'loss'),
    unplannedCut: record.some(({ kind, job }) => kind === 'final cut' && job === null),
    volumes: Math.abs(offM3) > FAR * Math.max(meanYearM3, sumOf(measured, expected)),
    over: thisYear >= startYear + yearCount,
  };
  return (Object.keys(reasons) as RevisionReason[]).filter((reason) => reasons[reason]);
}

/** How many of the adopted jobs these give another year. */
export function movesIn({ jobs: before }: Adoption, jobs: readonly AdoptedJob[]): number {
  const times = new Map(before.map(({ id, time }) => [id, time]));
  return jobs.filter(({ id, time }) => (times.get(id) ?? time) !== time).length;
}
