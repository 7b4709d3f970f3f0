import type { PartedStand } from '../../../forest/parts';
import { partsText } from '../../../messages/parts';
import { useVoice } from '../../state/language';

/** The line that heads a stand's parts: its name, and across `span` more columns what it is made of. */
export function WholeCells({ whole, span }: { readonly whole: PartedStand; readonly span: number }) {
  const text = partsText(useVoice(), whole);
  return (
    <>
      <th scope="row">{whole.id}</th>
      <td colSpan={span} title={text}>
        {text}
      </td>
    </>
  );
}
