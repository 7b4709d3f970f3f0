import { create } from 'zustand';
import type { Outcome, PlanResult, Stage } from '../../optimise/outcome';
import type { Inputs } from '../../project/project';
import { noFindings, type Findings } from './findings';
import { useProject } from './project-store';

/** The plan on screen, with the inputs that it belongs to. */
export interface DisplayedPlan {
  readonly inputs: Inputs;
  readonly solved: PlanResult;
  /** A preview has area divisible. An interim plan keeps every rule, but a better one may yet come. */
  readonly kind: 'preview' | 'interim' | 'final';
}

export type NoPlan = Exclude<Outcome, PlanResult>;

export interface Results {
  readonly findings: Findings;
  /** What the controls ask for now. `shown` is out of date unless it has this very object. */
  readonly inputs: Inputs;
  readonly shown: DisplayedPlan | null;
  readonly noPlan: NoPlan | null;
  readonly working: { readonly stage: Stage | 'starting' | 'neighbours'; readonly since: number } | null;
  /** After Cancel no plan is solved until something changes, or the user says so. */
  readonly paused: boolean;
  /** Aborted when the findings are replaced, so that no answer about the old inputs is added to them. */
  readonly signal: AbortSignal;
}

export const useResults = create<Results>(() => {
  const project = useProject.getState();
  const findings = noFindings(project, project.settings);
  const inputs = { source: findings.source, settings: findings.settings, request: project.request };
  return { findings, inputs, shown: null, noPlan: null, working: null, paused: false, signal: AbortSignal.abort() };
});

export function updateFindings(change: (findings: Findings) => Findings): void {
  useResults.setState(({ findings }) => ({ findings: change(findings) }));
}

export const isCurrent = ({ shown, inputs }: Results): boolean => shown?.inputs === inputs;

/** The only plan that may be exported, pinned or reported. */
export function finalPlan(results: Results): DisplayedPlan | null {
  return isCurrent(results) && results.shown?.kind === 'final' ? results.shown : null;
}
