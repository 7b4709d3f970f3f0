import type { BalanceGoal } from '../../../forest/settings';
import { capitalised } from '../../../messages/language';
import { ruleText } from '../../../messages/terms';
import { useText, useVoice } from '../../state/language';
import { changeSettings, useProject } from '../../state/project-store';
import { ruleFor, ruleHolding } from './balances';
import { planTexts } from './text';

/** Turns a balance goal into a hard rule, and back. */
export function HoldGoal({ goal, miss }: { readonly goal: BalanceGoal; readonly miss: number }) {
  const voice = useVoice();
  const t = useText(planTexts);
  const settings = useProject((project) => project.settings);
  const held = ruleHolding(settings, goal);
  const rule = held ?? ruleFor(goal, miss);
  const toggle = () =>
    changeSettings({ rules: held ? settings.rules.filter((other) => other !== held) : [...settings.rules, rule] });
  return (
    <button
      type="button"
      className="small hold"
      aria-pressed={held !== undefined}
      title={capitalised(ruleText(voice, rule))}
      onClick={toggle}
    >
      {(held ? t.held : t.hold)(voice.percent(rule.tolerance))}
    </button>
  );
}
