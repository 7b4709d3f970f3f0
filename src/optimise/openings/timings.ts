import { CRUMB } from '../lp/restricted-model';
import { OpenLand } from './open-land';
import type { OpeningRules } from './opening-rules';

/** A timing is a stand's cut list, whatever the silviculture: all that the neighbours rule sees of a prescription. */
export class Timings {
  /** By stand. Its timings run from first[stand] up to first[stand + 1]. */
  readonly first: Int32Array;
  /** By timing, as is the next. */
  readonly stand: number[] = [];
  readonly moments: (readonly number[])[] = [];
  /** By prescription. */
  readonly timingOf: Int32Array;

  constructor(readonly rules: OpeningRules) {
    const { firstOfStand, silviculture, count } = rules.coefficients.catalogue;
    this.first = new Int32Array(firstOfStand.length);
    this.timingOf = new Int32Array(count);
    for (let stand = 0; stand < rules.areaHa.length; stand++) {
      const [from, until] = [firstOfStand[stand], firstOfStand[stand + 1]];
      // Each silviculture has the same cut lists, in the same order.
      for (let at = from; at < until && silviculture[at] === silviculture[from]; at++) {
        this.stand.push(stand);
        this.moments.push(rules.momentsOf(at));
      }
      this.first[stand + 1] = this.stand.length;
      const lists = this.first[stand + 1] - this.first[stand];
      for (let at = from; at < until; at++) this.timingOf[at] = this.first[stand] + ((at - from) % lists);
    }
  }

  get standCount(): number {
    return this.first.length - 1;
  }

  /** The least loss of each timing, from that of each prescription. */
  costsOf(loss: Float64Array): Float64Array {
    const costs = new Float64Array(this.stand.length).fill(Infinity);
    for (let at = 0; at < loss.length; at++) costs[this.timingOf[at]] = Math.min(costs[this.timingOf[at]], loss[at]);
    return costs;
  }

  cheapestOf(stand: number, costs: Float64Array): number {
    let best = this.first[stand];
    for (let timing = best + 1; timing < this.first[stand + 1]; timing++)
      if (costs[timing] < costs[best]) best = timing;
    return best;
  }

  usedBy(shares: Float64Array): number[] {
    return [...this.timingOf.filter((_, at) => shares[at] > CRUMB)];
  }

  /**
   * Marks the prescriptions of these timings, and of as many more as have room beside them all, the cheapest first. No
   * plan made of those can clash.
   */
  allowedAround(kept: Iterable<number>, costs: Float64Array): Uint8Array {
    const { stand, moments, timingOf, rules } = this;
    const land = new OpenLand(rules);
    const allowed = new Uint8Array(costs.length);
    const allow = (timing: number) => {
      allowed[timing] = 1;
      land.add(stand[timing], moments[timing], 1);
    };
    for (const timing of kept) allow(timing);
    const perHa = costs.map((cost, timing) => cost / rules.areaHa[stand[timing]]);
    for (const timing of Int32Array.from(costs.keys()).sort((a, b) => perHa[a] - perHa[b] || a - b))
      if (!allowed[timing] && land.fits(stand[timing], moments[timing])) allow(timing);
    return Uint8Array.from(timingOf, (timing) => allowed[timing]);
  }
}
