import { anneal } from './anneal';
import { branchAndBound, type Tactics } from './branch';
import { RestrictedModel } from '../lp/restricted-model';
import { solveRestrictedMip } from './restricted-mip';
import type { Relaxation } from '../lp/decompose';
import type { Incumbent } from './incumbent';
import type { Job } from '../job';
import { Shortlister } from './shortlist';

/**
 * How long to go on while the gap is open. The first two are counted in nodes and moves, not in seconds, so they give
 * the same plan on every machine.
 */
export type Effort = 'brief' | 'thorough' | 'untilProven';

/** Several short searches that differ beat one long one: the time that any one of them needs has a long tail. */
const DIVES: readonly (Tactics & { size: number })[] = [
  { size: 30, growthBias: 3, largestFirst: true, maxNodes: 100 },
  { size: 70, growthBias: 3, largestFirst: true, maxNodes: 150 },
  { size: 45, growthBias: 1, largestFirst: false, maxNodes: 200 },
  { size: 160, growthBias: 3, largestFirst: true, maxNodes: 300 },
  { size: 100, growthBias: 100, largestFirst: true, maxNodes: 300 },
  { size: 70, growthBias: 1, largestFirst: true, maxNodes: 400 },
  { size: 300, growthBias: 2, largestFirst: true, maxNodes: 600 },
];
const ANNEALING_SIZES = [120, 80, 180, 120, 100, 150];
const FIRST_ANNEALING_MOVES = 600_000;
const FIRST_MIP_SIZE = 100;
const MIP_NODES = 300;
const WIDENING = 3;

/** From a divisible optimum to a plan that keeps the area rules, by opening more and more of the model around it. */
export class Search {
  private readonly shortlister: Shortlister;

  constructor(
    private readonly job: Job,
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
    private readonly activeRows: Set<number>,
  ) {
    this.shortlister = new Shortlister(relaxation, incumbent);
  }

  async run(effort: Effort): Promise<void> {
    const { incumbent, job } = this;
    const wholeStands = incumbent.program.coefficients.settings.allocation === 'whole-stand';
    for (const dive of DIVES.slice(0, effort === 'brief' ? 1 : wholeStands ? 2 : DIVES.length)) {
      await this.withCore(dive.size, (restricted) => branchAndBound(job, restricted, incumbent, dive));
    }
    const rounds = { brief: 0, thorough: 1, untilProven: Infinity }[effort];
    for (let round = 0; round < rounds && !incumbent.settled; round++) {
      if (wholeStands) await this.annealRound(round);
      const size = FIRST_MIP_SIZE * WIDENING ** round;
      const { worthTrying } = this.shortlister;
      const last = effort === 'untilProven' && size >= worthTrying && (!wholeStands || round >= 2);
      const maxNodes = last ? Infinity : MIP_NODES;
      await this.withCore(Math.min(size, worthTrying), (restricted, outsideBound) =>
        solveRestrictedMip(job, restricted, incumbent, { maxNodes, outsideBound }),
      );
      if (last) return;
    }
  }

  /** `search` returns a bound on the plans within the restricted model. */
  private async withCore(
    size: number,
    search: (restricted: RestrictedModel, outsideBound: number) => Promise<number>,
  ): Promise<void> {
    const { job, relaxation, incumbent, activeRows } = this;
    if (incumbent.settled) return;
    const { candidates, outsideBound } = this.shortlister.cheapest(size);
    const restricted = new RestrictedModel(job.solver, incumbent.program, relaxation.solution, candidates, activeRows);
    const coreBound = await restricted.use(() => search(restricted, outsideBound));
    // Every restricted model holds the incumbent, so a claim that it holds no plan is numerical trouble and proves nothing.
    if (coreBound < Infinity || !incumbent.solution) incumbent.raiseBound(Math.min(coreBound, outsideBound));
  }

  private async annealRound(round: number): Promise<void> {
    const { job, relaxation, incumbent, activeRows } = this;
    const { choice, bound } = relaxation.appraisal;
    for (const [run, size] of ANNEALING_SIZES.entries()) {
      if (incumbent.settled) return;
      const { candidates } = this.shortlister.cheapest(size);
      // Steps about the size of the open gap are the ones worth taking uphill.
      const gap = incumbent.solution ? incumbent.value - bound : incumbent.program.objective.unit / choice.length;
      await anneal(job, incumbent, {
        start: choice,
        candidates,
        activeRows,
        moves: Math.min(FIRST_ANNEALING_MOVES * 6 ** Math.min(round, 2), 60 * candidates.size ** 2 * 3 ** round),
        temperatures: [gap / 2.5, gap / 14],
        seed: round * ANNEALING_SIZES.length + run,
      });
    }
  }
}
