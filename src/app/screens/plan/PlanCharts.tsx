import { memo } from 'react';
import type { BalanceGoal } from '../../../forest/settings';
import { STONE_PINE } from '../../../forest/species-names';
import { provenanceOf } from '../../../messages/assumptions';
import { outcomeTexts } from '../../../messages/outcomes';
import { PRICE_SETTINGS } from '../../../messages/prices';
import { speciesTexts } from '../../../messages/species';
import { swingLines } from '../../../messages/swings';
import type { GoalScales } from '../../../plan/achievement';
import { harvestM3, type Outlook } from '../../../plan/outlook';
import { risesLate, seesawIn } from '../../../plan/warnings';
import { ChartCard } from '../../shared/charts/ChartCard';
import { leadingCharts, planCharts, standingText, type ChartContext } from '../../shared/charts/plan-charts';
import type { ChartData, Series } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { INK } from '../../shared/parts/palette';
import { balanceOf } from './balances';
import { BySpecies } from './BySpecies';
import { GoalMisses } from './GoalMisses';
import { HoldGoal } from './HoldGoal';
import { planTexts } from './text';
import type { Extents } from './use-still-axes';

export interface ChartedPlan extends ChartContext {
  readonly outlook: Outlook;
  /** False for one block or species, since the goals are the whole forest's. */
  readonly whole: boolean;
  readonly extents: Extents | undefined;
  readonly exportable: boolean;
}

function BalanceChart({
  data,
  goal,
  ...charted
}: ChartedPlan & { readonly data: ChartData; readonly goal: BalanceGoal }) {
  const { text, miss } = balanceOf(charted, charted.outlook, goal);
  const note = [
    text,
    ...(goal === 'flow' && risesLate(charted.outlook) ? [outcomeTexts(charted.voice).lateRise] : []),
    ...(goal === 'flow' && seesawIn(charted.outlook) ? [speciesTexts(charted.voice).swingMore] : []),
  ].join(' ');
  const foot = charted.whole && <HoldGoal goal={goal} miss={miss} />;
  return <ChartCard data={data} note={note} exportable={charted.exportable} foot={foot} />;
}

/** Land with no stone pine has no crop to chart. */
const bearsNothing = ({ totals, species }: Outlook) =>
  totals.cones === 0 && species.every(({ name }) => name !== STONE_PINE);

/** `before` is the plan at which a drag began. */
export const LeadingCharts = memo(function LeadingCharts({
  before,
  ...charted
}: ChartedPlan & { readonly before: Outlook | undefined }) {
  const { voice, settings, startYear, outlook, extents, exportable } = charted;
  const charts = leadingCharts(charted, outlook);
  const chartOf = (name: keyof typeof charts, mark: Series['mark'], values?: number[]): ChartData => {
    const ghosts = values ? [{ label: chartTexts(voice).before, colour: INK.before, mark, values, ghost: true }] : [];
    // A line goes under the plan's own, and a level over its bars.
    const series = mark === 'line' ? [...ghosts, ...charts[name].series] : [...charts[name].series, ...ghosts];
    return { ...charts[name], series, alsoCover: extents?.[name] };
  };
  const { years, totals } = outlook;
  const leanest = planTexts(voice).leanest(
    voice.fixed(totals.lowestCrop),
    startYear + years.findIndex(({ conesKg }) => conesKg === totals.lowestCrop),
    settings.coneFloor > 0 ? voice.percent(totals.lowestCrop / settings.coneFloor - 1, 0) : undefined,
  );
  return (
    <div className="leading-charts">
      <BalanceChart {...charted} goal="flow" data={chartOf('harvest', 'level', before?.periods.map(harvestM3))} />
      <BalanceChart
        {...charted}
        goal="regulation"
        data={chartOf(
          'ageClasses',
          'level',
          before?.ageClasses.map(({ endHa }) => endHa),
        )}
      />
      {bearsNothing(outlook) ? (
        <ChartCard
          data={planCharts(charted, outlook).standing}
          note={chartTexts(voice).noCones}
          exportable={exportable}
          foot={null}
        />
      ) : (
        <ChartCard
          data={chartOf(
            'cones',
            'line',
            before?.years.map(({ conesKg }) => conesKg),
          )}
          note={leanest}
          exportable={exportable}
          foot={null}
        />
      )}
    </div>
  );
});

export const FurtherCharts = memo(function FurtherCharts({
  goalScales,
  ...charted
}: ChartedPlan & { readonly goalScales: GoalScales | undefined }) {
  const { voice, settings, outlook, whole, extents, exportable } = charted;
  const t = chartTexts(voice);
  const charts = planCharts(charted, outlook);
  const pricesAreOurs = PRICE_SETTINGS.some((key) => provenanceOf(settings, key) === 'ours');
  const notes = [
    ['swings', swingLines(voice, settings, outlook).join(' ')],
    ['standing', standingText(charted, outlook)],
    ['cash', pricesAreOurs ? `${t.cashNote} ${t.pricesAreOurs}` : t.cashNote],
  ] as const;
  return (
    <div className="chart-grid">
      {outlook.species.length > 1 && <BySpecies {...charted} />}
      {whole && <GoalMisses totals={outlook.totals} goalScales={goalScales} exportable={exportable} />}
      <BalanceChart {...charted} goal="inventory" data={{ ...charts.stock, alsoCover: extents?.stock }} />
      {notes.slice(bearsNothing(outlook) ? 2 : 0).map(([name, note]) => (
        <ChartCard
          key={name}
          data={{ ...charts[name], alsoCover: extents?.[name] }}
          note={note}
          exportable={exportable}
        />
      ))}
    </div>
  );
});
