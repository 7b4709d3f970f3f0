import { isDivisible } from '../forest/settings';
import { smallestShare } from './area-rules';
import { Core, emptyPoint, partShares, type Point } from './core';
import { solveCoreMip } from './core-mip';
import { firstRows, relaxInTurn, solveDivisible, type Method } from './divisible';
import { SolverFailure } from './highs';
import { allowance, Incumbent } from './incumbent';
import type { Job } from './job';
import { breakingTies, type Expression, type ProgramBuilder } from './program';
import { Search, type Effort } from './search';

const EXACT_GAP = 1e-6;
const FEW_PRESCRIPTIONS = 200;

/** A plan, and a bound on the first objective. */
export interface Found {
  readonly point: Point;
  readonly bound: number;
}

export interface OptimiseOptions {
  readonly method: Method;
  /** Settle for the best plan of a thorough search, even if it is not proven. */
  readonly unproven?: boolean;
  /** The value of a plan already in hand. If the bound proves it within the gap, the divisible plan is returned. */
  readonly known?: number;
  /** Given the divisible optimum, when the area rules will need more work. */
  readonly onPreview?: (preview: Found) => void;
  /** Given each better plan, or better bound, on the way. */
  readonly onImprove?: (found: Found) => void;
}

export async function searchWholeModel(job: Job, incumbent: Incumbent, wakened: Set<number>): Promise<void> {
  const { program } = incumbent;
  const base = emptyPoint(program);
  const effort = { maxNodes: Infinity, outsideBound: Infinity };
  const core = new Core(job.solver, program, base, base.shares.keys(), wakened);
  incumbent.raiseBound(await core.use(() => solveCoreMip(job, core, incumbent, effort)));
}

/** The best that can be done by moving area among the plan's own pieces, none of them going below its minimum. */
async function resizePieces(job: Job, incumbent: Incumbent, start: Point, wakened: Set<number>): Promise<void> {
  const { program } = incumbent;
  await new Core(job.solver, program, start, partShares(start.shares), wakened).use((core) => {
    const { model, optionColumns } = core.master;
    const smallest = core.prescriptions.map((prescription) => smallestShare(program.coefficients, prescription));
    model.setBounds(
      optionColumns,
      smallest,
      smallest.map(() => 1),
    );
    const solution = core.master.solve();
    if (solution) incumbent.offer(core.pointOf(solution.shares));
  });
}

/**
 * Ties are real where a plan sits on its bound, as when timber flow can be made perfectly even in many ways. Elsewhere
 * the gap leaves only a thin shell of equal plans, whose best is far harder to prove than it is worth.
 */
function tieBreakEffort({ program, value, bound, gap }: Incumbent): Effort {
  const onBound = value - bound <= allowance(value, EXACT_GAP, program.objective.unit);
  const cheap = program.coefficients.catalogue.count <= FEW_PRESCRIPTIONS;
  return onBound || cheap || gap <= EXACT_GAP ? 'thorough' : 'brief';
}

async function breakTie(job: Job, tied: Incumbent, next: Expression, method: Method, wakened: Set<number>) {
  const start = tied.point;
  if (!start) return tied;
  const program = breakingTies(tied.program, tied.value, next);
  const relaxation = await solveDivisible(job, program, { method, wakened, start });
  const best = new Incumbent(program, tied.gap, relaxation?.appraisal.bound ?? -Infinity);
  if (!best.offer(start)) return tied;
  await resizePieces(job, best, start, wakened);
  if (relaxation) await new Search(job, relaxation, best, wakened).run(tieBreakEffort(tied));
  return best;
}

export function provesKnown({ bound }: Found, known: number | undefined, gap: number, unit: number): boolean {
  return known !== undefined && known - bound <= allowance(known, gap, unit);
}

/** Minimises the first objective to within the gap, and breaks ties by the others. Undefined when no plan exists. */
export async function optimise(job: Job, builder: ProgramBuilder, objectives: Expression[], options: OptimiseOptions) {
  const { method, onPreview, onImprove } = options;
  const { settings } = builder.coefficients;
  const [objective, ...tieBreaks] = objectives;
  const first = builder.minimising(objective);
  const wakened = firstRows(first, method);
  const relaxation = await relaxInTurn(job, first, tieBreaks, { method, wakened });
  if (!relaxation) return undefined;
  const divisible: Found = { point: relaxation.point, bound: relaxation.appraisal.bound };
  if (isDivisible(settings) || provesKnown(divisible, options.known, settings.gap, objective.unit)) return divisible;

  const proven = new Incumbent(first, settings.gap, divisible.bound, ({ point, bound }) => {
    if (point) onImprove?.({ point, bound });
  });
  if (proven.offer(divisible.point)) return divisible;
  onPreview?.(divisible);
  if (method === 'whole') await searchWholeModel(job, proven, wakened);
  else {
    const search = new Search(job, relaxation, proven, wakened);
    if (options.unproven) await search.run('thorough');
    if (!options.unproven || !proven.point) await search.run('untilProven');
  }
  // HiGHS stops by itself at the time limit, and that must not pass for a proof.
  if (!proven.settled) await job.checkpoint();
  if (!proven.settled && !proven.point)
    throw new SolverFailure('HiGHS found neither a sound plan nor that there is none');

  let best = proven;
  for (const next of tieBreaks) best = await breakTie(job, best, next, method, wakened);
  return best.point && ({ point: best.point, bound: proven.bound } satisfies Found);
}
