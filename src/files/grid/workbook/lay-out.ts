import type { Cell } from '../grid';
import type { SheetBuilder } from './sheet-builder';

/** A cell that takes the next free place in its row, unless it names a column. */
export interface FlowingCell {
  readonly value: Cell;
  readonly struck?: boolean;
  readonly column?: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

/** As many as Excel has. */
const MOST_COLUMNS = 16_384;

/** Each row comes with its index. */
export function layOut(rows: Iterable<readonly [number, readonly FlowingCell[]]>, sheet: SheetBuilder): SheetBuilder {
  const firstFreeRows = new Float64Array(MOST_COLUMNS);
  for (const [top, cells] of rows) {
    let left = 0;
    for (const { value, struck, column, rowSpan, columnSpan } of cells) {
      while (firstFreeRows[left] > top) left++;
      left = column ?? left;
      if (!sheet.set(top, left, value, struck)) return sheet;
      sheet.merge({ top, left, bottom: top + rowSpan - 1, right: left + columnSpan - 1 });
      if (rowSpan > 1) firstFreeRows.fill(top + rowSpan, left, left + columnSpan);
      left += columnSpan;
    }
  }
  return sheet;
}
