import { useId, useMemo, useState, type KeyboardEvent } from 'react';
import type { PartedStand } from '../../../forest/parts';
import { select, useView } from '../../state/view';
import { alignmentOf, type TableColumn } from './DataTable';
import { lineOfRow, linesOf, partsTogether } from './stand-lines';
import { heightOfRows, VirtualRows } from './VirtualRows';
import { WholeCells } from './WholeCells';

export interface SortableColumn<Row> extends TableColumn<Row> {
  /** Its share of the table's width. */
  readonly width: number;
  readonly sortBy: (row: Row) => string | number;
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly SortableColumn<Row>[];
  readonly standOf: (row: Row) => string;
  /** The parts of these stay together in any order, under a line for their stand. */
  readonly parted?: ReadonlyMap<string, PartedStand>;
  readonly onPick?: (row: Row) => void;
  /** Makes it only as tall as its rows, up to this many. */
  readonly rowsInView?: number;
}

const collator = new Intl.Collator(undefined, { numeric: true });
const compare = (a: string | number, b: string | number) =>
  typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));

/** A sortable table of any length, whose rows are stands or parts of stands. Picking a row selects its stand. */
export function LongTable<Row>({ label, rows, columns, standOf, parted, onPick, rowsInView }: Props<Row>) {
  const id = useId();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [order, setOrder] = useState<{ place: number; sign: 1 | -1 } | null>(null);
  const selected = useView((view) => view.selected);
  const { sorted, lines } = useMemo(() => {
    const sortBy = order && columns.at(order.place)?.sortBy;
    const inOrder = sortBy ? rows.toSorted((a, b) => order.sign * compare(sortBy(a), sortBy(b))) : rows;
    const wholeOf = (row: Row) => parted?.get(standOf(row));
    const together = partsTogether(inOrder, wholeOf);
    return { sorted: together, lines: linesOf(together, wholeOf) };
  }, [rows, columns, order, parted, standOf]);
  const [picked, setPicked] = useState(-1);
  const isSelected = (index: number) => index in sorted && standOf(sorted[index]) === selected;
  const active =
    selected === null ? -1 : isSelected(picked) ? picked : sorted.findIndex((row) => standOf(row) === selected);
  const pick = (index: number) => {
    setPicked(index);
    select(standOf(sorted[index]));
    onPick?.(sorted[index]);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const moves: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: 10,
      PageUp: -10,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key];
    if (move === undefined || sorted.length === 0) return;
    event.preventDefault();
    pick(Math.max(0, Math.min(sorted.length - 1, active + move)));
  };
  const totalWidth = columns.reduce((sum, { width }) => sum + width, 0);
  const renderLine = (at: number) => {
    const line = lines[at];
    const { index } = line;
    const shared = { className: line.kind, 'aria-rowindex': at + 2, onClick: () => pick(index) };
    return line.kind === 'whole' ? (
      <tr key={at} {...shared}>
        <WholeCells whole={line.whole} span={columns.length - 1} />
      </tr>
    ) : (
      <tr key={at} id={`${id}-${index}`} aria-selected={isSelected(index)} {...shared}>
        {columns.map((column, place) => (
          <td key={place} className={alignmentOf(column)}>
            {column.cell(sorted[index], index)}
          </td>
        ))}
      </tr>
    );
  };

  return (
    <div
      ref={setScroller}
      className="scroller long"
      style={{ height: rowsInView && heightOfRows(Math.min(rowsInView, lines.length)) }}
    >
      <table
        className="data"
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={lines.length + 1}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, place) => (
              <th
                key={place}
                className={alignmentOf(column)}
                style={{ width: `${(100 * column.width) / totalWidth}%` }}
                aria-sort={order?.place === place ? (order.sign > 0 ? 'ascending' : 'descending') : undefined}
              >
                <button
                  type="button"
                  className="sorter"
                  onClick={() => setOrder({ place, sign: order?.place === place && order.sign > 0 ? -1 : 1 })}
                >
                  {column.label}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <VirtualRows scroller={scroller} count={lines.length} active={lineOfRow(lines, active)}>
          {renderLine}
        </VirtualRows>
      </table>
    </div>
  );
}
