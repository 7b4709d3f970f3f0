import { CAPS } from '../../plan/programme/choices';
import type { Board } from './board';

export const VOLUME = CAPS.indexOf('volumeM3');
export const COST = CAPS.indexOf('cost');

/** Figures this close are the same. */
const TIE = 1e-6;

/** One row of the loads over the years. */
export class Spread {
  highest = 0;
  lowest = 0;
  mean = 0;
  /** The root of the summed squares about the mean. */
  scatter = 0;

  constructor(
    private readonly board: Board,
    private readonly row: number,
  ) {}

  update(): this {
    const { loads, yearCount } = this.board;
    let highest = -Infinity;
    let lowest = Infinity;
    let sum = 0;
    let squares = 0;
    for (let at = this.row * yearCount, end = at + yearCount; at < end; at++) {
      const load = loads[at];
      if (load > highest) highest = load;
      if (load < lowest) lowest = load;
      sum += load;
      squares += load * load;
    }
    this.highest = highest;
    this.lowest = lowest;
    this.mean = sum / yearCount;
    this.scatter = Math.sqrt(Math.max(0, squares - sum * this.mean));
    return this;
  }
}

/** Lower is better, and each place counts only where those before it tie. */
export type Rank = readonly [busiest: number, quietest: number, spending: number, moves: number];

/** Figures that are as good as any: bettering them would not be worth a move. */
export interface Enough {
  /** The share of the mean by which a year may differ from it. */
  readonly level: number;
  readonly highestM3: number;
  readonly lowestM3: number;
  readonly costRange: number;
}

export const NEVER_ENOUGH: Enough = { level: 0, highestM3: 0, lowestM3: Infinity, costRange: 0 };

export const aboveEnough = ({ highest, mean }: Spread, { level, highestM3 }: Enough): number =>
  Math.max(0, highest - Math.max((1 + level) * mean, highestM3));

export const belowEnough = ({ lowest, mean }: Spread, { level, lowestM3 }: Enough): number =>
  Math.max(0, Math.min((1 - level) * mean, lowestM3) - lowest);

export const widerThanEnough = ({ highest, lowest, mean }: Spread, { level, costRange }: Enough): number =>
  Math.max(0, highest - lowest - Math.max(2 * level * mean, costRange));

/** The least timber in the busiest year; the most in the quietest; the narrowest range of spending; the fewest years moved. */
export function rankOf(volume: Spread, cost: Spread, distance: number, enough: Enough): Rank {
  const mayExcuse = enough !== NEVER_ENOUGH;
  return [
    mayExcuse && aboveEnough(volume, enough) === 0 ? 0 : volume.highest,
    mayExcuse && belowEnough(volume, enough) === 0 ? -Number.MAX_VALUE : -volume.lowest,
    widerThanEnough(cost, enough),
    distance,
  ];
}

export function compareRanks(one: Rank, other: Rank): number {
  for (let at = 0; at < one.length; at++) if (Math.abs(one[at] - other[at]) > TIE) return one[at] - other[at];
  return 0;
}
