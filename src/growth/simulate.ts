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
import { REGENERATED_TREES_HA, type Schedule } from './schedules';

/** The age from which the equations are used. */
export const ESTABLISHED_AGE = 20;
export const LAST_AGE = 150;
export const STEP_YEARS = 5;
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

/** A thinning on record. It goes to the trees left if they are known, else by its volume, else to the target. */
export interface DoneThinning {
  readonly age: number;
  readonly treesHa: number | null;
  readonly m3Ha: number | null;
  readonly targetTreesHa: number;
  /** Whether it takes the place of the one that the schedule asks for. */
  readonly settles: boolean;
}

/** Before `today`, only these thinnings have happened. One that was due and is not among them falls today. */
export interface History {
  readonly today: number;
  readonly thinnings: readonly DoneThinning[];
}

const NO_HISTORY: History = { today: 0, thinnings: [] };
/** Of the trees. A recorded volume may be more than the model has standing. */
const MOST_THINNED = 0.9;

function treesTakenBy(
  done: DoneThinning,
  classes: readonly DiameterClass[],
  volumeM3: (dCm: number) => number,
): number {
  const treesHa = overTrees(classes, () => 1);
  if (done.treesHa !== null || done.m3Ha === null) return Math.max(0, treesHa - (done.treesHa ?? done.targetTreesHa));
  let [taken, leftM3] = [0, done.m3Ha];
  for (const one of classes) {
    const trees = Math.min(one.treesHa, leftM3 / volumeM3(one.dCm));
    taken += trees;
    leftM3 -= trees * volumeM3(one.dCm);
  }
  return Math.min(taken, MOST_THINNED * treesHa);
}

export function simulate(
  start: Start,
  tending: Tending,
  lastAge = LAST_AGE,
  { today, thinnings } = NO_HISTORY,
): Step[] {
  const { thinning, conePoints, leastThinningM3Ha, growthLevel } = tending;
  const scale = start.dgCm / Math.sqrt(RELATIVE_DIAMETERS.reduce((sum, d) => sum + d * d, 0) / 20);
  let classes = RELATIVE_DIAMETERS.map((relative) => ({ dCm: relative * scale, treesHa: start.treesHa / 20 }));
  let pendingThinning = thinnings.some(({ settles }) => settles) ? null : thinning;
  let isOwed = false;
  let coneFactor = coneFactorAt(conePoints, start.treesHa);
  let comingFactor = coneFactor;
  const lastStep = start.age + STEP_YEARS * Math.floor(Math.max(0, lastAge - start.age) / STEP_YEARS);
  const steps: Step[] = [];

  for (let age = start.age; age < Infinity;) {
    const before = surroundingsOf(classes, age, start.siteIndexM);
    const volumeOf = (trees: readonly DiameterClass[]) => overTrees(trees, (dCm) => stemVolumeM3(dCm, before));
    let after = before;
    for (const done of thinnings) {
      if (done.age !== age) continue;
      classes = withoutSmallest(
        classes,
        treesTakenBy(done, classes, (dCm) => stemVolumeM3(dCm, before)),
      );
      after = surroundingsOf(classes, age, start.siteIndexM);
      comingFactor = coneFactorAt(conePoints, after.treesHa);
    }
    const standingM3Ha = volumeOf(classes);
    let [volumeM3Ha, thinningCostHa] = [standingM3Ha, 0];
    const sinceStep = (age - start.age) % STEP_YEARS;
    if (pendingThinning && age >= pendingThinning.age && (sinceStep === 0 || (isOwed && age === today))) {
      const { targetTreesHa, costHa } = pendingThinning;
      const surplus = after.treesHa - targetTreesHa;
      const isDense = after.treesHa > DENSE * targetTreesHa;
      const left = isDense ? withoutSmallest(classes, surplus) : classes;
      const isWorthIt =
        isDense && (standingM3Ha - volumeOf(left) >= leastThinningM3Ha || 2 * targetTreesHa <= after.treesHa);
      isOwed = isWorthIt && age < today;
      if (!isOwed && (isWorthIt || !isDense || age >= LAST_WAITING_AGE)) pendingThinning = null;
      if (isWorthIt && !isOwed) {
        classes = left;
        volumeM3Ha = volumeOf(classes);
        after = surroundingsOf(classes, age, start.siteIndexM);
        comingFactor = coneFactorAt(conePoints, targetTreesHa);
        thinningCostHa = (costHa * surplus) / (REGENERATED_TREES_HA - targetTreesHa);
      }
    }
    const conesKgHa = coneFactor * overTrees(classes, (dCm) => conesKg(dCm, after));
    const { treesHa, dgCm } = after;
    steps.push({ age, volumeM3Ha, thinningM3Ha: standingM3Ha - volumeM3Ha, thinningCostHa, conesKgHa, treesHa, dgCm });

    // A thinning between two steps divides the step.
    let next = age < lastStep ? age - sinceStep + STEP_YEARS : Infinity;
    if (isOwed) next = Math.min(next, today);
    for (const done of thinnings) if (done.age > age) next = Math.min(next, done.age);
    const share = (Math.min(next, lastStep) - Math.min(age, lastStep)) / STEP_YEARS;
    age = next;
    if (share === 0) continue;
    coneFactor += (1 - (1 - CROWN_RESPONSE) ** share) * (comingFactor - coneFactor);
    for (const one of classes) one.dCm += share * growthLevel * fiveYearGrowthCm(one.dCm, after);
    const grownCm = Math.sqrt(overTrees(classes, (dCm) => dCm * dCm) / treesHa);
    const survival = fiveYearSurvival(treesHa, grownCm) ** share;
    for (const one of classes) one.treesHa *= survival;
  }
  return steps;
}

const SEEDLINGS = { volumeM3Ha: 0, thinningM3Ha: 0, thinningCostHa: 0, conesKgHa: 0, treesHa: 0, dgCm: 0 };
export const SEEDLING_STEPS: readonly Step[] = [0, 10, 15].map((age) => ({ ...SEEDLINGS, age }));

export function simulateRegenerated(
  siteIndexM: number,
  tending: Tending,
  lastAge = LAST_AGE,
  history = NO_HISTORY,
): Step[] {
  const dgCm = (10.3 * dominantHeightM(ESTABLISHED_AGE, siteIndexM)) / dominantHeightM(ESTABLISHED_AGE, 16);
  return [
    ...SEEDLING_STEPS,
    ...simulate({ age: ESTABLISHED_AGE, siteIndexM, treesHa: REGENERATED_TREES_HA, dgCm }, tending, lastAge, history),
  ];
}
