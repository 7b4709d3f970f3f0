import { useState } from 'react';
import { outlookFields } from '../../../files/export/plan-sheets';
import { field, sheetOf } from '../../../files/export/sheet';
import { MIXED } from '../../../forest/forest';
import { classicScenarios } from '../../../forest/scenarios';
import { outcomeTexts, proofText } from '../../../messages/outcomes';
import { verdictOf } from '../../../messages/verdict';
import { isSolved } from '../../../optimise/outcome';
import { standsThatDiffer } from '../../../plan/differences';
import { CsvButton } from '../../shared/charts/ChartCard';
import { Controls } from '../../shared/controls/Controls';
import { Card, Pending } from '../../shared/parts/layout';
import { NoPlanPanel } from '../../shared/parts/NoPlanPanel';
import { Marked } from '../../shared/parts/palette';
import { TotalsTable } from '../../shared/parts/TotalsTable';
import { useText, useVoice } from '../../state/language';
import { scenariosOfProject, useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import { AgainstClassic } from './AgainstClassic';
import { hasPlan, plannedForest, useContenders, type Contender, type WithPlan } from './contenders';
import { Differences } from './Differences';
import { OverlaidCharts } from './OverlaidCharts';
import { Pins } from './Pins';
import { compareTexts } from './text';

function Heading({ contender: { look, label, pending, outcome, unmet } }: { readonly contender: Contender }) {
  const voice = useVoice();
  const doubt =
    outcome &&
    outcome.status !== 'optimal' &&
    outcome.status !== 'classic' &&
    (isSolved(outcome) ? proofText(voice, outcome) : outcomeTexts(voice)[outcome.status]);
  return (
    <>
      <Marked look={look}>{label}</Marked>
      {pending ? <small>…</small> : doubt && <small>{doubt}</small>}
      {unmet?.length ? (
        <small className="run-down">⚠ {compareTexts(voice).unmetMark(unmet.includes('cone floor'))}</small>
      ) : null}
    </>
  );
}

function Verdicts({ scenarios }: { readonly scenarios: readonly WithPlan[] }) {
  const voice = useVoice();
  const t = useText(compareTexts);
  const mixed = scenarios.find(({ name }) => name === MIXED);
  if (!mixed) return null;
  const verdict = (other: WithPlan) => {
    const [ours, theirs] = [mixed, other].map(({ plan }) => plan.outlook.totals);
    // Totals that differ spare the comparison of every stand.
    const identical =
      Math.abs(ours.npv - theirs.npv) < 1 && standsThatDiffer(plannedForest(mixed), plannedForest(other)).length === 0;
    return identical ? t.identicalTo(other.name) : verdictOf(voice, ours, theirs, other.name);
  };
  return scenarios
    .filter((other) => other !== mixed)
    .map((other) => (
      <p key={other.name} className="verdict">
        {verdict(other)}
      </p>
    ));
}

function Comparison() {
  const t = useText(compareTexts);
  const [picked, setPicked] = useState<string>();
  const classicUnder = useProject((project) => {
    const offered = classicScenarios(scenariosOfProject(project));
    return [picked, project.request.scenario].find((name) => offered.includes(name ?? '')) ?? offered[0];
  });
  const contenders = useContenders(classicUnder);
  const working = useResults((results) => results.working !== null);
  const planned = contenders.filter(hasPlan);
  const complete = !working && contenders.every(({ pending }) => !pending);
  const silvicultures = [...new Set(planned.flatMap(({ plan }) => plan.outlook.silvicultures.map(({ name }) => name)))];
  const sheet = () =>
    sheetOf('compare', contenders, [
      field('scenario', ({ name }) => name.trim()),
      ...outlookFields<Contender>(silvicultures, ({ plan }) => plan?.outlook),
    ]);
  return (
    <div className="stack" data-complete={complete}>
      <Card
        title={t.sideBySide}
        note={t.sideBySideNote}
        actions={complete && <CsvButton title={t.sideBySide} sheet={sheet} />}
      >
        <TotalsTable
          label={t.sideBySide}
          columns={contenders.map((one) => ({
            heading: <Heading contender={one} />,
            outlook: one.plan?.outlook,
            settings: one.settings,
          }))}
        />
        <Verdicts scenarios={planned.filter((one) => !one.pin && !one.classicUnder)} />
        {!complete && <Pending />}
      </Card>
      <AgainstClassic planned={planned} silviculture={classicUnder} onSilviculture={setPicked} />
      {contenders.map(
        ({ name, label, outcome, settings }) =>
          outcome &&
          !isSolved(outcome) && <NoPlanPanel key={name} prefix={label} noPlan={outcome} settings={settings} />,
      )}
      <OverlaidCharts contenders={planned} exportable={complete} />
      <Pins contenders={contenders} />
      {planned.length > 1 && <Differences contenders={planned} />}
    </div>
  );
}

export default function CompareScreen() {
  return (
    <div className="with-controls">
      <Controls />
      <Comparison />
    </div>
  );
}
