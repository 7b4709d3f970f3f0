import { branchAndBound, type Tactics } from './branch';
import { Improver } from './improve';
import { RestrictedModel, type Solution } from '../lp/restricted-model';
import { solveRestrictedMip } from './restricted-mip';
import type { Relaxation } from '../lp/decompose';
import { allowance, Incumbent } from './incumbent';
import { mendAreas } from '../lp/mend-areas';
import type { Job } from '../job';
import { Shortlister } from './shortlist';

/**
 * How long to go on while the gap is open. All but the last are counted in nodes and moves, not in seconds, so they give
 * the same plan on every machine. `probe` and `stall` go on until there is a plan, or a proof that there is none.
 */
export type Effort = 'brief' | 'quick' | 'thorough' | 'probe' | 'stall' | 'untilProven';

/** Rounds of improvement: the most in all, and the most in a row that gain next to nothing. */
interface Patience {
  readonly rounds: number;
  readonly idle: number;
}

const PATIENCE = {
  quick: { rounds: 3, idle: 2 },
  thorough: { rounds: 4, idle: 4 },
  probe: { rounds: 10, idle: 6 },
  stall: { rounds: 11, idle: 8 },
  beforeProof: { rounds: 70, idle: 50 },
} as const satisfies Record<string, Patience>;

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
/** Branching soon closes a gap of up to this many times the one allowed, or any gap among this few prescriptions or stands. */
const NEARLY_PROVEN = 3;
const FEW_TO_TRY = 60;
const FEW_STANDS = 6;
/** A gain below this share of the gap allowed does not put off a stall. */
const NOTABLE_GAIN = 0.25;
/** A gap so wide that the first plan found ends the search. */
export const ANY_PLAN = 1e6;
/** Some dives always come before annealing, and one more if the gap is within `WORTH_DIVING` times the one allowed. */
const SURE_DIVES = 2;
const EARLY_DIVES = 3;
const WORTH_DIVING = 10;
/** What a later dive costs, in rounds of improvement. */
const ROUNDS_PER_DIVE = 2;
const FIRST_MIP_SIZE = 100;
const MIP_NODES = 300;
const WIDENING = 3;

/** From a divisible optimum to a plan that keeps the area rules, by opening more and more of the model around it. */
export class Search {
  private readonly shortlister: Shortlister;
  private readonly improver: Improver;
  private dives = 0;

  constructor(
    private readonly job: Job,
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
    private readonly activeRows: Set<number>,
  ) {
    this.shortlister = new Shortlister(relaxation, incumbent);
    this.improver = new Improver(job, relaxation, incumbent, activeRows, this.shortlister);
  }

  /** `starts` are sound plans from elsewhere, which the incumbent has been offered. */
  async run(effort: Effort, starts: readonly Solution[] = []): Promise<void> {
    if (effort !== 'brief') await mendAreas(this.job, this.relaxation, this.incumbent, this.activeRows);
    await this.dive();
    if (effort === 'brief') return;
    await this.diveWhileHopeful();
    for (const start of starts) if (!this.incumbent.settled) await this.improver.adopt(start);
    if (effort === 'quick') await this.improve(PATIENCE.quick);
    else if (effort === 'probe' || effort === 'stall') await this.stall(PATIENCE[effort]);
    else await this.prove(effort);
  }

  private get wholeStands(): boolean {
    return this.incumbent.program.coefficients.settings.allocation === 'whole-stand';
  }

  /** Whether the gap is within this many times the one allowed. */
  private isWithin(times: number): boolean {
    const { solution, value, bound, gap, program } = this.incumbent;
    return solution !== undefined && value - bound <= times * allowance(value, gap, program.objective.unit);
  }

  /** Whether branching beats annealing: there is little to choose among, or no sums to even out. */
  private get few(): boolean {
    const { relaxation, shortlister, incumbent } = this;
    const untied = incumbent.program.rows.length <= 1;
    return untied || relaxation.appraisal.choice.length <= FEW_STANDS || shortlister.worthTrying <= FEW_TO_TRY;
  }

  /** Whole stands leave a dive nothing to mend with, so after the first they are left to annealing. */
  private get divesLeft(): boolean {
    return this.dives < DIVES.length && !this.wholeStands;
  }

  private async dive(): Promise<void> {
    const { job, incumbent } = this;
    const dive = DIVES.at(this.dives++);
    if (dive) await this.withCore(dive.size, (restricted) => branchAndBound(job, restricted, incumbent, dive));
  }

  private async diveWhileHopeful(): Promise<void> {
    const hopeful = () => this.few || (this.divesLeft && (this.dives < SURE_DIVES || this.isWithin(WORTH_DIVING)));
    while (this.dives < EARLY_DIVES && !this.incumbent.settled && hopeful()) await this.dive();
  }

  private async improve({ rounds, idle }: Patience): Promise<void> {
    const { incumbent } = this;
    let mark = incumbent.value;
    for (let round = 0, idled = 0; round < rounds && idled < idle && !incumbent.settled; round++) {
      await this.improver.round();
      // Only the LP meets equalities, and finds the last of a small gap.
      if (this.divesLeft && (!incumbent.solution || this.isWithin(NEARLY_PROVEN))) {
        await this.dive();
        round += ROUNDS_PER_DIVE;
      }
      const notable = NOTABLE_GAIN * allowance(incumbent.value, incumbent.gap, incumbent.program.objective.unit);
      if (mark - incumbent.value > notable) [mark, idled] = [incumbent.value, 0];
      else idled++;
    }
  }

  private async stall(patience: Patience): Promise<void> {
    const { job, relaxation, incumbent, activeRows } = this;
    // A tiny forest lies far from its divisible bound, and would show a wide gap that a short proof closes.
    if (this.few) await this.prove('thorough');
    await this.improve(patience);
    if (incumbent.solution || incumbent.settled) return;
    const first = new Incumbent(incumbent.program, ANY_PLAN, incumbent.bound);
    await new Search(job, relaxation, first, activeRows).run('untilProven');
    if (first.solution) incumbent.offer(first.solution);
    incumbent.raiseBound(first.bound);
    await this.improve(patience);
  }

  /** HiGHS's MIP solver on ever more prescriptions. It cannot be stopped and resumed, so better plans are sought first. */
  private async prove(effort: 'thorough' | 'untilProven'): Promise<void> {
    const { incumbent, job } = this;
    for (let round = 0; round < (effort === 'thorough' ? 1 : Infinity) && !incumbent.settled; round++) {
      if (!this.few) await this.improve(effort === 'thorough' ? PATIENCE.thorough : PATIENCE.stall);
      const proofIsFar = effort === 'untilProven' && !this.few && !this.isWithin(NEARLY_PROVEN);
      if (proofIsFar) await this.improve(PATIENCE.beforeProof);
      while (this.divesLeft) await this.dive();
      const size = FIRST_MIP_SIZE * WIDENING ** round;
      const { worthTrying } = this.shortlister;
      const last = effort === 'untilProven' && size >= worthTrying && (round > 0 || !this.wholeStands || this.few);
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
    // Where the restricted model holds the incumbent, a claim that it holds no plan is numerical trouble.
    if (coreBound < Infinity || !incumbent.solution) incumbent.raiseBound(Math.min(coreBound, outsideBound));
  }
}
