import { speciesTemplate } from '../../../files/export/templates';
import { noteText } from '../../../messages/input';
import type { Register } from '../../../project/register';
import { speciesNotes } from '../../../project/species-notes';
import { useText, useVoice } from '../../state/language';
import { downloadSheet } from '../parts/csv-style';
import { standTexts } from './text';

/** What is planned besides stone pine; and what is not, with the table that would bring it in. */
export function SpeciesSummary({ register }: { readonly register: Register }) {
  const voice = useVoice();
  const t = useText(standTexts);
  const notes = speciesNotes(register);
  const planned = notes.filter(({ code }) => code === 'speciesPlanned');
  return (
    <>
      {planned.length > 0 && <p>{[...planned.map((note) => noteText(voice, note)), t.ownTerms].join(' ')}</p>}
      {notes.slice(planned.length).map((note) => (
        <p key={note.code}>
          {noteText(voice, note)}{' '}
          {note.code === 'speciesLeftOut' && (
            <button type="button" className="link" onClick={() => downloadSheet(speciesTemplate(register))}>
              {t.speciesTemplate}
            </button>
          )}
        </p>
      ))}
    </>
  );
}
