// A year's crop is the expected crop times a gamma variable of mean 1, the same for the whole forest and independent
// between years. The mean of n years is then gamma with shape n / swing².
import jStat from 'jstat';
import { LIMITS } from './limits';
import type { Settings } from './settings';

/** A swing below this is none. The library's series would run for millions of terms. */
const LEAST_SWING = 0.005;
/** As in the audit: a crop that the solver has put on the floor reaches it. */
const ROUNDING = 1e-6;

/** The usual length of a lease of the cone harvest, and the chance with which we say that a crop can be promised. */
export const LEASE = { years: 5, chance: 0.8 } as const;
export const FLOOR_CHANCES = { least: 0.5, most: 0.95 } as const;

export type Floor = Pick<Settings, 'coneFloor' | 'coneSwing' | 'coneFloorChance' | 'coneFloorYears'>;

/** The share of the expected crop that the mean of `years` years reaches with this chance. */
export function shareReached(chance: number, swing: number, years = 1): number {
  const shape = years / swing ** 2;
  return swing < LEAST_SWING ? 1 : jStat.gamma.inv(1 - chance, shape, 1 / shape);
}

/** The chance that the mean of `years` years reaches this share of the expected crop. */
export function chanceOfShare(share: number, swing: number, years = 1): number {
  if (swing < LEAST_SWING) return share <= 1 + ROUNDING ? 1 : 0;
  const shape = years / swing ** 2;
  return Number.isFinite(share) ? Math.max(0, 1 - jStat.gamma.cdf(share, shape, 1 / shape)) : 0;
}

/** How much of the floor each expected kg stands for: q, in docs/additions.md. */
export function floorShare({ coneSwing, coneFloorChance, coneFloorYears }: Floor): number {
  return coneFloorChance === null ? 1 : shareReached(coneFloorChance, coneSwing, coneFloorYears);
}

/** What each year's expected crop must reach. */
export function requiredCropKg(floor: Floor): number {
  return floor.coneFloor > 0 ? Math.min(LIMITS.quantity, floor.coneFloor / floorShare(floor)) : 0;
}

/** The chance that the mean of `years` years with this expected crop reaches the floor. */
export function floorChanceOf(floor: Floor, expectedKg: number, years = floor.coneFloorYears): number {
  return floor.coneFloor > 0 ? chanceOfShare(floor.coneFloor / expectedKg, floor.coneSwing, years) : 1;
}
