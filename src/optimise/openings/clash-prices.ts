import type { Job } from '../job';
import type { Appraisal } from '../lp/appraisal';
import { keyOfClash, type Clash } from './moments';
import { OpenLand } from './open-land';
import type { Timings } from './timings';

const SWEEPS_PER_ROUND = 4;

interface PricedClash extends Clash {
  price: number;
}

/**
 * A bound that knows of the neighbours rule. Each clash is a linear row on the stands' shares, whatever the allocation,
 * so it can have a Lagrangian price like any other. The prices are raised one at a time, each to its best.
 */
export class ClashPrices {
  private readonly clashes = new Map<string, PricedClash>();

  constructor(private readonly timings: Timings) {}

  /** Stands that all touch, no two of which may be felled together, are a stronger row than each of their pairs. */
  private strengthened(clash: Clash): Clash[] {
    const { rules } = this.timings;
    const { moment, stands } = clash;
    const excludes = (a: number, b: number) =>
      rules.neighbours[a].includes(b) && rules.areaHa[a] + rules.areaHa[b] > rules.limitHa[moment];
    if (stands.length !== 2 || !excludes(stands[0], stands[1])) return [clash];
    const common = rules.neighbours[stands[0]].filter((other) => stands.every((stand) => excludes(stand, other)));
    const cliques = common.map((third) => {
      const clique = [...stands, third];
      for (const other of common) if (clique.every((stand) => excludes(stand, other))) clique.push(other);
      return { moment, stands: clique.sort((a, b) => a - b), most: 1 };
    });
    return cliques.length > 0 ? cliques : [clash];
  }

  /** Takes up the clashes that arise when every stand has its cheapest timing. */
  private separate(costs: Float64Array): void {
    const { timings, clashes } = this;
    const land = new OpenLand(timings.rules);
    for (let stand = 0; stand < timings.standCount; stand++)
      land.add(stand, timings.moments[timings.cheapestOf(stand, costs)], 1);
    for (const found of land.clashes()) {
      for (const clash of this.strengthened(found)) {
        const key = keyOfClash(clash);
        if (!clashes.has(key)) clashes.set(key, { ...clash, price: 0 });
      }
    }
  }

  private charge({ moment, stands }: Clash, price: number, costs: Float64Array): void {
    const { first, moments } = this.timings;
    for (const stand of stands)
      for (let timing = first[stand]; timing < first[stand + 1]; timing++)
        if (moments[timing].includes(moment)) costs[timing] += price;
  }

  /** Any price between the last bid that wins a place and the first that loses is best. The middle keeps others free to move. */
  private reprice(clash: PricedClash, costs: Float64Array, margin: number): void {
    const { first, moments } = this.timings;
    let [losing, winning] = [-Infinity, -Infinity];
    // Either all but one may be felled, or only one: so the two bids that matter are the lowest two, or the highest.
    const sign = clash.most === 1 ? 1 : -1;
    for (const stand of clash.stands) {
      let [felled, spared] = [Infinity, Infinity];
      for (let timing = first[stand]; timing < first[stand + 1]; timing++) {
        if (moments[timing].includes(clash.moment)) felled = Math.min(felled, costs[timing]);
        else spared = Math.min(spared, costs[timing]);
      }
      const bid = sign * (spared - felled + clash.price);
      if (bid > winning) [losing, winning] = [winning, bid];
      else if (bid > losing) losing = bid;
    }
    if (sign < 0) [losing, winning] = [-winning, -losing];
    const price = Math.max(0, (losing + Math.min(winning, losing + margin)) / 2);
    if (price === clash.price || !Number.isFinite(price)) return;
    this.charge(clash, price - clash.price, costs);
    clash.price = price;
  }

  /** The appraisal with the clashes priced in. Its bound and losses hold for every plan that keeps the rule. */
  async appraise(job: Job, plain: Appraisal, rounds: number, margin: number): Promise<Appraisal> {
    const { timings, clashes } = this;
    const plainCosts = timings.costsOf(plain.loss);
    const costs = plainCosts.slice();
    for (const clash of clashes.values()) this.charge(clash, clash.price, costs);
    for (let round = 0; round < rounds; round++) {
      await job.checkpoint();
      if (round > 0 || clashes.size === 0) this.separate(costs);
      for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++)
        for (const clash of clashes.values()) this.reprice(clash, costs, margin);
    }

    let { bound } = plain;
    for (const { price, most } of clashes.values()) bound -= price * most;
    const least = Float64Array.from(plain.choice, (_, stand) => costs[timings.cheapestOf(stand, costs)]);
    for (const cost of least) bound += cost;
    const choice = plain.choice.slice();
    const loss = plain.loss.map((plainLoss, at) => {
      const timing = timings.timingOf[at];
      const stand = timings.stand[timing];
      const priced = plainLoss - plainCosts[timing] + (costs[timing] - least[stand]);
      if (priced === 0) choice[stand] = at;
      return priced;
    });
    return { duals: plain.duals, bound, loss, choice };
  }
}
