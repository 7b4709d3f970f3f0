import { isDivisible, type Settings } from '../forest/settings';
import type { Scope } from './lp/decompose';
import { smallestShare } from './model/area-rules';
import { RestrictedModel, emptySolution, partShares, type Solution } from './lp/restricted-model';
import { solveRestrictedMip } from './search/restricted-mip';
import { firstRows, relaxInTurn, solveDivisible, type DivisibleOptions, type Method } from './lp/divisible';
import { SolverFailure, unlessUndecided } from './highs';
import { allowance, Incumbent } from './search/incumbent';
import type { Job } from './job';
import { breakingTies, type Expression, type ProgramBuilder } from './model/program';
import { findPlan } from './search/find-plan';
import type { Effort } from './search/search';

const EXACT_GAP = 1e-6;
const FEW_PRESCRIPTIONS = 200;

/** A plan, and a bound on the first objective. */
export interface BoundedSolution {
  readonly solution: Solution;
  readonly bound: number;
}

export interface OptimiseOptions extends Pick<Scope, 'onHints'> {
  /** Asked for anew before ties are broken, when they include this program's own. */
  readonly hints?: () => Scope['hints'];
  readonly method: Method;
  /** Whether to search until the plan is proven, which is the default, or only until better plans stop coming. */
  readonly stop?: 'proof' | 'stall';
  /** Settle for the best plan by an earlier stall, for a question that is one of many. */
  readonly unproven?: boolean;
  /** Plans to start from, asked for only if there is to be a search. Those that break a constraint are ignored. */
  readonly starts?: () => readonly Solution[];
  /** The value of a plan already in hand. If the bound proves it within the gap, the divisible plan is returned. */
  readonly known?: number;
  /** Given the divisible optimum, when the area rules will need more work. */
  readonly onPreview?: (preview: BoundedSolution) => void;
  /** Given each better plan, or better bound, on the way. */
  readonly onImprove?: (found: BoundedSolution) => void;
}

export async function searchWholeModel(job: Job, incumbent: Incumbent, activeRows: Set<number>): Promise<void> {
  const { program } = incumbent;
  const base = emptySolution(program);
  const effort = { maxNodes: Infinity, outsideBound: Infinity };
  const restricted = new RestrictedModel(job.solver, program, base, base.shares.keys(), activeRows);
  incumbent.raiseBound(await restricted.use(() => solveRestrictedMip(job, restricted, incumbent, effort)));
}

/** The best that can be done by moving area among the plan's own pieces, none of them going below its minimum. */
async function resizePieces(job: Job, incumbent: Incumbent, start: Solution, activeRows: Set<number>): Promise<void> {
  const { program } = incumbent;
  await new RestrictedModel(job.solver, program, start, partShares(start.shares), activeRows).use((restricted) => {
    const { model, optionColumns } = restricted.master;
    const smallest = restricted.prescriptions.map((prescription) => smallestShare(program.coefficients, prescription));
    model.setBounds(
      optionColumns,
      smallest,
      smallest.map(() => 1),
    );
    const optimum = restricted.master.solve();
    if (optimum) incumbent.offer(restricted.solutionOf(optimum.shares));
  });
}

/**
 * Ties are real where a plan sits on its bound, as when timber flow can be made perfectly even in many ways. Elsewhere
 * the gap leaves only a thin shell of equal plans, whose best is far harder to prove than it is worth.
 */
function tieBreakEffort({ program, value, bound, gap, settled }: Incumbent): Effort {
  if (!settled) return 'brief';
  const onBound = value - bound <= allowance(value, EXACT_GAP, program.objective.unit);
  const cheap = program.coefficients.catalogue.count <= FEW_PRESCRIPTIONS;
  return onBound || cheap || gap <= EXACT_GAP ? 'thorough' : 'brief';
}

async function breakTie(job: Job, tied: Incumbent, next: Expression, options: DivisibleOptions) {
  const { activeRows } = options;
  const start = tied.solution;
  if (!start) return tied;
  const program = breakingTies(tied.program, tied.value, next);
  const relaxation = await solveDivisible(job, program, { ...options, start });
  const best = new Incumbent(program, tied.gap, relaxation?.appraisal.bound ?? -Infinity);
  if (!best.offer(start)) return tied;
  await resizePieces(job, best, start, activeRows);
  if (relaxation) await findPlan(job, relaxation, best, activeRows, { effort: tieBreakEffort(tied) });
  return best;
}

export function provesKnown(bound: number, known: number | undefined, settings: Settings, unit: number): boolean {
  return known !== undefined && known - bound <= allowance(known, settings.gap, unit);
}

/** Minimises the first objective to within the gap, and breaks ties by the others. Undefined when no plan exists. */
export async function optimise(job: Job, builder: ProgramBuilder, objectives: Expression[], options: OptimiseOptions) {
  const { method, stop, unproven, onPreview, onImprove, hints, onHints } = options;
  const effort = unproven ? 'probe' : stop === 'stall' ? 'stall' : 'untilProven';
  const { settings } = builder.coefficients;
  const [objective, ...tieBreaks] = objectives;
  const first = builder.minimising(objective);
  const activeRows = firstRows(first, method);
  const suffices = (bound: number) => provesKnown(bound, options.known, settings, objective.unit);
  const relaxation = await relaxInTurn(job, first, tieBreaks, {
    method,
    activeRows,
    hints: hints?.(),
    onHints,
    suffices,
  });
  if (!relaxation) return undefined;
  const divisible: BoundedSolution = { solution: relaxation.solution, bound: relaxation.appraisal.bound };
  if (isDivisible(settings) || suffices(divisible.bound)) return divisible;

  const proven = new Incumbent(first, settings.gap, divisible.bound, ({ solution, bound }) => {
    if (solution) onImprove?.({ solution, bound });
  });
  if (proven.offer(divisible.solution)) return divisible;
  onPreview?.(divisible);
  const starts = options.starts?.().filter((start) => proven.admits(start)) ?? [];
  for (const start of starts) proven.offer(start);
  if (method === 'whole') await searchWholeModel(job, proven, activeRows);
  else await findPlan(job, relaxation, proven, activeRows, { effort, starts, tieBreaks });
  // HiGHS stops by itself at the time limit, and that must not pass for a proof.
  if (!proven.settled) await job.checkpoint();
  if (!proven.settled && !proven.solution)
    throw new SolverFailure('HiGHS found neither a sound plan nor that there is none');

  let best = proven;
  for (const next of tieBreaks)
    best = (await unlessUndecided(breakTie(job, best, next, { method, activeRows, hints: hints?.() }))) ?? best;
  return best.solution && ({ solution: best.solution, bound: proven.bound } satisfies BoundedSolution);
}
