import { memo, useMemo, useState } from 'react';
import { provenanceOf } from '../../messages/assumptions';
import { PRICE_SETTINGS, priceTexts } from '../../messages/prices';
import { swingLines, undervaluesCones } from '../../messages/swings';
import type { GoalScales } from '../../plan/achievement';
import { ChartCard } from '../charts/ChartCard';
import { planCharts, standingText } from '../charts/plan-charts';
import { extentOf } from '../charts/series';
import { chartTexts } from '../charts/text';
import { useText, useVoice } from '../state/language';
import { useProject } from '../state/project-store';
import { useResults } from '../state/results';
import { hrefOf } from '../state/view';
import type { PlanInView } from './block-view';
import { FirstPeriod } from './FirstPeriod';
import { GoalMisses } from './GoalMisses';
import { Headline } from './Headline';

const CHARTS = ['harvest', 'cones', 'ageClasses', 'standing', 'cash', 'stock'] as const;

interface Props extends PlanInView {
  readonly scenario: string;
  readonly goalScales: GoalScales | undefined;
  readonly exportable: boolean;
}

export const PlanCharts = memo(function PlanCharts({ scenario, goalScales, exportable, block, ...mapped }: Props) {
  const voice = useVoice();
  const t = useText(chartTexts);
  const startYear = useProject((project) => project.startYear);
  const { plan, settings } = mapped;
  const charts = planCharts({ voice, settings, startYear }, plan.outlook);

  // The axes cover every plan along the slider, so that they hold still while it is dragged.
  const candidates = useResults(({ findings }) =>
    findings.explored.has(scenario) && goalScales ? findings.frontiers.get(scenario)?.candidates : undefined,
  );
  const extents = useMemo(() => {
    const all = candidates?.map((candidate) => planCharts({ voice, settings, startYear }, candidate.plan.outlook));
    return all && CHARTS.map((name) => all.flatMap((ofPlan) => extentOf(ofPlan[name])));
  }, [candidates, voice, settings, startYear]);

  // They hold still after an edit too, until the plans along the slider are known again.
  const [held, setHeld] = useState(extents);
  if (extents && extents !== held) setHeld(extents);

  const pricesAreOurs = PRICE_SETTINGS.some((key) => provenanceOf(settings, key) === 'ours');
  const notes: Partial<Record<string, string>> = {
    cones: swingLines(voice, settings, plan.outlook).join(' '),
    standing: standingText({ voice, settings, startYear }, plan.outlook),
    cash: pricesAreOurs ? `${t.cashNote} ${t.pricesAreOurs}` : t.cashNote,
  };
  return (
    <>
      <Headline outlook={plan.outlook} settings={settings} />
      {undervaluesCones(settings, plan.outlook) && (
        <p className="help price-note">
          {priceTexts(voice).cheapCones} <a href={hrefOf('assumptions')}>{t.setPrices}</a>
        </p>
      )}
      <FirstPeriod {...mapped} />
      <div className="chart-grid">
        {block === null && <GoalMisses totals={plan.outlook.totals} goalScales={goalScales} exportable={exportable} />}
        {CHARTS.map((name, index) => (
          <ChartCard
            key={name}
            data={{ ...charts[name], alsoCover: goalScales && block === null ? held?.[index] : undefined }}
            note={notes[name]}
            exportable={exportable}
          />
        ))}
      </div>
    </>
  );
});
