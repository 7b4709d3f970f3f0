import type { Holding } from '../../files/import-forest';
import type { Note } from '../../forest/faults';
import { totalAreaHa } from '../../forest/forest';
import { standFields } from '../forest/stand-fields';
import { forestTexts } from '../forest/text';
import { DataTable } from '../parts/DataTable';
import { NoteList } from '../parts/FaultList';
import { Scroller } from '../parts/layout';
import { useText, useVoice } from '../state/language';
import { importTexts } from './text';

const ROWS_SHOWN = 6;

export function useSummary(holding: Holding | undefined): string {
  const voice = useVoice();
  if (!holding) return '';
  const { stands, shapes } = holding;
  const mapped = stands.filter(({ id }) => shapes.has(id)).length;
  return (
    forestTexts(voice).summary(stands.length, voice.number(totalAreaHa(stands), 2)) +
    (mapped > 0 ? `, ${importTexts(voice).withPolygons(mapped)}` : '')
  );
}

/** The first stands as they were understood, so that a misread column shows before anything is loaded. */
export function ImportResult({ holding, notes }: { readonly holding: Holding; readonly notes: readonly Note[] }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const rows = holding.stands.slice(0, ROWS_SHOWN);
  const columns = standFields(voice, holding)
    .filter(({ show }) => rows.some(show))
    .map(({ label, numeric, show }) => ({ label, numeric, cell: show }));
  return (
    <section className="slot stack" aria-label={t.result}>
      <h3>{t.result}</h3>
      <Scroller label={t.result}>
        <DataTable rows={rows} columns={columns} />
      </Scroller>
      {notes.length > 0 && <NoteList notes={notes} />}
    </section>
  );
}
