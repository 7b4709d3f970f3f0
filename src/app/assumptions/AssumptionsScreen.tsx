import type { ReactNode } from 'react';
import {
  ALLOCATIONS,
  BALANCE_GOALS,
  END_VALUES,
  INVENTORY_GOALS,
  MAXIMISED_GOALS,
  NORMALISATIONS,
  type Settings,
} from '../../forest/settings';
import { faultText } from '../../messages/input';
import { settingTexts } from '../../messages/settings';
import { terms, TOTAL_UNITS } from '../../messages/terms';
import { StartYearInput } from '../export/StartYearInput';
import { optionsOf, Select } from '../parts/inputs';
import { Card } from '../parts/layout';
import { NoPlanPanel } from '../parts/NoPlanPanel';
import { NumberInput } from '../parts/NumberInput';
import { SettingInput, SettingTag, type NumericSetting } from '../parts/SettingInput';
import { Weights } from '../controls/Controls';
import { FloorChance } from '../controls/FloorChance';
import { recordTexts } from '../records/text';
import { useText, useVoice } from '../state/language';
import { changeSettings, settingsFaults, useProject } from '../state/project-store';
import { useResults } from '../state/results';
import { openDialog } from '../state/view';
import { CurvesCard } from './CurvesCard';
import { GrowthCard } from './GrowthCard';
import { Rules } from './Rules';
import { ShelterwoodCard } from './ShelterwoodCard';
import { assumptionScreenTexts } from './text';

const inputsFor = (...names: NumericSetting[]) => names.map((name) => <SettingInput key={name} name={name} />);

function Choice<Name extends 'allocation' | 'endValue' | 'inventoryGoal' | 'normalisation'>(props: {
  readonly name: Name;
  readonly values: readonly Settings[Name][];
  readonly labels: Record<Settings[Name], string>;
}) {
  const { name, values, labels } = props;
  const { label, help } = useText(settingTexts).settings[name];
  const value = useProject((project) => project.settings[name]);
  const voice = useVoice();
  const refusal = useProject(() =>
    values
      .flatMap((one) => settingsFaults({ [name]: one }))
      .map((fault) => faultText(voice, fault))
      .at(0),
  );
  return (
    <Select
      label={label}
      help={refusal ?? help}
      tag={<SettingTag name={name} />}
      value={value}
      options={optionsOf(values, labels)}
      onChange={(chosen) => changeSettings({ [name]: chosen })}
    />
  );
}

function Group({ name, children }: { readonly name: 'targets' | 'strictSlack'; readonly children: ReactNode }) {
  const { label, help } = useText(settingTexts).settings[name];
  return (
    <fieldset className="field amounts">
      <legend className="field-head">
        {label} <SettingTag name={name} />
      </legend>
      {children}
      <p className="help">{help}</p>
    </fieldset>
  );
}

function Targets() {
  const t = useText(assumptionScreenTexts);
  const { aims } = useText(terms);
  const targets = useProject((project) => project.settings.targets);
  const set = (goal: string, target: number | null) => {
    const others = Object.fromEntries(Object.entries(targets).filter(([other]) => other !== goal));
    changeSettings({ targets: target === null ? others : { ...others, [goal]: target } });
  };
  return (
    <Group name="targets">
      {MAXIMISED_GOALS.map((goal) => (
        <NumberInput
          key={goal}
          optional
          layout="row"
          label={aims[goal]}
          unit={TOTAL_UNITS[goal]}
          min={goal === 'npv' ? -1e15 : 0}
          placeholder={t.ideal}
          value={targets[goal] ?? null}
          onChange={(target) => set(goal, target)}
        />
      ))}
    </Group>
  );
}

function StrictSlack() {
  const { aims } = useText(terms);
  const slack = useProject((project) => project.settings.strictSlack);
  return (
    <Group name="strictSlack">
      {BALANCE_GOALS.map((goal) => (
        <NumberInput
          key={goal}
          layout="row"
          label={aims[goal]}
          unit={TOTAL_UNITS[goal]}
          value={slack[goal]}
          onChange={(value) => changeSettings({ strictSlack: { ...slack, [goal]: value } })}
        />
      ))}
    </Group>
  );
}

function ConeCrop() {
  const t = useText(recordTexts);
  const calibrated = useProject((project) => project.coneRecords !== null);
  const load = (
    <button type="button" onClick={() => openDialog({ name: 'records' })}>
      {calibrated ? t.review : t.load}
    </button>
  );
  return (
    <Card title={t.card} note={t.cardNote} actions={load}>
      <div className="two-up">{inputsFor('coneLevel', 'coneSwing')}</div>
    </Card>
  );
}

function Trouble() {
  const { noPlan, inputs, working } = useResults();
  return noPlan && <NoPlanPanel noPlan={noPlan} settings={inputs.settings} working={working !== null} />;
}

export default function AssumptionsScreen() {
  const t = useText(assumptionScreenTexts);
  const words = useText(settingTexts);
  const { allocations } = useText(terms);
  return (
    <div className="narrow stack">
      <p>{t.intro}</p>
      <Card title={t.money}>
        <div className="form-grid">{inputsFor('timberPrice', 'thinningPrice', 'conePrice', 'discountRate')}</div>
        <div className="two-up">
          <Choice name="endValue" values={END_VALUES} labels={words.endValues} />
          {inputsFor('co2PerM3')}
        </div>
      </Card>
      <ConeCrop />
      <Card title={t.time}>
        <div className="form-grid">
          <StartYearInput />
          {inputsFor(
            'periods',
            'periodYears',
            'cutYear',
            'minRotation',
            'maxRotation',
            'graceYears',
            'ageClasses',
            'ageClassYears',
          )}
        </div>
      </Card>
      <ShelterwoodCard />
      <Card title={t.goals}>
        <div className="three-up">
          <Weights tag={<SettingTag name="weights" />} />
          <Targets />
          <div className="stack">
            <Choice name="inventoryGoal" values={INVENTORY_GOALS} labels={words.inventoryGoals} />
            <Choice name="normalisation" values={NORMALISATIONS} labels={words.normalisations} />
          </div>
        </div>
      </Card>
      <Card title={t.constraints}>
        <div className="three-up">
          <div className="stack">
            {inputsFor('coneFloor')}
            <FloorChance />
            {inputsFor('minHarvestArea')}
          </div>
          <StrictSlack />
          <Choice name="allocation" values={ALLOCATIONS} labels={allocations} />
        </div>
      </Card>
      <Rules />
      <Trouble />
      <GrowthCard />
      <CurvesCard />
      <Card title={t.solver}>
        <div className="form-grid">{inputsFor('gap', 'timeLimit')}</div>
      </Card>
    </div>
  );
}
