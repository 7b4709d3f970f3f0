import { create } from 'zustand';
import { useResults, type DisplayedPlan } from './results';

const useOrigin = create<{ origin: DisplayedPlan | null; dragging: boolean }>(() => ({
  origin: null,
  dragging: false,
}));

const REST_MS = 400;
let movedAt = -Infinity;

/** Resolves once the slider has stood still for a moment. */
export async function sliderAtRest(): Promise<void> {
  while (Date.now() - movedAt < REST_MS) await new Promise((resolve) => setTimeout(resolve, REST_MS));
}

/** Called before each move of the slider. The first of a drag, or of a run of key presses, notes the plan that it leaves. */
export function noteMove(): void {
  movedAt = Date.now();
  if (!useOrigin.getState().dragging) useOrigin.setState({ origin: useResults.getState().shown, dragging: true });
}

export function endDrag(): void {
  useOrigin.setState({ dragging: false });
}

/** The plan at which the last drag began, for as long as nothing but λ has changed since. */
export function useDragOrigin(): DisplayedPlan | null {
  const origin = useOrigin((state) => state.origin);
  const holds = useResults(
    ({ inputs: { source, settings, request } }) =>
      origin?.inputs.source === source &&
      origin.inputs.settings === settings &&
      origin.inputs.request.scenario === request.scenario &&
      request.aim.kind === 'goals',
  );
  return holds ? origin : null;
}
