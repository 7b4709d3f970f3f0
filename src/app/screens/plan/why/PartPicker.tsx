import type { Stand } from '../../../../forest/forest';
import { speciesAmong, speciesOfStand } from '../../../../forest/species';
import { partedTexts, partsText } from '../../../../messages/parts';
import { speciesLabel } from '../../../../messages/species';
import { Segmented } from '../../../shared/parts/inputs';
import { useParted } from '../../../shared/stands/use-parted';
import { useVoice } from '../../../state/language';
import { select } from '../../../state/view';

/** A click on the map picks one part of a stand, and this leads to the others. */
export function PartPicker({ stands, id }: { readonly stands: readonly Stand[]; readonly id: string }) {
  const voice = useVoice();
  const whole = useParted(stands).get(id);
  if (!whole) return null;
  const isMixed = speciesAmong(whole.planned).length > 1;
  const options = whole.planned.map((part) => ({
    value: part.id,
    label: isMixed ? `${part.id} · ${speciesLabel(voice, speciesOfStand(part))}` : part.id,
  }));
  const label = partedTexts(voice).partsOf(whole.id);
  return <Segmented label={label} help={partsText(voice, whole)} value={id} options={options} onChange={select} />;
}
