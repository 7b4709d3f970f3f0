import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { programmeOf } from '../../adoption/adoption';
import { centresOf, type Centres } from '../../forest/centres';
import type { Halted } from '../../optimise/outcome';
import type { WorkProgramme } from '../../optimise/programme/programme';
import type { Piece, TimedPiece } from '../../plan/plan';
import { keyOfJob, type Cap, type JobName, type ProgrammeChoices } from '../../plan/programme/choices';
import { timedBy } from '../../plan/programme/jobs';
import { adoptionInForce } from '../../project/adopt';
import type { Project } from '../../project/project';
import { useSaving } from './autosave';
import { foreground } from './foreground';
import { edit, useProject } from './project-store';
import { finalPlan, useResults, type DisplayedPlan } from './results';

/** For a screen with the slider, so that dragging it makes no programmes. */
export const PROGRAMME_REST_MS = 300;

/** A programme, or why there is none, and what it was made from. */
export interface MadeProgramme {
  readonly projectId: string;
  readonly shown: DisplayedPlan;
  readonly choices: ProgrammeChoices;
  readonly startYear: number;
  readonly centres: Centres | undefined;
  readonly answer: { readonly status: 'done'; readonly value: WorkProgramme } | Halted;
}

const useMade = create<{ made?: MadeProgramme }>(() => ({}));

/** Several stops of the slider share one plan, and so one programme. */
const basisOf = ({ projectId, shown, choices, startYear, centres }: Omit<MadeProgramme, 'answer'>) => [
  projectId,
  centres,
  shown.solved.plan,
  choices,
  startYear,
];

let mapped: { from: unknown[]; centres?: Centres } = { from: [] };

/** The same object for as long as the stands and their polygons stay the same. */
export function centresIn({ stands, shapes }: Project): Centres | undefined {
  if (!shallow([stands, shapes], mapped.from)) mapped = { from: [stands, shapes], centres: centresOf(stands, shapes) };
  return mapped.centres;
}

let making: { basis: unknown[]; stop: AbortController } | undefined;

// A new plan must not wait for the programme of the old one.
useResults.subscribe(({ working }) => {
  if (!working) return;
  making?.stop.abort();
  making = undefined;
});

/** On the worker for the screen, which is idle once there is a plan, so that a moved job never waits for the slider's. */
async function make(wanted: Omit<MadeProgramme, 'answer'>): Promise<void> {
  const basis = basisOf(wanted);
  if (shallow(basis, making?.basis)) return;
  making?.stop.abort();
  const { stop } = (making = { basis, stop: new AbortController() });
  const { shown, choices, startYear, centres } = wanted;
  const { source, settings } = shown.inputs;
  const { plan } = shown.solved;
  const { made } = useMade.getState();
  const before =
    made?.shown.solved.plan === plan && made.centres === centres && made.answer.status === 'done'
      ? made.answer.value
      : undefined;
  const commission = { settings, plan, choices, startYear, centres, groundwork: before?.groundwork };
  const answer = await foreground.run('programme', commission, { source, signal: stop.signal });
  if (stop.signal.aborted || answer.status === 'cancelled') return;
  useMade.setState({ made: { ...wanted, answer } });
}

/**
 * The latest programme of the open project, and whether it is that of the plan and the choices now in force. A new one is
 * made once those have stood still for `restMs`. While the inputs are the adopted ones, it is the adopted programme.
 */
export function useProgramme(restMs = 0) {
  const shown = useResults(finalPlan);
  const choices = useProject((project) => project.programme);
  const startYear = useProject((project) => project.startYear);
  const centres = useProject(centresIn);
  const projectId = useSaving((saving) => saving.id);
  const adoption = useProject(adoptionInForce);
  const scheduled = useMade((state) => (state.made?.projectId === projectId ? state.made : undefined));
  const made = useMemo(
    (): MadeProgramme | undefined =>
      adoption && shown
        ? { projectId, shown, choices, startYear, centres, answer: { status: 'done', value: programmeOf(adoption) } }
        : scheduled,
    [adoption, scheduled, projectId, shown, choices, startYear, centres],
  );
  useEffect(() => {
    if (!shown || adoption) return undefined;
    const timer = setTimeout(() => void make({ projectId, shown, choices, startYear, centres }), restMs);
    return () => clearTimeout(timer);
  }, [projectId, shown, choices, startYear, centres, restMs, adoption]);
  const ofThisPlan = made !== undefined && made.shown.solved.plan === shown?.solved.plan;
  return {
    made,
    programme: made?.answer.status === 'done' ? made.answer.value : undefined,
    ofThisPlan,
    current: ofThisPlan && made.choices === choices && made.startYear === startYear && made.centres === centres,
  };
}

/** The plan's pieces, with the years that the programme gives their cuts once it has. */
export function useTimedPieces(shown: DisplayedPlan, pieces: readonly Piece[]) {
  const { made, programme } = useProgramme(PROGRAMME_REST_MS);
  const jobs = made?.shown.solved.plan === shown.solved.plan ? programme?.jobs : undefined;
  const { settings } = shown.inputs;
  return useMemo(
    () => ({ jobs, pieces: jobs ? timedBy(settings, jobs, pieces) : (pieces as readonly TimedPiece[]) }),
    [settings, jobs, pieces],
  );
}

export function remakeProgramme(): void {
  const { made } = useMade.getState();
  making = undefined;
  if (made) void make(made);
}

/** Null lets the job move again. */
export function fixJob({ stand, operation, planTime }: JobName, year: number | null): void {
  const { programme } = useProject.getState();
  const job = { stand, operation, planTime };
  const others = programme.fixed.filter((other) => keyOfJob(other) !== keyOfJob(job));
  edit({ programme: { ...programme, fixed: year === null ? others : [...others, { ...job, year }] } });
}

export function setCap(cap: Cap, amount: number | null): void {
  const { programme } = useProject.getState();
  edit({ programme: { ...programme, caps: { ...programme.caps, [cap]: amount } } });
}
