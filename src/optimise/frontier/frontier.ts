import { achievementOf, scoreAt, type Achievement, type GoalScales } from '../../plan/achievement';
import type { Plan } from '../../plan/audit';
import { gapOf, isSolved, type Bounded, type Outcome, type PlanResult } from '../outcome';

/** The slider's positions are 0, 1, … up to this; λ is the position divided by it. */
export const LAST_STOP = 100;
export const STOPS: readonly number[] = Array.from({ length: LAST_STOP + 1 }, (_, stop) => stop);

/** Scores closer than this, relatively, are a tie. */
const TIE = 1e-9;

interface Candidate extends Achievement {
  readonly plan: Plan;
}

/**
 * The plans found so far for one scenario, and the bounds proved for it. A plan's score is linear in λ, so the best
 * score is concave: it lies under every plan's line, and over the chord between any two bounds.
 */
export interface Frontier {
  readonly goalScales: GoalScales;
  readonly gap: number;
  readonly candidates: readonly Candidate[];
  /** By the stop at which each was proved. */
  readonly bounds: ReadonlyMap<number, number>;
}

export const lambdaAt = (stop: number): number => stop / LAST_STOP;
export const stopOf = (lambda: number): number => Math.round(lambda * LAST_STOP);

/** Ties go to the plan that is better in the two terms together, so none is shown that another beats in both. */
function bestAt(candidates: readonly Candidate[], stop: number): Candidate {
  const lambda = lambdaAt(stop);
  const least = Math.min(...candidates.map((candidate) => scoreAt(candidate, lambda)));
  return candidates
    .filter((candidate) => scoreAt(candidate, lambda) <= least * (1 + TIE))
    .reduce((best, one) => (one.worst + one.sum < (best.worst + best.sum) * (1 - TIE) ? one : best));
}

function withBound(frontier: Frontier, stop: number, bound: number): Frontier {
  return { ...frontier, bounds: new Map(frontier.bounds).set(stop, Math.max(bound, frontier.bounds.get(stop) ?? 0)) };
}

function withPlan(frontier: Frontier, stop: number, { plan, bound }: PlanResult): Frontier {
  const all = [...frontier.candidates, { plan, ...achievementOf(plan.outlook.totals, frontier.goalScales) }];
  const useful = new Set(STOPS.map((at) => bestAt(all, at)));
  return withBound({ ...frontier, candidates: all.filter((candidate) => useful.has(candidate)) }, stop, bound);
}

/** The frontier with what solving one stop gave. An answer without a plan or a bound adds nothing, and gives undefined. */
export function extended(frontier: Frontier | undefined, gap: number, stop: number, answer: Outcome | Bounded) {
  if (answer.status === 'bounded') return frontier && withBound(frontier, stop, answer.bound);
  if (!isSolved(answer) || !answer.goalScales) return undefined;
  return withPlan(frontier ?? { goalScales: answer.goalScales, gap, candidates: [], bounds: new Map() }, stop, answer);
}

function boundAt({ bounds }: Frontier, stop: number): number {
  // The score never falls as λ rises, and is never negative.
  const known: [number, number][] = [[0, 0], ...bounds];
  let best = 0;
  for (const [left, low] of known) {
    if (left > stop) continue;
    best = Math.max(best, low);
    for (const [right, high] of known)
      if (right > stop) best = Math.max(best, low + ((high - low) * (stop - left)) / (right - left));
  }
  return best;
}

/** The best plan in hand for a stop. It is always one of the plans found, never a blend of two. */
export function planAt(frontier: Frontier, stop: number): PlanResult {
  const best = bestAt(frontier.candidates, stop);
  const objective = scoreAt(best, lambdaAt(stop));
  const chord = boundAt(frontier, stop);
  const bound = chord >= objective * (1 - 100 * TIE) || objective < TIE ? objective : chord;
  const status = gapOf({ objective, bound }) <= frontier.gap ? 'optimal' : 'feasible';
  return { status, plan: best.plan, objective, bound, goalScales: frontier.goalScales };
}

/** The stops still worth solving, the ends first and then by their gap. */
export function openStops(frontier: Frontier): number[] {
  const { bounds, gap } = frontier;
  const gaps = STOPS.map((stop) => gapOf(planAt(frontier, stop)));
  // Where solving a stop left its gap wide open, solving its neighbours will not close theirs.
  const stubborn = Math.max(...[...bounds.keys()].map((stop) => gaps[stop]));
  const enough = gap + (stubborn > 2 * gap ? stubborn : 0);
  const urgency = (stop: number) => (stop % LAST_STOP === 0 ? 2 : gaps[stop]);
  return STOPS.filter((stop) => !bounds.has(stop) && (stop % LAST_STOP === 0 || gaps[stop] > enough)).sort(
    (a, b) => urgency(b) - urgency(a),
  );
}

/** The stops whose plan differs from the one before. */
export function changeStops({ candidates }: Frontier): number[] {
  const best = STOPS.map((stop) => bestAt(candidates, stop));
  return STOPS.filter((stop) => stop > 0 && best[stop] !== best[stop - 1]);
}
