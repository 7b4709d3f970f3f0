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
const G = globalThis as any;

const FIRST_MOVES = 150_000;
/** With more rows than this a move takes longer, so a run has fewer. */
const USUAL_ROWS = 40;
const ELITE_PLANS = 8;

/** Finds better plans and proves nothing: annealing, and branch and bound on a few stands at a time. */
export class Improver {
  private readonly random = randomNumbers(G.P.seed ?? 1);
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
    const { incumbent } = this;
    const round = this.rounds++;
    const sizes = G.P.sizes ?? [160, 120, 220];
    const candidates = this.shortlister.promising(sizes[round % sizes.length], this.openGap);
    if (candidates.size === 0) return;
    const annealed = await this.annealed(candidates, round);
    const anySize = [...candidates].filter((at) => smallestShare(incumbent.program.coefficients, at) === 0);
    await this.refine(annealed, anySize);
    for (let tries = 0; tries < (this.splits ? (G.P.lns ?? 2) : (G.P.wlns ?? 0)); tries++) {
      const best = incumbent.solution;
      if (best && this.shortlister.isNear(best)) await this.reopen(best, this.neighbourhood(best, tries), G.P.nodes ?? 50);
    }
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

  private async annealed(candidates: ReadonlySet<number>, round: number): Promise<Solution> {
    const { job, incumbent, activeRows, random, openGap } = this;
    const { program } = incumbent;
    const reheat = G.P.reheat && round % G.P.reheat === G.P.reheat - 1 && incumbent.solution;
    const base = reheat || (this.rounded ??= this.roundedOptimum());
    const columns = columnsOf(program, base, candidates, activeRows);
    const moves = Math.min(G.P.moves ?? 600_000, FIRST_MOVES * 2 ** round, 30 * columns.prescriptions.length ** 2);
    const solution = await anneal(job, columns, {
      appraisal: this.relaxation.appraisal,
      usualLoss: openGap / (G.P.pool ?? 8),
      wholeMoves: this.splits ? (G.P.whole ?? [0.5])[round % (G.P.whole?.length ?? 1)] : 1,
      random,
      moves: moves * Math.min(1, USUAL_ROWS / columns.rows.length),
      temperatures: [openGap / (reheat ? G.P.warm ?? 16 : G.P.hot ?? 8), openGap / (G.P.cold ?? 40)],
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
    const { shares } = this.relaxation.solution;
    const departuresOf = (solution: Solution) => this.shortlister.departures(solution);
    const best = await this.reopen(plan, this.splits ? [...departuresOf(plan), ...extra] : [], G.P.pn ?? 20);
    void shares;
    if (!best.solution || this.elite.some(({ value }) => value === best.value)) return;
    this.elite = [...this.elite, { value: best.value, departures: departuresOf(best.solution) }]
      .sort((a, b) => a.value - b.value)
      .slice(0, ELITE_PLANS);
  }

  /** By turns: what two other good plans do and the options of a few stands; or the options of more stands. */
  private neighbourhood(plan: Solution, turn: number): number[] {
    const { random, elite } = this;
    const { stand } = this.incumbent.program.coefficients.catalogue;
    const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
    const recombine = (G.P.cross ?? [1, 0])[turn % 2] && elite.length > 1;
    const options = [...this.shortlister.promising(300, this.openGap)];
    const stands = new Set(Array.from({ length: recombine ? (G.P.k1 ?? 3) : (G.P.k2 ?? 10) }, () => stand[pick(options)]));
    const borrowed = recombine ? [...pick(elite).departures, ...pick(elite).departures] : [];
    return [...borrowed.filter((at) => plan.shares[at] < 1), ...options.filter((at) => stands.has(stand[at]))];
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
