import { totalAreaHa } from '../../../forest/forest';
import { columnTexts } from '../../../messages/columns';
import { swingLines } from '../../../messages/swings';
import { periodLabel } from '../../../messages/years';
import { harvestM3, sumOf, type PeriodOutlook } from '../../../plan/outlook';
import { ChartTable } from '../../shared/charts/ChartCard';
import { planCharts, standingText } from '../../shared/charts/plan-charts';
import { Plot } from '../../shared/charts/Plot';
import { chartTexts } from '../../shared/charts/text';
import type { MappedPlan } from '../../shared/map/PlanMap';
import { DataTable } from '../../shared/parts/DataTable';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { BlockSections, SpeciesSections } from './BlockSections';
import { Section } from './Section';
import { reportTexts } from './text';

export function OutlookSections({ plan: { outlook }, stands, settings }: MappedPlan) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const notes = useText(chartTexts);
  const labels = useText(columnTexts).columns;
  const startYear = useProject((project) => project.startYear);
  const { periods, years, totals } = outlook;
  const charts = planCharts({ voice, settings, startYear }, outlook);
  const yearly = totals.timber / years.length;
  const leanestYear = startYear + years.findIndex(({ conesKg }) => conesKg === totals.lowestCrop);
  const amounts = [
    { label: labels.cut_area_ha, decimals: 1, value: (period: PeriodOutlook) => period.cutAreaHa },
    { label: labels.final_cut_m3, decimals: 0, value: (period: PeriodOutlook) => period.finalCutM3 },
    { label: labels.thinning_m3, decimals: 0, value: (period: PeriodOutlook) => period.thinningM3 },
  ];
  const perYear = (period: PeriodOutlook) => voice.fixed(harvestM3(period) / settings.periodYears);
  return (
    <>
      <Section title={t.yearlyCut}>
        <p>
          {t.yearlyCutText(
            perYear(periods[0]),
            periodLabel(settings, startYear, 1),
            voice.fixed(yearly),
            voice.fixed(yearly / totalAreaHa(stands), 2),
          )}
        </p>
        <Plot data={charts.harvest} />
        <DataTable
          rows={periods}
          columns={[
            { label: labels.period, cell: (_, index) => periodLabel(settings, startYear, index + 1) },
            ...amounts.map(({ label, decimals, value }) => ({
              label,
              numeric: true,
              cell: (period: PeriodOutlook) => voice.fixed(value(period), decimals),
            })),
            { label: t.perYear, numeric: true, cell: perYear },
          ]}
          totals={[
            t.total,
            ...amounts.map(({ decimals, value }) => voice.fixed(sumOf(periods, value), decimals)),
            voice.fixed(yearly),
          ]}
        />
      </Section>
      <Section title={t.ageClasses}>
        <Plot data={charts.ageClasses} />
        <ChartTable data={charts.ageClasses} />
      </Section>
      <SpeciesSections outlook={outlook} settings={settings} />
      <BlockSections outlook={outlook} settings={settings} />
      <Section title={notes.standing}>
        <Plot data={charts.standing} />
        <p>{standingText({ voice, settings, startYear }, outlook)}</p>
      </Section>
      <Section title={t.cones}>
        <p>{t.conesText(voice.fixed(totals.cones / years.length), voice.fixed(totals.lowestCrop), leanestYear)}</p>
        <Plot data={charts.swings} />
        <p>{swingLines(voice, settings, outlook).join(' ')}</p>
      </Section>
      <Section title={t.cash}>
        <Plot data={charts.cash} />
        <ChartTable data={{ ...charts.cash, xLabel: labels.period }} />
        <p className="help">{notes.cashNote}</p>
      </Section>
    </>
  );
}
