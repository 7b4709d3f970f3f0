import { asMeasured, withNewInventory } from '../forest/aging';
import { cropAt } from '../forest/curve';
import { curveName, type Stand } from '../forest/forest';
import { basalAreaOf } from '../forest/mensuration';
import { tableCurvesAfter, withOldTrees } from './carry-on';
import { modelOf } from './models';
import { ESTABLISHED_AGE, LAST_AGE, STEP_YEARS, type Step } from './simulate';
import { siteIndexOf } from './site-index';
import type { ForestSource } from './source';
import { curveOf } from './steps-to-curve';

type Curves = Omit<ForestSource, 'stands'>;

function treesAt(steps: readonly Step[], age: number) {
  const from = steps.findLast((step) => step.age <= age) ?? steps[0];
  const to = steps.find((step) => step.age > age) ?? from;
  const between = (key: 'treesHa' | 'dgCm') =>
    from[key] + (to === from ? 0 : ((to[key] - from[key]) * (age - from.age)) / (to.age - from.age));
  return age < ESTABLISHED_AGE ? undefined : { treesHa: between('treesHa'), dgCm: between('dgCm') };
}

/** At level 1, and before any thinning that is still to come. Only a built-in model knows the trees. */
function cropToday(source: Curves, stand: Stand) {
  const [{ yields, growth }, { age, past }, model] = [source, stand, modelOf(source, stand)];
  if (model) {
    const siteIndexM = siteIndexOf(stand, growth.siteClasses);
    if (typeof siteIndexM !== 'number') return undefined;
    const steps = model.stepsUntil(stand, siteIndexM, growth, Math.min(LAST_AGE, past ? age + STEP_YEARS : age));
    return { ...cropAt(withOldTrees(curveOf(steps, []), age, past?.oldTrees), age), trees: treesAt(steps, age) };
  }
  const set = yields?.curves.get(curveName(stand, 'curve'));
  const name = yields?.silvicultures.find((one) => set?.has(one)) ?? '';
  const curve = set && past ? tableCurvesAfter(set, age, past).get(name)?.curve : set?.get(name);
  return curve && { ...cropAt(withOldTrees(curve, age, past?.oldTrees), age), trees: undefined };
}

/** At level 1, and without the stand's own factor. */
export const conesTodayKgHa = (source: Curves, stand: Stand): number =>
  cropToday(source, { ...stand, coneFactor: null })?.conesKgHa ?? 0;

export interface Figure {
  readonly value: number;
  readonly estimated: boolean;
}

/** Whether its trees, diameter and volume no longer describe it. */
export const hasOldInventory = (stand: Stand): boolean =>
  asMeasured(stand).age < stand.age || stand.past?.thinnings.some(({ yearsAgo }) => yearsAgo === 0) === true;

/** A hectare of the stand as the plan takes it to be today. A figure is missing where nothing gives it. */
export function figuresToday(source: Curves, coneLevel: number, stand: Stand) {
  const crop = cropToday(source, stand);
  const figure = (stated: number | null, estimate: number | undefined): Figure | undefined => {
    const measured = hasOldInventory(stand) ? null : stated;
    const value = measured ?? estimate;
    return value === undefined ? undefined : { value, estimated: measured === null };
  };
  const [treesHa, dgCm] = [figure(stand.treesHa, crop?.trees?.treesHa), figure(stand.dgCm, crop?.trees?.dgCm)];
  return {
    treesHa,
    dgCm,
    basalAreaM2Ha: treesHa &&
      dgCm && { value: basalAreaOf(treesHa.value, dgCm.value), estimated: treesHa.estimated || dgCm.estimated },
    volumeM3Ha: figure(crop?.trees ? stand.volumeM3Ha : null, crop?.standingM3Ha),
    conesKgHa: figure(null, crop && coneLevel * crop.conesKgHa),
  };
}

/** The stand as if the model's figures for today had just been measured. For files, and for a correction to start from. */
export function asIfMeasuredToday(source: Curves, stand: Stand): Stand {
  if (!stand.past || !hasOldInventory(stand)) return stand;
  const { treesHa, dgCm, volumeM3Ha } = figuresToday(source, 1, { ...stand, past: { ...stand.past, oldTrees: null } });
  const rounded = (figure: Figure | undefined) => (figure ? Number(figure.value.toPrecision(4)) : null);
  return {
    ...stand,
    treesHa: rounded(treesHa),
    dgCm: rounded(dgCm),
    heightM: null,
    volumeM3Ha: stand.volumeM3Ha === null ? null : rounded(volumeM3Ha),
    past: withNewInventory(stand.past),
  };
}
