import { useEffect, useEffectEvent, useId, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { Stand } from '../../../forest/forest';
import { figuresToday } from '../../../growth/today';
import { alignmentOf } from '../../shared/parts/DataTable';
import { lineOfRow } from '../../shared/parts/stand-lines';
import { VirtualRows } from '../../shared/parts/VirtualRows';
import { WholeCells } from '../../shared/parts/WholeCells';
import { useText, useVoice } from '../../state/language';
import { covers, cursorAt, moved, within, type CellPlace } from './grid-cursor';
import { forestTexts } from './text';
import { TODAY_PX, TodayCells, TodayHeadings } from './TodayCells';
import type { StandGridState } from './use-stand-grid';

const ROW_NUMBER_PX = 48;

interface EditorProps {
  readonly grid: StandGridState;
  readonly errorId: string;
  readonly refocus: () => void;
}

function CellEditor({ grid, errorId, refocus }: EditorProps) {
  const { cursor, draft, draftFault, fields, size } = grid;
  const leaving = useRef(false);
  const leave = (rows: number, columns: number) => {
    leaving.current = true;
    grid.moveTo(cursorAt(within({ row: cursor.row + rows, column: cursor.column + columns }, size)));
    refocus();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    event.stopPropagation();
    const along = event.shiftKey ? -1 : 1;
    const step = new Map([
      ['Enter', [along, 0]],
      ['Tab', [0, along]],
      ['ArrowDown', [1, 0]],
      ['ArrowUp', [-1, 0]],
    ]).get(event.key);
    if (step || event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape') leave(0, 0);
    else if (step && !draftFault && grid.keepDraft()) leave(step[0], step[1]);
  };
  const onBlur = () => {
    if (leaving.current) return;
    grid.keepDraft();
    grid.setDraft(null);
  };
  return (
    <input
      autoFocus
      autoComplete="off"
      aria-label={fields[cursor.column].label}
      aria-invalid={draftFault !== undefined}
      aria-describedby={errorId}
      value={draft ?? ''}
      onChange={(event) => grid.setDraft(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
    />
  );
}

export function StandGrid({ grid, errorId }: Omit<EditorProps, 'refocus'>) {
  const voice = useVoice();
  const t = useText(forestTexts);
  const id = useId();
  const table = useRef<HTMLTableElement>(null);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { project, fields, rows, lines, cursor, draft } = grid;
  const refocus = () => table.current?.focus({ preventScroll: true });
  const startEditing = () => grid.setDraft(fields[cursor.column].show(project.stands[rows[cursor.row]]));

  // Browsers send these to the document, not to a focused element that is not a text field.
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== table.current || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'copy') event.clipboardData.setData('text/plain', grid.copy());
    else grid.paste(event.clipboardData.getData('text/plain'));
  });
  useEffect(() => {
    const mounted = new AbortController();
    for (const type of ['copy', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(event), mounted);
    return () => mounted.abort();
  }, []);
  useEffect(() => {
    const heading = table.current?.tHead?.rows[0].cells[cursor.column + 1];
    if (!scroller || !heading) return;
    const { offsetLeft, offsetWidth } = heading;
    scroller.scrollTo({
      left: Math.min(
        offsetLeft - ROW_NUMBER_PX,
        Math.max(scroller.scrollLeft, offsetLeft + offsetWidth + TODAY_PX - scroller.clientWidth),
      ),
    });
  }, [scroller, cursor.column]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (rows.length === 0) return;
    const next = moved(cursor, event, grid.size);
    if (next) grid.moveTo(next);
    else if (event.key === 'Enter' || event.key === 'F2') startEditing();
    else if (event.key === 'Delete' || event.key === 'Backspace') grid.clearBlock();
    else if (event.key.length === 1 && !event.ctrlKey && !event.metaKey) grid.setDraft(event.key);
    else return;
    event.preventDefault();
  };
  const onMouseDown = (event: MouseEvent, place: CellPlace) => {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    refocus();
    grid.moveTo(event.shiftKey ? { ...place, anchor: cursor.anchor } : cursorAt(place));
  };

  const todayOf = (stand: Stand) => figuresToday(project, project.settings.coneLevel, stand);
  const renderLine = (at: number) => {
    const line = lines[at];
    const row = line.index;
    if (line.kind === 'whole') {
      const { planned, leftOut } = line.whole;
      return (
        <tr
          key={at}
          className={line.kind}
          aria-rowindex={at + 2}
          onMouseDown={(event) => onMouseDown(event, { row, column: 0 })}
        >
          <td className="row-number" />
          <WholeCells whole={line.whole} span={fields.length - 1} />
          <TodayCells
            parts={leftOut.length > 0 ? [] : planned.map((part) => ({ areaHa: part.areaHa, today: todayOf(part) }))}
          />
        </tr>
      );
    }
    const stand = project.stands[rows[row]];
    const today = todayOf(stand);
    const estimates: Partial<Record<string, number>> = {
      trees_ha: today.treesHa && Math.round(today.treesHa.value),
      dg_cm: today.dgCm?.value,
    };
    return (
      <tr key={at} className={line.kind} aria-rowindex={at + 2}>
        <th scope="row" className="row-number numeric">
          {rows[row] + 1}
        </th>
        {fields.map((field, column) => {
          const active = row === cursor.row && column === cursor.column;
          const estimate = estimates[field.name];
          const shown = field.isEstimate?.(stand) ? <i title={t.estimated}>{field.show(stand)}</i> : field.show(stand);
          const content = shown || (estimate !== undefined && <i>{voice.number(estimate, 1)}</i>);
          return (
            <td
              key={column}
              id={active ? id : undefined}
              className={alignmentOf(field)}
              data-active={active || undefined}
              aria-selected={covers(cursor, { row, column })}
              onMouseDown={(event) => onMouseDown(event, { row, column })}
              onDoubleClick={draft === null ? startEditing : undefined}
            >
              {active && draft !== null ? <CellEditor grid={grid} errorId={errorId} refocus={refocus} /> : content}
            </td>
          );
        })}
        <TodayCells parts={[{ areaHa: stand.areaHa, today }]} />
      </tr>
    );
  };

  const widthPx = fields.reduce((sum, field) => sum + field.widthPx, ROW_NUMBER_PX + TODAY_PX);
  return (
    <div ref={setScroller} className="scroller long stand-grid">
      <table
        ref={table}
        className="data"
        style={{ minWidth: widthPx }}
        role="grid"
        tabIndex={0}
        aria-label={t.stands}
        aria-multiselectable
        aria-rowcount={lines.length + 1}
        aria-activedescendant={rows.length > 0 ? id : undefined}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th className="row-number numeric" style={{ width: ROW_NUMBER_PX }}>
              #
            </th>
            {fields.map((field) => (
              <th key={field.name} className={alignmentOf(field)} style={{ width: field.widthPx }}>
                {field.label}
              </th>
            ))}
            <TodayHeadings />
          </tr>
        </thead>
        <VirtualRows scroller={scroller} count={lines.length} active={lineOfRow(lines, cursor.row)}>
          {renderLine}
        </VirtualRows>
      </table>
    </div>
  );
}
