import { asMeasured, isUndone } from '../forest/aging';
import { cropAt, type Curve } from '../forest/curve';
import type { Stand } from '../forest/forest';
import type { GrowthSettings } from '../forest/growth-settings';
import { treesFrom } from '../forest/mensuration';
import { withOldTrees } from './carry-on';
import type { ConePoint } from './cone-factor';
import type { Operation, Schedule } from './schedules';
import { ESTABLISHED_AGE, LAST_AGE, simulate, simulateRegenerated, type History, type Step } from './simulate';
import { curveOf } from './steps-to-curve';

export type CurveSet = ReadonlyMap<string, Curve>;

export type Measured = Pick<Stand, 'age' | 'treesHa' | 'dgCm' | 'harvestable' | 'volumeM3Ha' | 'coneFactor' | 'past'>;

export interface Model extends GrowthSettings {
  readonly schedules: readonly Schedule[];
  readonly conePoints: readonly ConePoint[];
}

/** What an established crop can be. A stand outside this is grown as if at its edge, and `checkSense` names it. */
export const POSSIBLE = { treesHa: [1, 10_000], leastDgCm: 4, basalAreaM2Ha: 100 } as const;

function curvesOf({ schedules, priceBySize }: Model, stepsUnder: (schedule: Schedule) => Step[]): CurveSet {
  return new Map(schedules.map((one) => [one.silviculture, curveOf(stepsUnder(one), one.operations, priceBySize)]));
}

export function scaled(steps: Step[], volume: number, cones: number): Step[] {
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
export function isEstimated(stand: Measured): boolean {
  const { age, treesHa, dgCm } = asMeasured(stand);
  return age >= ESTABLISHED_AGE && (treesHa === null || dgCm === null);
}

/** What was not measured is taken from the `typical` crop at the same age, with no more trees than make this basal area. */
export function inventoryLike(stand: Measured, typical: readonly Step[], basalAreaM2Ha: number) {
  const like = typical.findLast(({ age }) => age <= stand.age);
  const dgCm = Math.max(POSSIBLE.leastDgCm, stand.dgCm ?? like?.dgCm ?? 0);
  const [least, most] = POSSIBLE.treesHa;
  const estimate = Math.min(like?.treesHa ?? 0, treesFrom(basalAreaM2Ha, dgCm));
  const treesHa = Math.min(most, treesFrom(POSSIBLE.basalAreaM2Ha, dgCm), stand.treesHa ?? estimate);
  return { treesHa: Math.max(least, treesHa), dgCm };
}

/** The typical crop is a regenerated one, under the first schedule. */
export function startingInventory(stand: Measured, siteIndexM: number, model: Model) {
  const typical = isEstimated(stand)
    ? simulateRegenerated(siteIndexM, { ...model, thinning: model.schedules[0].thinning })
    : [];
  return inventoryLike(stand, typical, model.unmeasuredBasalArea ?? Infinity);
}

function startOf(stand: Measured, siteIndexM: number, model: Model) {
  return { age: stand.age, siteIndexM, ...startingInventory(stand, siteIndexM, model) };
}

/** What the model gives for a hectare of a stand with no past, before any thinning and without its own figures. */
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

function historyOf({ age, past }: Measured, model: Model, under: Schedule | undefined, volumeScale: number): History {
  const thinnings = (past?.thinnings ?? []).map(({ yearsAgo, silviculture, treesHa, m3Ha, scheduled }) => ({
    // One from before the inventory is in its figures already.
    age: yearsAgo <= (past?.inventoryYearsAgo ?? 0) ? age - yearsAgo : -1,
    treesHa,
    m3Ha: m3Ha === null ? null : m3Ha / volumeScale,
    targetTreesHa: (model.schedules.find((one) => one.silviculture === silviculture) ?? model.schedules[0]).thinning
      .targetTreesHa,
    settles: scheduled && silviculture === under?.silviculture,
  }));
  return { today: past ? age : 0, thinnings };
}

/** From the inventory on, under a schedule or with no further thinning. A stand that may not be cut is not thinned either. */
export function stepsOf(
  stand: Measured,
  siteIndexM: number,
  model: Model,
  under?: Schedule,
  lastAge = LAST_AGE,
): Step[] {
  const measured = asMeasured(stand);
  const volumeScale = volumeScaleOf(measured, siteIndexM, model);
  // The least thinning is in measured m³, and the model's are scaled to those afterwards.
  const leastThinningM3Ha = model.leastThinningM3Ha / volumeScale;
  const tending = { ...model, leastThinningM3Ha, thinning: stand.harvestable && under ? under.thinning : null };
  const history = historyOf(stand, model, under, volumeScale);
  const steps =
    measured.age < ESTABLISHED_AGE
      ? simulateRegenerated(siteIndexM, tending, lastAge, history)
      : simulate(startOf(measured, siteIndexM, model), tending, lastAge, history);
  return scaled(steps, volumeScale, stand.coneFactor ?? 1);
}

/** The curve of the crop standing today. Work that it is owed falls today. */
export function curveToday(
  { age, past }: Measured,
  steps: readonly Step[],
  scheduled: readonly Operation[],
  model: Model,
): Curve {
  const operations = past
    ? scheduled.flatMap((one) => (isUndone(past, one.age) ? [{ ...one, age: Math.max(age, one.age) }] : []))
    : scheduled;
  return withOldTrees(curveOf(steps, operations, model.priceBySize), age, past?.oldTrees);
}

export function presentCurves(stand: Measured, siteIndexM: number, model: Model): CurveSet {
  return new Map(
    model.schedules.map((schedule) => [
      schedule.silviculture,
      curveToday(stand, stepsOf(stand, siteIndexM, model, schedule), schedule.operations, model),
    ]),
  );
}
