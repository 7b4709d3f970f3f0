import type { Coefficients } from '../../prescriptions/coefficients';
import { CRUMB } from '../lp/restricted-model';

/**
 * The least share of its stand that a prescription may take, if it takes any: from the minimum harvest area (13) and
 * the allocation.
 */
export function smallestShare({ catalogue, settings }: Coefficients, prescription: number): number {
  if (settings.allocation === 'whole-stand') return 1;
  const { stand, standAreaHa, firstOfStand, cuts } = catalogue;
  const share = settings.minHarvestArea / standAreaHa[stand[prescription]];
  if (share >= 1) return cuts[prescription].length > 0 ? 1 : 0;
  if (cuts[prescription].length === 0) return 0;
  // With no uncut prescription, which is listed first, the rest of the stand must make a legal cut too.
  const mustBeCut = cuts[firstOfStand[stand[prescription]]].length > 0;
  return mustBeCut && share > 0.5 + CRUMB ? 1 : share;
}

export function isTooSmall(share: number, smallest: number): boolean {
  return share > CRUMB && share < smallest - CRUMB;
}

export function keepsAreaRules(coefficients: Coefficients, shares: Float64Array): boolean {
  const { stand, silviculture } = coefficients.catalogue;
  const oneSilviculture = coefficients.settings.allocation === 'one-silviculture';
  let previous = -1;
  for (let at = 0; at < shares.length; at++) {
    if (shares[at] <= CRUMB) continue;
    if (isTooSmall(shares[at], smallestShare(coefficients, at))) return false;
    if (oneSilviculture && stand[previous] === stand[at] && silviculture[previous] !== silviculture[at]) return false;
    previous = at;
  }
  return true;
}
