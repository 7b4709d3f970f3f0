import { field, sheetOf } from '../../../files/export/sheet';
import { CRITERIA, GOALS, type Goal } from '../../../forest/settings';
import { columnTexts } from '../../../messages/columns';
import { terms, TOTAL_UNITS, totalFigure, totalText } from '../../../messages/terms';
import { byGoal, deviationOf, type GoalScales } from '../../../plan/achievement';
import type { Totals } from '../../../plan/outlook';
import { CsvButton } from '../../shared/charts/ChartCard';
import { Card } from '../../shared/parts/layout';
import { useText, useVoice } from '../../state/language';
import { planTexts } from './text';

/** The bars' full width, unless a goal is missed by more. */
const USUAL_WORST_MISS = 0.4;

function CriteriaTable({ totals }: { readonly totals: Totals }) {
  const voice = useVoice();
  return (
    <table className="data">
      <tbody>
        {CRITERIA.map((criterion) => (
          <tr key={criterion}>
            <th scope="row">{terms(voice).totals[criterion]}</th>
            <td className="numeric">{totalText(voice, criterion, totals[criterion])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  readonly totals: Totals;
  /** Missing when one criterion was optimised, and there are no goals to miss. */
  readonly goalScales: GoalScales | undefined;
  readonly exportable: boolean;
}

export function GoalMisses({ totals, goalScales, exportable }: Props) {
  const voice = useVoice();
  const t = useText(planTexts);
  const { aims } = useText(terms);
  const { columns } = useText(columnTexts);
  if (!goalScales)
    return (
      <Card title={t.totals}>
        <CriteriaTable totals={totals} />
      </Card>
    );

  const misses = byGoal((goal) => deviationOf(totals, goalScales, goal));
  const shares = byGoal((goal) => misses[goal] / goalScales.sizes[goal]);
  const widest = Math.max(USUAL_WORST_MISS, ...Object.values(shares));
  const sheet = () =>
    sheetOf<Goal>(t.goals, GOALS, [
      field(columns.goal, (goal) => aims[goal]),
      field(columns.deviation, (goal) => misses[goal], 4),
      field(columns.unit, (goal) => TOTAL_UNITS[goal]),
      field('%', (goal) => 100 * shares[goal], 4),
    ]);
  return (
    <Card title={t.goals} actions={exportable && <CsvButton title={t.goals} sheet={sheet} />} className="chart-card">
      <table className="misses">
        <tbody>
          {GOALS.map((goal) => {
            const met = totalFigure(voice, goal, misses[goal]) === totalFigure(voice, goal, 0);
            // A size of 1 stands in for one that is zero, of which no share can be taken.
            const hasShare = goalScales.sizes[goal] !== 1;
            return (
              <tr key={goal}>
                <th scope="row" title={t.inPaper(t.paperTerms[goal])}>
                  {aims[goal]} {goalScales.weights[goal] === 0 && <small>({t.dropped})</small>}
                </th>
                <td className="miss-bar" aria-hidden>
                  <span style={{ width: `${(100 * shares[goal]) / widest}%` }} />
                </td>
                <td className="numeric">
                  <b>{met ? t.met : hasShare && `${voice.fixed(100 * shares[goal], 1)}\u00a0%`}</b>
                </td>
                <td className="numeric unit">{!met && totalText(voice, goal, misses[goal])}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="help">{t.goalsNote}</p>
    </Card>
  );
}
