import type { Settings } from './settings';

type Horizon = Pick<Settings, 'periods' | 'periodYears' | 'cutYear'>;

export function horizonYears({ periods, periodYears }: Horizon): number {
  return periods * periodYears;
}

/** 1, 2, … up to the number of periods. */
export function periodNumbers({ periods }: Horizon): number[] {
  return Array.from({ length: periods }, (_, index) => index + 1);
}

/** Years from today to the final cuts of a period, counted from 1. */
export function cutTime({ periodYears, cutYear }: Horizon, period: number): number {
  return (period - 1) * periodYears + (cutYear ?? Math.floor(periodYears / 2));
}

/** The period, counted from 1, that holds a time in years from today. */
export function periodAt({ periodYears }: Horizon, time: number): number {
  return 1 + Math.floor(time / periodYears);
}

/** The first and last year of a period, both counted from 1. */
export function yearsOfPeriod({ periodYears }: Horizon, period: number): [first: number, last: number] {
  return [(period - 1) * periodYears + 1, period * periodYears];
}

export function discountFactors(settings: Horizon & Pick<Settings, 'discountRate'>): Float64Array {
  return Float64Array.from({ length: horizonYears(settings) }, (_, time) => (1 + settings.discountRate) ** -time);
}

export type AgeClasses = Pick<Settings, 'ageClasses' | 'ageClassYears'>;

/** Counted from 1; the last class is open-ended. */
export function ageClassOf({ ageClasses, ageClassYears }: AgeClasses, age: number): number {
  return Math.min(ageClasses, Math.max(1, Math.ceil(age / ageClassYears)));
}

/** The youngest and oldest age in a class; null where it has no upper end. */
export function agesOfClass({ ageClasses, ageClassYears }: AgeClasses, ageClass: number): [number, number | null] {
  const youngest = ageClass === 1 ? 0 : (ageClass - 1) * ageClassYears + 1;
  return [youngest, ageClass === ageClasses ? null : ageClass * ageClassYears];
}
