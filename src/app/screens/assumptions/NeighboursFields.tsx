import { useState } from 'react';
import { LIMITS } from '../../../forest/limits';
import { GREEN_UP_YEARS, type NeighboursRule } from '../../../forest/settings';
import { NumberInput } from '../../shared/parts/NumberInput';
import { useText } from '../../state/language';
import { useNeighbours } from '../../state/neighbours';
import { changeSettings, useProject } from '../../state/project-store';
import { assumptionScreenTexts } from './text';

interface Props {
  readonly rule: NeighboursRule;
  readonly onChange: (rule: NeighboursRule) => void;
}

export function NeighboursFields({ rule, onChange }: Props) {
  const t = useText(assumptionScreenTexts);
  const { periodYears } = useProject((project) => project.settings);
  const { maxOpeningHa, greenUpYears = GREEN_UP_YEARS } = rule;
  return (
    <>
      <NumberInput
        label={t.maxOpening}
        unit="ha"
        value={maxOpeningHa}
        onChange={(ha) => onChange({ ...rule, maxOpeningHa: ha })}
      />
      <NumberInput
        whole
        label={t.greenUp}
        unit={t.years}
        min={1}
        max={LIMITS.horizonYears}
        value={greenUpYears}
        onChange={(years) => onChange({ ...rule, greenUpYears: years })}
      />
      <p className="help">
        {t.ruleHelp.neighbours} {greenUpYears % periodYears !== 0 && t.greenUpRounds}
      </p>
    </>
  );
}

/** The size has no default, so it is asked for before there is a rule. */
export function AddNeighboursRule() {
  const t = useText(assumptionScreenTexts);
  const { stands, shapes, settings } = useProject();
  const possible = useNeighbours(stands).neighbours !== undefined || shapes.size > 0;
  const [asking, setAsking] = useState(false);
  const add = (maxOpeningHa: number | null) => {
    if (maxOpeningHa !== null)
      changeSettings({
        rules: [...settings.rules, { rule: 'neighbours', maxOpeningHa, greenUpYears: GREEN_UP_YEARS }],
      });
  };
  return (
    <>
      <button type="button" disabled={!possible} aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {t.addNeighboursRule}
      </button>
      {!possible && <span className="help">{t.neighboursNeeded}</span>}
      {asking && (
        <div className="asked">
          <NumberInput
            optional
            autoFocus
            label={t.maxOpening}
            help={t.openingAsked}
            unit="ha"
            value={null}
            onChange={add}
          />
        </div>
      )}
    </>
  );
}
