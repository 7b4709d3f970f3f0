import type { Job } from '../job';
import { randomNumbers } from '../search/random';
import { OpenLand } from './open-land';
import type { Timings } from './timings';

const UNPLACED = -1;
const MOVES_PER_STAGE = 20_000;
const FEWEST_STAGES = 10;
/** How often, for each stand, one may push others aside before the rest are given up as having no room. */
const PUSHES_PER_STAND = 20;
const FEWEST_PUSHES = 5000;
/** Of taking a push that leaves one stand more without room. */
const SETBACK_CHANCE = 0.05;

/** Gives each stand one timing, so that no opening is too large and the costs add up to little. */
export class Stagger {
  /** By stand. */
  readonly chosen: Int32Array;
  private readonly land: OpenLand;
  private readonly random = randomNumbers(1);
  /** The stands that the move in hand has changed, and the timings that they had. */
  private readonly moved: number[] = [];
  private readonly before: number[] = [];

  constructor(private readonly timings: Timings) {
    this.chosen = new Int32Array(timings.standCount).fill(UNPLACED);
    this.land = new OpenLand(timings.rules);
  }

  private get unplaced(): number[] {
    return [...this.chosen.keys()].filter((stand) => this.chosen[stand] === UNPLACED);
  }

  private set(stand: number, timing: number): void {
    const { chosen, land, timings } = this;
    if (chosen[stand] !== UNPLACED) land.add(stand, timings.moments[chosen[stand]], -1);
    chosen[stand] = timing;
    if (timing !== UNPLACED) land.add(stand, timings.moments[timing], 1);
  }

  private change(stand: number, timing: number): void {
    this.moved.push(stand);
    this.before.push(this.chosen[stand]);
    this.set(stand, timing);
  }

  private undo(): void {
    for (let at = this.moved.length - 1; at >= 0; at--) this.set(this.moved[at], this.before[at]);
  }

  private cheapestFitting(stand: number, costs: Float64Array): number {
    const { first, moments } = this.timings;
    let best = UNPLACED;
    for (let timing = first[stand]; timing < first[stand + 1]; timing++) {
      if ((best === UNPLACED || costs[timing] < costs[best]) && this.land.fits(stand, moments[timing])) best = timing;
    }
    return best;
  }

  /** Gives a stand a timing, and those in its way the best that they have room for. False if young stands are in its way. */
  private push(stand: number, timing: number, costs: Float64Array): boolean {
    const { land, moved, timings } = this;
    moved.length = this.before.length = 0;
    this.change(stand, timing);
    for (const moment of timings.moments[timing]) {
      while (land.clashesAt(stand, moment)) {
        const { oversized } = land;
        let [pushed, candidates] = [UNPLACED, 0];
        for (let at = 1; at < oversized.length; at++) {
          if (!timings.rules.isYoung(oversized[at], moment) && this.random() * ++candidates < 1) pushed = oversized[at];
        }
        if (pushed === UNPLACED) return false;
        this.change(pushed, UNPLACED);
      }
    }
    for (let at = 1; at < moved.length; at++) this.set(moved[at], this.cheapestFitting(moved[at], costs));
    return true;
  }

  private anyTiming(stand: number): number {
    const { first } = this.timings;
    return first[stand] + Math.floor(this.random() * (first[stand + 1] - first[stand]));
  }

  /** Places the stands that have no timing yet, those with the fewest first. Returns any that are left without. */
  fill(costs: Float64Array): number[] {
    const { first, standCount } = this.timings;
    const choices = (stand: number) => first[stand + 1] - first[stand];
    for (const stand of this.unplaced.sort((a, b) => choices(a) - choices(b)))
      this.set(stand, this.cheapestFitting(stand, costs));
    const waiting = this.unplaced;
    for (let left = Math.max(FEWEST_PUSHES, PUSHES_PER_STAND * standCount); left > 0 && waiting.length > 0; left--) {
      const at = Math.floor(this.random() * waiting.length);
      const pushed = this.push(waiting[at], this.anyTiming(waiting[at]), costs);
      const homeless = this.moved.filter((stand) => this.chosen[stand] === UNPLACED);
      if (pushed && homeless.length <= (this.random() < SETBACK_CHANCE ? 2 : 1)) waiting.splice(at, 1, ...homeless);
      else this.undo();
    }
    return waiting;
  }

  /** The median cost among the stands that do not have their cheapest timing. */
  usualLoss(costs: Float64Array): number {
    const losses = [...this.chosen].map((timing) => costs[timing]).filter((loss) => loss > 0);
    return losses.sort((a, b) => a - b).at(losses.length >> 1) ?? 0;
  }

  /** Simulated annealing, once every stand is placed. The temperatures are in units of cost. */
  async anneal(job: Job, costs: Float64Array, moves: number, [hot, cold]: readonly [number, number]): Promise<void> {
    const { chosen, moved, before, random, timings } = this;
    const stages = Math.max(FEWEST_STAGES, Math.ceil(moves / MOVES_PER_STAGE));
    for (let stage = 1; stage <= stages; stage++) {
      await job.checkpoint();
      const temperature = stage === stages ? 0 : hot * (cold / hot) ** (stage / stages);
      for (let left = moves / stages; left > 0; left--) {
        const timing = Math.floor(random() * costs.length);
        const stand = timings.stand[timing];
        const room = -temperature * Math.log(1 - random());
        if (timing === chosen[stand] || costs[timing] - costs[chosen[stand]] > room) continue;
        let rise = this.push(stand, timing, costs) ? 0 : Infinity;
        for (let at = 0; at < moved.length; at++)
          rise += chosen[moved[at]] === UNPLACED ? Infinity : costs[chosen[moved[at]]] - costs[before[at]];
        if (rise > room) this.undo();
      }
    }
  }
}
