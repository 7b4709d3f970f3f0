import { MARITIME_ASSUMPTIONS, MARITIME_KEYS } from '../../../forest/growth-settings';
import { maritimeFigure, maritimeProvenance } from '../../../messages/assumptions';
import { maritimeTexts } from '../../../messages/maritime';
import { Card } from '../../shared/parts/layout';
import { NumberInput } from '../../shared/parts/NumberInput';
import { ProvenanceTag } from '../../shared/parts/SettingInput';
import { useText } from '../../state/language';
import { changeGrowth, useProject } from '../../state/project-store';
import { assumptionScreenTexts } from './text';

export function MaritimeCard() {
  const t = useText(maritimeTexts);
  const { restore } = useText(assumptionScreenTexts);
  const growth = useProject((project) => project.growth);
  const actions = Object.keys(growth.maritime).length > 0 && (
    <button type="button" onClick={() => changeGrowth({ maritime: {} })}>
      {restore}
    </button>
  );
  return (
    <Card title={t.title} note={`${t.sources} ${t.fieldCheck}`} actions={actions}>
      <div className="form-grid">
        {MARITIME_KEYS.map((key) => {
          const [{ min, max }, scale] = [MARITIME_ASSUMPTIONS[key], t.settings[key].unit === '%' ? 100 : 1];
          return (
            <NumberInput
              key={key}
              {...t.settings[key]}
              min={scale * min}
              max={scale * max}
              tag={<ProvenanceTag provenance={maritimeProvenance(growth, key)} />}
              value={maritimeFigure(growth, key)}
              onChange={(value) => changeGrowth({ maritime: { ...growth.maritime, [key]: value / scale } })}
            />
          );
        })}
      </div>
    </Card>
  );
}
