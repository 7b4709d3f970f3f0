import { LIMITS } from '../../../forest/limits';
import type { ConePoint } from '../../../growth/cone-factor';
import { POSSIBLE } from '../../../growth/grow-stand';
import { assumptionTexts, conePointsProvenance } from '../../../messages/assumptions';
import { NumberInput } from '../../shared/parts/NumberInput';
import { ProvenanceTag } from '../../shared/parts/SettingInput';
import { useText } from '../../state/language';
import { assumptionScreenTexts } from './text';

const MOST_POINTS = 6;

interface Props {
  readonly points: readonly ConePoint[];
  readonly onChange: (points: readonly ConePoint[]) => void;
}

export function ConePoints({ points, onChange }: Props) {
  const t = useText(assumptionScreenTexts);
  const words = useText(assumptionTexts);
  const last = points[points.length - 1];
  const [least, most] = POSSIBLE.treesHa;
  return (
    <fieldset className="cone-points">
      <legend>
        <h3>
          {words.coneFactors} <ProvenanceTag provenance={conePointsProvenance(points)} />
        </h3>
      </legend>
      <p className="help">{t.coneFactorHelp}</p>
      {points.map((point, index) => {
        const set = (changes: Partial<ConePoint>) => onChange(points.with(index, { ...point, ...changes }));
        return (
          <div key={index} className="inline-form" role="group" aria-label={words.atDensity(point.treesHa)}>
            <NumberInput
              label={t.density}
              layout="row"
              unit={t.treesHa}
              min={index > 0 ? points[index - 1].treesHa + 1 : least}
              max={(points.at(index + 1)?.treesHa ?? most + 1) - 1}
              value={point.treesHa}
              onChange={(treesHa) => set({ treesHa })}
            />
            <NumberInput
              label={t.coneFactor}
              layout="row"
              max={LIMITS.coneFactor}
              value={point.factor}
              onChange={(factor) => set({ factor })}
            />
            {points.length > 1 && (
              <button
                type="button"
                className="quiet icon"
                aria-label={`${t.remove}: ${words.atDensity(point.treesHa)}`}
                onClick={() => onChange(points.toSpliced(index, 1))}
              >
                ×
              </button>
            )}
          </div>
        );
      })}
      {points.length < MOST_POINTS && 2 * last.treesHa <= most && (
        <button
          type="button"
          className="small"
          onClick={() => onChange([...points, { ...last, treesHa: 2 * last.treesHa }])}
        >
          {t.addPoint}
        </button>
      )}
    </fieldset>
  );
}
