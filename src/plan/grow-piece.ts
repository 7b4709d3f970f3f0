import { cropAt } from '../forest/curve';
import { curvesOf, type Forest } from '../forest/forest';
import type { Settings } from '../forest/settings';
import { lastEntryYears, oldTreesAt, type EndValues, type FelledCrop } from './end-value';
import type { YearOutlook } from './flows';
import { cutTimesOf, type TimedPiece } from './plan';
import { PRICE, settingsOfStand } from './stand-settings';

function addOldTrees(settings: Settings, felled: FelledCrop, cutAt: number, years: readonly YearOutlook[]): void {
  for (let time = cutAt; time <= cutAt + lastEntryYears(settings) && time < years.length; time++) {
    const { felledM3, standingM3, conesKg } = oldTreesAt(settings, felled, time - cutAt);
    years[time].finalCutM3 += felledM3;
    years[time].timberIncome += felled.price * felledM3;
    years[time].conesKg += conesKg;
    years[time].stockM3 += standingM3;
  }
}

/**
 * Lives through a piece's years one by one, and adds them to `years`. It shares nothing with the solver's coefficients
 * but the reading of a curve, so that a slip in either shows up as a disagreement. `endValue` is at the horizon, not discounted.
 */
export function growPiece(
  forest: Forest,
  settings: Settings,
  piece: TimedPiece,
  years: readonly YearOutlook[],
  endValues?: EndValues,
) {
  const stand = forest.stands[piece.stand];
  const curves = curvesOf(forest.yields, stand, piece.silviculture);
  if (!curves) throw new Error(`Stand ${stand.id} has no curves for ${piece.silviculture}`);
  const { areaHa } = piece;
  const own = settingsOfStand(settings, stand);
  const bearingHa = areaHa * settings.coneLevel;
  const cutTimes = [...cutTimesOf(settings, piece), years.length];
  let cutsDone = 0;
  let curve = curves.present;
  let age = stand.age;
  let row = 0;
  let felled: FelledCrop = { price: 0, m3: 0, conesKg: 0 };
  for (let time = 0; time < years.length; time++, age++) {
    const year = years[time];
    if (time === cutTimes[cutsDone]) {
      const old = cropAt(curve, age);
      felled = {
        price: PRICE.ofCut(own, curve, age),
        m3: areaHa * old.standingM3Ha,
        conesKg: bearingHa * old.conesKgHa,
      };
      addOldTrees(settings, felled, time, years);
      year.cutAreaHa += areaHa;
      cutsDone++;
      curve = curves.regen;
      age = row = 0;
    }
    while (row < curve.ages.length && curve.ages[row] < age) row++;
    const crop = cropAt(curve, age, row);
    if (crop.thinningM3Ha !== 0) {
      const [thinnedM3, removedM3] = [areaHa * (crop.thinningM3Ha - crop.removalM3Ha), areaHa * crop.removalM3Ha];
      year.thinningM3 += thinnedM3;
      year.finalCutM3 += removedM3;
      year.timberIncome += PRICE.ofThinning(own) * thinnedM3 + PRICE.ofRemoval(own, curve) * removedM3;
    }
    year.cost += areaHa * crop.costHa;
    year.conesKg += bearingHa * crop.conesKgHa;
    year.stockM3 += areaHa * (crop.standingM3Ha - crop.thinningM3Ha);
  }
  // Every entry comes before the next cut can, so only the last cut can have trees left. The new crop's age dates it.
  const endM3 = areaHa * cropAt(curve, age).standingM3Ha + oldTreesAt(settings, felled, age - 1).standingM3;
  if (!endValues) return { piece, endAge: age, endM3, endValue: 0 };
  const perHa = stand.harvestable
    ? endValues.ofCrop({ ...curves, present: curve }, age)
    : endValues.ofUncutCrop(curve, age);
  return { piece, endAge: age, endM3, endValue: areaHa * perHa + endValues.ofOldTrees(felled, age) };
}
