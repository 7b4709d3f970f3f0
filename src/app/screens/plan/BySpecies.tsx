import { type Rule } from '../../../forest/settings';
import { seesawLines, speciesTexts } from '../../../messages/species';
import { ChartCard } from '../../shared/charts/ChartCard';
import { speciesCharts, type ChartContext } from '../../shared/charts/plan-charts';
import { WhatIf } from '../../shared/controls/WhatIf';
import { Card } from '../../shared/parts/layout';
import { SpeciesTable } from '../../shared/parts/SpeciesTable';
import type { Outlook } from '../../../plan/outlook';
import { planTexts } from './text';

/** Against the last period and not the first, since a young species starts with little to cut. */
const STEADY_SHARE = 0.25;

interface Props extends ChartContext {
  readonly outlook: Outlook;
  readonly whole: boolean;
  readonly exportable: boolean;
}

export function BySpecies({ outlook, whole, exportable, ...context }: Props) {
  const { voice, settings } = context;
  const t = speciesTexts(voice);
  const species = outlook.species.map(({ name }) => name);
  const rule: Rule = { rule: 'flow', measure: 'volume', tolerance: STEADY_SHARE, relativeTo: 'previous', species };
  const isRuled = settings.rules.some((one) => one.rule === 'flow' && one.species);
  return (
    <>
      <Card title={t.bySpecies} className="by-species">
        <SpeciesTable species={outlook.species} />
        {seesawLines(voice, outlook).map((text) =>
          whole && !isRuled ? (
            <WhatIf
              key="offer"
              reason={`${text} ${t.steadied(voice.percent(STEADY_SHARE, 0))}`}
              label={planTexts(voice).addRule}
              changes={{ rules: [...settings.rules, rule] }}
            />
          ) : (
            <p key="fact">{text}</p>
          ),
        )}
      </Card>
      {speciesCharts(context, outlook).map((data) => (
        <ChartCard key={data.title} data={data} exportable={exportable} />
      ))}
    </>
  );
}
