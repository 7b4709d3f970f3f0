import { groupBy } from '../../forest/group-by';
import type { Coefficients } from '../../prescriptions/coefficients';
import { Tally } from '../../prescriptions/tally';
import { appraise, type Appraisal } from './appraisal';
import { solutionAt, type Solution } from './restricted-model';
import { groupStands } from './stand-groups';
import type { Job } from '../job';
import { RestrictedMaster, type MasterSolution } from './restricted-master';
import { NOISE, type Program } from '../model/program';

/** How far each round's prices stay with the best so far. Raw master duals swing too wildly to price well. */
const SMOOTHING = 0.5;

/** A divisible plan, how good it is, and the prices that prove it. */
export interface Relaxation {
  readonly solution: Solution;
  readonly value: number;
  readonly appraisal: Appraisal;
}

export interface Scope {
  /** The prescriptions to consider, where not all are. */
  readonly allowed?: Uint8Array;
  /** A plan known to be feasible. */
  readonly start?: Solution;
  /** The lazy rows known to matter; it gains those found on the way. */
  readonly activeRows: Set<number>;
  /** Prescriptions for every stand, of which the optimum of a like program was a mix. They spare most rounds. */
  readonly hints?: readonly Int32Array[];
  /** Given those of this program's optimum. */
  readonly onHints?: (hints: Int32Array[]) => void;
}

interface StandGroup {
  readonly stands: Int32Array;
  /** Each gives every stand of the group one prescription. */
  readonly proposals: Int32Array[];
  /** Of the latest proposal. The next differs in few stands, so it is reached by adding the differences. */
  readonly measures: Float64Array;
}

/** The master of a Dantzig-Wolfe decomposition, and the proposals behind its options. */
class Proposals {
  readonly master: RestrictedMaster;
  private readonly coefficients: Coefficients;
  private readonly groups: StandGroup[];
  /** An option without prescriptions stands for the group's part of the starting plan. */
  private readonly options: { group: StandGroup; prescriptions?: Int32Array }[] = [];

  constructor(
    job: Job,
    program: Program,
    private readonly scope: Scope,
  ) {
    this.coefficients = program.coefficients;
    this.groups = groupStands(program).map((stands) => ({
      stands,
      proposals: [],
      measures: new Float64Array(this.coefficients.layout.count),
    }));
    const nothingHeld = new Float64Array(this.coefficients.layout.count);
    this.master = new RestrictedMaster(job.solver, program, nothingHeld, this.groups.length, scope.activeRows);
    if (!scope.start) return;
    const { stand, standAreaHa } = this.coefficients.catalogue;
    this.groups.forEach((group, index) => {
      const measures = nothingHeld.slice();
      const tally = new Tally(this.coefficients, measures);
      this.forEachOfStart(group, (at, share) => {
        tally.enter(at, share * standAreaHa[stand[at]]);
      });
      tally.post();
      this.options.push({ group });
      this.master.addOption(index, measures);
    });
  }

  private forEachOfStart(group: StandGroup, visit: (prescription: number, share: number) => void): void {
    const { firstOfStand } = this.coefficients.catalogue;
    const shares = this.scope.start?.shares ?? [];
    for (const stand of group.stands) {
      for (let at = firstOfStand[stand]; at < firstOfStand[stand + 1]; at++) if (shares[at] > 0) visit(at, shares[at]);
    }
  }

  /** Offers each group's part of a choice to the master. Returns whether any was new to it. */
  offer(choice: Int32Array): boolean {
    const { standAreaHa } = this.coefficients.catalogue;
    const before = this.options.length;
    this.groups.forEach((group, index) => {
      const prescriptions = group.stands.map((stand) => choice[stand]);
      if (group.proposals.some((known) => known.every((at, member) => at === prescriptions[member]))) return;
      const latest = group.proposals.at(-1);
      const tally = new Tally(this.coefficients, group.measures);
      prescriptions.forEach((prescription, member) => {
        if (latest?.[member] === prescription) return;
        const areaHa = standAreaHa[group.stands[member]];
        if (latest) tally.enter(latest[member], -areaHa);
        tally.enter(prescription, areaHa);
      });
      tally.post();
      group.proposals.push(prescriptions);
      this.options.push({ group, prescriptions });
      this.master.addOption(index, group.measures);
    });
    return this.options.length > before;
  }

  /** The proposals that the optimum mixes, put together as a few choices for the whole forest. */
  choicesIn(optimum: MasterSolution): Int32Array[] {
    const used = groupBy(
      this.options.filter(({ prescriptions }, option) => prescriptions && optimum.shares[option] > 0),
      ({ group }) => group,
    );
    const count = Math.max(0, ...[...used.values()].map(({ length }) => length));
    return Array.from({ length: count }, (_, turn) => {
      const choice = new Int32Array(this.coefficients.catalogue.standAreaHa.length);
      for (const [{ stands }, options] of used)
        options[Math.min(turn, options.length - 1)].prescriptions?.forEach(
          (at, member) => (choice[stands[member]] = at),
        );
      return choice;
    });
  }

  sharesOf(optimum: MasterSolution): Float64Array {
    const shares = new Float64Array(this.coefficients.catalogue.count);
    optimum.shares.forEach((weight, option) => {
      if (weight <= 0) return;
      const { group, prescriptions } = this.options[option];
      if (prescriptions) for (const at of prescriptions) shares[at] += weight;
      else this.forEachOfStart(group, (at, share) => (shares[at] += weight * share));
    });
    for (let at = 0; at < shares.length; at++) if (shares[at] > 1 - NOISE) shares[at] = 1;
    return shares;
  }
}

/**
 * Column generation by groups of stands, until the plan is within `tolerance` units of its bound. The plan may split
 * many stands. Undefined when there is none.
 */
export async function decompose(job: Job, program: Program, scope: Scope, tolerance: number) {
  const proposals = new Proposals(job, program, scope);
  const { master } = proposals;
  const withoutObjective = { ...program, objective: { terms: [], constant: 0, unit: 1 } };
  try {
    for (const choice of scope.hints ?? []) proposals.offer(choice);
    const hinted = scope.hints?.length ? master.solve()?.duals : undefined;
    let best = appraise(program, hinted ?? new Float64Array(program.rows.length), scope.allowed);
    proposals.offer(best.choice);
    let spent: Appraisal | undefined;
    const tryPrices = (duals: Float64Array) => {
      const appraisal = appraise(program, duals, scope.allowed, spent);
      [best, spent] = appraisal.bound > best.bound ? [appraisal, best] : [best, appraisal];
      return proposals.offer(appraisal.choice);
    };
    for (;;) {
      await job.checkpoint();
      const optimum = master.solve();
      if (!optimum) {
        const duals = master.solveForLeastBreach()?.duals;
        const breach = duals && appraise(withoutObjective, duals, scope.allowed);
        if (!breach || breach.bound > NOISE || !proposals.offer(breach.choice)) return undefined;
        continue;
      }
      const closed = () => optimum.value - best.bound <= tolerance * program.objective.unit;
      const smoothed = optimum.duals.map((dual, row) => SMOOTHING * best.duals[row] + (1 - SMOOTHING) * dual);
      const grew = !closed() && (tryPrices(smoothed) || tryPrices(optimum.duals));
      if (grew && !closed()) continue;
      scope.onHints?.(proposals.choicesIn(optimum));
      const solution = solutionAt(program, proposals.sharesOf(optimum));
      return { solution, value: optimum.value, appraisal: best } satisfies Relaxation;
    }
  } finally {
    master.dispose();
  }
}
