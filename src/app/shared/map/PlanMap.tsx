import { memo, useMemo } from 'react';
import type { Stand } from '../../../forest/forest';
import type { Neighbours } from '../../../forest/neighbours';
import type { Settings } from '../../../forest/settings';
import { speciesAmong } from '../../../forest/species';
import { periodLabel } from '../../../messages/years';
import type { Plan } from '../../../plan/audit';
import { openingsIn } from '../../../plan/openings';
import { piecesByStand } from '../../../plan/plan';
import type { Firmness } from '../../state/firmness';
import { useText, useVoice } from '../../state/language';
import { useNeighbours } from '../../state/neighbours';
import { useProject } from '../../state/project-store';
import { useView } from '../../state/view';
import { optionsOf, Segmented } from '../parts/inputs';
import { Card } from '../parts/layout';
import { COLOURINGS, paintPlan, type Colouring } from './colouring';
import { MapView } from './MapView';
import { mapTexts } from './text';

export interface MappedPlan {
  readonly plan: Plan;
  readonly stands: readonly Stand[];
  readonly settings: Settings;
}

export function usePainting(
  { plan, stands, settings }: MappedPlan,
  colouring: Colouring,
  period: number,
  firmness?: Firmness,
  neighbours?: Neighbours,
) {
  const voice = useVoice();
  const startYear = useProject((project) => project.startYear);
  return useMemo(() => {
    const silvicultures = plan.outlook.silvicultures.map(({ name }) => name);
    const close = firmness?.status === 'done' ? firmness.dissents.map(({ length }) => length > 0) : undefined;
    const openings =
      neighbours && period > 0 ? openingsIn({ stands, neighbours, settings, pieces: plan.pieces }, period) : [];
    const open = new Set(openings.flatMap((opening) => opening.stands));
    return paintPlan(
      { voice, settings, startYear, stands, silvicultures, colouring, period, close, open },
      piecesByStand(stands.length, plan.pieces),
    );
  }, [voice, settings, startYear, stands, plan, colouring, period, firmness, neighbours]);
}

interface Props extends MappedPlan {
  readonly firmness: Firmness;
  readonly colouring: Colouring;
  readonly onColouring: (colouring: Colouring) => void;
  readonly period: number;
  readonly onPeriod: (period: number) => void;
}

export const PlanMap = memo(function PlanMap({
  firmness,
  colouring: chosen,
  onColouring,
  period: chosenPeriod,
  onPeriod,
  ...mapped
}: Props) {
  const t = useText(mapTexts);
  const shapes = useProject((project) => project.shapes);
  const startYear = useProject((project) => project.startYear);
  const isMixed = useMemo(() => speciesAmong(mapped.stands).length > 1, [mapped.stands]);
  const offered = COLOURINGS.filter((one) =>
    one === 'firmness' ? firmness.status !== 'none' : one !== 'species' || isMixed,
  );
  const colouring = offered.includes(chosen) ? chosen : 'silviculture';
  const { settings, stands } = mapped;
  const { neighbours } = useNeighbours(stands);
  const selected = useView((view) => view.selected);
  const beside = neighbours?.[stands.findIndex(({ id }) => id === selected)]?.map((other) => stands[other].id);
  const period = Math.min(chosenPeriod, settings.periods);
  const when = period === 0 ? t.today : periodLabel(settings, startYear, period);
  const chooser = (
    <Segmented
      label={t.colourBy}
      layout="bare"
      value={colouring}
      options={optionsOf(offered, t.colourings)}
      onChange={onColouring}
    />
  );
  return (
    <Card title={t.title} actions={chooser} className="plan-map">
      <MapView
        shapes={shapes}
        painting={usePainting(mapped, colouring, period, firmness, neighbours)}
        beside={beside}
      />
      <div className="map-time">
        <input
          type="range"
          min={0}
          max={settings.periods}
          value={period}
          aria-label={t.time}
          aria-valuetext={when}
          onChange={(event) => onPeriod(Number(event.target.value))}
        />
        <span>{when}</span>
      </div>
    </Card>
  );
});
