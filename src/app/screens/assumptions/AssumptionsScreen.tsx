import type { ReactNode } from 'react';
import {
  ALLOCATIONS,
  BALANCE_GOALS,
  END_VALUES,
  INVENTORY_GOALS,
  MAXIMISED_GOALS,
  NORMALISATIONS,
  type Settings,
} from '../../../forest/settings';
import { faultText } from '../../../messages/input';
import { settingTexts } from '../../../messages/settings';
import { terms, TOTAL_UNITS } from '../../../messages/terms';
import { Weights } from '../../shared/controls/Controls';
import { FloorChance } from '../../shared/controls/FloorChance';
import { StartYearInput } from '../../shared/controls/StartYearInput';
import { optionsOf, Select } from '../../shared/parts/inputs';
import { Card } from '../../shared/parts/layout';
import { NoPlanPanel } from '../../shared/parts/NoPlanPanel';
import { NumberInput } from '../../shared/parts/NumberInput';
import { SettingInput, SettingTag, type NumericSetting } from '../../shared/parts/SettingInput';
import { useText, useVoice } from '../../state/language';
import { changeSettings, settingsFaults, useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import { openDialog } from '../../state/view';
import { CurvesCard } from './CurvesCard';
import { Fold } from './Fold';
import { GrowthCard } from './GrowthCard';
import { Rules } from './Rules';
import { ShelterwoodCard } from './ShelterwoodCard';
import { SpeciesCard } from './SpeciesCard';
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

function RecordsButton() {
  const t = useText(assumptionScreenTexts).records;
  const calibrated = useProject((project) => project.coneRecords !== null);
  return (
    <button type="button" onClick={() => openDialog({ name: 'records' })}>
      {calibrated ? t.review : t.load}
    </button>
  );
}

function Trouble() {
  const { noPlan, inputs, working } = useResults();
  return noPlan && <NoPlanPanel noPlan={noPlan} settings={inputs.settings} working={working !== null} />;
}

const TIME_SETTINGS = [
  'minRotation',
  'maxRotation',
  'graceYears',
  'periods',
  'periodYears',
  'cutYear',
  'ageClasses',
  'ageClassYears',
] as const;

export default function AssumptionsScreen() {
  const t = useText(assumptionScreenTexts);
  const words = useText(settingTexts);
  const { allocations } = useText(terms);
  return (
    <div className="narrow stack">
      <Card title={t.first} note={t.intro}>
        <div className="form-grid">{inputsFor('timberPrice', 'thinningPrice', 'conePrice', 'discountRate')}</div>
      </Card>
      <SpeciesCard />
      <Card title={t.records.card} note={t.records.cardNote} actions={<RecordsButton />}>
        <div className="form-grid">
          {inputsFor('coneLevel', 'coneSwing', 'coneFloor')}
          <FloorChance />
        </div>
      </Card>
      <Trouble />
      <Fold name="time" holds={TIME_SETTINGS}>
        <div className="form-grid">
          <StartYearInput />
          {inputsFor(...TIME_SETTINGS)}
        </div>
      </Fold>
      <Fold name="cuts" holds={['minHarvestArea', 'allocation', 'shelterwood']}>
        <div className="two-up">
          {inputsFor('minHarvestArea')}
          <Choice name="allocation" values={ALLOCATIONS} labels={allocations} />
        </div>
        <ShelterwoodCard />
      </Fold>
      <Fold name="rules" holds={['rules']}>
        <Rules />
      </Fold>
      <Fold name="goals" holds={['weights', 'targets', 'inventoryGoal', 'normalisation', 'endValue', 'co2PerM3']}>
        <div className="three-up">
          <Weights tag={<SettingTag name="weights" />} />
          <Targets />
          <div className="stack">
            <Choice name="inventoryGoal" values={INVENTORY_GOALS} labels={words.inventoryGoals} />
            <Choice name="normalisation" values={NORMALISATIONS} labels={words.normalisations} />
          </div>
          <Choice name="endValue" values={END_VALUES} labels={words.endValues} />
          {inputsFor('co2PerM3')}
        </div>
      </Fold>
      <Fold name="growth">
        <GrowthCard />
        <CurvesCard />
      </Fold>
      <Fold name="solver" holds={['gap', 'timeLimit', 'strictSlack']}>
        <div className="three-up">
          {inputsFor('gap', 'timeLimit')}
          <StrictSlack />
        </div>
      </Fold>
    </div>
  );
}
