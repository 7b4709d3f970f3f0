import { useMemo } from 'react';
import { MIXED } from '../../forest/forest';
import { silviculturesOfStand } from '../../growth/source';
import { dissentsOf, type Trial } from '../../optimise/explain/firmness';
import { requestKey } from './findings';
import { useAnswer } from './questions';
import { finalPlan, useResults, type DisplayedPlan } from './results';
import { useRested } from './use-rested';

export type Firmness =
  | { readonly status: 'none' | 'working' | 'unknown' }
  | { readonly status: 'done'; readonly trials: readonly Trial[]; readonly dissents: readonly (readonly Trial[])[] };

/** How firm each stand's silviculture is in the plan on screen. Unless it is `wanted` now, it waits for the slider's plans. */
export function useFirmness(displayed: DisplayedPlan, wanted: boolean): Firmness {
  const shown = useResults((results) => (finalPlan(results) === displayed ? displayed : null));
  const { plan } = displayed.solved;
  // Species that each have one silviculture leave nothing to choose.
  const { source } = displayed.inputs;
  const hasChoice = useMemo(
    () => source.stands.some((stand) => silviculturesOfStand(source, stand).length > 1),
    [source],
  );
  const applies = useResults(({ inputs }) => inputs.request.scenario === MIXED) && hasChoice;
  const idle = useResults(({ findings }) => findings.explored.has(MIXED));
  // Then nothing is on its way, and a spinner would never stop.
  const stopped = useResults(({ noPlan, paused }) => noPlan !== null || (paused && !(wanted && shown)));
  const rested = useRested(shown);

  const inputs = applies && shown && rested && (wanted || idle) ? shown.inputs : null;
  const answer = useAnswer(
    'firmness',
    inputs && { key: requestKey(inputs.request), input: { settings: inputs.settings, request: inputs.request } },
  );
  const standCount = inputs?.source.stands.length ?? 0;
  return useMemo(() => {
    if (answer?.status === 'done')
      return { status: 'done', trials: answer.value, dissents: dissentsOf(standCount, plan.pieces, answer.value) };
    return { status: !applies || stopped ? 'none' : answer ? 'unknown' : 'working' };
  }, [answer, applies, stopped, standCount, plan]);
}
