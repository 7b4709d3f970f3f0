import type { Note } from '../../../forest/faults';
import { totalAreaHa } from '../../../forest/forest';
import { leftOutAreaHa, type Register } from '../../../project/register';
import { leftOutTexts } from '../../../messages/left-out';
import { standFields } from '../stands/stand-fields';
import { DataTable } from '../parts/DataTable';
import { NoteList } from '../parts/FaultList';
import { Scroller } from '../parts/layout';
import { useText, useVoice } from '../../state/language';
import { standTexts } from '../stands/text';
import { answersTo } from './answers';
import { importTexts } from './text';

const ROWS_SHOWN = 6;

/** The figures by which a forester knows their forest. */
export function useSummary(register: Register | undefined, stockM3 = 0): string {
  const voice = useVoice();
  const t = useText(importTexts);
  if (!register) return '';
  const { stands, leftOut, shapes } = register;
  const areaHa = totalAreaHa(stands);
  const mapped = stands.filter(({ id }) => shapes.has(id)).length;
  return [
    standTexts(voice).summary(stands.length, voice.number(areaHa, 2)) +
      (mapped > 0 ? `, ${t.withPolygons(mapped)}` : ''),
    t.stock(voice.number(stockM3, 0), voice.number(stockM3 / areaHa, 0)),
    ...(leftOut.length > 0
      ? [leftOutTexts(voice).summary(leftOut.length, voice.number(leftOutAreaHa(leftOut), 2))]
      : []),
  ].join(' · ');
}

/** What was assumed, and what looks odd. Questions and skipped rows are shown with their table. */
export function ImportNotes({ notes }: { readonly notes: readonly Note[] }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const unasked = notes.filter(
    (note) => note.code !== 'rowSkipped' && answersTo(voice, note, 'stands', {}).length === 0,
  );
  return (
    unasked.length > 0 && (
      <section className="import-notes" aria-label={t.notes}>
        <h4>{t.notes}</h4>
        <NoteList notes={unasked.map((note) => ({ ...note, file: undefined }))} />
      </section>
    )
  );
}

/** The first stands as they were understood, so that a misread column shows before anything is loaded. */
export function ImportResult({ register }: { readonly register: Register }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const rows = register.stands.slice(0, ROWS_SHOWN);
  const columns = standFields(voice, register)
    .filter(({ show, own }) => !own && rows.some(show))
    .map(({ label, numeric, show }) => ({ label, numeric, cell: show }));
  return (
    <section className="slot stack" aria-label={t.result}>
      <h3>{t.result}</h3>
      <Scroller label={t.result}>
        <DataTable rows={rows} columns={columns} />
      </Scroller>
      {register.stands.length > ROWS_SHOWN && (
        <p className="help">{t.moreStands(register.stands.length - ROWS_SHOWN)}</p>
      )}
    </section>
  );
}
