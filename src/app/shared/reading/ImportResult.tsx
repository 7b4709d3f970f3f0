import { answersTo } from '../../../files/import/answers';
import type { Balance } from '../../../forest/account';
import type { Note } from '../../../forest/faults';
import { totalAreaHa, wholeIdOf, type Stand } from '../../../forest/forest';
import { countWhole, partedStands, wholeStands } from '../../../forest/parts';
import { balanceText } from '../../../messages/account';
import { leftOutTexts } from '../../../messages/left-out';
import { leftOutAreaHa, type Register } from '../../../project/register';
import { useText, useVoice } from '../../state/language';
import { DataTable } from '../parts/DataTable';
import { NoteList } from '../parts/FaultList';
import { Scroller } from '../parts/layout';
import { partsTogether } from '../parts/stand-lines';
import { SpeciesSummary } from '../stands/SpeciesSummary';
import { standFields } from '../stands/stand-fields';
import { standTexts } from '../stands/text';
import { importTexts } from './text';

const ROWS_SHOWN = 6;
const SHOWN_ELSEWHERE: readonly Note['code'][] = [
  'rowSkipped',
  'columnsUnused',
  'speciesPlanned',
  'speciesLeftOut',
  'maritimeUnlisted',
];

/** The figures by which a forester knows their forest. */
export function useSummary(register: Register | undefined, stockM3 = 0): string {
  const voice = useVoice();
  const t = useText(importTexts);
  if (!register) return '';
  const { stands, leftOut, shapes } = register;
  const areaHa = totalAreaHa(stands);
  const wholes = wholeStands(stands);
  const mapped = wholes.filter(({ id }) => shapes.has(id)).length;
  return [
    standTexts(voice).summary(wholes.length, voice.number(areaHa, 2)) +
      (mapped > 0 ? `, ${t.withPolygons(mapped)}` : ''),
    t.stock(voice.number(stockM3, 0), voice.number(stockM3 / areaHa, 0)),
    ...(leftOut.length > 0
      ? [leftOutTexts(voice).summary(leftOut.length, voice.number(leftOutAreaHa(leftOut), 2))]
      : []),
  ].join(' · ');
}

/** What was assumed, and what looks odd. Questions, skipped rows and unused columns are shown with their table. */
export function ImportNotes({ notes }: { readonly notes: readonly Note[] }) {
  const t = useText(importTexts);
  const unasked = notes.filter(
    (note) => !SHOWN_ELSEWHERE.includes(note.code) && answersTo(note, 'stands').length === 0,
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
export function ImportResult({ register, balance }: { readonly register: Register; readonly balance?: Balance }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const { stands, leftOut } = register;
  const first = new Set(stands.slice(0, ROWS_SHOWN).map(wholeIdOf));
  const shown = stands.filter((stand) => first.has(wholeIdOf(stand)));
  const parted = partedStands(shown, leftOut);
  const wholeOf = ({ id }: Stand) => parted.get(id);
  const rows = partsTogether(shown, wholeOf);
  const more = countWhole(stands) - first.size;
  const columns = standFields(voice, register)
    .filter(({ show, own }) => !own && rows.some(show))
    .map(({ label, numeric, show, isEstimate }) => ({
      label,
      numeric,
      cell: (stand: Stand) => (isEstimate?.(stand) ? <i>{show(stand)}</i> : show(stand)),
    }));
  return (
    <section className="slot stack" aria-label={t.result}>
      <h3>{t.result}</h3>
      {balance && <p>{balanceText(voice, balance)}</p>}
      <SpeciesSummary register={register} />
      <Scroller label={t.result}>
        <DataTable rows={rows} columns={columns} wholeOf={wholeOf} />
      </Scroller>
      {more > 0 && <p className="help">{t.moreStands(more)}</p>}
    </section>
  );
}
