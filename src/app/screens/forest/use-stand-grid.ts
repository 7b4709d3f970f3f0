import { useMemo, useState } from 'react';
import { textOf } from '../../../files/grid/grid';
import { faultsOf, type Fault } from '../../../forest/faults';
import { leaveOut } from '../../../project/register';
import { linesOf, partsTogether } from '../../shared/parts/stand-lines';
import { parseTyped } from '../../shared/parts/typed-number';
import { useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { openDialog, select, useView } from '../../state/view';
import { cellsOfClipboard, clipboardOfCells, hasHeaders, pastedNumbers } from './clipboard';
import { columnsOf, cursorAt, rowsOf, within, type Cursor } from './grid-cursor';
import { applyEdits, nextStand, withoutStands, type CellEdit } from '../../shared/stands/stand-edits';
import { standFields, type NumberReader } from '../../shared/stands/stand-fields';
import { useParted } from '../../shared/stands/use-parted';

/** The state of the stand table on screen, and all that can be done to it. */
export function useStandGrid() {
  const voice = useVoice();
  const project = useProject();
  const { stands, yields, growth, extraColumns } = project;
  const selected = useView((view) => view.selected);
  const [filter, setFilter] = useState('');
  const [placed, setPlaced] = useState(cursorAt({ row: 0, column: 0 }));
  const [draft, setDraft] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<readonly Fault[] | 'tooWide' | null>(null);
  const fields = useMemo(
    () => standFields(voice, { stands, yields, growth, extraColumns }),
    [voice, stands, yields, growth, extraColumns],
  );
  const parted = useParted(stands);
  /** A row is an index among the stands. The cursor moves over the rows, and so passes the lines that head parts. */
  const { rows, lines } = useMemo(() => {
    const wanted = filter.trim().toLowerCase();
    const matching = [...stands.keys()].filter(
      (index) => !wanted || fields.some(({ show }) => show(stands[index]).toLowerCase().includes(wanted)),
    );
    const wholeOf = (index: number) => parted.get(stands[index].id);
    const together = partsTogether(matching, wholeOf);
    return { rows: together, lines: linesOf(together, wholeOf) };
  }, [stands, fields, filter, parted]);

  const size = { row: rows.length, column: fields.length };
  const own: Cursor = { ...within(placed, size), anchor: within(placed.anchor, size) };
  // A stand picked on the map takes the cursor with it.
  const selectedRow = selected === null ? -1 : rows.findIndex((index) => stands[index].id === selected);
  const cursor = selectedRow < 0 || selectedRow === own.row ? own : cursorAt({ row: selectedRow, column: own.column });
  const block = rows.length === 0 ? [] : rowsOf(cursor).map((row) => rows[row]);

  const moveTo = (next: Cursor) => {
    setPlaced(next);
    setDraft(null);
    select(useProject.getState().stands.at(rows[next.row])?.id ?? null);
  };
  const typedNumbers: NumberReader = (text, quantity) => parseTyped(voice, text, quantity);
  const apply = (edits: readonly CellEdit[], readNumber: NumberReader) => {
    const changes = edits.filter(({ stand, field, text }) => !(stand in stands) || field.show(stands[stand]) !== text);
    const result =
      changes.length > 0 ? applyEdits(project, fields, edits.length > 1 ? edits : changes, readNumber) : undefined;
    setRefusal(result && !result.ok ? result.faults : null);
    if (result?.ok) edit(result.value);
    return result?.ok ?? true;
  };
  const draftEdits =
    draft === null || rows.length === 0
      ? []
      : [{ stand: rows[cursor.row], field: fields[cursor.column], text: textOf(draft) }];
  const fill = (text: string) =>
    block.flatMap((stand) => columnsOf(cursor).map((column) => ({ stand, field: fields[column], text })));

  const paste = (text: string) => {
    const cells = cellsOfClipboard(text);
    const [top, left] = [rowsOf(cursor)[0], columnsOf(cursor)[0]];
    const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
    if (hasHeaders(cells)) openDialog({ name: 'import', files: [{ name: '', bytes: new TextEncoder().encode(text) }] });
    else if (left + width > fields.length) setRefusal('tooWide');
    else {
      const standAt = (row: number) => rows.at(row) ?? stands.length + row - rows.length;
      const spread = cells.flatMap((line, row) =>
        fields
          .slice(left, left + width)
          .map((field, column) => ({ stand: standAt(top + row), field, text: line.at(column) ?? '' })),
      );
      const edits = cells.length === 1 && width === 1 ? fill(cells[0][0]) : spread;
      apply(edits, pastedNumbers(edits));
    }
  };

  return {
    project,
    fields,
    rows,
    lines,
    size,
    cursor,
    block,
    filter,
    draft,
    refusal,
    moveTo,
    setDraft,
    paste,
    /** What is wrong with the text being typed. */
    draftFault:
      draftEdits.length > 0 ? faultsOf(applyEdits(project, fields, draftEdits, typedNumbers)).at(0) : undefined,
    keepDraft: () => apply(draftEdits, typedNumbers),
    clearBlock: () => apply(fill(''), typedNumbers),
    copy: () =>
      clipboardOfCells(block.map((stand) => columnsOf(cursor).map((column) => fields[column].show(stands[stand])))),
    dismissRefusal: () => setRefusal(null),
    setFilter: (text: string) => {
      setFilter(text);
      setDraft(null);
    },
    addStand: () => {
      const stand = nextStand(project);
      edit({ stands: [...stands, stand] });
      setFilter('');
      setPlaced(cursorAt({ row: stands.length, column: 0 }));
      select(stand.id);
      setDraft(stand.id);
    },
    leaveOutBlock: () => {
      const going = new Set(block.map((index) => stands[index]));
      edit(leaveOut(project, (stand) => going.has(stand)));
      setDraft(null);
    },
    removeBlock: () => {
      edit(withoutStands(project, block));
      setPlaced(cursorAt({ row: rowsOf(cursor)[0], column: cursor.column }));
      setDraft(null);
      select(null);
    },
  };
}

export type StandGridState = ReturnType<typeof useStandGrid>;
