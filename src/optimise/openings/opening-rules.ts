import { cutTime, periodNumbers } from '../../forest/horizon';
import { hasNeighboursRule, neighboursRules } from '../../forest/settings';
import type { Coefficients } from '../../prescriptions/coefficients';
import type { CutList } from '../../prescriptions/cut-lists';
import { CRUMB } from '../lp/restricted-model';
import { Moments } from './moments';
import { OpenLand } from './open-land';

/** The neighbours rules at the periods' cut times, as they bear on prescriptions. */
export class OpeningRules extends Moments {
  private readonly known = new Map<CutList, number[]>();

  constructor(readonly coefficients: Coefficients) {
    const { catalogue, settings } = coefficients;
    const times = periodNumbers(settings).map((period) => cutTime(settings, period));
    super(catalogue.forest, neighboursRules(settings), times);
  }

  /** The moments at which a prescription leaves its stand felled. */
  momentsOf(prescription: number): readonly number[] {
    const { catalogue, settings } = this.coefficients;
    const cuts = catalogue.cuts[prescription];
    let moments = this.known.get(cuts);
    if (!moments) this.known.set(cuts, (moments = this.after(cuts.map((period) => cutTime(settings, period)))));
    return moments;
  }

  landUnder(shares: Float64Array): OpenLand {
    const land = new OpenLand(this);
    const { stand } = this.coefficients.catalogue;
    for (let at = 0; at < shares.length; at++) if (shares[at] > CRUMB) land.add(stand[at], this.momentsOf(at), 1);
    return land;
  }

  areKeptBy(shares: Float64Array): boolean {
    return this.landUnder(shares).clashes().next().done === true;
  }
}

const known = new WeakMap<Coefficients, OpeningRules>();

/** Undefined without a neighbours rule. */
export function openingRulesOf(coefficients: Coefficients): OpeningRules | undefined {
  if (!hasNeighboursRule(coefficients.settings)) return undefined;
  const rules = known.get(coefficients) ?? new OpeningRules(coefficients);
  known.set(coefficients, rules);
  return rules;
}
