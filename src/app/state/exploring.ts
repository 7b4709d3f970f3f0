import { extended, lambdaAt, planAt, stopApartFrom, stopOf } from '../../optimise/frontier/frontier';
import type { TaskInput } from '../../worker/tasks';
import type { Answer, RunOptions } from '../../worker/thread';
import { sliderAtRest } from './drag-origin';
import { startsFor, withFrontier } from './findings';
import { foreground } from './foreground';
import { scenariosIn } from '../../growth/source';
import { useProject } from './project-store';
import { updateFindings, useResults } from './results';
import { background, LARGE_FOREST } from './workers';

/** The order in which background work is done. */
export const RANK = { onScreen: 0, currentFrontier: 1, otherFrontier: 2 } as const;

const started = new WeakSet<AbortSignal>();

type Prober = (question: TaskInput<'probe'>, options: RunOptions) => Promise<Answer<'probe'>>;

const isOnScreen = (scenario: string) => scenario === useProject.getState().request.scenario;

const inBackground: Prober = (question, options) =>
  background.run('probe', question, {
    ...options,
    rank: () => (isOnScreen(question.request.scenario) ? RANK.currentFrontier : RANK.otherFrontier),
  });

const inForeground: Prober = (question, options) => foreground.runWhenIdle('probe', question, options);

function nextStop(scenario: string, underWay: Iterable<number>): number | undefined {
  const { findings, inputs } = useResults.getState();
  const { aim } = inputs.request;
  const frontier = findings.frontiers.get(scenario);
  if (frontier) return stopApartFrom(frontier, [...underWay]);
  return [...underWay].length > 0 ? undefined : stopOf(aim.kind === 'goals' ? aim.lambda : 0.5);
}

/** Returns whether it added to the frontier. */
async function probe(scenario: string, stop: number, prober: Prober, signal: AbortSignal): Promise<boolean> {
  const { findings } = useResults.getState();
  const { source, settings } = findings;
  const before = findings.frontiers.get(scenario);
  const request = { scenario, aim: { kind: 'goals', lambda: lambdaAt(stop) } } as const;
  // The ends are always solved in full, since only that breaks their ties.
  const known = before && request.aim.lambda % 1 !== 0 ? planAt(before, stop).objective : undefined;
  const answer = await prober(
    { settings, request, known, starts: startsFor(findings, request), goalScales: before?.goalScales },
    { source, signal, seconds: settings.timeLimit },
  );
  if (signal.aborted || answer.status === 'cancelled') return false;

  // Another solve may have added to the frontier meanwhile.
  const next = extended(useResults.getState().findings.frontiers.get(scenario), settings.gap, stop, answer);
  if (next) updateFindings((latest) => withFrontier(latest, scenario, next));
  return next !== undefined;
}

async function explore(scenario: string, probers: readonly Prober[], signal: AbortSignal): Promise<void> {
  const underWay = new Map<number, Promise<boolean>>();
  const keepProbing = async (prober: Prober) => {
    for (let going = true; going && !signal.aborted;) {
      const stop = nextStop(scenario, underWay.keys());
      if (stop === undefined) {
        going = underWay.size > 0 && (await Promise.race(underWay.values()));
        continue;
      }
      const step = probe(scenario, stop, prober, signal).finally(() => underWay.delete(stop));
      underWay.set(stop, step);
      going = await step;
      // On two cores, another scenario's work would slow the drag.
      if (!isOnScreen(scenario)) await sliderAtRest();
    }
  };
  await Promise.all(probers.map(keepProbing));
  if (!signal.aborted)
    updateFindings((findings) => ({ ...findings, explored: new Set(findings.explored).add(scenario) }));
}

/** Works out the plans for every λ of every scenario, so that the slider needs no solve. */
export function exploreFrontiers(signal: AbortSignal): void {
  if (signal.aborted || started.has(signal)) return;
  started.add(signal);
  const { findings, inputs } = useResults.getState();
  // A large forest has one background worker, so the screen's own, which has its curves already, lends a hand.
  const large = findings.source.stands.length > LARGE_FOREST;
  for (const scenario of new Set([inputs.request.scenario, ...scenariosIn(findings.source, findings.settings)])) {
    const probers = large && isOnScreen(scenario) ? [inForeground, inBackground] : [inBackground];
    if (!findings.explored.has(scenario)) void explore(scenario, probers, signal);
  }
}
