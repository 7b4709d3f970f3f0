import type { Stand } from '../forest/forest';
import { cutTime, periodNumbers } from '../forest/horizon';
import type { Neighbours } from '../forest/neighbours';
import type { Settings } from '../forest/settings';
import type { Piece } from './plan';

/** A stand is open while any piece of it has a crop younger than this. */
export const GREEN_UP_YEARS = 10;

/** Open stands that touch, just after a period's cuts. */
export interface Opening {
  readonly period: number;
  readonly stands: readonly number[];
  /** Of the whole stands: nobody knows where in a split one a piece lies. */
  readonly areaHa: number;
  /** What has its final cut in this very period. */
  readonly cutHa: number;
}

export interface Landscape {
  readonly stands: readonly Stand[];
  readonly neighbours: Neighbours;
  readonly settings: Settings;
  readonly pieces: readonly Piece[];
}

export function openingsIn({ stands, neighbours, settings, pieces }: Landscape, period: number): Opening[] {
  const unvisited = new Set<number>();
  const cutHa = new Float64Array(stands.length);
  for (const { stand, cuts, areaHa } of pieces) {
    const lastCut = cuts.findLast((cut) => cut <= period);
    const born = lastCut === undefined ? -stands[stand].age : cutTime(settings, lastCut);
    if (cutTime(settings, period) - born < GREEN_UP_YEARS) unvisited.add(stand);
    if (lastCut === period) cutHa[stand] += areaHa;
  }
  const openings: Opening[] = [];
  for (const first of unvisited) {
    unvisited.delete(first);
    const members = [first];
    for (const member of members) members.push(...neighbours[member].filter((other) => unvisited.delete(other)));
    const total = (ha: (stand: number) => number) => members.reduce((sum, stand) => sum + ha(stand), 0);
    openings.push({
      period,
      stands: members.sort((a, b) => a - b),
      areaHa: total((stand) => stands[stand].areaHa),
      cutHa: total((stand) => cutHa[stand]),
    });
  }
  return openings;
}

/** Of those that the plan's own cuts make or widen. Undefined for a plan without final cuts. */
export function largestOpening(landscape: Landscape): Opening | undefined {
  return periodNumbers(landscape.settings)
    .flatMap((period) => openingsIn(landscape, period))
    .filter(({ cutHa }) => cutHa > 0)
    .reduce<Opening | undefined>((largest, one) => (one.areaHa > (largest?.areaHa ?? 0) ? one : largest), undefined);
}
