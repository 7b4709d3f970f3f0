import { requirementText } from '../../../../messages/diagnosis';
import { capitalised } from '../../../../messages/language';
import { outcomeTexts } from '../../../../messages/outcomes';
import { ruleText } from '../../../../messages/terms';
import { DataTable } from '../../../shared/parts/DataTable';
import { Busy, Card } from '../../../shared/parts/layout';
import { hasCosts, useConstraintCosts } from '../../../state/constraint-costs';
import { useText, useVoice } from '../../../state/language';
import { useResults } from '../../../state/results';
import { whyTexts } from './text';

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
