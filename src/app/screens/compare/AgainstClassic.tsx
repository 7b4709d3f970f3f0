import { classicScenarios } from '../../../forest/scenarios';
import { againstClassicText, classicMethodText, classicTexts } from '../../../messages/classic';
import { warningText } from '../../../messages/outcomes';
import { periodLabel } from '../../../messages/years';
import { Select } from '../../shared/parts/inputs';
import { Card } from '../../shared/parts/layout';
import { useText, useVoice } from '../../state/language';
import { openClassic, optimisedRequest, scenariosOfProject, useProject } from '../../state/project-store';
import { goTo } from '../../state/view';
import type { WithPlan } from './contenders';
import { compareTexts } from './text';

interface Props {
  readonly planned: readonly WithPlan[];
  readonly silviculture: string;
  readonly onSilviculture: (silviculture: string) => void;
}

export function AgainstClassic({ planned, silviculture, onSilviculture }: Props) {
  const voice = useVoice();
  const t = useText(compareTexts);
  const project = useProject();
  const { settings, startYear } = project;
  const { scenario } = optimisedRequest(project.request);
  const own = planned.find(({ name }) => name === scenario)?.plan;
  const classic = planned.find(({ classicUnder }) => classicUnder !== undefined)?.plan;
  const options = classicScenarios(scenariosOfProject(project)).map((value) => ({
    value,
    label: classicTexts(voice).name(value),
  }));
  const open = () => {
    openClassic(silviculture);
    goTo('plan');
  };
  const actions = (
    <>
      {options.length > 1 && (
        <Select label={t.classicUnder} layout="bare" value={silviculture} options={options} onChange={onSilviculture} />
      )}
      <button type="button" className="small" disabled={!classic} onClick={open}>
        {t.openClassic}
      </button>
    </>
  );
  const unmet = classic?.warnings.find(({ code }) => code === 'requirementsUnmet');
  return (
    <Card title={t.againstClassic} actions={actions}>
      {own && classic && (
        <p className="verdict">
          {againstClassicText(
            voice,
            { name: scenario, outlook: own.outlook },
            { name: silviculture, outlook: classic.outlook },
            periodLabel(settings, startYear, 1),
          )}
        </p>
      )}
      <p className="help">{classicMethodText(voice, settings, project.stands)}</p>
      {unmet && (
        <p className="help">
          <strong>{classicTexts(voice).name(silviculture)}.</strong> {warningText(voice, unmet)}
        </p>
      )}
    </Card>
  );
}
