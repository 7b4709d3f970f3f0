import { GOALS, isBalanceGoal, type Goal } from '../../forest/settings';
import type { GoalScales } from '../../plan/achievement';
import { criterionObjective, criterionTerms, criterionUnit } from './criteria';
import { times, type Expression, type ProgramBuilder, type Term } from './program';

/** For the three maximised goals: value + shortfall ≥ target   (15–17) */
function deviationTerms(builder: ProgramBuilder, goal: Goal, { targets }: GoalScales): Term[] {
  const terms = criterionTerms(builder, goal);
  if (isBalanceGoal(goal)) return terms;
  const unit = criterionUnit(builder, goal);
  const under = builder.addVariable(unit);
  builder.addRow({ name: `target_${goal}`, terms, min: targets[goal], max: Infinity, unit, under });
  return [[under, 1]];
}

/** Minimise (1 − λ)·D + λ·Σ δ(g), with δ(g) ≤ D for every goal (21); then whatever breaks its ties. */
export function goalObjectives(builder: ProgramBuilder, goalScales: GoalScales, lambda: number): Expression[] {
  const { weights, scales, targets, ideals } = goalScales;
  const goals = GOALS.filter((goal) => weights[goal] > 0);
  const factor = (goal: Goal) => weights[goal] / scales[goal];
  // The goals' sizes may lie many powers of ten apart, and the score anywhere between them.
  const sizes = goals.map((goal) => factor(goal) * criterionUnit(builder, goal));
  const unit = Math.sqrt(Math.min(...sizes) * Math.max(...sizes));

  const deviations = goals.map((goal) => times(deviationTerms(builder, goal, goalScales), factor(goal)));
  const worst = builder.addVariable(unit);
  deviations.forEach((terms, index) => {
    builder.addRow({ name: `worst_${goals[index]}`, terms, min: -Infinity, max: 0, unit, over: worst });
  });
  const scoreAt = (at: number): Expression => ({
    terms: [[worst, 1 - at], ...times(deviations.flat(), at)],
    constant: 0,
    unit,
  });

  const objectives = [scoreAt(lambda)];
  if (lambda === 0 || lambda === 1) objectives.push(scoreAt(1 - lambda));
  // Where the score is blind to NPV, equal plans would otherwise throw money away at random.
  if (weights.npv === 0 || targets.npv < ideals.npv) objectives.push(criterionObjective(builder, 'npv'));
  return objectives;
}
