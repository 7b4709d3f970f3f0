import { memo, useState } from 'react';
import { WHOLE_FOREST } from '../../../forest/lands';
import type { Colouring } from '../../shared/map/colouring';
import { LargestOpening } from '../../shared/map/LargestOpening';
import { PlanMap } from '../../shared/map/PlanMap';
import { Card } from '../../shared/parts/layout';
import { LeftOutEditor } from '../../shared/stands/LeftOut';
import { useFirmness } from '../../state/firmness';
import { useText } from '../../state/language';
import { useProject } from '../../state/project-store';
import type { DisplayedPlan } from '../../state/results';
import { useView } from '../../state/view';
import type { PlanInView } from './block-view';
import { PlanTable } from './PlanTable';
import { planTexts } from './text';
import { ConstraintCosts } from './why/ConstraintCosts';
import { FirmnessSummary } from './why/FirmnessNotes';
import { StandStory } from './why/StandStory';

interface Props {
  readonly shown: DisplayedPlan;
  readonly mapped: PlanInView;
}

/** The map and the table, and beside them whatever is picked in either. */
export default memo(function ByStand({ shown, mapped }: Props) {
  const t = useText(planTexts);
  const hasShapes = useProject((project) => project.shapes.size > 0);
  const selected = useView((view) => view.selected);
  const leftOut = useProject((project) => project.leftOut.find(({ id }) => id === selected));
  const [colouring, setColouring] = useState<Colouring>('silviculture');
  const [period, setPeriod] = useState(0);
  const firmness = useFirmness(shown, colouring === 'firmness' || selected !== null);
  const index = selected === null ? -1 : mapped.stands.findIndex(({ id }) => id === selected);
  return (
    <div className="by-stand">
      {hasShapes && (
        <PlanMap
          {...mapped}
          firmness={firmness}
          colouring={colouring}
          onColouring={setColouring}
          period={period}
          onPeriod={setPeriod}
        />
      )}
      <div className="beside-map stack">
        {index >= 0 && <StandStory shown={shown} index={index} firmness={firmness} />}
        {leftOut && (
          <div className="card stand-story">
            <LeftOutEditor key={leftOut.id} land={leftOut} />
          </div>
        )}
        {index < 0 && !leftOut && (
          <>
            <Card title={t.pickStand} note={t.pickStandHelp}>
              <FirmnessSummary firmness={firmness} stands={mapped.stands} pieces={mapped.plan.pieces} />
              {mapped.land === WHOLE_FOREST && (
                <LargestOpening {...mapped} onShow={hasShapes ? setPeriod : undefined} editable />
              )}
            </Card>
            <ConstraintCosts />
          </>
        )}
      </div>
      <PlanTable {...mapped} shown={shown} firmness={firmness} />
    </div>
  );
});
