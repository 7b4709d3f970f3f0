import { LEASE, requiredCropKg } from '../../../forest/crop-swings';
import { settingTexts } from '../../../messages/settings';
import { useConstraintCosts } from '../../state/constraint-costs';
import { Select } from '../parts/inputs';
import { SettingInput } from '../parts/SettingInput';
import { useText, useVoice } from '../../state/language';
import { changeSettings, useProject } from '../../state/project-store';
import { controlTexts } from './text';

const CHANCES = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95];

function Cost() {
  const voice = useVoice();
  const t = useText(controlTexts);
  const answer = useConstraintCosts();
  const cost = answer?.status === 'done' ? answer.value.chance : null;
  return cost !== null && (cost > 0 ? t.chanceCosts(voice.money(cost)) : t.chanceIsFree);
}

/** Asks for the floor with a chance, and says what that takes and costs. It appears once there is a floor. */
export function FloorChance({ brief }: { readonly brief?: boolean }) {
  const voice = useVoice();
  const t = useText(controlTexts);
  const { label, help } = useText(settingTexts).settings.coneFloorChance;
  const settings = useProject((project) => project.settings);
  const { coneFloor, coneFloorChance: chance, coneFloorYears: years } = settings;
  if (coneFloor === 0) return null;
  const chances = [...new Set([...CHANCES, ...(chance === null ? [] : [chance])])].sort((a, b) => a - b);
  // Single years swing so widely that hardly any floor can be promised for them, so a lease's five are offered first.
  const choose = (coneFloorChance: number | null) =>
    changeSettings({
      coneFloorChance,
      coneFloorYears: coneFloorChance === null ? 1 : chance === null && years === 1 ? LEASE.years : years,
    });
  return (
    <div className="floor-chance">
      <Select
        label={label}
        layout={brief ? 'row' : 'stack'}
        help={brief ? undefined : help}
        value={chance}
        options={[
          { value: null, label: t.onExpected },
          ...chances.map((value) => ({ value, label: voice.percent(value) })),
        ]}
        onChange={choose}
      />
      {chance !== null && (
        <>
          <SettingInput name="coneFloorYears" brief />
          <p className="help" role="status">
            {t.chanceNeeds(voice.number(requiredCropKg(settings), 0))} <Cost />
          </p>
        </>
      )}
    </div>
  );
}
