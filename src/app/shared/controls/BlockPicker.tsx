import { terms } from '../../../messages/terms';
import { Segmented, Select } from '../parts/inputs';
import { useText, useVoice } from '../../state/language';
import { lookAtBlock } from '../../state/view';
import { controlTexts } from './text';

const MOST_AS_BUTTONS = 6;

export function BlockPicker({
  blocks,
  block,
  note,
}: {
  readonly blocks: readonly { readonly name: string; readonly areaHa?: number }[];
  readonly block: string | null;
  /** Says what of the plan is still the whole forest's. */
  readonly note?: boolean;
}) {
  const voice = useVoice();
  const t = useText(controlTexts);
  if (blocks.length === 0) return null;
  const options = [
    { value: null, label: t.wholeForest },
    ...blocks.map(({ name }) => ({ value: name, label: terms(voice).block(name) })),
  ];
  const Chooser = blocks.length <= MOST_AS_BUTTONS ? Segmented : Select;
  const areaHa = blocks.find(({ name }) => name === block)?.areaHa;
  return (
    <div className="actions block-picker">
      <Chooser label={t.lookAt} layout="bare" value={block} options={options} onChange={lookAtBlock} />
      {note && areaHa !== undefined && <p className="help">{t.blockNote(voice.number(areaHa, 1))}</p>}
    </div>
  );
}
