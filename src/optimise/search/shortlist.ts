import { leastBy } from '../lp/appraisal';
import { smallestShare } from '../model/area-rules';
import { partShares } from '../lp/restricted-model';
import type { Relaxation } from '../lp/decompose';
import type { Incumbent } from './incumbent';

export interface Shortlist {
  readonly candidates: ReadonlySet<number>;
  /** No plan that uses another prescription does better. */
  readonly outsideBound: number;
}

/** Ranks prescriptions by the least that bringing them into the divisible plan can cost. */
export class Shortlister {
  private readonly entryCost: Float64Array;
  /** Uncut land may be any size, so its prescriptions cost next to nothing to bring in, whatever their loss. */
  private readonly anySize: number[] = [];

  constructor(
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
  ) {
    const { coefficients } = incumbent.program;
    const { stand, standAreaHa } = coefficients.catalogue;
    const usefulHa = Math.max(coefficients.settings.minHarvestArea, 1);
    this.entryCost = relaxation.appraisal.loss.map((loss, at) => {
      if (relaxation.solution.shares[at] > 0) return Infinity;
      const smallest = smallestShare(coefficients, at);
      if (smallest === 0) this.anySize.push(at);
      return loss * (smallest || Math.min(1, usefulHa / standAreaHa[stand[at]]));
    });
  }

  /** How many prescriptions could still be in a plan that beats the incumbent by more than the gap. */
  get worthTrying(): number {
    const room = this.incumbent.cutoff - this.relaxation.appraisal.bound;
    return this.entryCost.reduce((count, cost) => count + (cost < room ? 1 : 0), 0);
  }

  /** The cheapest prescriptions, with those of the incumbent and of every split stand. */
  cheapest(size: number): Shortlist {
    const { solution, appraisal } = this.relaxation;
    const { chosen, threshold } = leastBy(this.entryCost, size);
    const candidates = new Set([...partShares(solution.shares), ...chosen]);
    this.incumbent.solution?.shares.forEach((share, at) => {
      if (share > 0 && solution.shares[at] === 0) candidates.add(at);
    });
    // A bound needs every uncut prescription, which is worth it only once they would not swamp the rest.
    const provable = this.anySize.length <= size || size >= this.worthTrying;
    if (provable) for (const at of this.anySize) candidates.add(at);
    return { candidates, outsideBound: provable ? appraisal.bound + threshold : -Infinity };
  }
}
