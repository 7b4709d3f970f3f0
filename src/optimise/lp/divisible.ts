import { unlessUndecided } from '../highs';
import { appraise, leastBy, type Appraisal } from './appraisal';
import { RestrictedModel, emptySolution, partShares, type Solution } from './restricted-model';
import { decompose, type Relaxation, type Scope } from './decompose';
import type { Job } from '../job';
import { breakingTies, evaluate, NOISE, type Expression, type Program } from '../model/program';

/** Up to this many open prescriptions, handing all of them to HiGHS is the faster way. */
const WHOLE_MODEL_LIMIT = 500;
/** Column generation tails off; from this near the optimum, stand by stand is quicker. */
const HANDOVER = 1e-5;
const NEAR_TIES = 100;
const PIECES_PER_BATCH = 800;

export type Method = 'fast' | 'whole';

async function solveRestricted(job: Job, program: Program, base: Solution, candidates: Iterable<number>, scope: Scope) {
  await job.checkpoint();
  return new RestrictedModel(job.solver, program, base, candidates, scope.activeRows).use((restricted) => {
    const optimum = restricted.master.solve();
    return optimum && { ...optimum, solution: restricted.solutionOf(optimum.shares) };
  });
}

/** A simplex solution splits no more stands than there are rows, so each batch leaves few for the next. */
async function mergeSplits(job: Job, program: Program, start: Solution, scope: Scope): Promise<Solution> {
  const waiting = partShares(start.shares);
  let solution = start;
  let batch: number[] = [];
  while (waiting.length > PIECES_PER_BATCH) {
    batch = [...batch, ...waiting.splice(-PIECES_PER_BATCH)];
    solution = (await solveRestricted(job, program, solution, batch, scope))?.solution ?? solution;
    const { shares } = solution;
    batch = batch.filter((prescription) => shares[prescription] > 0 && shares[prescription] < 1);
  }
  return solution;
}

/** Infinite for the prescriptions that the plan has already. */
function entryLossPerHa({ coefficients }: Program, { loss }: Appraisal, { shares }: Solution): Float64Array {
  const { stand, standAreaHa } = coefficients.catalogue;
  const perHa = new Float64Array(loss.length);
  for (let at = 0; at < loss.length; at++) perHa[at] = shares[at] > 0 ? Infinity : loss[at] / standAreaHa[stand[at]];
  return perHa;
}

/** From a nearly optimal plan to an exact one with few split stands, opening only the stands whose choice is close. */
async function sift(job: Job, program: Program, rough: Relaxation, scope: Scope): Promise<Relaxation> {
  const { stand } = program.coefficients.catalogue;
  const tolerance = NOISE * program.objective.unit;
  let best = { ...rough, solution: await mergeSplits(job, program, rough.solution, scope) };
  const lossPerHa = entryLossPerHa(program, rough.appraisal, best.solution);
  const candidates = new Set([...partShares(best.solution.shares), ...leastBy(lossPerHa, NEAR_TIES).chosen]);
  while (candidates.size > 0) {
    const optimum = await solveRestricted(job, program, best.solution, candidates, scope);
    if (!optimum) break;
    const { solution, value, duals } = optimum;
    const latest = value - best.appraisal.bound > tolerance ? appraise(program, duals, scope.allowed) : best.appraisal;
    best = { solution, value, appraisal: latest.bound > best.appraisal.bound ? latest : best.appraisal };
    if (value - best.appraisal.bound <= tolerance) break;

    const wanted = new Float64Array(lossPerHa.length).fill(Infinity);
    solution.shares.forEach((share, at) => {
      if (share === 0) return;
      const better = latest.choice[stand[at]];
      if (latest.loss[at] > 0 && !candidates.has(better))
        wanted[better] = Math.min(lossPerHa[better], Number.MAX_VALUE);
    });
    const { chosen } = leastBy(wanted, Math.max(NEAR_TIES, candidates.size / 2) | 0);
    if (chosen.length === 0) break;
    for (const at of chosen) candidates.add(at);
  }
  return best;
}

/** The prescriptions of the stands that have a choice; without a start, all that are allowed. */
function openPrescriptions({ coefficients }: Program, { allowed, start }: Scope, most: number): number[] {
  const open: number[] = [];
  for (let at = 0; at < coefficients.catalogue.count && open.length < most; at++) {
    if ((!allowed || allowed[at]) && start?.shares[at] !== 1) open.push(at);
  }
  return open;
}

export interface DivisibleOptions extends Scope {
  readonly method: Method;
  /** The plan will not be used as it is, so it may split any number of stands. */
  readonly valueOnly?: boolean;
  /** Whether a bound answers the question, so that no exact plan is needed. */
  readonly suffices?: (bound: number) => boolean;
}

/** The exact optimum with area freely divisible, or undefined when there is no plan. */
export async function solveDivisible(job: Job, program: Program, options: DivisibleOptions) {
  const open = openPrescriptions(program, options, options.method === 'whole' ? Infinity : WHOLE_MODEL_LIMIT + 1);
  if (options.method === 'whole' || open.length <= WHOLE_MODEL_LIMIT) {
    const optimum = await solveRestricted(job, program, options.start ?? emptySolution(program), open, options);
    if (!optimum) return undefined;
    const { solution, value, duals } = optimum;
    return { solution, value, appraisal: appraise(program, duals, options.allowed) } satisfies Relaxation;
  }
  const rough = await decompose(job, program, options, HANDOVER);
  if (!rough) return undefined;
  const exact = rough.value - rough.appraisal.bound <= NOISE * program.objective.unit;
  return (exact && options.valueOnly) || options.suffices?.(rough.appraisal.bound)
    ? rough
    : sift(job, program, rough, options);
}

/** The lazy rows to start with. The whole-model path is the plain model, so it has them all. */
export function firstRows(program: Program, method: Method): Set<number> {
  return new Set(method === 'whole' ? program.rows.keys() : []);
}

/** The prescriptions that a plan no worse than `value` could use: any other would lose more than the room there is. */
function withinReach(program: Program, { appraisal, solution }: Relaxation, value: number): Uint8Array {
  const room = Math.max(0, value - appraisal.bound) + NOISE * program.objective.unit;
  const allowed = new Uint8Array(solution.shares.length);
  for (let at = 0; at < allowed.length; at++)
    allowed[at] = appraisal.loss[at] <= room || solution.shares[at] > 0 ? 1 : 0;
  return allowed;
}

/** The divisible optimum of each objective in turn, among the optima of those before it. The prices are the first's. */
export async function relaxInTurn(
  job: Job,
  first: Program,
  tieBreaks: Expression[],
  { hints, onHints, suffices, ...options }: DivisibleOptions,
) {
  const relaxation = await solveDivisible(job, first, {
    ...options,
    hints,
    onHints,
    suffices,
    valueOnly: tieBreaks.length > 0,
  });
  if (!relaxation) return undefined;
  let [program, latest] = [first, relaxation];
  for (const objective of tieBreaks) {
    const { value } = evaluate(program, latest.solution.measures);
    const allowed = withinReach(program, latest, value);
    program = breakingTies(program, value, objective);
    latest =
      (await unlessUndecided(solveDivisible(job, program, { ...options, allowed, start: latest.solution }))) ?? latest;
  }
  return { ...relaxation, solution: latest.solution };
}
