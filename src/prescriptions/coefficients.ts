import { ageClassOf, cutTime, discountFactors, horizonYears } from '../forest/horizon';
import type { Settings } from '../forest/settings';
import type { Catalogue } from './catalogue';
import { layOutMeasures, type MeasureLayout } from './measures';

/** A catalogue under one set of prices: enough to work out any column of the model. Cheap to make. */
export interface Coefficients {
  readonly catalogue: Catalogue;
  readonly settings: Settings;
  readonly layout: MeasureLayout;
  readonly discount: Float64Array;
  /** When a crop may start or end: today, each period's cut time, and the end of the horizon. */
  readonly milestones: Int32Array;
}

export function coefficientsOf(catalogue: Catalogue, settings: Settings): Coefficients {
  const milestones = Int32Array.from({ length: settings.periods + 2 }, (_, period) => cutTime(settings, period));
  milestones[0] = 0;
  milestones[settings.periods + 1] = horizonYears(settings);
  const layout = layOutMeasures(settings, catalogue.inventory.sites.length);
  return { catalogue, settings, layout, discount: discountFactors(settings), milestones };
}

/** What a crop bears while it stands, from milestone `born` up to milestone `ends`. */
function addGrowth(of: Coefficients, track: number, born: number, ends: number, ha: number, totals: Float64Array) {
  const { layout, settings, discount, milestones } = of;
  const { stride, standingM3Ha, conesKgHa, firstEvent, eventYear, eventThinningM3Ha, eventCostHa } =
    of.catalogue.tracks;
  const from = milestones[born];
  const until = milestones[ends];
  const origin = track * stride - from;

  let cones = 0;
  let discountedCones = 0;
  for (let time = from; time < until; time++) {
    const crop = ha * conesKgHa[origin + time];
    totals[layout.crop + time] += crop;
    cones += crop;
    discountedCones += crop * discount[time];
  }
  totals[layout.cones] += cones;
  totals[layout.npvCones] += settings.conePrice * discountedCones;

  for (let period = Math.max(born, 1); period < ends; period++) {
    totals[layout.stock + period - 1] += ha * standingM3Ha[origin + milestones[period]];
  }
  for (let event = firstEvent[track]; event < firstEvent[track + 1]; event++) {
    const time = from + eventYear[event];
    if (time >= until) break;
    const thinned = ha * eventThinningM3Ha[event];
    const periodIndex = Math.floor(time / settings.periodYears);
    totals[layout.timber] += thinned;
    totals[layout.volume + periodIndex] += thinned;
    totals[layout.npvTimber] += discount[time] * (settings.thinningPrice * thinned - ha * eventCostHa[event]);
    if (time === milestones[periodIndex + 1]) totals[layout.stock + periodIndex] -= thinned;
  }
}

/** Adds to `totals` the measures of `ha` hectares under a prescription. */
export function addMeasures(of: Coefficients, prescription: number, ha: number, totals: Float64Array): void {
  const { catalogue, layout, settings, discount, milestones } = of;
  const { stride, standingM3Ha, startAge } = catalogue.tracks;
  let track = catalogue.presentTrack[prescription];
  let born = 0;
  for (const period of catalogue.cuts[prescription]) {
    addGrowth(of, track, born, period, ha, totals);
    const felled = ha * standingM3Ha[track * stride + milestones[period] - milestones[born]];
    totals[layout.timber] += felled;
    totals[layout.volume + period - 1] += felled;
    totals[layout.cutArea + period - 1] += ha;
    totals[layout.npvTimber] += discount[milestones[period]] * settings.timberPrice * felled;
    track = catalogue.regenTrack[prescription];
    born = period;
  }
  const end = settings.periods + 1;
  addGrowth(of, track, born, end, ha, totals);
  const yearsGrown = milestones[end] - milestones[born];
  const site = catalogue.inventory.siteOfStand[catalogue.stand[prescription]];
  totals[layout.endingVolume + site] += ha * standingM3Ha[track * stride + yearsGrown];
  totals[layout.classArea + ageClassOf(settings, startAge[track] + yearsGrown) - 1] += ha;
}

/** The measures of a whole plan, given the share of its stand that each prescription has. */
export function measuresOf(of: Coefficients, shares: Float64Array): Float64Array {
  const { count, stand, standAreaHa } = of.catalogue;
  const totals = new Float64Array(of.layout.count);
  for (let prescription = 0; prescription < count; prescription++) {
    const share = shares[prescription];
    if (share > 0) addMeasures(of, prescription, share * standAreaHa[stand[prescription]], totals);
  }
  return totals;
}
