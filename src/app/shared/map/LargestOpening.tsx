import { useMemo } from 'react';
import { hasNeighboursRule } from '../../../forest/settings';
import { largestOpeningText, openingTexts } from '../../../messages/openings';
import type { MappedPlan } from './PlanMap';
import { useText, useVoice } from '../../state/language';
import { useNeighbours } from '../../state/neighbours';
import { useProject } from '../../state/project-store';
import { goTo, setFold } from '../../state/view';

interface Props extends MappedPlan {
  /** Moves the map to a period. */
  readonly onShow?: (period: number) => void;
  /** Offers the way to a neighbours rule. */
  readonly editable?: boolean;
}

function openRules(): void {
  setFold('rules', true);
  goTo('assumptions');
}

export function LargestOpening({ plan: { pieces }, stands, settings, onShow, editable }: Props) {
  const voice = useVoice();
  const t = useText(openingTexts);
  const startYear = useProject((project) => project.startYear);
  const { neighbours, unknown } = useNeighbours(stands);
  const largest = useMemo(
    () => neighbours && largestOpeningText(voice, { neighbours, stands, settings, pieces }, startYear, unknown),
    [voice, neighbours, unknown, stands, settings, pieces, startYear],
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
        {editable && !hasNeighboursRule(settings) && (
          <button type="button" className="link" onClick={openRules}>
            {t.limit}
          </button>
        )}
      </p>
    )
  );
}
