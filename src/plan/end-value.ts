// What a hectare is worth at the horizon, as docs/additions.md defines it. Like all of this folder, it shares nothing with
// the solver but `cropAt`.
import { cropAt, type Curve } from '../forest/curve';
import type { StandCurves } from '../forest/forest';
import { entriesOf, OPEN_ROTATION_YEARS, type Settings } from '../forest/settings';
import type { OfSpecies } from '../forest/species';
import { PRICE, settingsOfStand } from './stand-settings';

/** A crop that has had its first entry: its volume and yearly cone crop at that time, and what a m³ of it fetches. */
export interface FelledCrop {
  readonly price: number;
  readonly m3: number;
  readonly conesKg: number;
}

/** What its old trees give, `years` after the first entry, and the volume that then stays standing. */
export function oldTreesAt(settings: Settings, { m3, conesKg }: FelledCrop, years: number) {
  let [felledM3, standingM3, coneShare] = [0, 0, 0];
  for (const entry of entriesOf(settings)) {
    if (entry.after > years) standingM3 += entry.volume * m3;
    else coneShare = entry.cones;
    if (entry.after === years) felledM3 = entry.volume * m3;
  }
  return { felledM3, standingM3, conesKg: coneShare * conesKg };
}

export const lastEntryYears = (settings: Settings): number => entriesOf(settings).at(-1)?.after ?? 0;

/** For one group of species, whose `own` settings it is given. */
export class EndValues {
  private readonly v: number;
  private readonly longest: number;
  /** The worth of a whole final cut, for each euro of timber and for each kg of yearly cones that the crop has. */
  private readonly cutWorth: { readonly timber: number; readonly conesKg: number };
  private readonly lands = new Map<Curve, number>();
  private readonly crops = new Map<Curve, Map<Curve, Map<number, number>>>();

  constructor(private readonly own: Settings) {
    this.v = 1 / (1 + own.discountRate);
    const { minRotation, maxRotation } = own;
    this.longest = maxRotation ?? Math.max(OPEN_ROTATION_YEARS, minRotation);
    this.cutWorth = {
      timber: this.ofOldTrees({ price: 1, m3: 1, conesKg: 0 }, 0),
      conesKg: this.ofOldTrees({ price: 0, m3: 0, conesKg: 1 }, 0),
    };
  }

  /** What old trees still yield from `from` years after their first entry, valued at that time. */
  ofOldTrees(crop: FelledCrop, from: number): number {
    const { own, v } = this;
    let value = 0;
    for (let years = from; years <= lastEntryYears(own); years++) {
      const { felledM3, conesKg } = oldTreesAt(own, crop, years);
      value += v ** (years - from) * (crop.price * felledM3 + own.conePrice * conesKg);
    }
    return value;
  }

  private yearAt(curve: Curve, age: number): { net: number; cut: number } {
    const { own } = this;
    const { conePrice, coneLevel } = own;
    const { standingM3Ha, thinningM3Ha, removalM3Ha, conesKgHa, costHa } = cropAt(curve, age);
    return {
      net:
        PRICE.ofThinning(own) * (thinningM3Ha - removalM3Ha) +
        PRICE.ofRemoval(own, curve) * removalM3Ha +
        conePrice * coneLevel * conesKgHa -
        costHa,
      cut:
        this.cutWorth.timber * PRICE.ofCut(own, curve, age) * standingM3Ha +
        this.cutWorth.conesKg * coneLevel * conesKgHa,
    };
  }

  /** The best of `worth` over the ages at which a crop may be cut, given its value to then and that year's discount. */
  private bestCut(curve: Curve, from: number, worth: (value: number, discount: number) => number): number {
    let [best, earned, discount] = [-Infinity, 0, 1];
    for (let age = from; age <= Math.max(from, this.longest); age++, discount *= this.v) {
      const { net, cut } = this.yearAt(curve, age);
      if (age >= this.own.minRotation) best = Math.max(best, worth(earned + discount * cut, discount));
      earned += discount * net;
    }
    return best;
  }

  /** Faustmann's value of bare land. */
  ofLand(regen: Curve): number {
    const value = this.lands.get(regen) ?? this.bestCut(regen, 0, (rotation, discount) => rotation / (1 - discount));
    this.lands.set(regen, value);
    return value;
  }

  ofCrop({ present, regen }: StandCurves, age: number): number {
    const byRegen = this.crops.get(present) ?? new Map<Curve, Map<number, number>>();
    const byAge = byRegen.get(regen) ?? new Map<number, number>();
    const land = this.ofLand(regen);
    const value = byAge.get(age) ?? this.bestCut(present, age, (crop, discount) => crop + discount * land);
    this.crops.set(present, byRegen.set(regen, byAge.set(age, value)));
    return value;
  }

  /** Past a curve's last row every year is the same. */
  ofUncutCrop(curve: Curve, from: number): number {
    let [earned, discount, age] = [0, 1, from];
    for (; age <= curve.ages[curve.ages.length - 1]; age++, discount *= this.v)
      earned += discount * this.yearAt(curve, age).net;
    return earned + (discount * this.yearAt(curve, age).net) / (1 - this.v);
  }
}

/** Gives each stand the end values of its group. */
export function endValuesByStand(settings: Settings): (stand: OfSpecies) => EndValues {
  const known = new Map<Settings, EndValues>();
  return (stand) => {
    const own = settingsOfStand(settings, stand);
    const values = known.get(own) ?? new EndValues(own);
    known.set(own, values);
    return values;
  };
}
