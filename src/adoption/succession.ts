// Which job of a revised programme is which of the adopted one.
import type { Forest } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import type { WorkProgramme } from '../optimise/programme/programme';
import type { Promises } from '../optimise/programme/promises';
import { sumOf } from '../plan/outlook';
import type { JobName } from '../plan/programme/choices';
import type { CalendarJob, Job } from '../plan/programme/jobs';
import { adoptedJobs, type AdoptedJob } from './adoption';
import type { Change } from './changes';
import { yearsLeft, type Keeping } from './commitments';
import { isSameWork } from './record';

/** Relative, and in hectares. A smaller change of area is not worth a line. */
const SAME_AREA = { share: 0.001, ha: 0.005 };

type Successor = JobName & Pick<Job, 'standIndex' | 'kind' | 'silvicultures'>;

/** For each new job, the outstanding one that it carries on, if any. An old job may go on in several parts of its stand. */
function predecessorsOf<New extends Successor>(
  { adoption, shares, startYear }: Keeping,
  jobs: readonly New[],
): Map<New, AdoptedJob> {
  const found = new Map<New, AdoptedJob>();
  for (const [stand, own] of groupBy(jobs, ({ standIndex }) => standIndex)) {
    const old = [...new Set(shares[stand].flatMap((share) => share.jobs))];
    const apart = (one: New, other: AdoptedJob) =>
      Math.abs(one.planTime - Math.max(0, adoption.startYear + other.planTime - startYear)) +
      (one.silvicultures.some((name) => other.silvicultures.includes(name)) ? 0 : 100);
    const pairs = own.flatMap((one) =>
      old.filter((other) => isSameWork(one, other)).map((other) => [one, other] as const),
    );
    const taken = new Set<AdoptedJob>();
    for (const [one, other] of pairs.sort((a, b) => apart(...a) - apart(...b) || a[1].time - b[1].time))
      if (!found.has(one) && !taken.has(other)) {
        found.set(one, other);
        taken.add(other);
      }
  }
  return found;
}

/** The thinnings that are jobs of their own in the adopted programme stay so, however near a cut they now fall. */
export function promisesFor(keeping: Keeping, jobsOf: (apart: readonly JobName[]) => CalendarJob[]): Promises {
  const named = (jobs: readonly CalendarJob[]) =>
    jobs.flatMap((job) =>
      job.follows === undefined ? [{ ...job, silvicultures: job.works.map(({ piece }) => piece.silviculture) }] : [],
    );
  const absorbed = jobsOf([]).flatMap(({ stand, absorbed: works }) =>
    works.map(({ operation, time }) => ({ stand, operation, planTime: time })),
  );
  const jobs = [...predecessorsOf(keeping, named(jobsOf(absorbed)))].map(([{ stand, operation, planTime }, old]) => ({
    ...{ stand, operation, planTime },
    time: keeping.adoption.startYear + old.time - keeping.startYear,
  }));
  return { jobs, from: 0, quietUntil: yearsLeft(keeping) };
}

/** The revised programme's jobs under their lasting ids, and how they differ from what was outstanding. */
export function succession(
  keeping: Keeping,
  forest: Forest,
  programme: WorkProgramme,
  outstanding: ReadonlyMap<AdoptedJob, number>,
  newId: () => string,
) {
  const { adoption, startYear } = keeping;
  const predecessors = predecessorsOf(keeping, programme.jobs);
  const yearOf = ({ time }: AdoptedJob) => adoption.startYear + time;
  const heirs = groupBy([...predecessors], ([, old]) => old);
  const jobs = adoptedJobs(forest, programme, (job) => {
    const old = predecessors.get(job);
    const isFirst = old && heirs.get(old)?.[0][0] === job;
    return { id: isFirst ? old.id : newId(), fixed: old?.fixed === true && yearOf(old) === startYear + job.time };
  });
  const ofOld = [...outstanding].flatMap(([old, areaHa]): Change[] => {
    const { id, stand, operation } = old;
    const was = { year: yearOf(old), areaHa };
    const own = heirs.get(old)?.map(([job]) => job) ?? [];
    const year = own.map(({ time }) => startYear + time).find((one) => one !== was.year) ?? was.year;
    const now = own.length > 0 ? { year, areaHa: sumOf(own, (job) => job.areaHa) } : undefined;
    const isKept =
      now?.year === was.year && Math.abs(now.areaHa - areaHa) <= Math.max(SAME_AREA.ha, SAME_AREA.share * areaHa);
    return isKept ? [] : [{ code: 'job', id, stand, operation, was, now, carried: was.year < startYear }];
  });
  const ofNew = jobs.flatMap(({ id, stand, operation, time, areaHa }, at): Change[] =>
    predecessors.has(programme.jobs[at]) || time >= yearsLeft(keeping)
      ? []
      : [{ code: 'job', id, stand, operation, now: { year: startYear + time, areaHa } }],
  );
  return { jobs, changes: [...ofOld, ...ofNew] };
}
