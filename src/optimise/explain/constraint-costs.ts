import { floorShare } from '../../forest/crop-swings';
import type { Settings } from '../../forest/settings';
import { coefficientsOf } from '../../prescriptions/coefficients';
import { constrained } from '../model/constraints';
import { criterionObjective } from '../model/criteria';
import { solveDivisible } from '../lp/divisible';
import type { Job } from '../job';
import { isStrict } from '../outcome';
import type { Problem } from '../problem';
import { NOISE } from '../model/program';

/** All figures are of the best NPV with area divisible. */
export interface ConstraintCosts {
  readonly bestNpv: number;
  /** How much higher the best NPV would be without the floor, and how much lower with each further kg. */
  readonly floor: { readonly cost: number; readonly costPerKg: number } | null;
  /** How much higher it would be with the floor on the expected crop, where a chance is asked for. */
  readonly chance: number | null;
  /** How much higher it would be without each rule, the others staying. */
  readonly rules: readonly number[];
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
  const gainWithout = async (changes: Partial<Settings>) => {
    const gain = ((await bestNpvWith(changes))?.npv ?? base.npv) - base.npv;
    return gain > 10 * NOISE * base.program.objective.unit ? gain : 0;
  };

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
  for (const index of settings.rules.keys())
    rules.push(await gainWithout({ rules: settings.rules.toSpliced(index, 1) }));
  return { bestNpv: base.npv, floor, chance, rules };
}
