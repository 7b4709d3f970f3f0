import { achievementOf, scoreAt, type Achievement, type GoalScales } from '../../plan/achievement';
import type { Plan } from '../../plan/audit';
import type { Piece } from '../../plan/plan';
import { gapOf, isSolved, type Bounded, type Outcome, type PlanResult } from '../outcome';

/** The slider's positions are 0, 1, … up to this; λ is the position divided by it. */
export const LAST_STOP = 100;
export const STOPS: readonly number[] = Array.from({ length: LAST_STOP + 1 }, (_, stop) => stop);

/** Scores closer than this, relatively, are a tie. */
const TIE = 1e-9;
/** Once this many probes have ended without a proof, each will take about a second, so few are made in all. */
const MOST_UNPROVEN = 3;
const MOST_HARD_PROBES = 10;
/** Solves at stops this close together tell no more about the rest of the slider than one does. */
const CLOSE_STOPS = 2;
const MOST_STARTS = 3;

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

/** The least that the best score can be at a stop, given the least that it can be at some others. */
function chordAt(floors: Frontier['bounds'], stop: number): number {
  // The score never falls as λ rises, and is never negative.
  const known: [number, number][] = [[0, 0], ...floors];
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
  const chord = chordAt(frontier.bounds, stop);
  const bound = chord >= objective * (1 - 100 * TIE) || objective < TIE ? objective : chord;
  const status = gapOf({ objective, bound }) <= frontier.gap ? 'optimal' : 'feasible';
  return { status, plan: best.plan, objective, bound, goalScales: frontier.goalScales };
}

/** The stops that were solved without their gap being closed. */
function unprovenStops(frontier: Frontier): number[] {
  return [...frontier.bounds.keys()].filter((stop) => planAt(frontier, stop).status !== 'optimal');
}

/** The stops still worth solving: the ends first, and then by how much better a plan may be found there. */
export function openStops(frontier: Frontier): number[] {
  const unproven = unprovenStops(frontier);
  const probed = new Set([...frontier.bounds.keys()].map((stop) => Math.floor(stop / CLOSE_STOPS))).size;
  const spent = unproven.length >= MOST_UNPROVEN && probed >= MOST_HARD_PROBES;
  // Where solving a stop left its gap open, solving its neighbours will not close theirs. Its plan is as good as they get.
  const hopes = new Map(frontier.bounds);
  for (const stop of unproven) hopes.set(stop, planAt(frontier, stop).objective);
  const urgency = STOPS.map((stop) => {
    if (stop % LAST_STOP === 0) return 2;
    const { status, objective } = planAt(frontier, stop);
    return spent || status === 'optimal' ? 0 : 1 - chordAt(hopes, stop) / objective;
  });
  return STOPS.filter((stop) => !frontier.bounds.has(stop) && urgency[stop] > frontier.gap).sort(
    (a, b) => urgency[b] - urgency[a],
  );
}

/** The most urgent open stop of which those being solved will tell nothing, since a solved one lies between. */
export function stopApartFrom(frontier: Frontier, underWay: readonly number[]): number | undefined {
  const solved = [...frontier.bounds.keys()];
  return openStops(frontier).find((stop) =>
    underWay.every((other) => solved.some((between) => (between - stop) * (between - other) < 0)),
  );
}

/** Whether the plan in hand for a stop is its answer: it is proven, or the frontier is finished. */
export function needsNoSolve(frontier: Frontier, stop: number): boolean {
  return planAt(frontier, stop).status === 'optimal' || openStops(frontier).length === 0;
}

/** Plans for a solve at this stop to start from: the one shown there, and where proofs are hard, its nearest rivals. */
export function startsAt(frontier: Frontier, stop: number): (readonly Piece[])[] {
  const best = bestAt(frontier.candidates, stop);
  const rivals = unprovenStops(frontier).length > 0 ? frontier.candidates.filter((one) => one !== best) : [];
  rivals.sort((a, b) => scoreAt(a, lambdaAt(stop)) - scoreAt(b, lambdaAt(stop)));
  return [best, ...rivals].slice(0, MOST_STARTS).map(({ plan }) => plan.pieces);
}

/** The stops whose plan differs from the one before. */
export function changeStops({ candidates }: Frontier): number[] {
  const best = STOPS.map((stop) => bestAt(candidates, stop));
  return STOPS.filter((stop) => stop > 0 && best[stop] !== best[stop - 1]);
}
