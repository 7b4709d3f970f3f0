import { median } from '../../forest/median';
import { CAPS } from '../../plan/programme/choices';
import {
  aboveEnough,
  belowEnough,
  compareRanks,
  COST,
  furtherThanEnough,
  rankOf,
  Spread,
  VOLUME,
  widerThanEnough,
  type Enough,
  type Rank,
} from './aims';
import type { Board } from './board';
import { Mover } from './mover';
import type { Option } from './tasks';

const STAGES = 40;
/** On a usual job's worth of breach. They rise after a stage that ends in breach, and otherwise fall. */
const PENALTY = { first: 2, rise: 1.6, fall: 0.8, least: 0.05 };
/** Timber counts as held level in a stage if it is for this share of the moves. Stages with none at all may have lost the way back. */
const LEVEL_SHARE = 0.01;
const LOST_STAGES = 2;
/** In units of travel. A move that would need to gain more than this is refused before its trees are measured. */
const MOST_TRAVEL_GAINED = 3;
/** Copying a large programme at every gain would take longer than finding it. */
const TASKS_PER_COPY = 40;

/** One cooling, and the weights of its smooth stand-in for the rank. Timber and spending count in usual jobs. */
export interface Cooling {
  readonly moves: number;
  readonly hot: number;
  readonly cold: number;
  /** Of the years' timber about its mean. It guides a search from afar, where the two extreme years would not. */
  readonly scatter: number;
  readonly spending: number;
  readonly perKm: number;
  readonly perYearMoved: number;
  /** Called before each stage. Returning true ends the cooling. */
  readonly before?: () => boolean;
}

/** Simulated annealing on a board, which remembers the best sound programme that it meets. */
export class Annealer {
  readonly mover: Mover;
  readonly volume: Spread;
  readonly cost: Spread;
  best?: { rank: Rank; chosen: Option[] };
  /** A usual job's size, by row of the loads. */
  private readonly units: number[];
  private penalty = PENALTY.first;
  private levelPenalty = PENALTY.first;

  constructor(
    private readonly board: Board,
    private enough: Enough,
  ) {
    const { chosen, yearCount } = board;
    this.mover = new Mover(board);
    [this.volume, this.cost] = [new Spread(board, VOLUME), new Spread(board, COST)];
    this.units = CAPS.map((_, row) => {
      const sizes = chosen.flatMap(({ places, amounts }) =>
        amounts.filter((__, at) => Math.floor(places[at] / yearCount) === row),
      );
      return sizes.length > 0 ? median(sizes.map(Math.abs)) : 1;
    });
    this.keepIfBest();
  }

  /** Whether the best programme's timber is level enough. */
  get isLevel(): boolean {
    return this.best?.rank[0] === 0 && this.best.rank[1] === -Number.MAX_VALUE;
  }

  private get excess(): number {
    let sum = 0;
    for (let row = 0; row < CAPS.length; row++) sum += this.board.excess(row) / this.units[row];
    return sum;
  }

  private get isSound(): boolean {
    return this.board.shortfall === 0 && !this.mover.isCrowded && this.excess === 0;
  }

  private get unevenness(): number {
    const volume = this.volume.update();
    return (aboveEnough(volume, this.enough) + belowEnough(volume, this.enough)) / this.units[VOLUME];
  }

  private rank(): Rank {
    return rankOf(this.board, this.volume.update(), this.cost.update(), this.enough);
  }

  private keepIfBest(): void {
    if (!this.isSound) return;
    const rank = this.rank();
    if (!this.best || compareRanks(rank, this.best.rank) < 0) this.best = { rank, chosen: [...this.board.chosen] };
  }

  /** Goes back to the best programme, and judges it anew: by `enough`, and by travel as it is now measured. */
  restart(enough = this.enough): void {
    if (this.best) this.mover.returnTo(this.best.chosen);
    this.enough = enough;
    if (this.best) this.best.rank = this.rank();
  }

  /** For when the measure of travel has changed, so that the best programme's is no longer known. */
  forgetTravel(): void {
    if (!this.best) return;
    const [busiest, quietest, , spending, moves] = this.best.rank;
    this.best.rank = [busiest, quietest, Infinity, spending, moves];
  }

  /** All but travel and the margins, which are slower to find. */
  private energyOfLoads({ scatter, spending, perYearMoved }: Cooling): number {
    const { unevenness, units } = this;
    const cost = this.cost.update();
    return (
      this.levelPenalty * unevenness +
      (scatter * this.volume.scatter) / units[VOLUME] +
      (spending * (widerThanEnough(cost, this.enough) + (this.enough.costRange > 0 ? 0 : cost.scatter))) / units[COST] +
      perYearMoved * this.board.distance +
      this.penalty * this.excess
    );
  }

  /** Returns the share of its moves that ended with the timber level enough. */
  private stage(cooling: Cooling, temperature: number): number {
    const { board, mover } = this;
    const travelNow = () => (cooling.perKm > 0 ? cooling.perKm * furtherThanEnough(board, this.enough) : 0);
    let [loads, travel] = [this.energyOfLoads(cooling), travelNow()];
    let [trialLoads, trialTravel, shortfall] = [0, 0, board.shortfall];
    const room = () => {
      const spare = loads + this.penalty * shortfall - temperature * Math.log(1 - mover.random());
      trialLoads = this.energyOfLoads(cooling);
      if (trialLoads - MOST_TRAVEL_GAINED > spare) return -1;
      trialTravel = travelNow();
      return (spare + travel - trialLoads - trialTravel) / this.penalty;
    };
    const copyEvery = Math.ceil(mover.free.length / TASKS_PER_COPY);
    const moves = cooling.moves / STAGES;
    let [isLevel, levelMoves] = [this.unevenness === 0, 0];
    for (let left = moves, taken = 0; left > 0; left--, levelMoves += Number(isLevel)) {
      if (!mover.step(room)) continue;
      isLevel = this.unevenness === 0;
      loads = trialLoads;
      travel = trialTravel;
      shortfall = board.shortfall;
      if (!this.best || ++taken % copyEvery === 0) this.keepIfBest();
    }
    this.keepIfBest();
    return levelMoves / moves;
  }

  cool(cooling: Cooling): void {
    const { hot, cold, before } = cooling;
    const adapted = (penalty: number, kept: boolean) =>
      Math.max(PENALTY.least, penalty * (kept ? PENALTY.fall : PENALTY.rise));
    [this.penalty, this.levelPenalty] = [PENALTY.first, PENALTY.first];
    for (let stage = 0, lost = 0; stage < STAGES && !before?.(); stage++) {
      const levelShare = this.stage(cooling, hot * (cold / hot) ** (stage / (STAGES - 1)));
      this.penalty = adapted(this.penalty, this.isSound);
      // While the timber is still being levelled, it may never be level enough, and must not outweigh what is demanded.
      if (cooling.scatter > 0) continue;
      this.levelPenalty = adapted(this.levelPenalty, levelShare > LEVEL_SHARE);
      lost = levelShare > 0 ? 0 : lost + 1;
      if (lost > 0 && lost % LOST_STAGES === 0) this.restart();
    }
  }

  /** From the best programme, takes only moves that leave its rank no worse. */
  descend(moves: number): void {
    if (!this.best) return;
    this.restart();
    let [rank, trial] = [this.rank(), this.rank()];
    const wasLevel = this.isLevel;
    const room = () =>
      this.excess === 0 && !(wasLevel && this.unevenness > 0) && compareRanks((trial = this.rank()), rank) <= 0
        ? 0
        : -1;
    for (let left = moves; left > 0; left--) if (this.mover.step(room)) rank = trial;
    this.best = { rank, chosen: [...this.board.chosen] };
  }
}
