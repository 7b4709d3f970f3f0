import { isUndone } from '../../forest/aging';
import type { MaritimeSettings } from '../../forest/growth-settings';
import { basalAreaOf, diameterFrom, treesFrom } from '../../forest/mensuration';
import type { Past } from '../../forest/past';
import { STEP_YEARS, type Step } from '../simulate';
import { basalShareOf, laterBasalArea, standVolumeM3Ha, survivalOver, thinnedDiameterCm } from './equations';

/** Our limits on the trees. The equation for basal area ignores their number, and would fill a hectare with a dozen. */
export const TREES_REACH = { dgCm: 100, cmPerYear: 1.5 };
/** Of the volume. A recorded one may be more than the model has standing. */
const MOST_THINNED = 0.9;

export interface Crop {
  readonly age: number;
  readonly treesHa: number;
  readonly basalAreaM2Ha: number;
}

export interface Tending {
  readonly siteIndexM: number;
  readonly assumed: MaritimeSettings;
  readonly isThinned: boolean;
  /** Before `today`, only the thinnings on record have happened. One that was due and is not among them falls today. */
  readonly history?: {
    readonly today: number;
    readonly past: Past;
    readonly thinnings: readonly { age: number; treesHa: number | null; m3Ha: number | null }[];
  };
}

const diameterOf = ({ basalAreaM2Ha, treesHa }: Crop) => diameterFrom(basalAreaM2Ha, treesHa);

function grownTo(crop: Crop, age: number, { mostBasalArea }: MaritimeSettings): Crop {
  const [years, dgCm] = [age - crop.age, diameterOf(crop)];
  const treesHa = crop.treesHa * survivalOver(years);
  const largestCm = Math.max(dgCm, Math.min(TREES_REACH.dgCm, dgCm + TREES_REACH.cmPerYear * years));
  const free = Math.min(laterBasalArea(crop.basalAreaM2Ha, crop.age, age), basalAreaOf(treesHa, largestCm));
  const basalAreaM2Ha = Math.min(free, Math.max(mostBasalArea, crop.basalAreaM2Ha));
  return { age, treesHa: (treesHa * basalAreaM2Ha) / free, basalAreaM2Ha };
}

function thinned(crop: Crop, share: number): Crop {
  if (!(share > 0)) return crop;
  const basalAreaM2Ha = (1 - share) * crop.basalAreaM2Ha;
  return {
    age: crop.age,
    basalAreaM2Ha,
    treesHa: treesFrom(basalAreaM2Ha, thinnedDiameterCm(diameterOf(crop), share)),
  };
}

function thinnedTo(crop: Crop, treesHa: number): Crop {
  if (treesHa >= crop.treesHa) return crop;
  const dgCm = thinnedDiameterCm(diameterOf(crop), 0);
  return { age: crop.age, treesHa, basalAreaM2Ha: Math.min(crop.basalAreaM2Ha, basalAreaOf(treesHa, dgCm)) };
}

/** A row every five years, and one for each thinning that falls between two. */
export function simulateMaritime(
  start: Crop,
  { siteIndexM, assumed, isThinned, history }: Tending,
  lastAge: number,
): Step[] {
  const { today = 0, thinnings = [], past } = history ?? {};
  const volumeOf = ({ age, basalAreaM2Ha }: Crop) => standVolumeM3Ha(age, siteIndexM, basalAreaM2Ha);
  const lastStep = start.age + STEP_YEARS * Math.floor(Math.max(0, lastAge - start.age) / STEP_YEARS);
  const steps: Step[] = [];
  let isOwed = false;
  for (let crop = start; ;) {
    const { age } = crop;
    for (const { treesHa, m3Ha } of thinnings.filter((done) => done.age === age)) {
      const share = m3Ha === null ? assumed.thinnedShare : basalShareOf(Math.min(MOST_THINNED, m3Ha / volumeOf(crop)));
      crop = treesHa === null ? thinned(crop, share) : thinnedTo(crop, treesHa);
    }
    const sinceStep = (age - start.age) % STEP_YEARS;
    const isInTurn = sinceStep === 0 && age >= assumed.thinFromAge && age <= assumed.thinUntilAge;
    const isDense = isThinned && crop.basalAreaM2Ha > assumed.thinOverBasalArea;
    isOwed = isDense && (isOwed || (isInTurn && (!past || isUndone(past, age))));
    const standingM3Ha = volumeOf(crop);
    if (isOwed && age >= today) [crop, isOwed] = [thinned(crop, assumed.thinnedShare), false];
    const volumeM3Ha = volumeOf(crop);
    const trees = { treesHa: crop.treesHa, dgCm: diameterOf(crop) };
    steps.push({ age, volumeM3Ha, thinningM3Ha: standingM3Ha - volumeM3Ha, thinningCostHa: 0, conesKgHa: 0, ...trees });

    const next = Math.min(
      age < lastStep ? age - sinceStep + STEP_YEARS : Infinity,
      isOwed ? today : Infinity,
      ...thinnings.flatMap((done) => (done.age > age ? done.age : [])),
    );
    if (next === Infinity) return steps;
    crop = age < lastStep ? grownTo(crop, next, assumed) : { ...crop, age: next };
  }
}
