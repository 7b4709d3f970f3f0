import { horizonYears } from '../forest/horizon';
import type { Settings } from '../forest/settings';

/**
 * A measure is a forest-wide sum that is linear in the areas, such as the m³ harvested in period 3. Every criterion
 * and constraint is written in measures. This gives each its place in a vector; series give their first place.
 */
export interface MeasureLayout {
  readonly npvTimber: number;
  readonly npvCones: number;
  readonly timber: number;
  readonly cones: number;
  /** By period. */
  readonly volume: number;
  readonly cutArea: number;
  readonly stock: number;
  /** By year. */
  readonly crop: number;
  /** By age class, at the end. */
  readonly classArea: number;
  /** By site. */
  readonly endingVolume: number;
  readonly count: number;
}

export function layOutMeasures(settings: Settings, siteCount: number): MeasureLayout {
  let count = 0;
  const take = (places: number) => (count += places) - places;
  return {
    npvTimber: take(1),
    npvCones: take(1),
    timber: take(1),
    cones: take(1),
    volume: take(settings.periods),
    cutArea: take(settings.periods),
    stock: take(settings.periods),
    crop: take(horizonYears(settings)),
    classArea: take(settings.ageClasses),
    endingVolume: take(siteCount),
    count,
  };
}
