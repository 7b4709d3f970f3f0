import { leastBy } from '../lp/appraisal';
import { smallestShare } from '../model/area-rules';
import { partShares, type Solution } from '../lp/restricted-model';
import type { Relaxation } from '../lp/decompose';
import type { Incumbent } from './incumbent';

/** A plan from another λ may depart from this optimum in thousands of stands, which no short search could reopen. */
const MOST_DEPARTURES = 400;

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
    return this.countBelow(this.incumbent.cutoff - this.relaxation.appraisal.bound);
  }

  private countBelow(room: number): number {
    return this.entryCost.reduce((count, cost) => count + (cost < room ? 1 : 0), 0);
  }

  /** The prescriptions of a plan, but for those that have their whole stand in the divisible optimum too. */
  departures({ shares }: Solution): number[] {
    const divisible = this.relaxation.solution.shares;
    const found: number[] = [];
    for (let at = 0; at < shares.length; at++) if (shares[at] > 0 && shares[at] * divisible[at] < 1) found.push(at);
    return found;
  }

  isNear(plan: Solution): boolean {
    return this.departures(plan).length <= MOST_DEPARTURES;
  }

  /** For a search that proves nothing: the cheapest that fit in `room`, and what their stands have in the optimum. */
  promising(size: number, room: number): ReadonlySet<number> {
    const { stand, firstOfStand } = this.incumbent.program.coefficients.catalogue;
    const { shares } = this.relaxation.solution;
    const candidates = this.around(leastBy(this.entryCost, Math.min(size, this.countBelow(room))).chosen);
    for (const open of new Set([...candidates].map((at) => stand[at]))) {
      for (let at = firstOfStand[open]; at < firstOfStand[open + 1]; at++) if (shares[at] > 0) candidates.add(at);
    }
    return candidates;
  }

  private around(chosen: readonly number[], mustHoldIncumbent = false): Set<number> {
    const { solution } = this.incumbent;
    const held = solution && (mustHoldIncumbent || this.isNear(solution)) ? this.departures(solution) : [];
    return new Set([...partShares(this.relaxation.solution.shares), ...chosen, ...held]);
  }

  /** The cheapest prescriptions, with those of the incumbent and of every split stand. */
  cheapest(size: number): Shortlist {
    const { appraisal } = this.relaxation;
    const { chosen, threshold } = leastBy(this.entryCost, size);
    const complete = size >= this.worthTrying;
    const candidates = this.around(chosen, complete);
    // A bound needs every uncut prescription, which is worth it only once they would not swamp the rest.
    const provable = this.anySize.length <= size || complete;
    if (provable) for (const at of this.anySize) candidates.add(at);
    return { candidates, outsideBound: provable ? appraisal.bound + threshold : -Infinity };
  }
}
