import type { Coefficients } from './coefficients';
import { followStage, type Ledger } from './stage';
import { addAsPrices, countAlike } from './weights';

/** Puts prices on what a stage yields, and notes its worth for each end in `worths`, counted from `offset`. */
class Valuer implements Ledger {
  private worths: Float64Array = new Float64Array();
  private offset = 0;
  /** The worth so far, and as it was before the ending. Doubles are quicker in an array than in fields. */
  private readonly sums = new Float64Array(2);

  constructor(private readonly prices: Float64Array) {}

  start(worths: Float64Array, offset: number): this {
    this.worths = worths;
    this.offset = offset;
    this.sums[0] = 0;
    return this;
  }

  add(slot: number, amount: number): void {
    this.sums[0] += this.prices[slot] * amount;
  }

  addSeries(slot: number, amounts: Float64Array, from: number, count: number): void {
    const { prices } = this;
    let sum = 0;
    for (let step = 0; step < count; step++) sum += prices[slot + step] * amounts[from + step];
    this.sums[0] += sum;
  }

  openEnding(): void {
    this.sums[1] = this.sums[0];
  }

  closeEnding(ends: number): void {
    this.worths[this.offset + ends] = this.sums[0];
    this.sums[0] = this.sums[1];
  }
}

/**
 * Fills `values` with each prescription's worth, for its whole stand, at the given price for every measure. It equals
 * prices · `addMeasures`, but prescriptions share their stages, so this takes about a tenth of the work.
 */
export function priceAll(of: Coefficients, prices: Float64Array, values: Float64Array): void {
  const { catalogue, stages } = of;
  const { standsByPart, firstOfStand, firstEnd, lastEnd, cuts, standAreaHa, presentTrack, regenTrack } = catalogue;
  const horizon = stages.milestones.length - 1;
  const width = horizon + 1;
  const forestPrices = new Float64Array(stages.slots.count);
  addAsPrices(of.weights.slice(0, 1), 0, prices, forestPrices);
  const local = of.weights.slice(1).filter(({ first, end }) => prices.subarray(first, end).some(Boolean));

  const outputPrices = new Float64Array(forestPrices.length);
  const valuer = new Valuer(outputPrices);
  const present = new Float64Array(width);
  /** By track, the worth of each later stage by its birth and end; NaN until it is needed. */
  const laterByTrack = new Map<number, Float64Array>();
  let later: Float64Array = present;

  for (let place = 0; place < standsByPart.length; place++) {
    const stand = standsByPart[place];
    if (place === 0 || !countAlike(local, stand, standsByPart[place - 1])) {
      outputPrices.set(forestPrices);
      addAsPrices(local, stand, prices, outputPrices);
      laterByTrack.clear();
    }
    const first = firstOfStand[stand];
    for (let at = first; at < firstOfStand[stand + 1]; at++) {
      if (at === first || presentTrack[at] !== presentTrack[at - 1]) {
        followStage(stages, presentTrack[at], 0, firstEnd[stand], lastEnd[stand], valuer.start(present, 0));
      }
      const track = regenTrack[at];
      if (at === first || track !== regenTrack[at - 1]) {
        const known = laterByTrack.get(track);
        later = known ?? new Float64Array(horizon * width).fill(NaN);
        if (!known) laterByTrack.set(track, later);
      }
      const periods = cuts[at];
      let value = present[periods.length > 0 ? periods[0] : horizon];
      for (let cut = 0; cut < periods.length; cut++) {
        const born = periods[cut];
        const stage = born * width + (cut + 1 < periods.length ? periods[cut + 1] : horizon);
        if (Number.isNaN(later[stage])) followStage(stages, track, born, 0, horizon, valuer.start(later, born * width));
        value += later[stage];
      }
      values[at] = value * standAreaHa[stand];
    }
  }
}
