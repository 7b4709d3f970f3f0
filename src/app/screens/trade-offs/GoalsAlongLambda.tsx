import { useMemo } from 'react';
import { GOALS } from '../../../forest/settings';
import { terms, TOTAL_UNITS } from '../../../messages/terms';
import { lambdaAt, planAt, stopOf, STOPS } from '../../../optimise/frontier/frontier';
import { ChartCard } from '../../shared/charts/ChartCard';
import type { Series } from '../../shared/charts/series';
import { Pending } from '../../shared/parts/layout';
import { lookOf } from '../../shared/parts/palette';
import { useText, useVoice } from '../../state/language';
import { scenariosIn } from '../../../growth/source';
import { setAim, useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import { tradeOffTexts } from './text';

export function GoalsAlongLambda() {
  const voice = useVoice();
  const t = useText(tradeOffTexts);
  const frontiers = useResults((results) => results.findings.frontiers);
  const explored = useResults((results) => results.findings.explored);
  const source = useResults((results) => results.findings.source);
  const settings = useResults((results) => results.findings.settings);
  const scenarios = useMemo(() => scenariosIn(source, settings), [source, settings]);
  const aim = useProject((project) => project.request.aim);
  const lines = useMemo(() => {
    return scenarios.flatMap((scenario) => {
      const frontier = frontiers.get(scenario);
      return frontier
        ? [
            {
              scenario,
              look: lookOf(scenario, scenarios),
              totals: STOPS.map((stop) => planAt(frontier, stop).plan.outlook.totals),
            },
          ]
        : [];
    });
  }, [scenarios, frontiers]);
  const scenarioCount = scenarios.length;
  const complete = explored.size === scenarioCount;
  if (complete && lines.length === 0) return null;

  const places = STOPS.map((stop) => voice.fixed(lambdaAt(stop), 2));
  const axis = {
    xLabel: t.lambdaAxis,
    places,
    ticks: places.map((place, stop) => (stop % 25 === 0 ? place : null)),
    current: aim.kind === 'goals' ? stopOf(aim.lambda) : undefined,
    onPick: (stop: number) => setAim({ kind: 'goals', lambda: lambdaAt(stop) }),
  };
  return (
    <section className="stack" aria-label={t.alongLambda}>
      <div>
        <h2>{t.alongLambda}</h2>
        <p className="help">{t.alongLambdaNote}</p>
      </div>
      {!complete && <Pending>{t.progress(explored.size, scenarioCount)}</Pending>}
      <div className="three-up">
        {(lines.length > 0 ? GOALS : []).map((goal) => {
          const series = lines.map(({ scenario, look, totals }): Series => ({
            label: scenario,
            ...look,
            mark: 'line',
            values: totals.map((one) => one[goal]),
          }));
          return (
            <ChartCard
              key={goal}
              exportable={complete}
              data={{ title: terms(voice).totals[goal], unit: TOTAL_UNITS[goal], zoomed: true, ...axis, series }}
            />
          );
        })}
      </div>
    </section>
  );
}
