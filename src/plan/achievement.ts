import { GOALS, isBalanceGoal, type Goal, type MaximisedGoal } from '../forest/settings';
import { sumOf } from './outlook';
import type { Totals } from './outlook';

export type Ideals = Readonly<Record<MaximisedGoal, number>>;

/** What a scenario's plans are measured against. */
export interface GoalScales {
  readonly ideals: Ideals;
  readonly targets: Ideals;
  readonly weights: Readonly<Record<Goal, number>>;
  readonly scales: Readonly<Record<Goal, number>>;
  /** The sizes that make a deviation a percentage a person can read, whatever the normalisation. */
  readonly sizes: Readonly<Record<Goal, number>>;
}

/** The two terms of the achievement score, in weighted and scaled deviations. */
export interface Achievement {
  readonly worst: number;
  readonly sum: number;
}

export function byGoal<Value>(value: (goal: Goal) => Value): Record<Goal, Value> {
  return Object.fromEntries(GOALS.map((goal) => [goal, value(goal)])) as Record<Goal, Value>;
}

/** In the goal's own unit. Beating a target is no deviation. */
export function deviationOf(totals: Totals, { targets }: GoalScales, goal: Goal): number {
  return isBalanceGoal(goal) ? totals[goal] : Math.max(0, targets[goal] - totals[goal]);
}

export function achievementOf(totals: Totals, goalScales: GoalScales): Achievement {
  const { weights, scales } = goalScales;
  const deviations = GOALS.map((goal) => (weights[goal] * deviationOf(totals, goalScales, goal)) / scales[goal]);
  return { worst: Math.max(...deviations), sum: sumOf(deviations, (deviation) => deviation) };
}

export function scoreAt({ worst, sum }: Achievement, lambda: number): number {
  return (1 - lambda) * worst + lambda * sum;
}
