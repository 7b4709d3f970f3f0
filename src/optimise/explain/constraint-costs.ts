import { floorShare } from '../../forest/crop-swings';
import { hasNeighboursRule, isLinear, withDivisibleArea, type Settings } from '../../forest/settings';
import { coefficientsOf } from '../../prescriptions/coefficients';
import { constrained } from '../model/constraints';
import { criterionObjective } from '../model/criteria';
import { solveDivisible } from '../lp/divisible';
import type { Job } from '../job';
import { optimise } from '../optimise';
import { isStrict } from '../outcome';
import type { Problem } from '../problem';
import { evaluate, NOISE } from '../model/program';

/** A neighbours rule costs a small share of the NPV, which the usual gap would swamp. */
const FINE_GAP = 1e-4;

/** Of the best NPV with area divisible. The neighbours rule is left out of all but its own cost. */
export interface ConstraintCosts {
  readonly bestNpv: number;
  /** How much higher the best NPV would be without the floor, and how much lower with each further kg. */
  readonly floor: { readonly cost: number; readonly costPerKg: number } | null;
  /** How much higher it would be with the floor on the expected crop, where a chance is asked for. */
  readonly chance: number | null;
  /** How much higher it would be without each rule, the others staying. */
  readonly rules: readonly number[];
  /** By rule, for a neighbours rule: its cost is known only to lie between this and the figure above. */
  readonly atLeast: ReadonlyMap<number, number>;
}

/** The best NPV found under these rules, and one that no plan passes. */
async function searchNpv(job: Job, { coefficients, aim }: Problem, rules: Settings['rules']) {
  const gap = Math.min(coefficients.settings.gap, FINE_GAP);
  const settings = { ...withDivisibleArea(coefficients.settings), rules, gap };
  const builder = constrained(coefficientsOf(coefficients.catalogue, settings), isStrict(aim));
  const objective = criterionObjective(builder, 'npv');
  const found = await optimise(job, builder, [objective], { method: 'fast', unproven: true });
  return found && { npv: -evaluate(builder.minimising(objective), found.solution.measures).value, most: -found.bound };
}

export async function findConstraintCosts(job: Job, problem: Problem): Promise<ConstraintCosts | undefined> {
  const { catalogue, settings } = problem.coefficients;
  const bestNpvWith = async (changes: Partial<Settings>) => {
    const builder = constrained(coefficientsOf(catalogue, { ...settings, ...changes }), isStrict(problem.aim));
    const program = builder.minimising(criterionObjective(builder, 'npv'));
    const relaxation = await solveDivisible(job, program, { method: 'fast', activeRows: new Set(), valueOnly: true });
    return relaxation && { program, npv: -relaxation.value, duals: relaxation.appraisal.duals };
  };
  const base = await bestNpvWith({});
  if (!base) return undefined;
  const notable = (gain: number) => (gain > 10 * NOISE * base.program.objective.unit ? gain : 0);
  const gainWithout = async (changes: Partial<Settings>) =>
    notable(((await bestNpvWith(changes))?.npv ?? base.npv) - base.npv);

  const costPerKg = base.program.rows.reduce(
    (sum, { name }, row) => sum + (name.startsWith('crop_') ? base.duals[row] : 0),
    0,
  );
  const floor =
    settings.coneFloor > 0
      ? { cost: await gainWithout({ coneFloor: 0 }), costPerKg: costPerKg / floorShare(settings) }
      : null;
  const chance = floor && settings.coneFloorChance !== null ? await gainWithout({ coneFloorChance: null }) : null;
  const rules: number[] = [];
  const atLeast = new Map<number, number>();
  const kept = hasNeighboursRule(settings) ? await searchNpv(job, problem, settings.rules) : undefined;
  for (const [index, rule] of settings.rules.entries()) {
    const others = settings.rules.toSpliced(index, 1);
    if (isLinear(rule)) {
      rules.push(await gainWithout({ rules: others }));
      continue;
    }
    const lifted = kept && (await searchNpv(job, problem, others));
    if (!lifted) return undefined;
    rules.push(notable(lifted.most - kept.npv));
    atLeast.set(index, notable(lifted.npv - kept.most));
  }
  return { bestNpv: base.npv, floor, chance, rules, atLeast };
}
