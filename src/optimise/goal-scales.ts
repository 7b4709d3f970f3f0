import { CRITERIA, withDivisibleArea, type Goal, type MaximisedGoal } from '../forest/settings';
import { byGoal, type Ideals, type GoalScales } from '../plan/achievement';
import { sumOf } from '../plan/outlook';
import { coefficientsOf, type Coefficients } from '../prescriptions/coefficients';
import { constrained } from './model/constraints';
import { criterionAt, criterionObjective, criterionObjectives, criterionUnit } from './model/criteria';
import { firstRows, solveDivisible, type Method } from './lp/divisible';
import type { Job } from './job';
import { optimise } from './optimise';
import { ProgramBuilder } from './model/program';

/** A size below this share of its goal's unit is rounding, and counts as zero. */
const NEGLIGIBLE = 1e-7;

/** The best that one goal can do under the floor, rules and locks, with area divisible. Undefined if there is no plan. */
export async function findIdeal(job: Job, coefficients: Coefficients, goal: MaximisedGoal, method: Method) {
  const builder = constrained(coefficients, false);
  const program = builder.minimising(criterionObjective(builder, goal));
  const activeRows = firstRows(program, method);
  const relaxation = await solveDivisible(job, program, { method, activeRows, valueOnly: true });
  return relaxation && 0 - relaxation.value;
}

/** From best to worst of each goal in the pay-off matrix, which like the ideals has area divisible. */
export async function findRanges(job: Job, { catalogue, settings }: Coefficients, method: Method) {
  const coefficients = coefficientsOf(catalogue, withDivisibleArea(settings));
  const columns: Float64Array[] = [];
  for (const criterion of CRITERIA) {
    const builder = constrained(coefficients, false);
    const found = await optimise(job, builder, criterionObjectives(builder, criterion), { method });
    if (!found) return undefined;
    columns.push(found.solution.measures);
  }
  return byGoal((goal) => {
    const values = columns.map((measures) => criterionAt(coefficients, goal, measures));
    return Math.max(...values) - Math.min(...values);
  });
}

/** `ranges` is needed for the `range` normalisation only. */
export function goalScalesOf(coefficients: Coefficients, ideals: Ideals, ranges?: Record<Goal, number>): GoalScales {
  const { settings, catalogue } = coefficients;
  const builder = new ProgramBuilder(coefficients);
  const orOne = (sizes: Record<Goal, number>) =>
    byGoal((goal) => (sizes[goal] > NEGLIGIBLE * criterionUnit(builder, goal) ? sizes[goal] : 1));
  const sizes = orOne({
    ...ideals,
    npv: Math.abs(ideals.npv),
    flow: ideals.timber,
    regulation: builder.units.areaHa,
    inventory: sumOf(catalogue.inventory.sites, (site) => site.initialM3),
  });
  const scales = ranges ? orOne(ranges) : settings.normalisation === 'target' ? sizes : byGoal(() => 1);
  return { ideals, targets: { ...ideals, ...settings.targets }, weights: settings.weights, scales, sizes };
}
