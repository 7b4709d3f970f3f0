import { memo, useDeferredValue, useMemo, useState } from 'react';
import { warningText } from '../../messages/outcomes';
import type { Warning } from '../../plan/warnings';
import { LeftOutEditor } from '../forest/LeftOut';
import type { Colouring } from '../map/colouring';
import { PlanMap } from '../map/PlanMap';
import { Banner, Pending } from '../parts/layout';
import { NoPlanPanel } from '../parts/NoPlanPanel';
import { useTurn } from '../parts/use-turn';
import { useText, useVoice } from '../state/language';
import { changeSettings, useProject } from '../state/project-store';
import { isCurrent, useResults, type DisplayedPlan } from '../state/results';
import { useView } from '../state/view';
import { ConstraintCosts } from '../why/ConstraintCosts';
import { Controls } from '../controls/Controls';
import { usePlanInView, type PlanInView } from './block-view';
import { BlockPicker } from './BlockPicker';
import { LargestOpening } from './LargestOpening';
import { PlanCharts } from './PlanCharts';
import { PlanTable } from './PlanTable';
import { StandStory } from '../why/StandStory';
import { useFirmness } from '../why/use-firmness';
import { planTexts } from './text';
import { Welcome } from './Welcome';

function WarningBanner({ warning }: { readonly warning: Warning }) {
  const voice = useVoice();
  const t = useText(planTexts);
  const mend = warning.code === 'youngSitesFelled' && (
    <button type="button" onClick={() => changeSettings({ inventoryGoal: 'at-least' })}>
      {t.useAtLeast}
    </button>
  );
  return (
    <Banner tone="warning" actions={mend}>
      <p>{warningText(voice, warning)}</p>
    </Banner>
  );
}

const ByStand = memo(function ByStand({
  shown,
  mapped,
}: {
  readonly shown: DisplayedPlan;
  readonly mapped: PlanInView;
}) {
  const hasShapes = useProject((project) => project.shapes.size > 0);
  const selected = useView((view) => view.selected);
  const leftOut = useProject((project) => project.leftOut.find(({ id }) => id === selected));
  const [colouring, setColouring] = useState<Colouring>('silviculture');
  const [period, setPeriod] = useState(0);
  const firmness = useFirmness(shown.solved.plan, colouring === 'firmness' || selected !== null);
  if (!useTurn()) return null;
  const index = selected === null ? -1 : mapped.stands.findIndex(({ id }) => id === selected);
  return (
    <>
      <div className={hasShapes ? 'by-stand two-up' : 'by-stand'}>
        <PlanTable {...mapped} firmness={firmness} />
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
      </div>
      {mapped.block === null && <LargestOpening {...mapped} onShow={hasShapes ? setPeriod : undefined} />}
      {index >= 0 && <StandStory shown={shown} index={index} firmness={firmness} />}
      {leftOut && (
        <div className="card">
          <LeftOutEditor key={leftOut.id} land={leftOut} />
        </div>
      )}
      <ConstraintCosts />
    </>
  );
});

function PlanResults({ shown }: { readonly shown: DisplayedPlan }) {
  const t = useText(planTexts);
  const current = useResults(isCurrent);
  const state = current ? shown.kind : 'stale';
  const inView = usePlanInView(shown);
  // The charts follow the slider first; the long table and the map catch up when there is time.
  const deferred = useDeferredValue(useMemo(() => ({ shown, mapped: inView }), [shown, inView]));
  const { inputs, solved } = shown;
  return (
    <div className="plan-results stack" data-state={state}>
      <p className="state-flag" role="status">
        {state !== 'final' && <span>{t[state]}</span>}
      </p>
      {solved.plan.warnings.map((warning) => (
        <WarningBanner key={warning.code} warning={warning} />
      ))}
      <BlockPicker blocks={solved.plan.outlook.blocks} block={inView.block} />
      <PlanCharts
        {...inView}
        scenario={inputs.request.scenario}
        goalScales={solved.goalScales}
        exportable={state === 'final'}
      />
      <ByStand {...deferred} />
    </div>
  );
}

function Results() {
  const shown = useResults((results) => results.shown);
  const noPlan = useResults((results) => results.noPlan);
  const settings = useResults((results) => results.inputs.settings);
  const working = useResults((results) => results.working !== null);
  return (
    <>
      {noPlan && <NoPlanPanel noPlan={noPlan} settings={settings} working={working} />}
      {shown ? (
        <PlanResults shown={shown} />
      ) : (
        !noPlan && (
          <div className="card awaiting">
            <Pending />
          </div>
        )
      )}
    </>
  );
}

export function PlanScreen() {
  return (
    <div className="with-controls">
      <Controls />
      <div className="stack">
        <Welcome />
        <Results />
      </div>
    </div>
  );
}
