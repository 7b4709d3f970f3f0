import { cropAt, type Curve } from '../forest/curve';
import type { Stand } from '../forest/forest';
import type { GrowthSettings } from '../forest/growth-settings';
import { treesFrom } from '../forest/mensuration';
import type { ConePoint } from './cone-factor';
import type { Schedule } from './schedules';
import { curveOf, ESTABLISHED_AGE, simulate, simulateRegenerated, type Step } from './simulate';

export type CurveSet = ReadonlyMap<string, Curve>;

export type Measured = Pick<Stand, 'age' | 'treesHa' | 'dgCm' | 'harvestable' | 'volumeM3Ha' | 'coneFactor'>;

export interface Model extends GrowthSettings {
  readonly schedules: readonly Schedule[];
  readonly conePoints: readonly ConePoint[];
}

/** What an established crop can be. A stand outside this is grown as if at its edge, and `checkSense` names it. */
export const POSSIBLE = { treesHa: [1, 10_000], leastDgCm: 4, basalAreaM2Ha: 100 } as const;

function curvesOf({ schedules }: Model, stepsUnder: (schedule: Schedule) => Step[]): CurveSet {
  return new Map(schedules.map((one) => [one.silviculture, curveOf(stepsUnder(one), one.operations)]));
}

function scaled(steps: Step[], volume: number, cones: number): Step[] {
  if (volume === 1 && cones === 1) return steps;
  return steps.map((step) => ({
    ...step,
    volumeM3Ha: volume * step.volumeM3Ha,
    thinningM3Ha: volume * step.thinningM3Ha,
    conesKgHa: cones * step.conesKgHa,
  }));
}

export function regeneratedCurves(siteIndexM: number, model: Model, coneFactor = 1, thinned = true): CurveSet {
  return curvesOf(model, ({ thinning }) =>
    scaled(simulateRegenerated(siteIndexM, { ...model, thinning: thinned ? thinning : null }), 1, coneFactor),
  );
}

/** A young stand follows the regenerated curve, so its density and diameter are not used. */
export function isEstimated({ age, treesHa, dgCm }: Measured): boolean {
  return age >= ESTABLISHED_AGE && (treesHa === null || dgCm === null);
}

/** What was not measured is taken from a regenerated crop of the same age, under the first schedule. */
export function startingInventory(stand: Measured, siteIndexM: number, model: Model) {
  const steps = isEstimated(stand)
    ? simulateRegenerated(siteIndexM, { ...model, thinning: model.schedules[0].thinning })
    : [];
  const typical = steps.findLast(({ age }) => age <= stand.age);
  const dgCm = Math.max(POSSIBLE.leastDgCm, stand.dgCm ?? typical?.dgCm ?? 0);
  const [least, most] = POSSIBLE.treesHa;
  const estimate = Math.min(typical?.treesHa ?? 0, treesFrom(model.unmeasuredBasalArea ?? Infinity, dgCm));
  const treesHa = Math.min(most, treesFrom(POSSIBLE.basalAreaM2Ha, dgCm), stand.treesHa ?? estimate);
  return { treesHa: Math.max(least, treesHa), dgCm };
}

function startOf(stand: Measured, siteIndexM: number, model: Model) {
  return { age: stand.age, siteIndexM, ...startingInventory(stand, siteIndexM, model) };
}

/** What the model gives for a hectare of the stand today, before any thinning and without the stand's own figures. */
export function modelledToday(stand: Measured, siteIndexM: number, model: Model) {
  const untended = { ...model, thinning: null };
  const steps =
    stand.age < ESTABLISHED_AGE
      ? simulateRegenerated(siteIndexM, untended, ESTABLISHED_AGE)
      : simulate(startOf(stand, siteIndexM, model), untended, stand.age);
  const { standingM3Ha, conesKgHa } = cropAt(curveOf(steps, []), stand.age);
  return { standingM3Ha, conesKgHa };
}

/** The measured volume over the model's. A young stand has next to none in the model, so its own is not used. */
export function volumeScaleOf(stand: Measured, siteIndexM: number, model: Model): number {
  if (stand.volumeM3Ha === null || stand.age < ESTABLISHED_AGE) return 1;
  return stand.volumeM3Ha / modelledToday(stand, siteIndexM, model).standingM3Ha;
}

/** The curves of the crop standing today. A stand that may not be cut is not thinned either. */
export function presentCurves(stand: Measured, siteIndexM: number, model: Model): CurveSet {
  const { age, harvestable } = stand;
  const coneFactor = stand.coneFactor ?? 1;
  if (age < ESTABLISHED_AGE) return regeneratedCurves(siteIndexM, model, coneFactor, harvestable);
  const [start, volumeScale] = [startOf(stand, siteIndexM, model), volumeScaleOf(stand, siteIndexM, model)];
  // The least thinning is in measured m³, and the model's are scaled to those afterwards.
  const leastThinningM3Ha = model.leastThinningM3Ha / volumeScale;
  return curvesOf(model, ({ thinning }) =>
    scaled(
      simulate(start, { ...model, leastThinningM3Ha, thinning: harvestable ? thinning : null }),
      volumeScale,
      coneFactor,
    ),
  );
}
