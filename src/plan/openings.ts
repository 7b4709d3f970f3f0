import type { Stand } from '../forest/forest';
import { cutTime, periodAt, periodNumbers } from '../forest/horizon';
import type { Neighbours } from '../forest/neighbours';
import { GREEN_UP_YEARS, neighboursRules, type Settings } from '../forest/settings';
import { cutTimesOf, type TimedPiece } from './plan';

/** Open stands that touch, just after a year's cuts. */
export interface Opening {
  readonly period: number;
  readonly stands: readonly number[];
  /** Of the whole stands: nobody knows where in a split one a piece lies. */
  readonly areaHa: number;
  /** What has its final cut in this very year. */
  readonly cutHa: number;
}

export interface Landscape {
  readonly stands: readonly Stand[];
  readonly neighbours: Neighbours;
  readonly settings: Settings;
  readonly pieces: readonly TimedPiece[];
}

/** That of the first neighbours rule, or the usual one. */
export function greenUpOf(settings: Settings): number {
  return neighboursRules(settings).at(0)?.greenUpYears ?? GREEN_UP_YEARS;
}

function openingsAt(
  { stands, neighbours, settings, pieces }: Landscape,
  time: number,
  greenUpYears: number,
): Opening[] {
  const period = periodAt(settings, time);
  const unvisited = new Set<number>();
  const cutHa = new Float64Array(stands.length);
  for (const piece of pieces) {
    const { stand, areaHa } = piece;
    const lastCut = cutTimesOf(settings, piece).findLast((cut) => cut <= time);
    if (time - (lastCut ?? -stands[stand].age) < greenUpYears) unvisited.add(stand);
    if (lastCut === time) cutHa[stand] += areaHa;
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

export function openingsIn(landscape: Landscape, period: number): Opening[] {
  return openingsAt(landscape, cutTime(landscape.settings, period), greenUpOf(landscape.settings));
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
  const { settings, pieces } = landscape;
  const times = [...new Set(pieces.flatMap((piece) => cutTimesOf(settings, piece)))];
  return neighboursRules(settings).flatMap(({ maxOpeningHa, greenUpYears }) =>
    times
      .flatMap((time) => openingsAt(landscape, time, greenUpYears))
      .filter(({ stands, cutHa, areaHa }) => stands.length > 1 && cutHa > 0 && areaHa > maxOpeningHa + ROUNDING_HA),
  );
}
