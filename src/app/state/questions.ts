import { useEffect, useEffectEvent } from 'react';
import type { ForestSource } from '../../growth/source';
import type { Outcome, Request } from '../../optimise/outcome';
import type { Cancelled } from '../../worker/engine';
import type { TaskInput, TaskName } from '../../worker/tasks';
import type { Answer } from '../../worker/thread';
import { RANK } from './exploring';
import { lookUp, requestKey, startsFor, withOutcome } from './findings';
import { finalPlan, updateFindings, useResults } from './results';
import { background } from './workers';

/** Runs background work for as long as a component wants it: until `key` changes, or the findings are replaced. */
function useBackgroundWork(key: string | null, work: (signal: AbortSignal) => Promise<void>): void {
  const all = useResults((results) => results.signal);
  const start = useEffectEvent(work);
  useEffect(() => {
    if (key === null || all.aborted) return undefined;
    const wanted = new AbortController();
    void start(AbortSignal.any([all, wanted.signal]));
    return () => wanted.abort();
  }, [key, all]);
}

const rank = () => RANK.onScreen;

/** The outcome of each request under the present inputs, as far as it is known. The missing ones are solved in turn. */
export function useOutcomes(requests: readonly Request[]): (Outcome | undefined)[] {
  const results = useResults();
  const { findings, inputs, noPlan, working, paused } = results;
  const isOnPlanScreen = (request: Request) => requestKey(request) === requestKey(inputs.request);
  const found = requests.map((request) => {
    const known = lookUp(findings, request);
    if (!isOnPlanScreen(request)) return known;
    // The plan screen's own request is solved there, and must show the same plan here.
    return { outcome: finalPlan(results)?.solved ?? noPlan ?? known.outcome, settled: true };
  });
  const next = requests.find((_, index) => !found[index].settled);
  useBackgroundWork(next && !working && !paused ? requestKey(next) : null, async (signal) => {
    if (!next) return;
    const { source, settings } = findings;
    const answer = await background.run(
      'solve',
      { settings, request: next, stop: 'stall', starts: startsFor(findings, next) },
      { source, signal, rank, seconds: settings.timeLimit },
    );
    if (!signal.aborted && answer.status !== 'cancelled') updateFindings((latest) => withOutcome(latest, next, answer));
  });
  return found.map(({ outcome }) => outcome);
}

export interface Question<Name extends TaskName> {
  /** Tells it from every other question about the present forest and settings. */
  readonly key: string;
  readonly input: TaskInput<Name>;
  /** Where it is about another forest than the open one. */
  readonly source?: ForestSource;
}

export type Answered<Name extends TaskName> = Exclude<Answer<Name>, Cancelled>;

/** The answers, as far as they are known. The missing ones are worked out in turn, and kept with the findings. */
export function useAnswers<Name extends TaskName>(name: Name, questions: readonly Question<Name>[]) {
  const answers = useResults((results) => results.findings.answers);
  const keyOf = ({ key }: Question<Name>) => `${name} ${key}`;
  const next = questions.find((question) => !answers.has(keyOf(question)));
  useBackgroundWork(next ? keyOf(next) : null, async (signal) => {
    if (!next) return;
    const { source, settings } = useResults.getState().findings;
    const answer = (await background.run(name, next.input, {
      source: next.source ?? source,
      signal,
      rank,
      seconds: settings.timeLimit,
    })) as { status: string };
    if (!signal.aborted)
      updateFindings((latest) => ({ ...latest, answers: new Map(latest.answers).set(keyOf(next), answer) }));
  });
  return questions.map((question) => answers.get(keyOf(question)) as Answered<Name> | undefined);
}

export function useAnswer<Name extends TaskName>(
  name: Name,
  question: Question<Name> | null,
): Answered<Name> | undefined {
  return useAnswers(name, question ? [question] : []).at(0);
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A key for a question about an object that has no name of its own. */
export function identityOf(object: object): number {
  const identity = identities.get(object) ?? ++identityCount;
  identities.set(object, identity);
  return identity;
}
