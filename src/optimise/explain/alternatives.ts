import type { Goal } from '../../forest/settings';
import { byGoal } from '../../plan/achievement';
import type { Piece } from '../../plan/plan';
import type { Solution } from '../lp/restricted-model';
import { criterionAt } from '../model/criteria';
import { relaxInTurn } from '../lp/divisible';
import type { Job } from '../job';
import type { Problem } from '../problem';

const ALTERNATIVES = 5;
/** Where many prescriptions tie, or break the floor, there is no end to the candidates. */
const MOST_RE_SOLVES = 30;

export type Prescription = Pick<Piece, 'silviculture' | 'cuts'>;

/** The whole stand under another prescription, with the rest of the forest planned again around it. */
export interface Alternative extends Prescription {
  /** How much worse the objective gets. This and the changes below are between divisible optima. */
  readonly cost: number;
  readonly changes: Readonly<Record<Goal, number>>;
}

export interface Alternatives {
  /** The divisible optimum that the costs are measured from. */
  readonly objective: number;
  readonly best: readonly Alternative[];
  /** How many of those tried leave no plan. */
  readonly impossible: number;
}

/** The next-best prescriptions for a stand, other than those that it has. */
export async function findAlternatives(job: Job, problem: Problem, stand: number, taken: readonly Prescription[]) {
  const { catalogue } = problem.coefficients;
  const [objective, ...tieBreaks] = problem.objectives;
  const program = problem.builder.minimising(objective);
  const activeRows = new Set<number>();
  const base = await relaxInTurn(job, program, tieBreaks, { method: 'fast', activeRows });
  if (!base) return undefined;

  const [first, end] = [catalogue.firstOfStand[stand], catalogue.firstOfStand[stand + 1]];
  const describe = (at: number): Prescription => ({
    silviculture: problem.forest.yields.silvicultures[catalogue.silviculture[at]],
    cuts: catalogue.cuts[at],
  });
  const nameOf = ({ silviculture, cuts }: Prescription) => JSON.stringify([silviculture, cuts]);
  const takenNames = new Set(taken.map(nameOf));
  const { loss } = base.appraisal;
  const candidates = Array.from({ length: end - first }, (_, offset) => first + offset)
    .filter((at) => !takenNames.has(nameOf(describe(at))))
    .sort((a, b) => loss[a] - loss[b]);

  const best: Alternative[] = [];
  let impossible = 0;
  for (const candidate of candidates.slice(0, MOST_RE_SOLVES)) {
    // A prescription costs at least its loss, so from here on none can displace those found.
    if (best.length >= ALTERNATIVES && loss[candidate] >= best[ALTERNATIVES - 1].cost) break;
    const allowed = new Uint8Array(catalogue.count)
      .fill(1)
      .fill(0, first, end)
      .fill(1, candidate, candidate + 1);
    const forced = await relaxInTurn(job, program, tieBreaks, { method: 'fast', activeRows, allowed });
    if (!forced) {
      impossible++;
      continue;
    }
    const valueOf = (goal: Goal, { measures }: Solution) => criterionAt(problem.coefficients, goal, measures);
    best.push({
      ...describe(candidate),
      cost: Math.max(0, forced.value - base.value),
      changes: byGoal((goal) => valueOf(goal, forced.solution) - valueOf(goal, base.solution)),
    });
    best.sort((a, b) => a.cost - b.cost);
  }
  return { objective: problem.sign * base.value, best: best.slice(0, ALTERNATIVES), impossible } satisfies Alternatives;
}
