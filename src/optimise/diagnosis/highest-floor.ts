import { floorShare } from '../../forest/crop-swings';
import { horizonYears } from '../../forest/horizon';
import { coefficientsOf, type Coefficients } from '../../prescriptions/coefficients';
import { addConeFloor, constrained } from '../model/constraints';
import type { Solution } from '../lp/restricted-model';
import { solveDivisible } from '../lp/divisible';
import type { Job } from '../job';
import { optimise } from '../optimise';
import type { FloorLimit } from '../outcome';
import { NOISE, type Expression } from '../model/program';

/** Maximises the crop of the worst year, as the least shortfall from a floor that no plan can pass. */
function highestFloorProgram({ catalogue, settings }: Coefficients, strict: boolean) {
  const builder = constrained(coefficientsOf(catalogue, { ...settings, coneFloor: 0, gap: 1e-6 }), strict);
  const unit = builder.units.cropKg;
  const shortfall = builder.addVariable(unit);
  addConeFloor(builder, unit, shortfall);
  const objective: Expression = { terms: [[shortfall, 1]], constant: -unit, unit };
  return { builder, objective };
}

function cropsOf({ layout, settings }: Coefficients, { measures }: Solution): Float64Array {
  return measures.subarray(layout.crop, layout.crop + horizonYears(settings));
}

/** With area divisible. Undefined when the other constraints leave no plan, whatever the floor. */
export async function findHighestFloor(job: Job, coefficients: Coefficients, strict: boolean) {
  const { builder, objective } = highestFloorProgram(coefficients, strict);
  const relaxation = await solveDivisible(job, builder.minimising(objective), {
    method: 'fast',
    activeRows: new Set(),
  });
  if (!relaxation) return undefined;
  const crops = cropsOf(coefficients, relaxation.solution);
  const lowestKg = Math.min(...crops);
  // The floor's rows come last. Those with a price are the years in which more cones would raise it.
  const prices = relaxation.appraisal.duals.slice(-crops.length);
  const priced = [...prices.keys()].filter((time) => prices[time] > 100 * NOISE);
  const limiting = priced.length > 0 ? priced : [crops.indexOf(lowestKg)];
  return {
    highestKg: Math.max(0, lowestKg) * floorShare(coefficients.settings),
    limitingYears: limiting.map((time) => time + 1),
  } satisfies FloorLimit;
}

/** The highest expected crop that a plan is found to reach in every year, with the area rules too. */
export async function findUsableCrop(job: Job, coefficients: Coefficients, strict: boolean) {
  const { builder, objective } = highestFloorProgram(coefficients, strict);
  const found = await optimise(job, builder, [objective], { method: 'fast', unproven: true });
  return found && Math.min(...cropsOf(coefficients, found.solution));
}
