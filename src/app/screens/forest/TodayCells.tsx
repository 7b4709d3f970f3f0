import { totalAreaHa } from '../../../forest/forest';
import type { figuresToday } from '../../../growth/today';
import { sumOf } from '../../../plan/outlook';
import { useText, useVoice } from '../../state/language';
import { forestTexts } from './text';

const COLUMN_PX = 74;
/** Worked out, so they stand apart from the cells that are typed and pasted into, and stay in view. */
const TODAY = [
  ['volumeM3Ha', 0],
  ['basalAreaM2Ha', 1],
  ['conesKgHa', 0],
] as const;
export const TODAY_PX = TODAY.length * COLUMN_PX;
const styleOf = (column: number) => ({ width: COLUMN_PX, right: (TODAY.length - 1 - column) * COLUMN_PX });

export function TodayHeadings() {
  const t = useText(forestTexts);
  return TODAY.map(([name], column) => (
    <th key={name} className="numeric today" style={styleOf(column)}>
      {t.today[name]}
    </th>
  ));
}

interface Land {
  readonly areaHa: number;
  readonly today: ReturnType<typeof figuresToday>;
}

/** A hectare of one stand, or of a stand's parts taken together. */
export function TodayCells({ parts }: { readonly parts: readonly Land[] }) {
  const voice = useVoice();
  const t = useText(forestTexts);
  const wholeHa = totalAreaHa(parts);
  return TODAY.map(([name, decimals], column) => {
    const mean = sumOf(parts, ({ areaHa, today }) => (areaHa / wholeHa) * (today[name]?.value ?? NaN));
    const text = parts.length > 0 && !Number.isNaN(mean) && voice.fixed(mean, decimals);
    return (
      <td key={name} className="numeric today" style={styleOf(column)} aria-readonly>
        {parts.some(({ today }) => today[name]?.estimated) ? <i title={t.estimated}>{text}</i> : text}
      </td>
    );
  });
}
