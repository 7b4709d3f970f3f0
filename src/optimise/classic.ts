// What a forester would do without an optimiser: regenerate the same area in every period, the oldest crops first.
import { curvesOf, MIXED, totalAreaHa, type Forest, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { cutTime, periodNumbers } from '../forest/horizon';
import type { Settings } from '../forest/settings';
import { groupOf, UNLISTED } from '../forest/species';
import { review } from '../plan/audit';
import { sumOf } from '../plan/outlook';
import { scenarioFaults } from '../prescriptions/check-scenario';
import { nextSteps, sharedByAlikeStands } from '../prescriptions/cut-lists';
import { ageClassesOf, rotationsOf } from '../prescriptions/group-terms';
import { termsOf, type Outcome } from './outcome';

/** Less than this is rounding, and splits no stand. */
const CRUMB_HA = 1e-6;

interface Crop {
  readonly stand: number;
  readonly areaHa: number;
  readonly cuts: readonly number[];
}

/** As many years as the age classes span, held within the rotations. */
export function classicRotation(settings: Settings, group = UNLISTED): number {
  const { minRotation, maxRotation } = rotationsOf(settings, group);
  const { ageClasses, ageClassYears } = ageClassesOf(settings, group);
  return Math.min(maxRotation ?? Infinity, Math.max(minRotation, ageClasses * ageClassYears));
}

/** The least level area that meets every deadline from `period` on, and the deadline that sets it. */
function levelArea(crops: readonly { areaHa: number; deadline: number }[], period: number, periods: number) {
  const dueHa = new Float64Array(periods + 1);
  for (const { areaHa, deadline } of crops) if (deadline <= periods) dueHa[deadline] += areaHa;
  let level = { areaHa: 0, until: period };
  for (let until = period, sum = 0; until <= periods; until++) {
    const areaHa = (sum += dueHa[until]) / (until - period + 1);
    if (areaHa > level.areaHa) level = { areaHa, until };
  }
  return level;
}

function cutsInGroup(stands: readonly Stand[], settings: Settings, rotation: number, last: number): Crop[] {
  const stepsOf = stands.map(sharedByAlikeStands((stand) => nextSteps(stand, settings)));
  const usualHa = (totalAreaHa(stands.filter(({ harvestable }) => harvestable)) * settings.periodYears) / rotation;
  let crops: Crop[] = stands.map(({ areaHa }, stand) => ({ stand, areaHa, cuts: [] }));
  for (const period of periodNumbers(settings).slice(0, last)) {
    const standing = crops.map((crop) => {
      const latest = crop.cuts.at(-1);
      const { nextCuts, mayStand } = stepsOf[crop.stand][latest ?? 0];
      const born = latest === undefined ? -stands[crop.stand].age : cutTime(settings, latest);
      const deadline = mayStand ? Infinity : (nextCuts.at(-1) ?? Infinity);
      return { crop, born, deadline, areaHa: crop.areaHa, isRipe: nextCuts.includes(period), cutHa: 0 };
    });
    const oldestFirst = standing.filter(({ isRipe }) => isRipe).sort((a, b) => a.born - b.born);
    let doneHa = 0;
    const cutUpTo = (wantedHa: number, latestDeadline: number) => {
      for (const one of oldestFirst) {
        const [leftHa, lackingHa] = [one.areaHa - one.cutHa, wantedHa - doneHa];
        if (one.deadline > latestDeadline || lackingHa < CRUMB_HA) continue;
        one.cutHa = leftHa < lackingHa + CRUMB_HA ? one.areaHa : one.cutHa + lackingHa;
        doneHa += Math.min(leftHa, lackingHa);
      }
    };
    const level = levelArea(standing, period, settings.periods);
    cutUpTo(Infinity, period);
    cutUpTo(level.areaHa, level.until);
    cutUpTo(usualHa, Infinity);
    crops = standing.flatMap(({ crop, cutHa }) =>
      [
        { ...crop, areaHa: cutHa, cuts: [...crop.cuts, period] },
        { ...crop, areaHa: crop.areaHa - cutHa },
      ].filter(({ areaHa }) => areaHa > 0),
    );
  }
  return crops;
}

/** Every stand's land and its cuts, up to the period `last`, each group of species by itself. No curve bears on them. */
export function classicCuts(stands: readonly Stand[], settings: Settings, last = settings.periods): Crop[] {
  const groups = groupBy([...stands.keys()], (stand) => groupOf(settings, stands[stand]));
  return [...groups]
    .flatMap(([group, members]) => {
      const own = members.map((stand) => stands[stand]);
      const crops = cutsInGroup(own, settings, classicRotation(settings, group), last);
      return crops.map((crop) => ({ ...crop, stand: members[crop.stand] }));
    })
    .sort((a, b) => a.stand - b.stand);
}

export function classicFirstCutHa(stands: readonly Stand[], settings: Settings): number {
  return sumOf(classicCuts(stands, settings, 1), ({ areaHa, cuts }) => (cuts.length > 0 ? areaHa : 0));
}

/** Under the scenario's silviculture, or for MX the first. A stand that is locked to another, or lacks it, keeps its own. */
export function classicPlan(forest: Forest, settings: Settings, scenario: string): Outcome {
  const { stands, yields } = forest;
  const faults = scenarioFaults(forest, settings, MIXED);
  if (faults.length > 0) return { status: 'refused', faults };
  const silvicultures = stands.map(
    (stand) =>
      stand.locks.silviculture ??
      [scenario, ...yields.silvicultures].find((name) => curvesOf(yields, stand, name)) ??
      '',
  );
  const pieces = classicCuts(stands, settings).map((crop) => ({ ...crop, silviculture: silvicultures[crop.stand] }));
  const { plan, breaches } = review(forest, termsOf(settings, { scenario, aim: { kind: 'classic' } }), pieces);
  if (!plan)
    return {
      status: 'failed',
      detail: `The classic plan failed the audit: ${breaches[0].constraint} (${breaches[0].where})`,
    };
  const { npv } = plan.outlook.totals;
  return { status: 'classic', plan, objective: npv, bound: npv };
}
