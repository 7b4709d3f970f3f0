import { REGIONAL_LEVELS, REGIONS } from '../../../forest/growth-settings';
import { growthTexts } from '../../../messages/growth';
import { useText, useVoice } from '../../state/language';
import { Select } from '../parts/inputs';

export function RegionPicker({
  level,
  onChange,
}: {
  readonly level: number;
  readonly onChange: (level: number) => void;
}) {
  const voice = useVoice();
  const t = useText(growthTexts);
  const option = (name: string, value: number) => ({ value, label: `${name} (× ${voice.number(value)})` });
  const regions = REGIONS.map((region) => option(t.regions[region], REGIONAL_LEVELS[region]));
  const own = regions.some(({ value }) => value === level) ? [] : [option(t.ownLevel, level)];
  return (
    <Select label={t.region} help={t.levelCaveat} value={level} options={[...regions, ...own]} onChange={onChange} />
  );
}
