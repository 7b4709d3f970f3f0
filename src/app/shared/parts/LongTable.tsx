import { useId, useMemo, useState, type KeyboardEvent } from 'react';
import { select, useView } from '../../state/view';
import { alignmentOf, type TableColumn } from './DataTable';
import { heightOfRows, VirtualRows } from './VirtualRows';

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
  readonly onPick?: (row: Row) => void;
  /** Makes it only as tall as its rows, up to this many. */
  readonly rowsInView?: number;
}

const collator = new Intl.Collator(undefined, { numeric: true });
const compare = (a: string | number, b: string | number) =>
  typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));

/** A sortable table of any length, whose rows are stands or parts of stands. Picking a row selects its stand. */
export function LongTable<Row>({ label, rows, columns, standOf, onPick, rowsInView }: Props<Row>) {
  const id = useId();
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [order, setOrder] = useState<{ place: number; sign: 1 | -1 } | null>(null);
  const selected = useView((view) => view.selected);
  const sorted = useMemo(() => {
    if (!order || order.place >= columns.length) return rows;
    const { sortBy } = columns[order.place];
    return rows.toSorted((a, b) => order.sign * compare(sortBy(a), sortBy(b)));
  }, [rows, columns, order]);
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

  return (
    <div
      ref={setScroller}
      className="scroller long"
      style={{ height: rowsInView && heightOfRows(Math.min(rowsInView, rows.length)) }}
    >
      <table
        className="data"
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={sorted.length + 1}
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
        <VirtualRows scroller={scroller} count={sorted.length} active={active}>
          {(index) => (
            <tr
              key={index}
              id={`${id}-${index}`}
              aria-rowindex={index + 2}
              aria-selected={isSelected(index)}
              onClick={() => pick(index)}
            >
              {columns.map((column, place) => (
                <td key={place} className={alignmentOf(column)}>
                  {column.cell(sorted[index], index)}
                </td>
              ))}
            </tr>
          )}
        </VirtualRows>
      </table>
    </div>
  );
}
