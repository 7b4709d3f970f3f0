import type { Forest } from '../forest/forest';
import { termsOf } from '../optimise/outcome';
import { review, type Breach, type Plan } from '../plan/audit';
import type { Pin } from './project';

export interface PinReview {
  readonly plan: Plan;
  /** The kinds of constraint that it does not meet: it is a classic plan, or its curves have been corrected since. */
  readonly unmet: readonly Breach['constraint'][];
}

/** Undefined when the pin's areas do not fit its own stands, as in a file that was edited by hand. */
export function reviewPin(
  forest: Forest,
  { settings, request, pieces }: Omit<Pin, 'source' | 'name'>,
): PinReview | undefined {
  const { plan, breaches } = review(forest, termsOf(settings, request), pieces);
  return plan && { plan, unmet: [...new Set(breaches.map(({ constraint }) => constraint))] };
}
