import { memo, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { MIXED } from '../../../forest/forest';
import { classicScenarios } from '../../../forest/scenarios';
import { BALANCE_GOALS, CRITERIA, DEFAULT_SETTINGS, GOALS } from '../../../forest/settings';
import { classicMethodText } from '../../../messages/classic';
import { labelOf } from '../../../messages/columns';
import { settingTexts } from '../../../messages/settings';
import { scenarioText, terms } from '../../../messages/terms';
import type { Aim, OptimisedAim } from '../../../optimise/outcome';
import { DEFAULT_REQUEST } from '../../../project/project';
import { useText, useVoice } from '../../state/language';
import {
  changeRequest,
  changeSettings,
  closeClassic,
  scenariosOfProject,
  setAim,
  useProject,
} from '../../state/project-store';
import { Checkbox, optionsOf, Segmented, Select } from '../parts/inputs';
import { NumberInput } from '../parts/NumberInput';
import { lookOf, Marked } from '../parts/palette';
import { SettingInput } from '../parts/SettingInput';
import { FloorChance } from './FloorChance';
import { LambdaSlider } from './LambdaSlider';
import { controlTexts } from './text';

const FIRST_AIMS: Record<OptimisedAim['kind'], Aim> = {
  goals: DEFAULT_REQUEST.aim,
  criterion: { kind: 'criterion', criterion: 'npv', strict: false },
};

const ScenarioPicker = memo(function ScenarioPicker() {
  const voice = useVoice();
  const t = useText(controlTexts);
  const scenarios = useProject(useShallow(scenariosOfProject));
  const scenario = useProject((project) => project.request.scenario);
  const classic = useProject((project) => project.request.aim.kind === 'classic');
  const hasListed = useProject((project) => Object.keys(project.settings.species).length > 0);
  const help = scenario in t.scenarioHelp ? labelOf(t.scenarioHelp, scenario) : t.ownScenario(scenario);
  return (
    <Segmented
      label={t.scenario}
      help={hasListed && scenario !== MIXED ? `${help} ${t.listedKeepOwn}` : help}
      value={scenario}
      options={(classic ? classicScenarios(scenarios) : scenarios).map((value) => ({
        value,
        label: scenarioText(voice, value),
      }))}
      onChange={(value) => changeRequest({ scenario: value })}
      render={({ value }) => (
        <span className="scenario">
          <Marked look={lookOf(value, scenarios)}>{value}</Marked>
          <small>{terms(voice).scenarios.get(value)}</small>
        </span>
      )}
    />
  );
});

function CriterionControls({ aim }: { readonly aim: Extract<Aim, { kind: 'criterion' }> }) {
  const t = useText(controlTexts);
  const { aims } = useText(terms);
  const slackened = useProject(({ settings }) => BALANCE_GOALS.some((goal) => settings.strictSlack[goal] > 0));
  return (
    <>
      <Select
        label={t.criterion}
        value={aim.criterion}
        options={optionsOf(CRITERIA, aims)}
        onChange={(criterion) => setAim({ ...aim, criterion })}
      />
      <Checkbox
        label={t.strict}
        help={t.strictHelp}
        checked={aim.strict}
        onChange={(strict) => setAim({ ...aim, strict })}
      />
      {aim.strict && slackened && (
        <p className="help">
          {t.slackInUse}{' '}
          <button
            type="button"
            className="link"
            onClick={() => changeSettings({ strictSlack: DEFAULT_SETTINGS.strictSlack })}
          >
            {t.clearSlack}
          </button>
        </p>
      )}
    </>
  );
}

function ClassicControls() {
  const t = useText(controlTexts);
  const voice = useVoice();
  const method = useProject(({ settings, stands }) => classicMethodText(voice, settings, stands));
  return (
    <>
      <p>
        <strong>{t.classicOpen}</strong>
      </p>
      <p className="help">{method}</p>
      <button type="button" onClick={closeClassic}>
        {t.closeClassic}
      </button>
    </>
  );
}

function AimControls() {
  const t = useText(controlTexts);
  const aim = useProject((project) => project.request.aim);
  const [lastAims, setLastAims] = useState(FIRST_AIMS);
  if (aim.kind === 'classic') return <ClassicControls />;
  const switchTo = (kind: OptimisedAim['kind']) => {
    setLastAims({ ...lastAims, [aim.kind]: aim });
    setAim(lastAims[kind]);
  };
  return (
    <>
      <Segmented
        label={t.way}
        layout="bare"
        value={aim.kind}
        options={optionsOf(['goals', 'criterion'], t.ways)}
        onChange={switchTo}
      />
      {aim.kind === 'goals' ? <LambdaSlider lambda={aim.lambda} /> : <CriterionControls aim={aim} />}
    </>
  );
}

export const Weights = memo(function Weights({ tag }: { readonly tag?: ReactNode }) {
  const { label, help } = useText(settingTexts).settings.weights;
  const { aims } = useText(terms);
  const weights = useProject((project) => project.settings.weights);
  return (
    <fieldset className="field weights">
      <legend className="field-head">
        {label} {tag}
      </legend>
      {GOALS.map((goal) => (
        <NumberInput
          key={goal}
          layout="row"
          label={aims[goal]}
          step={1}
          max={1e6}
          value={weights[goal]}
          onChange={(weight) => changeSettings({ weights: { ...weights, [goal]: weight } })}
        />
      ))}
      <p className="help">{help}</p>
    </fieldset>
  );
});

/** The side panel of the screens that show plans. */
export const Controls = memo(function Controls() {
  const t = useText(controlTexts);
  const byGoals = useProject((project) => project.request.aim.kind === 'goals');
  return (
    <section className="controls" aria-label={t.controls}>
      <div className="stack">
        <ScenarioPicker />
        <AimControls />
      </div>
      {byGoals && <Weights />}
      <div className="stack">
        <SettingInput name="coneFloor" brief />
        <FloorChance brief />
        <SettingInput name="minHarvestArea" brief />
      </div>
    </section>
  );
});
