import { cropAt, type Curve } from '../forest/curve';
import type { GrowthSettings } from '../forest/growth-settings';
import { coneFactorAt, type ConePoint } from './cone-factor';
import {
  conesKg,
  dominantHeightM,
  fiveYearGrowthCm,
  fiveYearSurvival,
  stemVolumeM3,
  type Surroundings,
} from './equations';
import { REGENERATED_TREES_HA, type Operation, type Schedule } from './schedules';

/** The age from which the equations are used. */
export const ESTABLISHED_AGE = 20;
export const LAST_AGE = 150;
const STEP_YEARS = 5;
/** How far the cone factor moves in a step towards that of a new density: crowns take years to fill the room. */
const CROWN_RESPONSE = 0.5;

/** A crop within a tenth of its target density is not thinned. */
const DENSE = 1.1;
/** A thinning that is still too slight at this age is dropped. */
const LAST_WAITING_AGE = 100;

/** Midpoints of 20 equally likely slices of a normal distribution. */
const UPPER_Z = [0.063, 0.189, 0.319, 0.454, 0.598, 0.755, 0.935, 1.15, 1.44, 1.96];
const RELATIVE_DIAMETERS = [...UPPER_Z.map((z) => -z).reverse(), ...UPPER_Z].map((z) => 1 + 0.153 * z);

export interface Start {
  readonly age: number;
  readonly siteIndexM: number;
  readonly treesHa: number;
  readonly dgCm: number;
}

/** One row of a curve, with the density and diameter behind it. */
export interface Step {
  readonly age: number;
  readonly volumeM3Ha: number;
  readonly thinningM3Ha: number;
  readonly thinningCostHa: number;
  readonly conesKgHa: number;
  readonly treesHa: number;
  readonly dgCm: number;
}

interface DiameterClass {
  dCm: number;
  treesHa: number;
}

function overTrees(classes: readonly DiameterClass[], perTree: (dCm: number) => number): number {
  let sum = 0;
  for (const { dCm, treesHa } of classes) sum += treesHa * perTree(dCm);
  return sum;
}

function surroundingsOf(classes: readonly DiameterClass[], age: number, siteIndexM: number): Surroundings {
  const treesHa = overTrees(classes, () => 1);
  let running = 0;
  // 18 of 20 equal classes are exactly 90 %, which rounding must not decide.
  const d90Cm = classes.find((one) => (running += one.treesHa) >= 0.9 * treesHa - 1e-9)?.dCm ?? NaN;
  const dgCm = Math.sqrt(overTrees(classes, (dCm) => dCm * dCm) / treesHa);
  const logTreesHa = Math.log(treesHa);
  return { siteIndexM, dominantHeightM: dominantHeightM(age, siteIndexM), treesHa, logTreesHa, dgCm, d90Cm };
}

function withoutSmallest(classes: readonly DiameterClass[], treesHa: number): DiameterClass[] {
  let toRemove = treesHa;
  return classes.flatMap((one) => {
    const removed = Math.min(toRemove, one.treesHa);
    toRemove -= removed;
    return removed < one.treesHa ? [{ dCm: one.dCm, treesHa: one.treesHa - removed }] : [];
  });
}

export interface Tending extends Pick<GrowthSettings, 'leastThinningM3Ha' | 'growthLevel'> {
  readonly thinning: Schedule['thinning'] | null;
  readonly conePoints: readonly ConePoint[];
}

export function simulate(start: Start, tending: Tending, lastAge = LAST_AGE): Step[] {
  const { thinning, conePoints, leastThinningM3Ha, growthLevel } = tending;
  const scale = start.dgCm / Math.sqrt(RELATIVE_DIAMETERS.reduce((sum, d) => sum + d * d, 0) / 20);
  let classes = RELATIVE_DIAMETERS.map((relative) => ({ dCm: relative * scale, treesHa: start.treesHa / 20 }));
  let pendingThinning = thinning;
  let coneFactor = coneFactorAt(conePoints, start.treesHa);
  let comingFactor = coneFactor;
  const steps: Step[] = [];

  for (let age = start.age; age <= Math.max(lastAge, start.age); age += STEP_YEARS) {
    const before = surroundingsOf(classes, age, start.siteIndexM);
    const volumeOf = (trees: readonly DiameterClass[]) => overTrees(trees, (dCm) => stemVolumeM3(dCm, before));
    const standingM3Ha = volumeOf(classes);
    let after = before;
    let thinningCostHa = 0;
    if (pendingThinning && age >= pendingThinning.age) {
      const { targetTreesHa, costHa } = pendingThinning;
      const isDense = before.treesHa > DENSE * targetTreesHa;
      const left = isDense ? withoutSmallest(classes, before.treesHa - targetTreesHa) : classes;
      const isWorthIt =
        isDense && (standingM3Ha - volumeOf(left) >= leastThinningM3Ha || 2 * targetTreesHa <= before.treesHa);
      if (isWorthIt || !isDense || age >= LAST_WAITING_AGE) pendingThinning = null;
      if (isWorthIt) {
        classes = left;
        after = surroundingsOf(classes, age, start.siteIndexM);
        comingFactor = coneFactorAt(conePoints, targetTreesHa);
        thinningCostHa = (costHa * (before.treesHa - targetTreesHa)) / (REGENERATED_TREES_HA - targetTreesHa);
      }
    }
    const volumeM3Ha = after === before ? standingM3Ha : volumeOf(classes);
    const conesKgHa = coneFactor * overTrees(classes, (dCm) => conesKg(dCm, after));
    const { treesHa, dgCm } = after;
    steps.push({ age, volumeM3Ha, thinningM3Ha: standingM3Ha - volumeM3Ha, thinningCostHa, conesKgHa, treesHa, dgCm });

    coneFactor += CROWN_RESPONSE * (comingFactor - coneFactor);
    for (const one of classes) one.dCm += growthLevel * fiveYearGrowthCm(one.dCm, after);
    const survival = fiveYearSurvival(treesHa, Math.sqrt(overTrees(classes, (dCm) => dCm * dCm) / treesHa));
    for (const one of classes) one.treesHa *= survival;
  }
  return steps;
}

export function simulateRegenerated(siteIndexM: number, tending: Tending, lastAge = LAST_AGE): Step[] {
  const dgCm = (10.3 * dominantHeightM(ESTABLISHED_AGE, siteIndexM)) / dominantHeightM(ESTABLISHED_AGE, 16);
  const seedlings = { volumeM3Ha: 0, thinningM3Ha: 0, thinningCostHa: 0, conesKgHa: 0, treesHa: 0, dgCm: 0 };
  return [
    ...[0, 10, 15].map((age) => ({ ...seedlings, age })),
    ...simulate({ age: ESTABLISHED_AGE, siteIndexM, treesHa: REGENERATED_TREES_HA, dgCm }, tending, lastAge),
  ];
}

/** An operation that falls between steps gets a row of its own, on the line between them. */
export function curveOf(steps: readonly Step[], operations: readonly Operation[]): Curve {
  const curve = {
    ages: steps.map((step) => step.age),
    volumeM3Ha: steps.map((step) => step.volumeM3Ha),
    thinningM3Ha: steps.map((step) => step.thinningM3Ha),
    conesKgHa: steps.map((step) => step.conesKgHa),
    costHa: steps.map((step) => step.thinningCostHa),
    operations: steps.map((step): string => (step.thinningM3Ha > 0 ? 'commercial thinning' : '')),
  };
  for (const { age, name, costHa } of operations.filter((operation) => operation.age >= steps[0].age)) {
    const row = curve.ages.filter((earlier) => earlier < age).length;
    if (curve.ages[row] !== age) {
      const crop = cropAt(curve, age);
      curve.ages.splice(row, 0, age);
      curve.volumeM3Ha.splice(row, 0, crop.standingM3Ha);
      curve.thinningM3Ha.splice(row, 0, 0);
      curve.conesKgHa.splice(row, 0, crop.conesKgHa);
      curve.costHa.splice(row, 0, 0);
      curve.operations.splice(row, 0, '');
    }
    curve.costHa[row] += costHa;
    curve.operations[row] = [curve.operations[row], name].filter(Boolean).join(', ');
  }
  return curve;
}
