import { runsSheet } from '../../../files/export/comparison-sheets';
import { CRITERIA } from '../../../forest/settings';
import { silviculturesOf } from '../../../growth/source';
import { outcomeTexts, proofText } from '../../../messages/outcomes';
import { scenarioText, terms } from '../../../messages/terms';
import { isSolved, type Request } from '../../../optimise/outcome';
import { CsvButton } from '../../shared/charts/ChartCard';
import { Card, Pending } from '../../shared/parts/layout';
import { NoPlanPanel } from '../../shared/parts/NoPlanPanel';
import { TotalsTable } from '../../shared/parts/TotalsTable';
import { useText, useVoice } from '../../state/language';
import { changeRequest, useProject } from '../../state/project-store';
import { useOutcomes } from '../../state/questions';
import { useResults } from '../../state/results';
import { goTo } from '../../state/view';
import { tradeOffTexts } from './text';

export function PayoffMatrix() {
  const voice = useVoice();
  const t = useText(tradeOffTexts);
  const { source, settings } = useResults((results) => results.inputs);
  const scenario = useProject((project) => project.request.scenario);
  const requests = CRITERIA.map((criterion): Request => ({
    scenario,
    aim: { kind: 'criterion', criterion, strict: false },
  }));
  const outcomes = useOutcomes(requests);
  const title = t.payoff(scenarioText(voice, scenario));
  const first = outcomes.at(0);
  if (first?.status === 'infeasible' || first?.status === 'refused')
    return <NoPlanPanel prefix={title} noPlan={first} settings={settings} />;

  const runs = outcomes.flatMap((outcome, index) =>
    outcome ? [{ labels: { scenario, optimised: CRITERIA[index] }, outcome }] : [],
  );
  const columns = outcomes.map((outcome, index) => {
    const name = terms(voice).aims[CRITERIA[index]];
    const open = () => {
      changeRequest(requests[index]);
      goTo('plan');
    };
    const heading = (
      <>
        <button type="button" className="link" aria-label={t.openPlan(name)} onClick={open}>
          {name}
        </button>
        {outcome && outcome.status !== 'optimal' && (
          <small>{isSolved(outcome) ? proofText(voice, outcome) : outcomeTexts(voice)[outcome.status]}</small>
        )}
      </>
    );
    return { heading, outlook: outcome && isSolved(outcome) ? outcome.plan.outlook : undefined };
  });
  const complete = runs.length === CRITERIA.length;
  return (
    <Card
      title={title}
      note={t.payoffNote}
      className="payoff"
      actions={complete && <CsvButton title={title} sheet={() => runsSheet('payoff', runs, silviculturesOf(source))} />}
    >
      <TotalsTable label={title} columns={columns} markWorst />
      {!complete && <Pending>{t.progress(runs.length, CRITERIA.length)}</Pending>}
    </Card>
  );
}
