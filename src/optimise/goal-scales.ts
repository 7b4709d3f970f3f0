import { CRITERIA, MAXIMISED_GOALS, withDivisibleArea, type Goal, type MaximisedGoal } from '../forest/settings';
import { byGoal, type GoalScales, type Ideals } from '../plan/achievement';
import { sumOf } from '../plan/outlook';
import type { Catalogue } from '../prescriptions/catalogue';
import { coefficientsOf, type Coefficients } from '../prescriptions/coefficients';
import { withoutMoney } from '../prescriptions/group-terms';
import { SettingsCache } from '../prescriptions/settings-cache';
import type { Job } from './job';
import { firstRows, solveDivisible, type Method } from './lp/divisible';
import { constrained } from './model/constraints';
import { criterionAt, criterionObjective, criterionObjectives, criterionUnit } from './model/criteria';
import { ProgramBuilder } from './model/program';
import { optimise } from './optimise';

/** A size below this share of its goal's unit is rounding, and counts as zero. */
const NEGLIGIBLE = 1e-7;

/** The best that one goal can do under the floor, rules and locks, with area divisible. Undefined if there is no plan. */
async function findIdeal(job: Job, coefficients: Coefficients, goal: MaximisedGoal, method: Method) {
  const builder = constrained(coefficients, false);
  const program = builder.minimising(criterionObjective(builder, goal));
  const activeRows = firstRows(program, method);
  const relaxation = await solveDivisible(job, program, { method, activeRows, valueOnly: true });
  return relaxation && 0 - relaxation.value;
}

/** From best to worst of each goal in the pay-off matrix, which like the ideals has area divisible. */
async function findRanges(job: Job, coefficients: Coefficients, method: Method) {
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
function goalScalesOf(coefficients: Coefficients, ideals: Ideals, ranges?: Record<Goal, number>): GoalScales {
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

const emptyCaches = () => ({
  ideals: byGoal(() => new SettingsCache<number | undefined>()),
  ranges: new SettingsCache<Record<Goal, number> | undefined>(),
});

/** Finds the goal scales on one catalogue, solving again only for those that the changed settings bear on. */
export class GoalScaler {
  private readonly caches = { fast: emptyCaches(), whole: emptyCaches() };

  constructor(private readonly catalogue: Catalogue) {}

  /** Undefined if there is no plan. */
  async find(job: Job, coefficients: Coefficients, method: Method): Promise<GoalScales | undefined> {
    const settings = withDivisibleArea(coefficients.settings);
    const caches = this.caches[method];
    const ideals = { npv: 0, timber: 0, cones: 0 };
    for (const goal of MAXIMISED_GOALS) {
      const ideal = await caches.ideals[goal].getAsync(goal === 'npv' ? settings : withoutMoney(settings), (read) =>
        findIdeal(job, coefficientsOf(this.catalogue, read), goal, method),
      );
      if (ideal === undefined) return undefined;
      ideals[goal] = ideal;
    }
    if (settings.normalisation !== 'range') return goalScalesOf(coefficients, ideals);
    const ranges = await caches.ranges.getAsync(settings, (read) =>
      findRanges(job, coefficientsOf(this.catalogue, read), method),
    );
    return ranges && goalScalesOf(coefficients, ideals, ranges);
  }
}
