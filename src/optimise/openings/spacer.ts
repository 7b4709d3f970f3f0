import type { Job } from '../job';
import { appraise, type Appraisal } from '../lp/appraisal';
import type { Relaxation } from '../lp/decompose';
import { solveDivisible } from '../lp/divisible';
import { elastic, NOISE, type Program } from '../model/program';
import { ClashPrices } from './clash-prices';
import { Stagger } from './stagger';
import type { Timings } from './timings';

/** Moves for each timing, temperatures as shares of the usual loss, and rounds of pricing. Later rounds start warm. */
const FIRST_ROUND = { moves: 30, hot: 1, pricings: 12 };
const LATER_ROUND = { moves: 15, hot: 0.5, pricings: 6 };
const COLD = 0.05;
/** How far a clash's price may lie above the bid that it turns away, in usual losses. */
const PRICE_MARGIN = 4;
/** Few timings are allowed at once, so their LP overstates how far the prices must move. */
const FIRST_STEP = 0.35;
const STEP_DECAY = { afterGain: 0.9, afterLoss: 0.6 };

/** A divisible optimum among prescriptions that cannot clash, however they are combined. Its bound is theirs alone. */
export interface Spaced extends Relaxation {
  readonly allowed: Uint8Array;
}

/**
 * The divisible model with the neighbours rule. At fixed dual prices the rule is all that ties stands together, so each
 * round staggers their cuts at such prices, solves the LP among the timings that leaves room for, and moves the prices
 * towards that LP's.
 */
export class Spacer {
  private readonly stagger: Stagger;
  private readonly prices: ClashPrices;
  private duals?: Float64Array;
  private heading?: Float64Array;
  private step = FIRST_STEP;
  /** The one with the best bound on all plans that keep the rule. */
  appraisal: Appraisal;
  best?: Spaced;

  constructor(
    private readonly job: Job,
    private readonly program: Program,
    private readonly timings: Timings,
    private readonly withoutRule: Appraisal,
    private readonly activeRows: Set<number>,
  ) {
    this.stagger = new Stagger(timings);
    this.prices = new ClashPrices(timings);
    this.appraisal = withoutRule;
  }

  /** Gives every stand a first timing, and returns those for which no room was found. Rounds need there to be none. */
  begin(): number[] {
    return this.stagger.fill(this.timings.costsOf(this.withoutRule.loss));
  }

  async round(): Promise<void> {
    const { job, program, timings, stagger, activeRows } = this;
    const { moves, hot, pricings } = this.duals ? LATER_ROUND : FIRST_ROUND;
    const plain = this.duals ? appraise(program, this.duals) : this.withoutRule;
    const costs = timings.costsOf(plain.loss);
    const usual = stagger.usualLoss(costs) || NOISE * program.objective.unit;
    await stagger.anneal(job, costs, moves * costs.length, [hot * usual, COLD * usual]);
    const priced = await this.prices.appraise(job, plain, pricings, PRICE_MARGIN * usual);
    const gained = priced.bound >= this.appraisal.bound;
    if (gained) this.appraisal = priced;

    const allowed = timings.allowedAround(stagger.chosen, costs);
    const found = await solveDivisible(job, elastic(program), { method: 'fast', activeRows, allowed });
    if (!found) return;
    if (found.value < (this.best?.value ?? Infinity)) this.best = { ...found, allowed };
    // Mixes of an LP's duals are duals too, so each gives a true bound.
    const towards = (from: Float64Array, to: Float64Array, share: number) =>
      from.map((dual, row) => dual + share * (to[row] - dual));
    this.step *= gained ? STEP_DECAY.afterGain : STEP_DECAY.afterLoss;
    const { duals } = found.appraisal;
    this.heading = gained || !this.heading ? duals : towards(this.heading, duals, 0.5);
    this.duals = towards(this.appraisal.duals, this.heading, this.step);
  }
}
