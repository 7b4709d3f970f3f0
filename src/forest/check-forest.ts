import type { Fault, Note } from './faults';
import { curveName, curvesOf, type Forest, type Stand, type YieldTable } from './forest';
import { volumesTodayM3Ha } from './inventory';
import { LIMITS } from './limits';

const VOLUME_DISAGREEMENT = 0.01;

export interface StandFault {
  readonly field: 'site' | 'curve' | 'regenCurve' | 'lock';
  readonly fault: Fault;
}

/** What keeps a stand from growing on this yield table. */
export function curveFaults(yields: YieldTable, stand: Stand): StandFault[] {
  const unknown = new Map<string, StandFault>();
  for (const crop of ['regenCurve', 'curve'] as const) {
    const curve = curveName(stand, crop);
    if (yields.curves.has(curve)) continue;
    unknown.set(curve, { field: stand[crop] ? crop : 'site', fault: { code: 'unknownCurve', stand: stand.id, curve } });
  }
  if (unknown.size > 0) return [...unknown.values()];
  const locked = stand.locks.silviculture;
  if (locked !== null && !curvesOf(yields, stand, locked)) {
    return [{ field: 'lock', fault: { code: 'lacksSilviculture', stand: stand.id, silviculture: locked } }];
  }
  if (yields.silvicultures.some((silviculture) => curvesOf(yields, stand, silviculture))) return [];
  return [{ field: 'curve', fault: { code: 'noSharedSilviculture', stand: stand.id } }];
}

export function siteFaults(stands: readonly Stand[]): Fault[] {
  const count = new Set(stands.map((stand) => stand.site)).size;
  return count > LIMITS.sites ? [{ code: 'tooManySites', count, limit: LIMITS.sites }] : [];
}

/** A stand has one volume today, so curves that disagree about it point to a slip in the yield table. */
export function curveNotes({ stands, yields }: Forest): Note[] {
  const disagreeing = stands.filter((stand) => {
    const [first, ...others] = volumesTodayM3Ha(yields, stand);
    return others.some((volume) => Math.abs(volume - first) > VOLUME_DISAGREEMENT * first);
  });
  return disagreeing.length > 0 ? [{ code: 'curvesDisagree', stands: disagreeing.map((stand) => stand.id) }] : [];
}
