import { lazy, Suspense, useMemo } from 'react';
import { WHOLE_FOREST } from '../../../forest/lands';
import { warningText } from '../../../messages/outcomes';
import { priceTexts } from '../../../messages/prices';
import { undervaluesCones } from '../../../messages/swings';
import type { Warning } from '../../../plan/warnings';
import { chartTexts } from '../../shared/charts/text';
import { Controls } from '../../shared/controls/Controls';
import { Banner, Pending } from '../../shared/parts/layout';
import { NoPlanPanel } from '../../shared/parts/NoPlanPanel';
import { useWhenSeen } from '../../shared/parts/use-when-seen';
import { useDragOrigin } from '../../state/drag-origin';
import { useText, useVoice } from '../../state/language';
import { changeSettings, useProject } from '../../state/project-store';
import { isCurrent, useResults, type DisplayedPlan } from '../../state/results';
import { hrefOf } from '../../state/view';
import { usePlanInView } from './block-view';
import { FirstPeriod } from './FirstPeriod';
import { Headline } from './Headline';
import { LandPicker } from './LandPicker';
import { FurtherCharts, LeadingCharts } from './PlanCharts';
import { planTexts } from './text';
import { useAfterPaint } from './use-after-paint';
import { useStillAxes } from './use-still-axes';
import { Welcome } from './Welcome';

const ByStand = lazy(() => import('./ByStand'));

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

function PlanResults({ shown }: { readonly shown: DisplayedPlan }) {
  const voice = useVoice();
  const t = useText(planTexts);
  const startYear = useProject((project) => project.startYear);
  const state = useResults(isCurrent) ? shown.kind : 'stale';
  const inView = usePlanInView(shown);
  const { plan, goalScales } = shown.solved;
  const { settings, land } = inView;
  const { outlook } = inView.plan;
  const whole = land === WHOLE_FOREST;
  const origin = useDragOrigin();
  const differs = origin?.inputs.source === shown.inputs.source && origin.solved.plan !== plan;
  const before = whole && differs ? origin.solved.plan.outlook : undefined;
  const extents = useStillAxes({ voice, settings, startYear }, shown.inputs.request.scenario, whole && !!goalScales);
  const exportable = state === 'final';
  const charted = useMemo(
    () => ({ voice, settings, startYear, outlook, whole, extents, exportable, goalScales }),
    [voice, settings, startYear, outlook, whole, extents, exportable, goalScales],
  );
  // With `shown`, which is new at every stop of the slider, so that a stretch of one plan does not pass for a rest.
  const slow = useMemo(() => ({ shown, mapped: inView, charted }), [shown, inView, charted]);
  const due = useAfterPaint();
  const [watchCharts, { charted: furtherCharts }] = useWhenSeen(slow);
  const [watchStands, byStand] = useWhenSeen(slow);
  return (
    <div className="plan-results stack" data-state={state}>
      <p className="state-flag" role="status">
        {state !== 'final' && <span>{t[state]}</span>}
      </p>
      <LandPicker outlook={plan.outlook} land={land} />
      <Headline outlook={outlook} settings={settings} before={before} />
      {undervaluesCones(settings, outlook) && (
        <p className="help price-note">
          {priceTexts(voice).cheapCones} <a href={hrefOf('assumptions')}>{chartTexts(voice).setPrices}</a>
        </p>
      )}
      <LeadingCharts {...charted} before={before} />
      {plan.warnings.map((warning, at) => (
        <WarningBanner key={at} warning={warning} />
      ))}
      <FirstPeriod {...inView} />
      <div ref={watchStands} className="stands-place">
        <Suspense>{due && <ByStand shown={byStand.shown} mapped={byStand.mapped} />}</Suspense>
      </div>
      <div ref={watchCharts}>
        {due && <FurtherCharts {...furtherCharts} exportable={exportable && furtherCharts.exportable} />}
      </div>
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
