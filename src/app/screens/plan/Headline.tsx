import { memo } from 'react';
import { horizonYears } from '../../../forest/horizon';
import type { Settings } from '../../../forest/settings';
import { signed } from '../../../messages/language';
import { growersText } from '../../../messages/species';
import { terms, TOTAL_UNITS, totalText } from '../../../messages/terms';
import { sumOf, type Outlook } from '../../../plan/outlook';
import { lookOf, Marked } from '../../shared/parts/palette';
import { useText, useVoice } from '../../state/language';
import { planTexts } from './text';

interface Props {
  readonly outlook: Outlook;
  readonly settings: Settings;
  /** The plan at which a drag began. */
  readonly before: Outlook | undefined;
}

export const Headline = memo(function Headline({ outlook, settings, before }: Props) {
  const voice = useVoice();
  const t = useText(planTexts);
  const { totals, silvicultures } = outlook;
  const areaHa = sumOf(silvicultures, (one) => one.areaHa);
  const names = silvicultures.map(({ name }) => name);
  const gains = silvicultures.map((one, index) => one.areaHa - (before?.silvicultures[index].areaHa ?? 0));
  const gainer = gains.indexOf(Math.max(...gains));
  const details = {
    npv:
      t.perHectare(voice.money(totals.npv / areaHa)) +
      (totals.npvEnd ? t.afterHorizon(voice.money(totals.npvEnd)) : ''),
    timber: t.perYear(totalText(voice, 'timber', totals.timber / horizonYears(settings))),
    cones: t.lowestYear(totalText(voice, 'lowestCrop', totals.lowestCrop)),
  };
  return (
    <dl className="headline">
      {(['npv', 'timber', 'cones'] as const).map((total) => (
        <div key={total} className="card">
          <dt>{terms(voice).totals[total]}</dt>
          {before && (
            <dd className="change">{`${signed(voice, totals[total] - before.totals[total])}\u00a0${TOTAL_UNITS[total]}`}</dd>
          )}
          <dd className="figure" data-total={total}>
            {totalText(voice, total, totals[total])}
          </dd>
          <dd className="help">{details[total]}</dd>
        </div>
      ))}
      <div className="card">
        <dt>{t.land}</dt>
        {before && <dd className="change">{`${names[gainer]} ${signed(voice, gains[gainer])}\u00a0ha`}</dd>}
        <dd className="share-bar" aria-hidden>
          {silvicultures.map((one) => (
            <span
              key={one.name}
              style={{ width: `${(100 * one.areaHa) / areaHa}%`, background: lookOf(one.name, names).colour }}
            />
          ))}
        </dd>
        <dd className="help shares">
          {silvicultures.map((one) => (
            <Marked
              key={one.name}
              look={lookOf(one.name, names)}
            >{`${one.name} ${voice.fixed(one.areaHa, areaHa < 100 ? 1 : 0)}\u00a0ha${growersText(voice, outlook, one.name)}`}</Marked>
          ))}
        </dd>
      </div>
    </dl>
  );
});
