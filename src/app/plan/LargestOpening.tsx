import { useMemo } from 'react';
import { largestOpeningText, openingTexts } from '../../messages/openings';
import type { MappedPlan } from '../map/PlanMap';
import { useText, useVoice } from '../state/language';
import { useNeighbours } from '../state/neighbours';
import { useProject } from '../state/project-store';

interface Props extends MappedPlan {
  /** Moves the map to a period. */
  readonly onShow?: (period: number) => void;
}

export function LargestOpening({ plan: { pieces }, stands, settings, onShow }: Props) {
  const voice = useVoice();
  const t = useText(openingTexts);
  const startYear = useProject((project) => project.startYear);
  const known = useNeighbours(stands);
  const largest = useMemo(
    () => known && largestOpeningText(voice, { ...known, stands, settings, pieces }, startYear, known.unknown),
    [voice, known, stands, settings, pieces, startYear],
  );
  return (
    largest && (
      <p className="help largest-opening">
        {largest.text}{' '}
        {onShow && (
          <button type="button" className="link" onClick={() => onShow(largest.period)}>
            {t.show}
          </button>
        )}
      </p>
    )
  );
}
