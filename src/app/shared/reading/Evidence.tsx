import type { Cell } from '../../../files/grid/grid';
import type { Reading, ReadRow } from '../../../files/table/reading';
import type { Place } from '../../../forest/faults';
import type { Voice } from '../../../messages/language';
import { useText, useVoice } from '../../state/language';
import { DataTable } from '../parts/DataTable';
import { Scroller } from '../parts/layout';
import { editableFigure } from '../parts/typed-number';
import { importTexts } from './text';

const MOST_ROWS = 3;
const SHOWN_DECIMALS = 4;

export const cellText = (voice: Voice, cell: Cell = ''): string =>
  typeof cell === 'number' ? editableFigure(voice, Number(cell.toFixed(SHOWN_DECIMALS))) : cell;

/** The cells that a doubt names, or else those of the faults that raised it. */
function cellsOf(alike: readonly Place[], { headerRow }: Reading): Place['evidence'] {
  const faulty = alike.flatMap(({ cell }) => (cell && cell.row > headerRow ? [cell] : []));
  return (
    alike[0].evidence ?? {
      rows: faulty.map(({ row }) => row),
      places: faulty.slice(0, 1).flatMap(({ place }) => place ?? []),
    }
  );
}

/** A few of the cells that raised a question, beside their stand's id. */
export function Evidence({ alike, reading }: { readonly alike: readonly Place[]; readonly reading: Reading }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const { rows: numbers = [], places = [] } = cellsOf(alike, reading) ?? {};
  const rows = numbers.slice(0, MOST_ROWS).flatMap((number) => reading.rows.find((row) => row.number === number) ?? []);
  if (rows.length === 0 || places.length === 0) return null;
  const columns = [...new Set([reading.places.stand ?? places[0], ...places])].map((place) => ({
    label: reading.headers[place] || `#${place + 1}`,
    numeric:
      place !== reading.places.stand && rows.every(({ cells }) => /^[\d.,\s%-]*$/.test(String(cells.at(place) ?? ''))),
    cell: ({ cells }: ReadRow) => cellText(voice, cells[place]),
  }));
  return (
    <Scroller label={`${t.cellsAsked}: ${columns.map(({ label }) => label).join(', ')}`} className="evidence">
      <DataTable rows={rows} columns={columns} />
    </Scroller>
  );
}
