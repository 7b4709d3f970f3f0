import type { Stand } from '../../../../forest/forest';
import { countWhole } from '../../../../forest/parts';
import { dissentText, firmnessTexts, rangeText } from '../../../../messages/firmness';
import type { Piece } from '../../../../plan/plan';
import { Busy } from '../../../shared/parts/layout';
import { useText, useVoice } from '../../../state/language';
import type { Firmness } from '../../../state/firmness';

function Unfinished({ status }: { readonly status: 'none' | 'working' | 'unknown' }) {
  const t = useText(firmnessTexts);
  return status === 'working' ? <Busy>{t.working}</Busy> : status === 'unknown' && <p>{t.unknown}</p>;
}

/** For the stands that have these pieces. It keeps its height while it is worked out. */
export function FirmnessSummary({
  firmness,
  stands,
  pieces,
}: {
  readonly firmness: Firmness;
  readonly stands: readonly Stand[];
  readonly pieces: readonly Piece[];
}) {
  const voice = useVoice();
  const t = useText(firmnessTexts);
  if (firmness.status === 'none') return null;
  const done = firmness.status === 'done' ? firmness : undefined;
  const inView = new Set(pieces.map(({ stand }) => stand));
  const close = stands.filter((_, index) => inView.has(index) && done?.dissents[index].length);
  const [allCount, closeCount] = [stands.filter((_, index) => inView.has(index)), close].map(countWhole);
  const areaHa = close.reduce((sum, stand) => sum + stand.areaHa, 0);
  return (
    <div className="firmness help">
      {firmness.status === 'done' ? (
        <p>
          <strong>{t.summary(allCount - closeCount, closeCount, voice.number(areaHa, 0))}</strong>{' '}
          {rangeText(voice, firmness.trials)} {firmness.trials.some(({ keptFloor }) => !keptFloor) && t.floorLifted}
        </p>
      ) : (
        <Unfinished status={firmness.status} />
      )}
    </div>
  );
}

/** For one stand: that its silviculture holds, or what would change it. */
export function StandFirmness({ firmness, index }: { readonly firmness: Firmness; readonly index: number }) {
  const voice = useVoice();
  const t = useText(firmnessTexts);
  if (firmness.status !== 'done') return <Unfinished status={firmness.status} />;
  const dissents = firmness.dissents[index];
  return (
    <p>
      <strong>{dissents.length === 0 ? t.verdicts.firm : t.verdicts.close}.</strong>{' '}
      {dissents.length === 0
        ? `${t.holds} ${rangeText(voice, firmness.trials)}`
        : dissentText(voice, index, dissents, firmness.trials)}
    </p>
  );
}
