import { sumOf } from '../../plan/outlook';
import { CAPS } from '../../plan/programme/choices';
import type { Board } from './board';
import type { Option } from './tasks';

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
export type Rank = readonly [busiest: number, quietest: number, travel: number, spending: number, moves: number];

/** No inventory is closer than this, so evener years would be bought with moves that gain nothing. */
export const LEVEL = 0.1;

/** Figures that are as good as any. A year's timber within `LEVEL` of the mean always is. */
export interface Enough {
  readonly highestM3: number;
  readonly lowestM3: number;
  readonly travelKm: number;
  /** The share of the mean by which a year's spending may differ from it. */
  readonly costLevel: number;
  readonly costRange: number;
}

/** A job is never divided. One that is larger than a mean year takes a year to itself, and leaves the others less. */
export function allowedByLargeJobs({ tasks, yearCount }: Board): Enough {
  const timberOf = ({ places, amounts }: Option, time?: number) =>
    sumOf(amounts, (m3, at) =>
      Math.floor(places[at] / yearCount) === VOLUME && (time ?? places[at] % yearCount) === places[at] % yearCount
        ? m3
        : 0,
    );
  const least = (m3: (option: Option) => number) => tasks.map(({ options }) => Math.min(...options.map(m3)));
  const sizes = least((option) => timberOf(option, option.time)).sort((a, b) => b - a);
  let [restM3, large] = [
    sumOf(
      least((option) => timberOf(option)),
      (m3) => m3,
    ),
    0,
  ];
  while (large < yearCount - 1 && sizes[large] > restM3 / (yearCount - large)) restM3 -= sizes[large++];
  return {
    highestM3: (1 + LEVEL) * (sizes.at(0) ?? 0),
    lowestM3: large > 0 ? ((1 - LEVEL) * restM3) / (yearCount - large) : Infinity,
    travelKm: 0,
    costLevel: 0,
    costRange: 0,
  };
}

export const aboveEnough = ({ highest, mean }: Spread, { highestM3 }: Enough): number =>
  Math.max(0, highest - Math.max((1 + LEVEL) * mean, highestM3) - TIE);

export const belowEnough = ({ lowest, mean }: Spread, { lowestM3 }: Enough): number =>
  Math.max(0, Math.min((1 - LEVEL) * mean, lowestM3) - lowest - TIE);

export const widerThanEnough = ({ highest, lowest, mean }: Spread, { costLevel, costRange }: Enough): number =>
  Math.max(0, highest - lowest - Math.max(2 * costLevel * mean, costRange));

export const furtherThanEnough = ({ travel }: Board, { travelKm }: Enough): number =>
  travel ? Math.max(0, travel.km() - travelKm) : 0;

/** Timber level enough, or as level as can be; the least travel; the narrowest range of spending; the fewest years moved. */
export function rankOf(board: Board, volume: Spread, cost: Spread, enough: Enough): Rank {
  return [
    aboveEnough(volume, enough) === 0 ? 0 : volume.highest,
    belowEnough(volume, enough) === 0 ? -Number.MAX_VALUE : -volume.lowest,
    furtherThanEnough(board, enough),
    widerThanEnough(cost, enough),
    board.distance,
  ];
}

export function compareRanks(one: Rank, other: Rank): number {
  for (let at = 0; at < one.length; at++) if (Math.abs(one[at] - other[at]) > TIE) return one[at] - other[at];
  return 0;
}
