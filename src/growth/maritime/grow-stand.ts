import { asMeasured } from '../../forest/aging';
import { maritimeSettingsOf } from '../../forest/growth-settings';
import { basalAreaOf } from '../../forest/mensuration';
import {
  curveToday,
  inventoryLike,
  isEstimated,
  scaled,
  type CurveSet,
  type Measured,
  type Model,
} from '../grow-stand';
import { MARITIME_HEIGHTS } from '../heights';
import { ESTABLISHED_AGE, LAST_AGE, SEEDLING_STEPS, type Step } from '../simulate';
import { cropAtTwenty, standVolumeM3Ha } from './equations';
import { simulateMaritime, type Crop, type Tending } from './simulate';

export const MARITIME_SILVICULTURE = 'P';

function regeneratedSteps(tending: Tending, lastAge: number): Step[] {
  const heightM = MARITIME_HEIGHTS.dominantHeightM(ESTABLISHED_AGE, tending.siteIndexM);
  return [...SEEDLING_STEPS, ...simulateMaritime({ age: ESTABLISHED_AGE, ...cropAtTwenty(heightM) }, tending, lastAge)];
}

/** What was not measured is taken from a regenerated crop of the same age. */
function startOf(stand: Measured, siteIndexM: number, model: Model): Crop {
  const assumed = maritimeSettingsOf(model);
  const typical = isEstimated(stand) ? regeneratedSteps({ siteIndexM, assumed, isThinned: true }, LAST_AGE) : [];
  const { treesHa, dgCm } = inventoryLike(stand, typical, assumed.unmeasuredBasalArea);
  return { age: stand.age, treesHa, basalAreaM2Ha: basalAreaOf(treesHa, dgCm) };
}

/** The measured volume over the model's. */
export function maritimeVolumeScale(stand: Measured, siteIndexM: number, model: Model): number {
  if (stand.volumeM3Ha === null || stand.age < ESTABLISHED_AGE) return 1;
  return stand.volumeM3Ha / standVolumeM3Ha(stand.age, siteIndexM, startOf(stand, siteIndexM, model).basalAreaM2Ha);
}

/** From the inventory on. A stand that may not be cut is not thinned either. */
export function maritimeSteps(
  stand: Measured,
  siteIndexM: number,
  model: Model,
  lastAge: number,
  isThinned = false,
): Step[] {
  const { age, past, harvestable } = stand;
  const measured = asMeasured(stand);
  const volumeScale = maritimeVolumeScale(measured, siteIndexM, model);
  // One from before the inventory is in its figures already.
  const thinnings = (past?.thinnings ?? [])
    .filter(({ yearsAgo }) => yearsAgo <= (past?.inventoryYearsAgo ?? 0))
    .map(({ yearsAgo, treesHa, m3Ha }) => ({ age: age - yearsAgo, treesHa, m3Ha: m3Ha && m3Ha / volumeScale }));
  const tending = {
    ...{ siteIndexM, assumed: maritimeSettingsOf(model), isThinned: isThinned && harvestable },
    history: past && { today: age, past, thinnings },
  };
  const steps =
    measured.age < ESTABLISHED_AGE
      ? regeneratedSteps(tending, lastAge)
      : simulateMaritime(startOf(measured, siteIndexM, model), tending, lastAge);
  return scaled(steps, volumeScale, 1);
}

export function maritimeCurves(stand: Measured, siteIndexM: number, model: Model): CurveSet {
  const { regenerationCostHa, tendingCostHa } = maritimeSettingsOf(model);
  const operations = [
    { age: 0, name: 'fencing', costHa: regenerationCostHa },
    { age: 10, name: 'pre-commercial thinning', costHa: tendingCostHa },
  ].filter(({ costHa }) => costHa !== 0);
  const steps = maritimeSteps(stand, siteIndexM, model, LAST_AGE, true);
  return new Map([[MARITIME_SILVICULTURE, curveToday(stand, steps, operations, model)]]);
}
