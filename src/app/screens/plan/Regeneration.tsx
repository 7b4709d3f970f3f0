import { useMemo } from 'react';
import type { Rule } from '../../../forest/settings';
import { classicTexts } from '../../../messages/classic';
import { periodLabel } from '../../../messages/years';
import { classicFirstCutHa } from '../../../optimise/classic';
import { WhatIf } from '../../shared/controls/WhatIf';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import type { DisplayedPlan } from '../../state/results';
import { planTexts } from './text';

/** A first period is remarked on beyond this many times the classic area, either way; the rule brings it within the share. */
const FAR = 2;
const NEAR_SHARE = 0.2;

/** Where the first period regenerates far less or far more than the classic method would. */
export function Regeneration({ shown: { inputs, solved } }: { readonly shown: DisplayedPlan }) {
  const voice = useVoice();
  const t = useText(planTexts);
  const startYear = useProject((project) => project.startYear);
  const { source, settings } = inputs;
  const classicHa = useMemo(() => classicFirstCutHa(source.stands, settings), [source, settings]);
  const ownHa = solved.plan.outlook.periods[0].cutAreaHa;
  const isLow = FAR * ownHa < classicHa;
  if (!isLow && ownHa <= FAR * classicHa + 1e-6) return null;
  const limitHa = Number(((isLow ? 1 - NEAR_SHARE : 1 + NEAR_SHARE) * classicHa).toPrecision(2));
  const rule: Rule = { rule: 'bound', measure: 'cutArea', periods: [1], [isLow ? 'min' : 'max']: limitHa };
  const facts = classicTexts(voice).regenerates(periodLabel(settings, startYear, 1), ownHa, classicHa);
  return (
    <WhatIf
      reason={`${facts} ${(isLow ? t.atLeastRule : t.atMostRule)(voice.number(limitHa))}`}
      label={t.addRule}
      changes={{ rules: [...settings.rules, rule] }}
    />
  );
}
