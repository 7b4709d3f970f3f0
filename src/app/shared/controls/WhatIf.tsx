import type { Settings } from '../../../forest/settings';
import { signed, type Voice } from '../../../messages/language';
import { outcomeTexts } from '../../../messages/outcomes';
import { isSolved } from '../../../optimise/outcome';
import type { Totals } from '../../../plan/outlook';
import { requestKey } from '../../state/findings';
import { useText, useVoice } from '../../state/language';
import { changeSettings } from '../../state/project-store';
import { useAnswer } from '../../state/questions';
import { finalPlan, useResults } from '../../state/results';
import { useRested } from '../../state/use-rested';
import { controlTexts } from './text';

function costText(voice: Voice, now: Totals, then: Totals): string {
  const t = controlTexts(voice).whatIf;
  const lost = now.npv - then.npv;
  const share = now.npv > 0 ? ` (${voice.percent(Math.abs(lost) / now.npv)})` : '';
  const others = t.others(signed(voice, then.timber - now.timber), signed(voice, then.cones - now.cones));
  return `${(lost >= 0 ? t.costs : t.gains)(voice.money(Math.abs(lost)) + share)} ${others}`;
}

interface Props {
  /** Why the change is offered. */
  readonly reason: string;
  readonly label: string;
  readonly changes: Partial<Settings>;
}

/** Offers a change of settings in one click, with what it would do to the plan on screen: it is solved that way first. */
export function WhatIf({ reason, label, changes }: Props) {
  const voice = useVoice();
  const t = useText(controlTexts).whatIf;
  const shown = useResults(finalPlan);
  const rested = useRested(shown);
  const { settings, request } = (rested ? shown?.inputs : undefined) ?? {};
  const answer = useAnswer(
    'solve',
    settings && request
      ? {
          key: JSON.stringify([requestKey(request), changes]),
          input: { settings: { ...settings, ...changes }, request, stop: 'stall' },
        }
      : null,
  );
  const solved = answer && isSolved(answer) ? answer : undefined;
  const outcome = () => {
    if (!answer || !shown) return t.working;
    if (isSolved(answer)) return costText(voice, shown.solved.plan.outlook.totals, answer.plan.outlook.totals);
    return answer.status === 'infeasible' ? t.noPlan : `${outcomeTexts(voice)[answer.status]}.`;
  };
  return (
    <div className="what-if">
      <p>
        {reason} <span aria-busy={!answer}>{outcome()}</span>
      </p>
      <button
        type="button"
        className="small"
        disabled={answer !== undefined && !solved}
        onClick={() => changeSettings(changes)}
      >
        {label}
      </button>
    </div>
  );
}
