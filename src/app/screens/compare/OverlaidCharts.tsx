import { harvestM3, netIncome, type Outlook } from '../../../plan/outlook';
import { ChartCard } from '../../shared/charts/ChartCard';
import { floorSeries, idealSeries, periodAxis, standingAxes, yearAxis } from '../../shared/charts/plan-charts';
import type { ChartData, Series } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { ageClassLabels } from '../../shared/parts/labels';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import type { WithPlan } from './contenders';
import { compareTexts } from './text';

const AXIS_SETTINGS = ['periods', 'periodYears', 'ageClasses', 'ageClassYears'] as const;

export function OverlaidCharts({
  contenders,
  exportable,
}: {
  readonly contenders: readonly WithPlan[];
  readonly exportable: boolean;
}) {
  const voice = useVoice();
  const t = { ...useText(chartTexts), ...useText(compareTexts) };
  const settings = useResults((results) => results.findings.settings);
  const context = { voice, settings, startYear: useProject((project) => project.startYear) };
  // A plan pinned with other periods or age classes cannot share these axes.
  const drawn = contenders.filter((one) => AXIS_SETTINGS.every((key) => one.settings[key] === settings[key]));
  if (drawn.length === 0) return null;
  const overlay = (mark: Series['mark'], values: (outlook: Outlook) => number[]) =>
    drawn.map(({ name, look, plan }): Series => ({
      label: name.trim(),
      colour: look.colour,
      dash: look.dash,
      mark,
      values: values(plan.outlook),
    }));
  const classes = overlay('bar', ({ ageClasses }) => ageClasses.map((one) => one.endHa));
  const charts: ChartData[] = [
    {
      title: t.harvest,
      unit: 'm³',
      ...periodAxis(context),
      series: overlay('line', ({ periods }) => periods.map(harvestM3)),
    },
    {
      title: t.cones,
      unit: 'kg',
      ...yearAxis(context),
      series: [...overlay('line', ({ years }) => years.map((year) => year.conesKg)), ...floorSeries(context)],
    },
    {
      title: t.ageClassesAtEnd,
      unit: 'ha',
      decimals: 1,
      xLabel: t.age,
      places: ageClassLabels(settings),
      series: [...classes, idealSeries(context, drawn[0].plan.outlook)],
    },
    {
      title: t.netIncome,
      unit: '€',
      ...periodAxis(context),
      series: overlay('line', ({ periods }) => periods.map(netIncome)),
    },
    { ...standingAxes(context), series: overlay('line', ({ years }) => years.map((year) => year.stockM3)) },
  ];
  return (
    <div className="two-up">
      {charts.map((data, index) => (
        <ChartCard key={index} data={data} exportable={exportable} />
      ))}
    </div>
  );
}
