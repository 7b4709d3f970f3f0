import type { Job } from '../job';
import type { Relaxation } from '../lp/decompose';
import { partShares, RestrictedModel, solutionAt, type Solution } from '../lp/restricted-model';
import { smallestShare } from '../model/area-rules';
import { evaluate, sumTerms } from '../model/program';
import { anneal } from './anneal';
import { branchAndBound } from './branch';
import { columnsOf } from './columns';
import { Incumbent } from './incumbent';
import { randomNumbers } from './random';
import type { Shortlister } from './shortlist';

/** One run of annealing. Steps of some share of the open gap are the ones worth taking uphill. */
interface Run {
  /** Runs from afar find other valleys, and runs from the best plan find the floor of its own. */
  readonly from: 'optimum' | 'best';
  /** How many of the cheapest prescriptions take part. */
  readonly size: number;
  /** As shares of the open gap. */
  readonly temperatures: readonly [first: number, last: number];
}

const RUNS: readonly Run[] = [
  { from: 'optimum', size: 140, temperatures: [1 / 8, 1 / 55] },
  { from: 'best', size: 100, temperatures: [1 / 20, 1 / 55] },
  { from: 'optimum', size: 200, temperatures: [1 / 8, 1 / 55] },
  { from: 'best', size: 140, temperatures: [1 / 20, 1 / 55] },
  { from: 'optimum', size: 100, temperatures: [1 / 3, 1 / 22] },
  { from: 'best', size: 200, temperatures: [1 / 20, 1 / 55] },
];
/** Sizes in each lap of the runs. The best plan may need a dear prescription, or a closer look at the cheap ones. */
const LAP_WIDTHS = [1, 1, 2.5, 0.6];
const MOVES = 300_000;
/** Few options have few pairs to try. */
const MOVES_PER_PAIR = 30;
/** With more rows than this a move takes longer, so a run has fewer. */
const USUAL_ROWS = 40;
/** As a share of the open gap. */
const USUAL_LOSS = 1 / 16;
const ELITE_PLANS = 8;
const REFINING_NODES = 10;
/** HiGHS's own MIP solver spends longer on the root of a neighbourhood than this many warm LPs take. */
const NEIGHBOURHOOD_NODES = 50;
const NEIGHBOURHOOD_SHORTLIST = 300;

/** Finds better plans and proves nothing: annealing, and branch and bound on a few stands at a time. */
export class Improver {
  private readonly random = randomNumbers(1);
  /** The best plans met, each as the prescriptions in which it departs from the divisible optimum. */
  private elite: { value: number; departures: number[] }[] = [];
  private rounded?: Solution;
  private rounds = 0;

  constructor(
    private readonly job: Job,
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
    private readonly activeRows: Set<number>,
    private readonly shortlister: Shortlister,
  ) {}

  /** Fits the pieces of a plan from elsewhere to this objective, and keeps it for recombination. */
  async adopt(plan: Solution): Promise<void> {
    if (this.shortlister.isNear(plan)) await this.refine(plan, []);
  }

  async round(): Promise<void> {
    const { incumbent, shortlister } = this;
    const width = LAP_WIDTHS[Math.floor(this.rounds / RUNS.length) % LAP_WIDTHS.length];
    const run = RUNS[this.rounds++ % RUNS.length];
    const candidates = shortlister.promising(width * run.size, this.openGap);
    if (candidates.size === 0) return;
    const anySize = [...candidates].filter((at) => smallestShare(incumbent.program.coefficients, at) === 0);
    await this.refine(await this.annealed(candidates, run), anySize);
    // With whole stands the LP has nothing to resize, and annealing does better with the time.
    if (!this.splits) return;
    await this.searchNeighbourhood({ plans: 2, stands: 3 });
    if (run.from === 'best') await this.searchNeighbourhood({ plans: 0, stands: 10 });
  }

  /** The incumbent, if a short search can reach the divisible optimum from it. */
  private get best(): Solution | undefined {
    const { solution } = this.incumbent;
    return solution && this.shortlister.isNear(solution) ? solution : undefined;
  }

  private get splits(): boolean {
    return this.incumbent.program.coefficients.settings.allocation !== 'whole-stand';
  }

  /** How far a plan lies above the divisible optimum; before there is one, a guess. */
  private get openGap(): number {
    const { solution, value, program } = this.incumbent;
    const { bound, choice } = this.relaxation.appraisal;
    return solution ? value - bound : program.objective.unit / choice.length;
  }

  /** The divisible optimum, with each stand given to its largest piece. */
  private roundedOptimum(): Solution {
    const { program } = this.incumbent;
    const { firstOfStand, stand } = program.coefficients.catalogue;
    const shares = this.relaxation.solution.shares.slice();
    for (const split of new Set(partShares(shares).map((at) => stand[at]))) {
      const ofStand = shares.subarray(firstOfStand[split], firstOfStand[split + 1]);
      const largest = ofStand.indexOf(Math.max(...ofStand));
      ofStand.fill(0)[largest] = 1;
    }
    return solutionAt(program, shares);
  }

  private async annealed(candidates: ReadonlySet<number>, { from, temperatures }: Run): Promise<Solution> {
    const { job, incumbent, activeRows, random, openGap } = this;
    const { program } = incumbent;
    const base = (from === 'best' ? this.best : undefined) ?? (this.rounded ??= this.roundedOptimum());
    const columns = columnsOf(program, base, candidates, activeRows);
    const moves = Math.min(MOVES, MOVES_PER_PAIR * columns.prescriptions.length ** 2);
    const solution = await anneal(job, columns, {
      appraisal: this.relaxation.appraisal,
      usualLoss: USUAL_LOSS * openGap,
      random,
      target: incumbent.target,
      moves: moves * Math.min(1, USUAL_ROWS / columns.rows.length),
      temperatures: [temperatures[0] * openGap, temperatures[1] * openGap],
    });
    const { variables } = evaluate(program, solution.measures);
    program.rows.forEach(({ lazy, terms, min, max }, row) => {
      const level = lazy ? sumTerms(terms, variables) : min;
      if (level < min || level > max) activeRows.add(row);
    });
    return solution;
  }

  /** Annealing leaves pieces only roughly sized, and may leave a row a little broken. The LP mends both. */
  private async refine(plan: Solution, extra: readonly number[]): Promise<void> {
    const { shortlister } = this;
    const best = await this.reopen(
      plan,
      this.splits ? [...shortlister.departures(plan), ...extra] : [],
      REFINING_NODES,
    );
    if (!best.solution || this.elite.some(({ value }) => value === best.value)) return;
    this.elite = [...this.elite, { value: best.value, departures: shortlister.departures(best.solution) }]
      .sort((a, b) => a.value - b.value)
      .slice(0, ELITE_PLANS);
  }

  /** Opens the best plan to what some of the other good plans do, and to the options of a few stands. */
  private async searchNeighbourhood(counts: { plans: number; stands: number }): Promise<void> {
    const { best, random } = this;
    if (!best || this.incumbent.settled) return;
    const { stand } = this.incumbent.program.coefficients.catalogue;
    const draw = <Item>(items: readonly Item[], count: number) =>
      Array.from({ length: items.length > 0 ? count : 0 }, () => items[Math.floor(random() * items.length)]);
    const options = [...this.shortlister.promising(NEIGHBOURHOOD_SHORTLIST, this.openGap)];
    const stands = new Set(draw(options, counts.stands).map((at) => stand[at]));
    const borrowed = draw(this.elite, counts.plans).flatMap(({ departures }) => departures);
    const candidates = [
      ...borrowed.filter((at) => best.shares[at] < 1),
      ...options.filter((at) => stands.has(stand[at])),
    ];
    await this.reopen(best, candidates, NEIGHBOURHOOD_NODES);
  }

  /** The best plan that a short search finds when these prescriptions may join, and every piece may change its size. */
  private async reopen(plan: Solution, candidates: readonly number[], maxNodes: number): Promise<Incumbent> {
    const { job, incumbent, activeRows } = this;
    // Gains too small for the proof still add up.
    const local = new Incumbent(incumbent.program, incumbent.gap / 10, incumbent.bound);
    local.offer(plan);
    if (local.solution) incumbent.offer(local.solution);
    if (incumbent.settled || candidates.length === 0) return local;
    const open = [...candidates, ...partShares(plan.shares)];
    await new RestrictedModel(job.solver, incumbent.program, plan, open, activeRows).use((restricted) =>
      branchAndBound(job, restricted, local, { maxNodes, growthBias: 2, largestFirst: true }),
    );
    if (local.solution) incumbent.offer(local.solution);
    return local;
  }
}
