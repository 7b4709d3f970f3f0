import { accepted, refused, type Checked, type Fault } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import { HEAD_ROWS, type Cell, type Grid, type Merge, type Part } from '../grid';

/** With the empty cells that lie before filled ones. */
const MOST_CELLS = 30_000_000;

/** As far down as a table of `maxRows` can reach, with its titles, totals and blank rows. */
const lastRowFor = (maxRows: number) => 2 * maxRows + 1000;

/** A repeat or a span, which is 1 unless it is given. */
export const countOf = (attribute: string | undefined) => Math.max(1, Math.floor(Number(attribute)) || 1);

/** Gathers a sheet's filled cells, and stops at the limits. Ranges that a file merely declares cost nothing. */
export class SheetBuilder {
  private readonly rows: Cell[][] = [];
  private readonly merges: Merge[] = [];
  private readonly filledColumns = new Set<number>();
  private readonly struck = new Map<number, number[]>();
  private readonly hidden = new Set<number>();
  private fault: Fault | undefined;

  /** The sheets of a workbook that is read at one go share their `tally`. */
  constructor(
    private readonly file: string,
    private readonly maxRows: number,
    private readonly tally = { cells: 0 },
  ) {}

  /** False if the cell lies past a limit. */
  set(row: number, column: number, cell: Cell, struck = false): boolean {
    if (cell === '') return true;
    // The head is wanted even of a sheet that is refused, so that it is chosen and its fault is told.
    if (this.fault && row >= HEAD_ROWS) return false;
    if (row >= lastRowFor(this.maxRows)) return this.refuse('tooManyRows', this.maxRows);
    if (this.filledColumns.add(column).size > LIMITS.columns) return this.refuse('tooManyColumns', LIMITS.columns);
    const added = Math.max(0, row + 1 - this.rows.length) + Math.max(0, column + 1 - (this.rows.at(row)?.length ?? 0));
    if (this.tally.cells + added > MOST_CELLS) return this.refuse('tooManyCells', MOST_CELLS);
    this.tally.cells += added;
    while (this.rows.length <= row) this.rows.push([]);
    const cells = this.rows[row];
    while (cells.length < column) cells.push('');
    cells[column] = cell;
    if (struck && !this.struck.get(row)?.push(column)) this.struck.set(row, [column]);
    return true;
  }

  /** Rows from `top`, of which only those that hold something count. */
  hide(top: number, count = 1): void {
    for (let row = top; row < Math.min(top + count, this.rows.length); row++) this.hidden.add(row);
  }

  merge(merge: Merge): void {
    if (merge.bottom > merge.top || merge.right > merge.left) this.merges.push(merge);
  }

  get head(): Grid['rows'] {
    return this.rows.slice(0, HEAD_ROWS);
  }

  grid(): Checked<Grid> {
    const { file, rows, struck, hidden } = this;
    const lastColumn = Math.max(-1, ...this.filledColumns);
    const merges = this.merges
      .map((merge) => ({
        ...merge,
        bottom: Math.min(merge.bottom, rows.length - 1),
        right: Math.min(merge.right, lastColumn),
      }))
      .filter(({ top, left, bottom, right }) => top >= 0 && left >= 0 && top <= bottom && left <= right);
    const merged = merges.reduce(
      (sum, { top, left, bottom, right }) => sum + (bottom - top + 1) * (right - left + 1),
      0,
    );
    if (merged > MOST_CELLS) this.refuse('tooManyCells', MOST_CELLS);
    if (this.fault) return refused([this.fault]);
    // A spreadsheet may keep old values, unseen, under merged cells.
    for (const { top, left, bottom, right } of merges) {
      for (let row = top; row <= bottom; row++) rows[row].fill('', row === top ? left + 1 : left, right + 1);
    }
    return accepted({ file, rows, merges, struck, hidden });
  }

  part(name: string, minor = false): Part {
    return { name, minor, head: this.head, read: () => this.grid() };
  }

  private refuse(code: 'tooManyRows' | 'tooManyColumns' | 'tooManyCells', limit: number): false {
    this.fault ??= { code, file: this.file, limit };
    return false;
  }
}
