import { netIncome } from '../../plan/outlook';
import type { MappedPlan } from '../map/PlanMap';
import { periodLabel } from '../parts/labels';
import { Card } from '../parts/layout';
import { useText, useVoice } from '../state/language';
import { useProject } from '../state/project-store';
import { finalPlan, useResults } from '../state/results';
import { openDialog, select } from '../state/view';
import { planTexts } from './text';

const MOST_NAMED = 6;

export function PinButton() {
  const ready = useResults((results) => finalPlan(results) !== null);
  return (
    <button type="button" className="small" disabled={!ready} onClick={() => openDialog({ name: 'pin' })}>
      {useText(planTexts).pin}
    </button>
  );
}

export function FirstPeriod({ plan, stands, settings }: MappedPlan) {
  const voice = useVoice();
  const t = useText(planTexts);
  const startYear = useProject((project) => project.startYear);
  const [period] = plan.outlook.periods;
  const felled = [...new Set(plan.pieces.filter(({ cuts }) => cuts[0] === 1).map(({ stand }) => stands[stand].id))];
  const reveal = (id: string) => {
    select(id);
    requestAnimationFrame(() => document.querySelector('.by-stand')?.scrollIntoView({ block: 'start' }));
  };
  return (
    <Card title={t.firstPeriod(periodLabel(settings, startYear, 1))} actions={<PinButton />} className="first-period">
      <p>
        {felled.length === 0
          ? t.fellNothing
          : (settings.shelterwood ? t.fellFirst : t.fell)(
              voice.fixed(period.cutAreaHa, 1),
              voice.fixed(period.finalCutM3),
              felled.length,
            )}{' '}
        {felled.slice(0, MOST_NAMED).map((id) => (
          <button key={id} type="button" className="stand-chip" onClick={() => reveal(id)}>
            {id}
          </button>
        ))}
        {felled.length > MOST_NAMED && t.andMore(felled.length - MOST_NAMED)}
      </p>
      <p>
        {[
          ...(period.thinningM3 > 0 ? [t.thin(voice.fixed(period.thinningM3))] : []),
          ...(period.conesKg > 0 ? [t.gather(voice.fixed(period.conesKg / settings.periodYears))] : []),
          t.earn(voice.money(netIncome(period) / settings.periodYears)),
        ].join(' ')}
      </p>
    </Card>
  );
}
