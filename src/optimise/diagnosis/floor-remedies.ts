import { FLOOR_CHANCES, floorShare, requiredCropKg, type Floor } from '../../forest/crop-swings';
import { LIMITS } from '../../forest/limits';
import type { Change } from '../../forest/remedy';

/** Keeps a crop that is a whole number of kg but for rounding from losing its last one. */
const ROUNDING = 1e-11;

/** The highest floor, in whole kg, for a plan whose lowest expected crop is `cropKg`. */
export function floorReached(floor: Floor, cropKg: number): Change {
  return { kind: 'coneFloor', to: Math.max(0, Math.floor(cropKg * floorShare(floor) * (1 + ROUNDING))) };
}

/** The ways for that plan to keep the floor as it is: over more years, or with a lower chance. */
export function easedChances(floor: Floor, cropKg: number): Change[] {
  if (floor.coneFloorChance === null || floor.coneFloor > cropKg) return [];
  const works = (changes: Partial<Floor>) => requiredCropKg({ ...floor, ...changes }) <= cropKg;
  const longer = Array.from(
    { length: LIMITS.floorYears - floor.coneFloorYears },
    (_, step) => floor.coneFloorYears + step + 1,
  );
  const percent = Math.floor(100 * floor.coneFloorChance);
  const lower = Array.from({ length: percent + 1 - 100 * FLOOR_CHANCES.least }, (_, step) => (percent - step) / 100);
  const years = longer.find((coneFloorYears) => works({ coneFloorYears }));
  return [
    { kind: 'coneFloorChance', to: lower.find((coneFloorChance) => works({ coneFloorChance })) ?? null },
    ...(years === undefined ? [] : [{ kind: 'coneFloorYears', to: years } as const]),
  ];
}
