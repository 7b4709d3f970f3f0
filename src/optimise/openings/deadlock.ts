import { OpenLand } from './open-land';
import type { Timings } from './timings';

const MOST_STANDS = 60;
const MOST_STEPS = 50_000;
const MOST_STARTS = 20;

/** Tries every way to time these stands, with no other one felled. Gives the stands that were in the way if none works. */
function obstaclesAmong(timings: Timings, land: OpenLand, stands: readonly number[]): Set<number> | undefined {
  const { first, moments } = timings;
  const obstacles = new Set<number>();
  let steps = MOST_STEPS;
  const fitting = (stand: number) =>
    Array.from({ length: first[stand + 1] - first[stand] }, (_, offset) => first[stand] + offset).filter((timing) => {
      if (land.fits(stand, moments[timing])) return true;
      for (const other of land.oversized) obstacles.add(other);
      return false;
    });
  const mayWork = (waiting: readonly number[]): boolean => {
    steps -= waiting.length;
    if (waiting.length === 0 || steps < 0) return true;
    const tightest = waiting.map(fitting).reduce((least, one) => (one.length < least.length ? one : least));
    return tightest.some((timing) => {
      const stand = timings.stand[timing];
      land.add(stand, moments[timing], 1);
      const works = mayWork(waiting.filter((other) => other !== stand));
      land.add(stand, moments[timing], -1);
      return works;
    });
  };
  return mayWork(stands) ? undefined : obstacles;
}

/**
 * A few stands that cannot keep the rule between them, whatever the rest of the forest does. It looks in widening rings
 * around the `suspects`, and is undefined if it can prove nothing there.
 */
export function findDeadlock(timings: Timings, suspects: readonly number[]): number[] | undefined {
  const { rules, first, moments } = timings;
  const land = new OpenLand(rules);
  const mustBeCut = (stand: number) => moments[first[stand]].length > 0;
  for (const suspect of suspects.slice(0, MOST_STARTS)) {
    for (let stands = [suspect], grown = true; grown && stands.length <= MOST_STANDS;) {
      if (obstaclesAmong(timings, land, stands)) {
        for (const spared of stands.toReversed()) {
          const rest = stands.filter((stand) => stand !== spared);
          if (obstaclesAmong(timings, land, rest)) stands = rest;
        }
        return [...(obstaclesAmong(timings, land, stands) ?? stands)].sort((a, b) => a - b);
      }
      const wider = [...new Set([...stands, ...stands.flatMap((stand) => rules.neighbours[stand].filter(mustBeCut))])];
      grown = wider.length > stands.length;
      stands = wider;
    }
  }
  return undefined;
}
