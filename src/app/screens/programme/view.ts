import { useMemo } from 'react';
import type { Stand } from '../../../forest/forest';
import type { WorkProgramme } from '../../../optimise/programme/programme';
import { keyOfJob, type ProgrammeChoices } from '../../../plan/programme/choices';
import type { Job } from '../../../plan/programme/jobs';
import { fixJob, type MadeProgramme } from '../../state/programme';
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
}

export function useProgrammeView({ shown, startYear }: MadeProgramme, programme: WorkProgramme): ProgrammeView {
  const { stands } = shown.inputs.source;
  const block = useView((view) => (stands.some((stand) => stand.block === view.block) ? view.block : null));
  const time = useView((view) => Math.min(view.time, programme.yearCount - 1));
  const jobs = useMemo(
    () => programme.jobs.filter(({ standIndex }) => block === null || stands[standIndex].block === block),
    [programme, stands, block],
  );
  return useMemo(
    () => ({ programme, stands, startYear, block, time, jobs, jobsOfYear: jobs.filter((job) => job.time === time) }),
    [programme, stands, startYear, block, time, jobs],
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

export function fixedYearOf({ fixed }: ProgrammeChoices, job: Job): number | undefined {
  return job.followsCut
    ? undefined
    : fixed.find((one) => one.stand === job.stand && keyOfJob(one) === keyOfJob(job))?.year;
}

export function windowOf({ windows }: WorkProgramme, job: Job): readonly number[] {
  return (job.followsCut ? undefined : windows.get(keyOfJob(job))) ?? [];
}

/** The view follows the job. */
export function moveJob(job: Job, time: number): void {
  fixJob(job, useProject.getState().startYear + time);
  pickJob(job, time);
}
