import type { Fault } from '../forest/faults';
import { MIXED } from '../forest/forest';
import type { Remedy, Requirement } from '../forest/remedy';
import { type Criterion, type Settings } from '../forest/settings';
import type { GoalScales } from '../plan/achievement';
import type { Plan } from '../plan/audit';
import { type Piece, type Terms } from '../plan/plan';

export type OptimisedAim =
  | { readonly kind: 'goals'; readonly lambda: number }
  | { readonly kind: 'criterion'; readonly criterion: Criterion; readonly strict: boolean };

export type Aim = OptimisedAim | { readonly kind: 'classic' };

export interface Request {
  readonly scenario: string;
  readonly aim: Aim;
}

export interface PlanResult {
  /** `optimal` means proven within the gap that the settings ask for. A `classic` plan has its NPV as objective and bound. */
  readonly status: 'optimal' | 'feasible' | 'classic';
  readonly plan: Plan;
  /** The achievement score, or the criterion's own value. */
  readonly objective: number;
  /** No plan does better. */
  readonly bound: number;
  /** Present when the aim was goals. */
  readonly goalScales?: GoalScales;
}

/**
 * The plan that a project of format 6 or 7 kept under its programme. Plans within the gap can differ stand by stand, so a
 * solve gives this one for as long as it scores as it did and is not beaten.
 */
export interface KeptPlan {
  readonly pieces: readonly Piece[];
  readonly objective: number;
  readonly npv: number;
}

export interface FloorLimit {
  /** The highest floor that some plan meets, with the chance that is asked for and with area divisible. */
  readonly highestKg: number;
  /** The years that hold it down, counted from 1. */
  readonly limitingYears: readonly number[];
}

/** Why there is no plan. It is filled in step by step, so a part is empty if time ran out before it. */
export interface Diagnosis {
  /** Present when the floor is out of reach, and the other constraints do leave a divisible plan. */
  readonly floor?: FloorLimit;
  /** Requirements that cannot all be met, though any fewer of them can. */
  readonly conflict: readonly Requirement[];
  /** Each has been found to give a plan. */
  readonly remedies: readonly Remedy[];
}

/** The ways in which any piece of work can end without its answer. */
export type Halted =
  | { readonly status: 'timeout' }
  | { readonly status: 'failed'; readonly detail: string }
  | { readonly status: 'refused'; readonly faults: readonly Fault[] };

export type Outcome = PlanResult | ({ readonly status: 'infeasible' } & Diagnosis) | Halted;

/** The bound alone, where it proves a plan that the caller already has. */
export interface Bounded {
  readonly status: 'bounded';
  readonly bound: number;
}

export type Stage = 'curves' | 'prescriptions' | 'ideals' | 'divisible' | 'areaRules' | 'diagnosis';

export type Progress =
  | { readonly kind: 'stage'; readonly stage: Stage }
  /** The divisible optimum. It was audited as such, and may break the minimum cut area or the allocation. */
  | { readonly kind: 'preview'; readonly preview: PlanResult }
  /** What to answer with if the solve has to be stopped now. */
  | { readonly kind: 'fallback'; readonly outcome: Outcome };

export function isStrict(aim: Aim): boolean {
  return aim.kind === 'criterion' && aim.strict;
}

/** What the audit holds a plan to. The classic plan may leave a stand in another silviculture than its own. */
export function termsOf(settings: Settings, { scenario, aim }: Request): Terms {
  const aimsAtInventory =
    aim.kind === 'goals' ? settings.weights.inventory > 0 : aim.kind === 'criterion' && aim.criterion === 'inventory';
  return { settings, scenario: aim.kind === 'classic' ? MIXED : scenario, strict: isStrict(aim), aimsAtInventory };
}

export function isSolved(outcome: { readonly status: string }): outcome is PlanResult {
  return outcome.status === 'optimal' || outcome.status === 'feasible' || outcome.status === 'classic';
}

/** The distance to the bound as a share of the objective, as HiGHS defines it, but never above 1. */
export function gapOf({ objective, bound }: Pick<PlanResult, 'objective' | 'bound'>): number {
  return objective === bound ? 0 : Math.min(1, Math.abs(objective - bound) / Math.abs(objective));
}
