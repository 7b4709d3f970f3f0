import { sumOf } from '../../../plan/outlook';
import type { Programme } from '../../../plan/programme/audit';
import { totalsOfJobs } from '../../../plan/programme/totals';
import { useText, useVoice } from '../../state/language';
import { programmeScreenTexts } from './text';

/** The programme's own figures. */
export function Totals({
  programme: { jobs, conesKg, yearCount },
  conePrice,
}: {
  readonly programme: Programme;
  readonly conePrice: number;
}) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const { volumeM3, income, cost, net } = totalsOfJobs(jobs);
  const cuts = jobs.filter(({ kind }) => kind === 'final cut');
  const coneIncome = conePrice * conesKg.programme;
  const yearly = (amount: number, unit: string) => t.aYear(`${voice.fixed(amount / yearCount)}\u00a0${unit}`);
  const figures = [
    ['income', '€', net + coneIncome, t.incomeParts(voice.fixed(income), voice.fixed(coneIncome), voice.fixed(cost))],
    ['timber', 'm³', volumeM3, yearly(volumeM3, 'm³')],
    ['cones', 'kg', conesKg.programme, yearly(conesKg.programme, 'kg')],
    ['regenerated', 'ha', sumOf(cuts, ({ areaHa }) => areaHa), t.inCuts(cuts.length, jobs.length)],
  ] as const;
  return (
    <dl className="programme-totals">
      {figures.map(([name, unit, value, detail]) => (
        <div key={name}>
          <dt className="help">{t.totals[name]}</dt>
          <dd data-total={name}>{`${voice.fixed(value)}\u00a0${unit}`}</dd>
          <dd className="help">{detail}</dd>
        </div>
      ))}
    </dl>
  );
}
