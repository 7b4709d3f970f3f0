import { useMemo } from 'react';
import type { AdoptedJob, Adoption } from '../../../adoption/adoption';
import { jobStates, type JobState } from '../../../adoption/progress';
import type { Stand } from '../../../forest/forest';
import type { WorkProgramme } from '../../../optimise/programme/programme';
import { keyOfJob, type ProgrammeChoices } from '../../../plan/programme/choices';
import type { Job } from '../../../plan/programme/jobs';
import type { Programmed } from '../../shared/jobs/WithProgramme';
import { rescheduleAdopted, thisYear } from '../../state/adoption';
import { fixJob } from '../../state/programme';
import { useProject } from '../../state/project-store';
import { useView } from '../../state/view';

/** A programme as the user is looking at it: one year picked, and perhaps one block. */
export interface ProgrammeView {
  readonly programme: WorkProgramme;
  readonly stands: readonly Stand[];
  readonly startYear: number;
  readonly block: string | null;
  readonly time: number;
  /** Those of the block. */
  readonly jobs: readonly Job[];
  readonly jobsOfYear: readonly Job[];
  readonly adoption: Adoption | undefined;
  /** By id, for an adopted programme. */
  readonly states: ReadonlyMap<string, JobState> | undefined;
}

export const isAdopted = (job: Job): job is AdoptedJob => 'id' in job;
export const stateOf = ({ states }: ProgrammeView, job: Job): JobState | undefined =>
  isAdopted(job) ? states?.get(job.id) : undefined;

export function useProgrammeView({ inputs, startYear, programme, adoption }: Programmed): ProgrammeView {
  const { stands } = inputs.source;
  const states = useMemo(() => adoption && jobStates(adoption), [adoption]);
  const block = useView((view) => (stands.some((stand) => stand.block === view.block) ? view.block : null));
  const time = useView((view) =>
    Math.max(0, Math.min(view.time ?? (adoption ? thisYear() - startYear : 0), programme.yearCount - 1)),
  );
  const jobs = useMemo(
    () => programme.jobs.filter(({ standIndex }) => block === null || stands[standIndex].block === block),
    [programme, stands, block],
  );
  return useMemo(
    () => ({
      programme,
      stands,
      startYear,
      block,
      time,
      jobs,
      adoption,
      states,
      jobsOfYear: jobs.filter((job) => job.time === time),
    }),
    [programme, stands, startYear, block, time, jobs, adoption, states],
  );
}

/** The job that was picked; or if only its stand was, that stand's job in the year in view, or else its first. */
export function usePickedJob({ jobs, time }: ProgrammeView): Job | undefined {
  const selected = useView((view) => view.selected);
  const key = useView((view) => view.job);
  const own = jobs.filter(({ stand }) => stand === selected);
  return own.find((job) => keyOfJob(job) === key) ?? own.find((job) => job.time === time) ?? own.at(0);
}

export function pickJob(job: Job, time = job.time): void {
  useView.setState({ selected: job.stand, job: keyOfJob(job), time });
}

export function fixedYearOf({ fixed }: ProgrammeChoices, job: Job, startYear: number): number | undefined {
  if (isAdopted(job)) return job.fixed ? startYear + job.time : undefined;
  return job.followsCut
    ? undefined
    : fixed.find((one) => one.stand === job.stand && keyOfJob(one) === keyOfJob(job))?.year;
}

/** An adopted job cannot go to a year that is over, nor move once it is done. */
export function windowOf(view: ProgrammeView, job: Job): readonly number[] {
  const { windows } = view.programme;
  const isLeft = stateOf(view, job) === 'open' || stateOf(view, job) === 'begun';
  if (isAdopted(job))
    return isLeft
      ? [...new Set([job.time, ...job.window.filter((time) => view.startYear + time >= thisYear())])].sort(
          (a, b) => a - b,
        )
      : [];
  return (job.followsCut ? undefined : windows.get(keyOfJob(job))) ?? [];
}

/** The view follows the job. */
export function moveJob(job: Job, time: number): void {
  if (isAdopted(job)) void rescheduleAdopted({ job: job.id, time });
  else fixJob(job, useProject.getState().startYear + time);
  pickJob(job, time);
}
