import { extended, lambdaAt, openStops, planAt, stopOf } from '../../optimise/frontier/frontier';
import { sliderAtRest } from './drag-origin';
import { startsFor, withFrontier } from './findings';
import { scenariosIn, useProject } from './project-store';
import { updateFindings, useResults } from './results';
import { background } from './workers';

/** The order in which background work is done. */
export const RANK = { onScreen: 0, currentFrontier: 1, otherFrontier: 2 } as const;

const started = new WeakSet<AbortSignal>();

/** Returns whether there may be more to do. */
async function takeStep(scenario: string, signal: AbortSignal): Promise<boolean> {
  const { findings, inputs } = useResults.getState();
  const { source, settings } = findings;
  const { aim } = inputs.request;
  const before = findings.frontiers.get(scenario);
  const stop = before ? openStops(before).at(0) : stopOf(aim.kind === 'goals' ? aim.lambda : 0.5);
  if (stop === undefined) return false;

  const request = { scenario, aim: { kind: 'goals', lambda: lambdaAt(stop) } } as const;
  // The ends are always solved in full, since only that breaks their ties.
  const known = before && request.aim.lambda % 1 !== 0 ? planAt(before, stop).objective : undefined;
  const rank = () => (scenario === useProject.getState().request.scenario ? RANK.currentFrontier : RANK.otherFrontier);
  const answer = await background.run(
    'probe',
    { settings, request, known, starts: startsFor(findings, request) },
    { source, signal, rank, seconds: settings.timeLimit },
  );
  if (signal.aborted || answer.status === 'cancelled') return false;

  // A solve for the screen may have added to the frontier meanwhile.
  const frontier = useResults.getState().findings.frontiers.get(scenario);
  const next = extended(frontier, settings.gap, stop, answer);
  if (!next) return false;
  updateFindings((latest) => withFrontier(latest, scenario, next));
  return true;
}

async function explore(scenario: string, signal: AbortSignal): Promise<void> {
  while (!signal.aborted && (await takeStep(scenario, signal))) {
    // On two cores, another scenario's work would slow the drag.
    if (scenario !== useProject.getState().request.scenario) await sliderAtRest();
  }
  if (!signal.aborted)
    updateFindings((findings) => ({ ...findings, explored: new Set(findings.explored).add(scenario) }));
}

/** Works out the plans for every λ of every scenario, so that the slider needs no solve. */
export function exploreFrontiers(signal: AbortSignal): void {
  if (signal.aborted || started.has(signal)) return;
  started.add(signal);
  const { findings, inputs } = useResults.getState();
  for (const scenario of new Set([inputs.request.scenario, ...scenariosIn(findings.source)])) {
    if (!findings.explored.has(scenario)) void explore(scenario, signal);
  }
}
