import { parsePeriods } from '../../../files/register/stand-columns';
import { isFault } from '../../../forest/faults';
import {
  ENDING_GOALS,
  hasNeighboursRule,
  isMeasureRule,
  RULE_MEASURES,
  type BoundRule,
  type EndingRule,
  type FlowRule,
  type MeasureRule,
  type Rule,
} from '../../../forest/settings';
import { faultText } from '../../../messages/input';
import { capitalised } from '../../../messages/language';
import { settingTexts } from '../../../messages/settings';
import { MEASURE_UNITS, terms } from '../../../messages/terms';
import { optionsOf, Select, TextInput } from '../../shared/parts/inputs';
import { NumberInput } from '../../shared/parts/NumberInput';
import { useText, useVoice } from '../../state/language';
import { changeSettings, settingsFaults, useProject } from '../../state/project-store';
import { AddNeighboursRule, NeighboursFields } from './NeighboursFields';
import { RuleLand } from './RuleLand';
import { assumptionScreenTexts } from './text';

const NEW_FLOW_RULE: FlowRule = { rule: 'flow', measure: 'volume', tolerance: 0.2, relativeTo: 'previous' };
const NEW_BOUND_RULE: BoundRule = { rule: 'bound', measure: 'volume', min: 0 };
const NEW_ENDING_RULE: EndingRule = { rule: 'ending', goal: 'regulation', tolerance: 0.2 };

interface Props<Kind extends Rule> {
  readonly rule: Kind;
  readonly onChange: (rule: Rule) => void;
}

function Tolerance({ rule, onChange }: Props<FlowRule | EndingRule>) {
  return (
    <NumberInput
      label={useText(assumptionScreenTexts).tolerance}
      unit="%"
      max={10_000}
      value={Number((100 * rule.tolerance).toPrecision(12))}
      onChange={(percent) => onChange({ ...rule, tolerance: percent / 100 })}
    />
  );
}

function EndingFields({ rule, onChange }: Props<EndingRule>) {
  const t = useText(assumptionScreenTexts);
  return (
    <>
      <Select
        label={t.atTheEnd}
        value={rule.goal}
        options={optionsOf(ENDING_GOALS, useText(terms).aims)}
        onChange={(goal) => onChange({ ...rule, goal })}
      />
      <Tolerance rule={rule} onChange={onChange} />
      <p className="help">{t.endingHelp[rule.goal]}</p>
    </>
  );
}

function FlowFields({ rule, onChange }: Props<FlowRule>) {
  const t = useText(assumptionScreenTexts);
  return (
    <>
      <Tolerance rule={rule} onChange={onChange} />
      <Select
        label={t.relativeTo}
        value={rule.relativeTo}
        options={optionsOf(['previous', 'first'], t.references)}
        onChange={(relativeTo) => onChange({ ...rule, relativeTo })}
      />
    </>
  );
}

function BoundFields({ rule, onChange }: Props<BoundRule>) {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts);
  const faultWith = (changes: Partial<BoundRule>) => settingsFaults({ rules: [{ ...rule, ...changes }] }).at(0);
  const periodsOf = (text: string) => {
    const periods = parsePeriods(text);
    return isFault(periods) ? periods : { periods: periods.length > 0 ? periods : undefined };
  };
  const checkPeriods = (text: string) => {
    const changes = periodsOf(text);
    const fault = isFault(changes) ? changes : faultWith(changes);
    return fault && faultText(voice, fault);
  };
  const setPeriods = (text: string) => {
    const changes = periodsOf(text);
    if (!isFault(changes)) onChange({ ...rule, ...changes });
  };
  // A rule needs some limit, and a minimum of 0 is the one that asks nothing.
  const setLimit = (side: 'min' | 'max', limit: number | null) => {
    const changed = { ...rule, [side]: limit ?? undefined };
    onChange(changed.min === undefined && changed.max === undefined ? { ...changed, min: 0 } : changed);
  };
  return (
    <>
      {(['min', 'max'] as const).map((side) => (
        <NumberInput
          key={side}
          optional
          label={t[side]}
          unit={MEASURE_UNITS[rule.measure]}
          value={rule[side] ?? null}
          check={(limit) => faultWith({ [side]: limit })}
          onChange={(limit) => setLimit(side, limit)}
        />
      ))}
      <TextInput
        label={t.periods}
        placeholder={t.allPeriods}
        value={rule.periods?.join(' ') ?? ''}
        check={checkPeriods}
        onChange={setPeriods}
      />
    </>
  );
}

function MeasureFields({ rule, onChange }: Props<MeasureRule>) {
  const t = useText(assumptionScreenTexts);
  const { measures } = useText(terms);
  return (
    <>
      <Select
        label={t.measure}
        value={rule.measure}
        options={RULE_MEASURES.map((value) => ({ value, label: capitalised(measures[value]) }))}
        onChange={(measure) => onChange({ ...rule, measure })}
      />
      {rule.rule === 'flow' ? (
        <FlowFields rule={rule} onChange={onChange} />
      ) : (
        <BoundFields rule={rule} onChange={onChange} />
      )}
      <RuleLand rule={rule} onChange={onChange} />
      <p className="help">
        {t.ruleHelp[rule.rule]} {t.measureHelp[rule.measure]}
      </p>
    </>
  );
}

export function Rules() {
  const t = useText(assumptionScreenTexts);
  const { help } = useText(settingTexts).settings.rules;
  const rules = useProject((project) => project.settings.rules);
  return (
    <>
      <p className="help">
        {help} {rules.length === 0 && t.noRules}
      </p>
      {rules.map((rule, index) => {
        const onChange = (changed: Rule) => changeSettings({ rules: rules.with(index, changed) });
        return (
          <fieldset key={index} className="inline-form rule">
            <legend>
              <h3>{t.rule(index + 1)}</h3>
            </legend>
            {isMeasureRule(rule) && <MeasureFields rule={rule} onChange={onChange} />}
            {rule.rule === 'neighbours' && <NeighboursFields rule={rule} onChange={onChange} />}
            {rule.rule === 'ending' && <EndingFields rule={rule} onChange={onChange} />}
            <button
              type="button"
              className="quiet"
              onClick={() => changeSettings({ rules: rules.toSpliced(index, 1) })}
            >
              {t.remove}
            </button>
          </fieldset>
        );
      })}
      <div className="actions">
        <button type="button" onClick={() => changeSettings({ rules: [...rules, NEW_FLOW_RULE] })}>
          {t.addFlowRule}
        </button>
        <button type="button" onClick={() => changeSettings({ rules: [...rules, NEW_BOUND_RULE] })}>
          {t.addBoundRule}
        </button>
        <button type="button" onClick={() => changeSettings({ rules: [...rules, NEW_ENDING_RULE] })}>
          {t.addEndingRule}
        </button>
        {!hasNeighboursRule({ rules }) && <AddNeighboursRule />}
      </div>
    </>
  );
}
