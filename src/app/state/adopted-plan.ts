import { useEffect } from 'react';
import { create } from 'zustand';
import type { AdoptedPlan } from '../../adoption/adoption';
import type { Outcome } from '../../optimise/outcome';
import { runOnce } from './workers';

/** An adopted plan is not solved, but worked out again from its areas. That is done once. */
export const useReviewed = create<{ plan?: AdoptedPlan; outcome?: Outcome }>(() => ({}));

let reviewing: { plan: AdoptedPlan; outcome: Promise<Outcome> } | undefined;

export function reviewed(plan: AdoptedPlan): Promise<Outcome> {
  const review = async (): Promise<Outcome> => {
    const answer = await runOnce('reviewAdopted', plan);
    const outcome: Outcome =
      answer.status === 'done'
        ? (answer.value ?? { status: 'failed', detail: 'The adopted plan failed the audit' })
        : answer.status === 'cancelled'
          ? { status: 'timeout' }
          : answer;
    if (answer.status !== 'done') reviewing = undefined;
    useReviewed.setState({ plan, outcome });
    return outcome;
  };
  if (reviewing?.plan !== plan) reviewing = { plan, outcome: review() };
  return reviewing.outcome;
}

export function useAdoptedOutcome(plan: AdoptedPlan | undefined): Outcome | undefined {
  useEffect(() => {
    if (plan) void reviewed(plan);
  }, [plan]);
  return useReviewed((state) => (state.plan === plan ? state.outcome : undefined));
}
