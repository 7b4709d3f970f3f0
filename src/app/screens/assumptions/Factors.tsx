import { LIMITS } from '../../../forest/limits';
import { POSSIBLE } from '../../../growth/grow-stand';
import { assumptionTexts, conePointsProvenance } from '../../../messages/assumptions';
import { priceTexts } from '../../../messages/prices';
import { ProvenanceTag } from '../../shared/parts/SettingInput';
import { useText, useVoice } from '../../state/language';
import { changeGrowth, useProject } from '../../state/project-store';
import { FactorPoints } from './FactorPoints';
import { assumptionScreenTexts } from './text';

const SIZE_STEP_CM = 20;

export function ConePoints() {
  const t = useText(assumptionScreenTexts);
  const words = useText(assumptionTexts);
  const points = useProject((project) => project.growth.conePoints);
  const [min, max] = POSSIBLE.treesHa;
  return (
    <FactorPoints
      title={
        <>
          {words.coneFactors} <ProvenanceTag provenance={conePointsProvenance(points)} />
        </>
      }
      help={t.coneFactorHelp}
      along={{ key: 'treesHa', label: t.density, unit: t.treesHa, min, max }}
      factor={{ label: t.coneFactor, max: LIMITS.coneFactor }}
      nameOf={words.atDensity}
      addLabel={t.addPoint}
      next={2 * points[points.length - 1].treesHa}
      leastPoints={1}
      points={points}
      onChange={(conePoints) => changeGrowth({ conePoints })}
    />
  );
}

export function PriceBySize() {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts).bySize;
  const words = useText(priceTexts);
  const points = useProject((project) => project.growth.priceBySize);
  return (
    <FactorPoints
      title={words.bySize}
      help={t.help}
      along={{ key: 'dgCm', label: t.diameter, unit: 'cm', min: 0, max: LIMITS.diameterCm }}
      factor={{ label: t.factor, max: LIMITS.priceFactor }}
      nameOf={(cm) => words.atDiameter(voice.number(cm))}
      addLabel={t.add}
      next={(points.at(-1)?.dgCm ?? 0) + SIZE_STEP_CM}
      leastPoints={0}
      points={points}
      onChange={(priceBySize) => changeGrowth({ priceBySize })}
    />
  );
}
