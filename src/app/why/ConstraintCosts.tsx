import { requirementText } from '../../messages/diagnosis';
import { capitalised } from '../../messages/language';
import { outcomeTexts } from '../../messages/outcomes';
import { ruleText } from '../../messages/terms';
import { isStrict, type Request } from '../../optimise/outcome';
import { DataTable } from '../parts/DataTable';
import { Busy, Card } from '../parts/layout';
import { useText, useVoice } from '../state/language';
import { useProject } from '../state/project-store';
import { useAnswer } from '../state/questions';
import { useResults, type Results } from '../state/results';
import { whyTexts } from './text';

const hasCosts = ({ noPlan, findings: { settings } }: Results) =>
  noPlan === null && (settings.coneFloor > 0 || settings.rules.length > 0);

export function useConstraintCosts() {
  const settings = useResults((results) => results.findings.settings);
  const scenario = useProject((project) => project.request.scenario);
  const strict = useProject((project) => isStrict(project.request.aim));
  const due = useResults((results) => results.working === null && hasCosts(results));
  const request: Request = { scenario, aim: { kind: 'criterion', criterion: 'npv', strict } };
  return useAnswer('constraintCosts', due ? { key: JSON.stringify(request), input: { settings, request } } : null);
}

export function ConstraintCosts() {
  const voice = useVoice();
  const t = useText(whyTexts);
  const settings = useResults((results) => results.findings.settings);
  const applies = useResults(hasCosts);
  const answer = useConstraintCosts();
  if (!applies) return null;
  if (answer?.status !== 'done')
    return <Card title={t.costs}>{answer ? <p>{outcomeTexts(voice)[answer.status]}</p> : <Busy />}</Card>;

  const { bestNpv, floor, chance, rules, atLeast } = answer.value;
  const rows: { name: string; cost: number; least?: number }[] = [
    ...(floor ? [{ name: requirementText(voice, { kind: 'coneFloor' }, settings), cost: floor.cost }] : []),
    ...(chance === null ? [] : [{ name: t.ofWhichChance, cost: chance }]),
    ...rules.map((cost, index) => ({ name: ruleText(voice, settings.rules[index]), cost, least: atLeast.get(index) })),
  ];
  const costText = ({ cost, least = cost }: (typeof rows)[number]) => {
    if (cost === 0) return t.notBinding;
    return cost - least < 1 ? voice.money(cost) : t.between(voice.fixed(least), voice.money(cost));
  };
  const note = t.costsNote(voice.money(bestNpv));
  return (
    <Card title={t.costs} note={atLeast.size > 0 ? `${note} ${t.neighboursApart}` : note}>
      <DataTable
        rows={rows}
        columns={[
          { label: t.constraint, cell: ({ name }) => capitalised(name) },
          { label: t.npvCost, numeric: true, cell: costText },
        ]}
      />
      {floor && floor.cost > 0 && <p>{t.margin(voice.money(1000 * floor.costPerKg))}</p>}
    </Card>
  );
}
