import { priceFactorAt } from '../forest/curve';
import { ageClassOf, type AgeClasses } from '../forest/horizon';
import type { EndValue } from './end-value';
import type { Prices } from './group-terms';
import type { OutputSlots } from './outputs';
import type { Tracks } from './tracks';

/**
 * A prescription is a path of stages. A stage is one crop on its track, from the milestone at which it is born to the
 * one at which it ends: in a final cut, or standing at the horizon.
 */
export interface Stages {
  readonly tracks: Tracks;
  readonly slots: OutputSlots;
  /** In years from now: today, each period's cut time, and the horizon. */
  readonly milestones: Int32Array;
  /** In the order of `groupsOf`. */
  readonly groups: readonly (Prices & AgeClasses & { readonly firstClass: number })[];
  /** The measures count all timber at these. What a track fetches beyond them is a premium, or is taken off its costs. */
  readonly usual: Prices;
  /** False if no track can fetch anything else. */
  readonly hasPremiums: boolean;
  readonly endValue: EndValue | undefined;
}

/** Hears what a stage yields. One kind adds it up, for columns; another puts prices on it. */
export interface Ledger {
  add(slot: number, amount: number): void;
  /** `count` amounts from `from` on, for as many slots in a row. */
  addSeries(slot: number, amounts: Float64Array, from: number, count: number): void;
  /** What is added between these two calls comes only if the stage ends at that milestone. */
  openEnding(): void;
  closeEnding(ends: number): void;
}

/** Old trees are counted among the thinnings, and fetch the price of the cut that they are left from. */
function eventPremium({ tracks, groups, usual }: Stages, track: number, event: number): number {
  const { curve, group } = tracks.sources[track];
  const { timberPrice, thinningPrice } = groups[group];
  return (
    (thinningPrice - usual.thinningPrice) * tracks.eventThinningM3Ha[event] +
    (timberPrice * (curve.removalFactor ?? 1) - thinningPrice) * tracks.eventRemovalM3Ha[event]
  );
}

function cutPremium({ tracks, groups, usual }: Stages, track: number, years: number): number {
  const { curve, group } = tracks.sources[track];
  const price = groups[group].timberPrice * priceFactorAt(curve, tracks.startAge[track] + years);
  return (price - usual.timberPrice) * tracks.standingM3Ha[track * tracks.stride + years];
}

/**
 * Tells the ledger what a hectare yields in a stage. Stages that differ only in their end share their years, so one pass
 * serves for every end from `firstEnd` to `lastEnd`.
 */
export function followStage(
  stages: Stages,
  track: number,
  born: number,
  firstEnd: number,
  lastEnd: number,
  ledger: Ledger,
): void {
  const { tracks, slots, milestones, groups, hasPremiums, endValue } = stages;
  const { standingM3Ha, conesKgHa, eventYear, eventThinningM3Ha, eventCostHa } = tracks;
  // Read once: this is the solver's hottest loop.
  const { conesKg, thinnedM3, cost, stockM3: stockSlot, cutHa, cutM3, cutConesKg } = slots;
  const bornAt = milestones[born];
  const origin = track * tracks.stride - bornAt;
  const lastEvent = tracks.firstEvent[track + 1];
  let event = tracks.firstEvent[track];

  for (let ends = born + 1; ends <= lastEnd; ends++) {
    const from = milestones[ends - 1];
    const until = milestones[ends];
    let stockM3 = standingM3Ha[origin + from];
    ledger.addSeries(conesKg + from, conesKgHa, origin + from, until - from);
    for (; event < lastEvent && bornAt + eventYear[event] < until; event++) {
      const time = bornAt + eventYear[event];
      ledger.add(thinnedM3 + time, eventThinningM3Ha[event]);
      ledger.add(cost + time, eventCostHa[event] - (hasPremiums ? eventPremium(stages, track, event) : 0));
      if (time === from) stockM3 -= eventThinningM3Ha[event];
    }
    // Today is no period's cut time.
    if (ends > 1) ledger.add(stockSlot + ends - 2, stockM3);
    if (ends < firstEnd) continue;

    ledger.openEnding();
    if (ends < milestones.length - 1) {
      ledger.add(cutHa + ends - 1, 1);
      ledger.add(cutM3 + ends - 1, standingM3Ha[origin + until]);
      ledger.add(cutConesKg + ends - 1, conesKgHa[origin + until]);
      if (hasPremiums) ledger.add(slots.cutPremium + ends - 1, cutPremium(stages, track, until - bornAt));
    } else {
      const own = groups[tracks.group[track]];
      ledger.add(slots.endHa + own.firstClass + ageClassOf(own, tracks.startAge[track] + until - bornAt) - 1, 1);
      ledger.add(slots.endM3, standingM3Ha[origin + until]);
      if (endValue) ledger.add(slots.endValue, endValue(track, until - bornAt));
    }
    ledger.closeEnding(ends);
  }
}
