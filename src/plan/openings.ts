import type { Stand } from '../forest/forest';
import { cutTime, periodNumbers } from '../forest/horizon';
import type { Neighbours } from '../forest/neighbours';
import { GREEN_UP_YEARS, neighboursRules, type Settings } from '../forest/settings';
import type { Piece } from './plan';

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

/** That of the first neighbours rule, or the usual one. */
export function greenUpOf(settings: Settings): number {
  return neighboursRules(settings).at(0)?.greenUpYears ?? GREEN_UP_YEARS;
}

export function openingsIn(landscape: Landscape, period: number, greenUp = greenUpOf(landscape.settings)): Opening[] {
  const { stands, neighbours, settings, pieces } = landscape;
  const unvisited = new Set<number>();
  const cutHa = new Float64Array(stands.length);
  for (const { stand, cuts, areaHa } of pieces) {
    const lastCut = cuts.findLast((cut) => cut <= period);
    const born = lastCut === undefined ? -stands[stand].age : cutTime(settings, lastCut);
    if (cutTime(settings, period) - born < greenUp) unvisited.add(stand);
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

/** Areas that add up to the limit must not pass it by rounding. */
const ROUNDING_HA = 1e-6;

/** The openings that a neighbours rule forbids. */
export function oversizedOpenings(landscape: Landscape): Opening[] {
  return neighboursRules(landscape.settings).flatMap(({ maxOpeningHa, greenUpYears }) =>
    periodNumbers(landscape.settings)
      .flatMap((period) => openingsIn(landscape, period, greenUpYears))
      .filter(({ stands, cutHa, areaHa }) => stands.length > 1 && cutHa > 0 && areaHa > maxOpeningHa + ROUNDING_HA),
  );
}
