import type { Fault, Note } from './faults';
import type { Forest, Stand } from './forest';
import { volumesTodayM3Ha } from './inventory';
import { LIMITS } from './limits';

const VOLUME_DISAGREEMENT = 0.01;

export interface StandFault {
  readonly field: 'site' | 'curve' | 'regenCurve' | 'lock';
  readonly fault: Fault;
}

export function siteFaults(stands: readonly Stand[]): Fault[] {
  const count = new Set(stands.map((stand) => stand.site)).size;
  return count > LIMITS.sites ? [{ code: 'tooManySites', count, limit: LIMITS.sites }] : [];
}

/** A stand has one volume today, so curves that disagree about it point to a slip in the yield table. */
export function curveNotes({ stands, yields }: Pick<Forest, 'stands' | 'yields'>): Note[] {
  const disagreeing = stands.filter((stand) => {
    const [first, ...others] = volumesTodayM3Ha(yields, stand);
    return others.some((volume) => Math.abs(volume - first) > VOLUME_DISAGREEMENT * first);
  });
  return disagreeing.length > 0 ? [{ code: 'curvesDisagree', stands: disagreeing.map((stand) => stand.id) }] : [];
}
