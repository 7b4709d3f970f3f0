import { median } from '../../forest/median';
import { CAPS } from '../../plan/programme/choices';
import { randomNumbers } from '../search/random';
import {
  aboveEnough,
  belowEnough,
  compareRanks,
  COST,
  NEVER_ENOUGH,
  rankOf,
  Spread,
  VOLUME,
  widerThanEnough,
  type Enough,
  type Rank,
} from './aims';
import type { Board } from './board';
import type { Option } from './tasks';

/** No inventory is closer than this, so evener years would be bought with moves that gain nothing. */
const AFRESH: Enough = { ...NEVER_ENOUGH, level: 0.02 };
/** Around fixed jobs: the level that will do, and how much further the quietest year and the spending may stray. */
const NEARBY = { level: 0.05, quietest: 0.05, spending: 0.3 };
const FEWEST_MOVES = 100_000;
const MOVES_PER_TASK = 60;
const STAGES = 40;
/** Of a usual job's timber, as are the weights and the first penalty. */
const TEMPERATURES = { hot: 0.8, warm: 0.03, cold: 0.012 };
const WEIGHTS = { spending: 0.15, yearMoved: 0.01, yearUpset: 0.07 };
const PENALTY = { first: 2, rise: 1.6, fall: 0.8 };
/** Of the moves, for the descent that follows annealing. */
const DESCENT_SHARE = 0.4;
/** The share of moves that take no partner, and of the others in which the two change places. */
const LONE_MOVES = 0.3;
const EXACT_SWAPS = 0.7;
const PARTNER_TRIES = 6;

function nearlyAsGoodAs(board: Board): Enough {
  const [volume, cost] = [VOLUME, COST].map((row) => new Spread(board, row).update());
  return {
    level: NEARBY.level,
    highestM3: volume.highest * (1 + 1e-9),
    lowestM3: volume.lowest - NEARBY.quietest * volume.mean,
    costRange: cost.highest - cost.lowest + NEARBY.spending * cost.mean,
  };
}

/** Evens out the years where the programmes are too many to try: simulated annealing, then a descent by rank. */
export class Leveller {
  private readonly random = randomNumbers(1);
  private readonly volume: Spread;
  private readonly cost: Spread;
  private readonly enough: Enough;
  private readonly free: number[];
  /** A usual job's size, by row of the loads; and what a usual cut does to a crop. */
  private readonly units: number[];
  private readonly cropUnit: number;
  /** Cuts that a fixed one has left without room. No move adds to them. */
  private crowded: number[];
  private penalty = PENALTY.first;
  private shortfall: number;
  private best?: { rank: Rank; chosen: Option[] };

  /** `unfixed` is the programme without the fixed jobs, if the board starts from that and is to stay near it. */
  constructor(
    private readonly board: Board,
    private readonly unfixed?: Board,
  ) {
    this.enough = unfixed ? nearlyAsGoodAs(unfixed) : AFRESH;
    const { tasks, chosen, yearCount } = board;
    this.volume = new Spread(board, VOLUME);
    this.cost = new Spread(board, COST);
    this.free = [...tasks.keys()].filter((task) => tasks[task].options.length > 1);
    const usual = (sizes: number[]) => (sizes.some(Boolean) ? median(sizes.filter(Boolean).map(Math.abs)) : 1);
    this.units = CAPS.map((_, row) =>
      usual(
        chosen.flatMap(({ places, amounts }) => amounts.filter((__, at) => Math.floor(places[at] / yearCount) === row)),
      ),
    );
    this.cropUnit = usual(this.free.map((task) => board.cropSwingKg(task)));
    this.crowded = [...tasks.keys()].filter((task) => !board.hasRoom(task));
    this.shortfall = board.shortfallKg() / this.cropUnit;
    this.keepIfBest();
  }

  private get excess(): number {
    let sum = 0;
    for (let row = 0; row < CAPS.length; row++) sum += this.board.excess(row) / this.units[row];
    return sum;
  }

  private get isSound(): boolean {
    return this.shortfall === 0 && this.crowded.length === 0 && this.excess === 0;
  }

  private rank(): Rank {
    return rankOf(this.volume.update(), this.cost.update(), this.board.distance, this.enough);
  }

  private keepIfBest(): void {
    if (!this.isSound) return;
    const rank = this.rank();
    if (!this.best || compareRanks(rank, this.best.rank) < 0) this.best = { rank, chosen: [...this.board.chosen] };
  }

  /** A smooth stand-in for the rank, with the caps but without the floor. */
  private energy(): number {
    const volume = this.volume.update();
    const cost = this.cost.update();
    const { enough, units, unfixed } = this;
    // The scatter guides a search from afar, where the two extreme years alone would leave most moves unjudged.
    const scatter = unfixed ? 0 : 1;
    const timber = 2 * aboveEnough(volume, enough) + belowEnough(volume, enough) + scatter * volume.scatter;
    const spending = widerThanEnough(cost, enough) + scatter * cost.scatter;
    return (
      timber / units[VOLUME] +
      (WEIGHTS.spending * spending) / units[COST] +
      (unfixed ? WEIGHTS.yearUpset : WEIGHTS.yearMoved) * this.board.distance +
      this.penalty * this.excess
    );
  }

  private anyOf<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  /** A task of the year that another is going to, or −1. */
  private partnerIn(time: number): number {
    for (let tries = this.random() < LONE_MOVES ? 0 : PARTNER_TRIES; tries > 0; tries--) {
      const task = this.anyOf(this.free);
      if (this.board.chosen[task].time === time) return task;
    }
    return -1;
  }

  /** Moves one task or two. `room` says, from the loads alone, how large a shortfall of cones the move could bear. */
  private step(room: () => number): boolean {
    const { board } = this;
    const task = this.anyOf(this.free);
    const to = this.anyOf(board.tasks[task].options);
    if (to === board.chosen[task]) return false;
    const other = this.partnerIn(to.time);
    const from = board.shift(task, to);
    const { options } = board.tasks[other < 0 ? task : other];
    const swapped = this.random() < EXACT_SWAPS ? options.find(({ time }) => time === from.time) : undefined;
    const otherTo = other < 0 ? to : (swapped ?? this.anyOf(options));
    const otherFrom = other < 0 ? to : board.shift(other, otherTo);

    const bearable = board.keepsOrder(task) && (other < 0 || board.keepsOrder(other)) ? room() : -1;
    if (bearable >= 0) {
      const fells = board.isCut(task) || (other >= 0 && board.isCut(other));
      board.refell(task, from, to);
      if (other >= 0) board.refell(other, otherFrom, otherTo);
      const shortfall = fells ? board.shortfallKg() / this.cropUnit : this.shortfall;
      if (shortfall <= bearable && board.hasRoom(task) && (other < 0 || board.hasRoom(other))) {
        this.shortfall = shortfall;
        if (fells && this.crowded.length > 0) this.crowded = this.crowded.filter((one) => !board.hasRoom(one));
        return true;
      }
      if (other >= 0) board.refell(other, otherTo, otherFrom);
      board.refell(task, to, from);
    }
    if (other >= 0) board.shift(other, otherFrom);
    board.shift(task, from);
    return false;
  }

  private anneal(moves: number, hot: number, enough: () => boolean): void {
    for (let stage = 0; stage < STAGES && !enough(); stage++) {
      const temperature = hot * (TEMPERATURES.cold / hot) ** (stage / (STAGES - 1));
      let [energy, trial] = [this.energy(), 0];
      const room = () => {
        const limit = energy - temperature * Math.log(1 - this.random());
        return this.shortfall + (limit - (trial = this.energy())) / this.penalty;
      };
      for (let left = moves / STAGES; left > 0; left--) {
        if (!this.step(room)) continue;
        energy = trial;
        this.keepIfBest();
      }
      this.penalty *= this.isSound ? PENALTY.fall : PENALTY.rise;
    }
  }

  private descend(start: readonly Option[], moves: number): Option[] {
    const { board } = this;
    start.forEach((option, task) => board.move(task, option));
    [this.shortfall, this.crowded] = [0, []];
    let [rank, trial] = [this.rank(), this.rank()];
    const room = () => (compareRanks((trial = this.rank()), rank) <= 0 && this.excess === 0 ? 0 : -1);
    for (let left = moves; left > 0; left--) if (this.step(room)) rank = trial;
    return board.chosen;
  }

  private get moves(): number {
    return Math.max(FEWEST_MOVES, MOVES_PER_TASK * this.free.length);
  }

  /** Whether any sound programme is found. */
  findAny(): boolean {
    this.anneal(this.moves, TEMPERATURES.hot, () => this.best !== undefined);
    return this.best !== undefined;
  }

  findBest(): Option[] | undefined {
    this.anneal(this.moves, this.unfixed ? TEMPERATURES.warm : TEMPERATURES.hot, () => false);
    return this.best && this.descend(this.best.chosen, DESCENT_SHARE * this.moves);
  }
}
