import type { Settings } from '../../../forest/settings';
import { classicTexts } from '../../../messages/classic';
import { scenarioText } from '../../../messages/terms';
import { isSolved, type Outcome } from '../../../optimise/outcome';
import type { Plan } from '../../../plan/audit';
import type { PlannedForest } from '../../../plan/differences';
import type { Pin } from '../../../project/project';
import type { PinReview } from '../../../project/review-pin';
import { CLASSIC_LOOK, lookOf, type Look } from '../../shared/parts/palette';
import { useVoice } from '../../state/language';
import { optimisedRequest, useProject } from '../../state/project-store';
import { scenariosIn } from '../../../growth/source';
import { identityOf, useAnswers, useOutcomes } from '../../state/questions';
import { useResults } from '../../state/results';

/** A scenario, the classic plan or a pinned plan, as a column of the comparison. */
export interface Contender {
  readonly name: string;
  readonly label: string;
  readonly look: Look;
  readonly settings: Settings;
  readonly stands: PlannedForest['stands'];
  readonly plan: Plan | undefined;
  readonly pending: boolean;
  readonly outcome?: Outcome;
  /** Its silviculture, if it is the classic plan. */
  readonly classicUnder?: string;
  readonly pin?: Pin;
  readonly unmet?: PinReview['unmet'];
}

export type WithPlan = Contender & { readonly plan: Plan };

export const hasPlan = (contender: Contender): contender is WithPlan => contender.plan !== undefined;
export const plannedForest = ({ stands, plan }: WithPlan): PlannedForest => ({ stands, pieces: plan.pieces });

export function useContenders(classicUnder: string): Contender[] {
  const voice = useVoice();
  const { source, settings, request } = useResults((results) => results.inputs);
  const pins = useProject((project) => project.pins).filter(({ startYear }) => startYear === undefined);
  const scenarios = scenariosIn(source, settings);
  const classicName = classicTexts(voice).name(classicUnder);
  const names = [...scenarios, ...pins.map(({ name }) => name)];
  const { aim } = optimisedRequest(request);
  const [classic, ...outcomes] = useOutcomes([
    { scenario: classicUnder, aim: { kind: 'classic' } },
    ...scenarios.map((scenario) => ({ scenario, aim })),
  ]);
  const classicPlan = classic && isSolved(classic) ? classic.plan : undefined;
  const reviews = useAnswers(
    'reviewPin',
    pins.map((pin) => ({
      key: String(identityOf(pin)),
      source: pin.source,
      input: { settings: pin.settings, request: pin.request, pieces: pin.pieces },
    })),
  );
  return [
    ...scenarios.map((name, index): Contender => {
      const outcome = outcomes[index];
      const plan = outcome && isSolved(outcome) ? outcome.plan : undefined;
      return {
        name,
        label: scenarioText(voice, name),
        look: lookOf(name, names),
        settings,
        stands: source.stands,
        plan,
        pending: !outcome,
        outcome,
      };
    }),
    {
      // No pin's name begins with a space.
      name: ` ${classicName}`,
      label: classicName,
      look: CLASSIC_LOOK,
      settings,
      stands: source.stands,
      plan: classicPlan,
      pending: !classic,
      outcome: classic,
      classicUnder,
      unmet: classicPlan?.warnings.flatMap((warning) => (warning.code === 'requirementsUnmet' ? warning.unmet : [])),
    },
    ...pins.map((pin, index): Contender => {
      const { name } = pin;
      const review = reviews[index];
      const { plan, unmet } = (review?.status === 'done' ? review.value : null) ?? {};
      return {
        name,
        label: name,
        look: lookOf(name, names),
        settings: pin.settings,
        stands: pin.source.stands,
        plan,
        pending: !review,
        pin,
        unmet,
      };
    }),
  ];
}
