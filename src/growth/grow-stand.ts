import type { Curve } from '../forest/curve';
import type { Stand } from '../forest/forest';
import type { Schedule } from './schedules';
import { curveOf, ESTABLISHED_AGE, simulate, simulateRegenerated } from './simulate';

export type CurveSet = ReadonlyMap<string, Curve>;

export type Measured = Pick<Stand, 'age' | 'treesHa' | 'dgCm' | 'harvestable'>;

function regeneratedSteps(siteIndexM: number, { thinning, coneFactor }: Schedule, thinned: boolean) {
  return simulateRegenerated(siteIndexM, {
    thinning: thinned ? thinning : null,
    coneFactors: [coneFactor, coneFactor],
  });
}

export function regeneratedCurves(siteIndexM: number, schedules: readonly Schedule[], thinned = true): CurveSet {
  return new Map(
    schedules.map((one) => [one.silviculture, curveOf(regeneratedSteps(siteIndexM, one, thinned), one.operations)]),
  );
}

/** A young stand follows the regenerated curve, so its density and diameter are not used. */
export function isEstimated({ age, treesHa, dgCm }: Measured): boolean {
  return age >= ESTABLISHED_AGE && (treesHa === null || dgCm === null);
}

/** What was not measured is taken from a regenerated crop of the same age, under the first schedule. */
export function startingInventory(stand: Measured, siteIndexM: number, schedules: readonly Schedule[]) {
  const steps = isEstimated(stand) ? regeneratedSteps(siteIndexM, schedules[0], true) : [];
  const typical = steps.findLast(({ age }) => age <= stand.age);
  return { treesHa: stand.treesHa ?? typical?.treesHa ?? 0, dgCm: stand.dgCm ?? typical?.dgCm ?? 0 };
}

/** The curves of the crop standing today. A stand that may not be cut is not thinned either. */
export function presentCurves(stand: Measured, siteIndexM: number, schedules: readonly Schedule[]): CurveSet {
  const { age, harvestable } = stand;
  if (age < ESTABLISHED_AGE) return regeneratedCurves(siteIndexM, schedules, harvestable);
  const start = { age, siteIndexM, ...startingInventory(stand, siteIndexM, schedules) };
  return new Map(
    schedules.map(({ silviculture, operations, thinning, coneFactor }) => {
      const coneFactors = [schedules[0].coneFactor, coneFactor] as const;
      return [
        silviculture,
        curveOf(simulate(start, { thinning: harvestable ? thinning : null, coneFactors }), operations),
      ];
    }),
  );
}
