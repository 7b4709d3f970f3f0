// The only acts that change an adopted programme.
import { create } from 'zustand';
import type { AdoptedJob, Adoption, WorkDone } from '../../adoption/adoption';
import { movesIn, overdueJobs } from '../../adoption/progress';
import { entryFor, withEntries, type Entry } from '../../adoption/record';
import type { Rescheduling } from '../../adoption/reschedule';
import type { Proposal, Revision } from '../../adoption/revise';
import type { Fault } from '../../forest/faults';
import { adoptionTexts } from '../../messages/adoption';
import { faultText } from '../../messages/input';
import type { Voice } from '../../messages/language';
import { clashText, setbacksOf } from '../../messages/programme';
import type { WorkProgramme } from '../../optimise/programme/programme';
import { adopting, adoptingRevision, backToAdopted, dateOf, onSlider } from '../../project/adopt';
import type { Project } from '../../project/project';
import { useSaving } from './autosave';
import { dismiss, notify } from './notices';
import { centresIn, type MadeProgramme } from './programme';
import { edit, useProject } from './project-store';
import { storageTexts } from './text';
import { useView } from './view';
import { runOnce } from './workers';

export const thisYear = (): number => new Date().getFullYear();

export const useAdopting = create(() => ({ busy: false }));

function change(changes: Parameters<typeof edit>[0]): void {
  edit(changes);
  dismiss('adoption');
  useSaving.setState({ needsFile: true });
}

const say = (tone: 'info' | 'warning' | 'error', text: (voice: Voice) => string) =>
  notify({ topic: 'adoption', tone, text });

async function whileBusy(work: () => Promise<void>): Promise<void> {
  if (useAdopting.getState().busy) return;
  useAdopting.setState({ busy: true });
  await work().finally(() => useAdopting.setState({ busy: false }));
}

export function adoptProgramme({ shown: { inputs, solved } }: MadeProgramme, programme: WorkProgramme): Promise<void> {
  return whileBusy(async () => {
    const project = useProject.getState();
    const { source } = inputs;
    const answer = await runOnce('forest', undefined, { source });
    if (answer.status !== 'done') say('error', (voice) => storageTexts(voice).notAdopted);
    else if (useProject.getState() === project)
      change(adopting(project, { source, forest: answer.value, solved, programme }, dateOf(new Date())));
  });
}

export function adoptRevision(
  revision: Revision,
  proposal: Proposal,
  filesRead = useProject.getState().filesRead,
): void {
  change({ ...adoptingRevision(useProject.getState(), revision, proposal, dateOf(new Date())), filesRead });
  useView.setState({ time: null, selected: null });
}

export function returnToAdopted(): void {
  const project = useProject.getState();
  if (!project.adoption) return;
  edit({ ...backToAdopted(project, project.adoption), request: onSlider(project.adoption.plan.request) });
}

function amend(changes: Partial<Adoption>, further: Partial<Project> = {}): void {
  const { adoption } = useProject.getState();
  if (adoption) change({ adoption: { ...adoption, ...changes }, ...further });
}

export const setRecord = (record: readonly WorkDone[], further?: Partial<Project>): void => amend({ record }, further);

/** Returns why the lines cannot be right, in which case nothing changes. */
export function recordWork(entries: readonly Entry[]): readonly Fault[] {
  const { adoption, earlier } = useProject.getState();
  const recorded = adoption && withEntries({ adoption, earlier }, entries, thisYear());
  if (recorded?.ok) setRecord(recorded.value.record);
  return recorded && !recorded.ok ? recorded.faults : [];
}

export function forgetWork(isMeant: (work: WorkDone) => boolean): void {
  setRecord(useProject.getState().adoption?.record.filter((work) => !isMeant(work)) ?? []);
}

/** A job of a past year is taken to have been done in it. Ticking a job that was begun records the rest. */
export function tick(job: AdoptedJob, done: boolean): void {
  const { adoption } = useProject.getState();
  if (!adoption) return;
  const begun = adoption.record.filter((work) => work.job === job.id);
  const year = begun.length > 0 ? thisYear() : Math.min(thisYear(), adoption.startYear + job.time);
  const fault = done ? recordWork([...begun, entryFor(job, year)]).at(0) : undefined;
  if (fault) say('error', (voice) => faultText(voice, fault));
  if (!done) forgetWork((work) => work.job === job.id);
}

export function fixAdoptedJob(id: string, fixed: boolean): void {
  amend({ jobs: useProject.getState().adoption?.jobs.map((job) => (job.id === id ? { ...job, fixed } : job)) });
}

/** Moves one job, or with no `move` carries the overdue ones forward. */
export function rescheduleAdopted(move?: Rescheduling['move']): Promise<void> {
  return whileBusy(async () => {
    const project = useProject.getState();
    const { adoption, earlier } = project;
    if (!adoption) return;
    const centres = centresIn({ ...project, stands: adoption.plan.source.stands });
    const answer = await runOnce('reschedule', { adoption, earlier, centres, move, thisYear: thisYear() });
    if (useProject.getState().adoption !== adoption) return;
    if (answer.status !== 'done') {
      say('error', (voice) => adoptionTexts(voice).notRescheduled);
      return;
    }
    const { jobs, conesKg, made, choices, refusedBy } = answer.value;
    const asked = { settings: adoption.plan.settings, startYear: adoption.startYear, programme: choices };
    const carried = overdueJobs(adoption, thisYear()).length;
    const upset = upsetStands(adoption, jobs, move?.job);
    if (!refusedBy) amend({ jobs, conesKg });
    const others = (voice: Voice) => setbacksOf(voice, made, asked).map(({ text }) => text);
    if (refusedBy)
      say('warning', (voice) =>
        [adoptionTexts(voice).notMoved, ...refusedBy.map(({ demands }) => clashText(voice, demands, asked))].join(' '),
      );
    else if (!move)
      say(made.clashes.length > 0 ? 'warning' : 'info', (voice) =>
        [adoptionTexts(voice).carried(carried, movesIn(adoption, jobs) - carried), ...others(voice)].join(' '),
      );
    else if (upset.length > 0) say('warning', (voice) => adoptionTexts(voice).othersMoved(voice.list(upset)));
  });
}

function upsetStands({ jobs: before }: Adoption, jobs: readonly AdoptedJob[], moved: string | undefined): string[] {
  const times = new Map(before.map(({ id, time }) => [id, time]));
  return [
    ...new Set(
      jobs
        .filter(({ id, time, followsCut }) => !followsCut && id !== moved && times.get(id) !== time)
        .map(({ stand }) => stand),
    ),
  ];
}
