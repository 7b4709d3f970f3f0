import type { Fault, Note, Place } from '../../../forest/faults';
import { faultText, noteText, placeText } from '../../../messages/input';
import { capitalised } from '../../../messages/language';
import { useText, useVoice } from '../../state/language';
import { partTexts } from './text';

const MOST_SHOWN = 200;

function PlacedList<Item extends Place>({
  items,
  text,
}: {
  readonly items: readonly Item[];
  readonly text: (item: Item) => string;
}) {
  const voice = useVoice();
  const t = useText(partTexts);
  return (
    <ul className="fault-list" tabIndex={items.length > 4 ? 0 : undefined}>
      {items.slice(0, MOST_SHOWN).map((item, index) => {
        // A setting's key means something only to the author of a settings file.
        const where = placeText(voice, item.file ? item : { ...item, setting: undefined });
        return (
          <li key={index}>
            {where && <strong>{item.file ? where : capitalised(where)}: </strong>}
            {text(item)}
          </li>
        );
      })}
      {items.length > MOST_SHOWN && <li>{t.moreFaults(items.length - MOST_SHOWN)}</li>}
    </ul>
  );
}

export function FaultList({ faults }: { readonly faults: readonly Fault[] }) {
  const voice = useVoice();
  return <PlacedList items={faults} text={(fault) => faultText(voice, fault)} />;
}

export function NoteList({ notes }: { readonly notes: readonly Note[] }) {
  const voice = useVoice();
  return <PlacedList items={notes} text={(note) => noteText(voice, note)} />;
}
