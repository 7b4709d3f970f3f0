import { ageClassOf, horizonYears } from '../forest/horizon';
import type { Coefficients } from './coefficients';

/** Prices on measures, restated as what each thing a crop does is worth in each year. */
interface YearlyPrices {
  readonly cone: Float64Array;
  readonly thinning: Float64Array;
  readonly cost: Float64Array;
  readonly felling: Float64Array;
}

function yearlyPrices({ layout, settings, discount, milestones }: Coefficients, prices: Float64Array): YearlyPrices {
  const [cone, thinning, cost, felling] = Array.from({ length: 4 }, () => new Float64Array(horizonYears(settings)));
  for (let time = 0; time < cone.length; time++) {
    const periodIndex = Math.floor(time / settings.periodYears);
    const money = prices[layout.npvTimber] * discount[time];
    const harvest = prices[layout.timber] + prices[layout.volume + periodIndex];
    const lostStock = time === milestones[periodIndex + 1] ? prices[layout.stock + periodIndex] : 0;
    const coneIncome = prices[layout.npvCones] * discount[time] * settings.conePrice;
    cone[time] = prices[layout.cones] + prices[layout.crop + time] + coneIncome;
    thinning[time] = harvest + money * settings.thinningPrice - lostStock;
    felling[time] = harvest + money * settings.timberPrice;
    cost[time] = -money;
  }
  return { cone, thinning, cost, felling };
}

/** Values a crop born at one milestone for each later milestone at which it may end, in one pass along its track. */
function cropValuer(of: Coefficients, prices: Float64Array) {
  const { layout, settings, milestones } = of;
  const { stride, standingM3Ha, conesKgHa, startAge, firstEvent, eventYear, eventThinningM3Ha, eventCostHa } =
    of.catalogue.tracks;
  const { cone, thinning, cost, felling } = yearlyPrices(of, prices);
  const end = settings.periods + 1;

  return (track: number, born: number, values: Float64Array): void => {
    const from = milestones[born];
    const origin = track * stride - from;
    const lastEvent = firstEvent[track + 1];
    let event = firstEvent[track];
    let time = from;
    let value = born > 0 ? prices[layout.stock + born - 1] * standingM3Ha[origin + from] : 0;
    for (let milestone = born + 1; milestone <= end; milestone++) {
      const until = milestones[milestone];
      for (; time < until; time++) value += cone[time] * conesKgHa[origin + time];
      for (; event < lastEvent && from + eventYear[event] < until; event++) {
        const when = from + eventYear[event];
        value += thinning[when] * eventThinningM3Ha[event] + cost[when] * eventCostHa[event];
      }
      if (milestone === end) break;
      const standing = standingM3Ha[origin + until];
      values[milestone] = value + felling[until] * standing + prices[layout.cutArea + milestone - 1];
      value += prices[layout.stock + milestone - 1] * standing;
    }
    values[end] = value + prices[layout.classArea + ageClassOf(settings, startAge[track] + time - from) - 1];
  };
}

/**
 * Fills `values` with each prescription's worth, for its whole stand, at the given price for every measure. It equals
 * prices · `addMeasures`, but prescriptions share their crops, so this takes about a tenth of the work.
 */
export function priceAll(of: Coefficients, prices: Float64Array, values: Float64Array): void {
  const { catalogue, layout, milestones } = of;
  const { count, cuts, stand, standAreaHa, presentTrack, regenTrack } = catalogue;
  const { stride, standingM3Ha } = catalogue.tracks;
  const { siteOfStand } = catalogue.inventory;
  const end = of.settings.periods + 1;
  const valueCrop = cropValuer(of, prices);
  const present = new Float64Array(end + 1);
  const regenCrops = new Map<number, (Float64Array | undefined)[]>();
  let regen: (Float64Array | undefined)[] = [];

  for (let prescription = 0; prescription < count; prescription++) {
    let track = presentTrack[prescription];
    const laterTrack = regenTrack[prescription];
    if (prescription === 0 || track !== presentTrack[prescription - 1]) valueCrop(track, 0, present);
    if (prescription === 0 || laterTrack !== regenTrack[prescription - 1]) {
      regen = regenCrops.get(laterTrack) ?? new Array<undefined>(end);
      regenCrops.set(laterTrack, regen);
    }
    let crop: Float64Array = present;
    let born = 0;
    let value = 0;
    for (const period of cuts[prescription]) {
      value += crop[period];
      track = laterTrack;
      born = period;
      const known = regen[period];
      crop = known ?? (regen[period] = new Float64Array(end + 1));
      if (!known) valueCrop(track, born, crop);
    }
    const ending = standingM3Ha[track * stride + milestones[end] - milestones[born]];
    value += crop[end] + prices[layout.endingVolume + siteOfStand[stand[prescription]]] * ending;
    values[prescription] = value * standAreaHa[stand[prescription]];
  }
}
