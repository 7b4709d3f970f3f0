import type { ReactNode } from 'react';
import { terms } from '../../../messages/terms';
import { Segmented, Select } from '../parts/inputs';
import { useText, useVoice } from '../../state/language';
import { lookAtBlock } from '../../state/view';
import { controlTexts } from './text';

const MOST_AS_BUTTONS = 6;

export function BlockPicker({
  blocks,
  block,
  children,
}: {
  readonly blocks: readonly { readonly name: string }[];
  readonly block: string | null;
  /** What else narrows the view, and what is said of it. */
  readonly children?: ReactNode;
}) {
  const voice = useVoice();
  const t = useText(controlTexts);
  if (blocks.length === 0 && !children) return null;
  const options = [
    { value: null, label: t.wholeForest },
    ...blocks.map(({ name }) => ({ value: name, label: terms(voice).block(name) })),
  ];
  const Chooser = blocks.length <= MOST_AS_BUTTONS ? Segmented : Select;
  return (
    <div className="actions block-picker">
      {blocks.length > 0 && (
        <Chooser label={t.lookAt} layout="bare" value={block} options={options} onChange={lookAtBlock} />
      )}
      {children}
    </div>
  );
}
