import { harvestM3, netIncome, type Outlook } from '../../../plan/outlook';
import { ChartCard } from '../../shared/charts/ChartCard';
import { ageClassAxis } from '../../shared/charts/group-axes';
import {
  floorSeries,
  groupingOf,
  idealSeries,
  periodAxis,
  standingAxes,
  yearAxis,
} from '../../shared/charts/plan-charts';
import type { ChartData, Series } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import type { WithPlan } from './contenders';
import { compareTexts } from './text';

const axesOf = ({ settings, plan }: WithPlan) =>
  JSON.stringify([
    settings.periods,
    settings.periodYears,
    plan.outlook.ageClasses.map(({ group, toAge }) => [group, toAge]),
  ]);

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
  const today = contenders.find(
    (one) => one.settings.periods === settings.periods && one.settings.periodYears === settings.periodYears,
  );
  if (!today) return null;
  const drawn = contenders.filter((one) => axesOf(one) === axesOf(today));
  const { outlook } = today.plan;
  const overlay = (mark: Series['mark'], values: (own: Outlook) => number[]) =>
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
      ...ageClassAxis(groupingOf({ ...context, settings: today.settings }, outlook), outlook.ageClasses),
      series: [...classes, idealSeries(context, outlook)],
    },
    {
      title: t.netIncome,
      unit: '€',
      ...periodAxis(context),
      series: overlay('line', ({ periods }) => periods.map(netIncome)),
    },
    { ...standingAxes(context, outlook), series: overlay('line', ({ years }) => years.map((year) => year.stockM3)) },
  ];
  return (
    <div className="two-up">
      {charts.map((data, index) => (
        <ChartCard key={index} data={data} exportable={exportable} />
      ))}
    </div>
  );
}
