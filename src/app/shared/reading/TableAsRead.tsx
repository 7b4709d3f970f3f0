import { useMemo, useState } from 'react';
import type { Cell } from '../../../files/grid/grid';
import type { ImportReport } from '../../../files/import/import-forest';
import type { RowChoice } from '../../../files/table/options';
import type { ReadRow } from '../../../files/table/reading';
import type { Fault } from '../../../forest/faults';
import { columnTexts, labelOf } from '../../../messages/columns';
import { faultText } from '../../../messages/input';
import { capitalised } from '../../../messages/language';
import { reasonText } from '../../../messages/left-out';
import { useText, useVoice } from '../../state/language';
import { Checkbox } from '../parts/inputs';
import { heightOfRows, VirtualRows } from '../parts/VirtualRows';
import { cellText } from './Evidence';
import type { Mending } from './FaultMender';
import { withChoice, withText } from './mending';
import { importTexts } from './text';

const ROWS_IN_VIEW = 10;
const ROW_NUMBER_PX = 48;
const CHOICE_PX = 190;

interface CellProps {
  readonly label: string;
  readonly text: string;
  readonly fault?: string;
  readonly onChange: (text: string) => void;
}

function CellInput({ label, text, fault, onChange }: CellProps) {
  const [draft, setDraft] = useState<{ typed: string; over: string } | null>(null);
  const typed = draft?.over === text ? draft.typed : text;
  const apply = () => {
    if (typed !== text) onChange(typed);
  };
  return (
    <input
      autoComplete="off"
      aria-label={label}
      aria-invalid={fault !== undefined}
      title={fault}
      value={typed}
      onChange={(event) => setDraft({ typed: event.target.value, over: text })}
      onBlur={apply}
      onKeyDown={(event) => {
        if (event.key === 'Enter') apply();
        if (event.key !== 'Escape' || typed === text) return;
        // Or the dialog would close, and take every correction with it.
        event.stopPropagation();
        setDraft(null);
      }}
    />
  );
}

interface Props extends Mending {
  readonly faults: readonly Fault[];
  readonly fates: ImportReport['fates'];
}

function RowChooser({
  row,
  label,
  role,
  fates,
  options,
  onChange,
}: Props & { readonly row: ReadRow; readonly label: string }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const fate = role === 'stands' ? fates.get(row.number) : undefined;
  const labels: Record<RowChoice, string> = {
    plan: role === 'stands' ? t.choices.plan(typeof fate === 'string' ? fate : '') : t.choices.use,
    leaveOut: typeof fate === 'object' && fate.reason !== 'chosen' ? reasonText(voice, fate) : t.choices.leaveOut,
    skip: row.skipped && row.skipped !== 'chosen' ? capitalised(t.skipReasons[row.skipped]) : t.choices.skip,
  };
  const value = options.rows?.[row.number] ?? (row.skipped ? 'skip' : typeof fate === 'object' ? 'leaveOut' : 'plan');
  const choices: RowChoice[] = role === 'stands' ? ['plan', 'leaveOut', 'skip'] : ['plan', 'skip'];
  return (
    <select
      aria-label={`${label}: ${t.readAs}`}
      title={labels[value]}
      value={value}
      onChange={(event) => onChange(withChoice(options, [row.number], event.target.value as RowChoice))}
    >
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {labels[choice]}
        </option>
      ))}
    </select>
  );
}

/** The file's rows with their faults marked. A cell can be typed over, and a row planned, left out or skipped. */
export function TableAsRead(props: Props) {
  const { role, reading, faults, fates, options, onChange } = props;
  const voice = useVoice();
  const t = useText(importTexts);
  const labels = useText(columnTexts).columns;
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [onlyFaulty, setOnlyFaulty] = useState(false);
  const faultAt = useMemo(
    () => new Map(faults.map((fault) => [`${fault.cell?.row ?? ''} ${fault.cell?.place ?? ''}`, fault])),
    [faults],
  );
  const faulty = useMemo(() => new Set(faults.map(({ cell }) => cell?.row)), [faults]);
  const canFilter = reading.rows.length > ROWS_IN_VIEW && reading.rows.some(({ number }) => faulty.has(number));
  const rows = canFilter && onlyFaulty ? reading.rows.filter(({ number }) => faulty.has(number)) : reading.rows;
  const shown = (cell?: Cell) => cellText(voice, cell);

  // A row whose cells have slipped shows its surplus ones, so that they can be put right.
  const width = rows.reduce(
    (most, { number, cells }) => Math.max(most, faulty.has(number) ? cells.length : 0),
    reading.headers.length,
  );
  const columns = Array.from({ length: width }, (_, place) => {
    const header = reading.headers.at(place) ?? '';
    const ours = reading.classes.includes(place)
      ? 'diameter_class'
      : Object.keys(reading.places).find((name) => reading.places[name] === place && name in labels);
    const meaning = ours ? labelOf(labels, ours) : reading.unused.includes(place) ? t.notUsed : '';
    const lengths = reading.rows.slice(0, 50).map(({ cells }) => 1.15 * shown(cells[place]).length);
    return {
      header,
      meaning,
      widthPx: Math.min(240, 22 + 6.6 * Math.max(4, header.length, meaning.length, ...lengths)),
    };
  });
  const renderRow = (index: number) => {
    const row = rows[index];
    const label = [row.origin?.sheet, t.row(row.origin?.row ?? row.number)].filter(Boolean).join(', ');
    const aside = row.skipped !== undefined || (role === 'stands' && typeof fates.get(row.number) === 'object');
    return (
      <tr
        key={row.number}
        aria-rowindex={index + 2}
        data-aside={aside || undefined}
        data-faulty={faulty.has(row.number) || undefined}
      >
        <th scope="row" className="row-number numeric" title={label}>
          {row.origin?.row ?? row.number}
        </th>
        <td>
          <RowChooser {...props} row={row} label={label} />
        </td>
        {columns.map(({ header }, place) => {
          const fault = faultAt.get(`${row.number} ${place}`);
          return (
            <td key={place} className={reading.numeric.includes(place) ? 'numeric' : undefined}>
              <CellInput
                label={`${label}: ${header || String(place + 1)}`}
                text={shown(row.cells[place])}
                fault={fault && faultText(voice, fault)}
                onChange={(text) => onChange(withText(voice, reading, options, [{ row: row.number, place }], text))}
              />
            </td>
          );
        })}
      </tr>
    );
  };
  const minWidth = columns.reduce((sum, { widthPx }) => sum + widthPx, ROW_NUMBER_PX + CHOICE_PX);
  return (
    <>
      {canFilter && <Checkbox label={t.onlyFaulty} checked={onlyFaulty} onChange={setOnlyFaulty} />}
      <div
        ref={setScroller}
        className="scroller long as-read"
        style={{ maxHeight: heightOfRows(role === 'yields' ? ROWS_IN_VIEW / 2 : ROWS_IN_VIEW) + 8 }}
      >
        <table
          className="data"
          style={{ minWidth }}
          aria-label={`${t.asRead}: ${t.slots[role]}`}
          aria-rowcount={rows.length + 1}
        >
          <thead>
            <tr aria-rowindex={1}>
              <th className="row-number numeric" style={{ width: ROW_NUMBER_PX }}>
                #
              </th>
              <th style={{ width: CHOICE_PX }}>{t.readAs}</th>
              {columns.map(({ header, meaning, widthPx }, place) => (
                <th
                  key={place}
                  className={reading.numeric.includes(place) ? 'numeric' : undefined}
                  style={{ width: widthPx }}
                >
                  {header || '–'}
                  <small className={reading.unused.includes(place) ? 'unused' : undefined}>{meaning || '\u00a0'}</small>
                </th>
              ))}
            </tr>
          </thead>
          <VirtualRows scroller={scroller} count={rows.length} active={-1}>
            {renderRow}
          </VirtualRows>
        </table>
      </div>
    </>
  );
}
