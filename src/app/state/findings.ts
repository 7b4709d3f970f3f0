import type { Settings } from '../../forest/settings';
import type { ForestSource } from '../../growth/source';
import { extended, needsNoSolve, planAt, startsAt, stopOf, type Frontier } from '../../optimise/frontier/frontier';
import type { Piece } from '../../plan/plan';
import { isSolved, isStrict, type Outcome, type Request } from '../../optimise/outcome';

/** All that has been worked out for one forest under one set of settings. */
export interface Findings {
  readonly source: ForestSource;
  readonly settings: Settings;
  readonly outcomes: ReadonlyMap<string, Outcome>;
  /** By scenario. */
  readonly frontiers: ReadonlyMap<string, Frontier>;
  /** The scenarios whose frontier is complete, or cannot be taken further. */
  readonly explored: ReadonlySet<string>;
  /** Answers to other questions, by whatever key their asker gives. */
  readonly answers: ReadonlyMap<string, { readonly status: string }>;
}

export function noFindings({ stands, yields, growth, borders }: ForestSource, settings: Settings): Findings {
  return {
    source: { stands, yields, growth, borders },
    settings,
    outcomes: new Map(),
    frontiers: new Map(),
    explored: new Set(),
    answers: new Map(),
  };
}

export function requestKey({ scenario, aim }: Request): string {
  if (aim.kind === 'classic') return JSON.stringify([scenario, aim.kind]);
  return JSON.stringify(aim.kind === 'goals' ? [scenario, stopOf(aim.lambda)] : [scenario, aim.criterion, aim.strict]);
}

/** Whether a plan exists depends on the constraints alone, so one such answer serves every λ and criterion. */
const noPlanKey = ({ scenario, aim }: Request) =>
  JSON.stringify([scenario, 'no plan', isStrict(aim), aim.kind === 'classic']);

export function withOutcome(findings: Findings, request: Request, outcome: Outcome): Findings {
  const { scenario, aim } = request;
  const key = outcome.status === 'infeasible' ? noPlanKey(request) : requestKey(request);
  const outcomes = new Map(findings.outcomes).set(key, outcome);
  const frontier =
    aim.kind === 'goals' &&
    extended(findings.frontiers.get(scenario), findings.settings.gap, stopOf(aim.lambda), outcome);
  return { ...(frontier ? withFrontier(findings, scenario, frontier) : findings), outcomes };
}

export function withFrontier(findings: Findings, scenario: string, frontier: Frontier): Findings {
  return { ...findings, frontiers: new Map(findings.frontiers).set(scenario, frontier) };
}

/** Forgets the solves that gave no answer, so that they are tried again. */
export function withoutSetbacks(findings: Findings): Findings {
  const sound = ([, { status }]: [string, { status: string }]) => status !== 'failed' && status !== 'timeout';
  return {
    ...findings,
    outcomes: new Map([...findings.outcomes].filter(sound)),
    answers: new Map([...findings.answers].filter(sound)),
    explored: new Set(),
  };
}

/** The best that is known for a request, and whether solving it could add anything. */
export function lookUp(findings: Findings, request: Request): { outcome: Outcome | undefined; settled: boolean } {
  const solved = findings.outcomes.get(noPlanKey(request)) ?? findings.outcomes.get(requestKey(request));
  const frontier = findings.frontiers.get(request.scenario);
  if (request.aim.kind !== 'goals' || !frontier) return { outcome: solved, settled: solved !== undefined };
  const stop = stopOf(request.aim.lambda);
  return { outcome: planAt(frontier, stop), settled: solved !== undefined || needsNoSolve(frontier, stop) };
}

/** The plans in hand from which a solve can start, so that it never ends on a worse one. */
export function startsFor(findings: Findings, request: Request): (readonly Piece[])[] {
  const frontier = findings.frontiers.get(request.scenario);
  if (request.aim.kind === 'goals' && frontier) return startsAt(frontier, stopOf(request.aim.lambda));
  const { outcome } = lookUp(findings, request);
  return outcome && isSolved(outcome) ? [outcome.plan.pieces] : [];
}
