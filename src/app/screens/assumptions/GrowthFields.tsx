import { GROWTH_RANGES, type GrowthSettings, type StonePineSettings } from '../../../forest/growth-settings';
import { growthProvenance, growthTexts } from '../../../messages/growth';
import { RegionPicker } from '../../shared/controls/RegionPicker';
import { NumberInput } from '../../shared/parts/NumberInput';
import { ProvenanceTag } from '../../shared/parts/SettingInput';
import { useText } from '../../state/language';

interface Props {
  readonly growth: GrowthSettings;
  readonly onChange: (changes: Partial<GrowthSettings>) => void;
}

export function GrowthFields({ growth, onChange }: Props) {
  const { settings } = useText(growthTexts);
  const field = <Key extends keyof StonePineSettings>(key: Key) => ({
    ...settings[key],
    ...GROWTH_RANGES[key],
    tag: <ProvenanceTag provenance={growthProvenance(growth, key)} />,
    value: growth[key],
    onChange: (value: GrowthSettings[Key]) => onChange({ [key]: value }),
  });
  return (
    <div className="two-up">
      <RegionPicker level={growth.growthLevel} onChange={(growthLevel) => onChange({ growthLevel })} />
      <NumberInput {...field('growthLevel')} />
      <NumberInput {...field('leastThinningM3Ha')} />
      <NumberInput optional {...field('unmeasuredBasalArea')} />
    </div>
  );
}
