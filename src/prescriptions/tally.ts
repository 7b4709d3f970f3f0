import type { Coefficients } from './coefficients';
import { followStage, type Ledger } from './stage';
import { addAsMeasures, countAlike } from './weights';

/**
 * Adds the measures of prescriptions to `totals`, which are right once `post` is called. It is quickest when stands
 * that count alike come together, since their outputs are then turned into measures at once. One is open at a time.
 */
export class Tally implements Ledger {
  private readonly outputs: Float64Array;
  private stand = -1;
  private ha = 0;

  constructor(
    private readonly of: Coefficients,
    private readonly totals: Float64Array,
  ) {
    this.outputs = of.scratch;
  }

  enter(prescription: number, ha: number): void {
    const { catalogue, stages, weights } = this.of;
    const stand = catalogue.stand[prescription];
    if (this.stand >= 0 && !countAlike(weights, stand, this.stand)) this.post();
    this.stand = stand;
    this.ha = ha;
    let track = catalogue.presentTrack[prescription];
    let born = 0;
    for (const period of catalogue.cuts[prescription]) {
      followStage(stages, track, born, period, period, this);
      track = catalogue.regenTrack[prescription];
      born = period;
    }
    const horizon = stages.milestones.length - 1;
    followStage(stages, track, born, horizon, horizon, this);
  }

  post(): void {
    if (this.stand >= 0) addAsMeasures(this.of.weights, this.stand, this.outputs, this.totals);
    this.outputs.fill(0);
    this.stand = -1;
  }

  add(slot: number, amount: number): void {
    this.outputs[slot] += this.ha * amount;
  }

  addSeries(slot: number, amounts: Float64Array, from: number, count: number): void {
    const { outputs, ha } = this;
    for (let step = 0; step < count; step++) outputs[slot + step] += ha * amounts[from + step];
  }

  openEnding(): void {
    // Each stage is followed to one end only, so its ending always counts.
  }

  closeEnding(): void {
    // As above.
  }
}

/** Adds to `totals` the measures of `ha` hectares under a prescription. */
export function addMeasures(of: Coefficients, prescription: number, ha: number, totals: Float64Array): void {
  const tally = new Tally(of, totals);
  tally.enter(prescription, ha);
  tally.post();
}

/** The measures of a whole plan, given the share of its stand that each prescription has. */
export function measuresOf(of: Coefficients, shares: Float64Array): Float64Array {
  const { standsByPart, firstOfStand, standAreaHa } = of.catalogue;
  const totals = new Float64Array(of.layout.count);
  const tally = new Tally(of, totals);
  for (const stand of standsByPart) {
    for (let at = firstOfStand[stand]; at < firstOfStand[stand + 1]; at++) {
      if (shares[at] > 0) tally.enter(at, shares[at] * standAreaHa[stand]);
    }
  }
  tally.post();
  return totals;
}
