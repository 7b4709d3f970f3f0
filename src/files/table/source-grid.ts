import { isBlank, type Cell, type Grid } from '../grid/grid';
import type { CellEdit } from './options';

/** A grid with what is known of where in its file it came from. */
export interface SourceGrid extends Grid {
  /** The sheets or layers that were read, and all that the file has. */
  readonly taken?: readonly string[];
  readonly sheets?: readonly string[];
  /** Where several sheets were put end to end, the place of each row. */
  readonly origins?: readonly { readonly sheet: string; readonly row: number }[];
}

function withCells<Given extends Grid>(grid: Given, edits: readonly CellEdit[]): Given {
  const changed = new Map<number, Cell[]>();
  for (const { row, place, value } of edits) {
    const cells = changed.get(row - 1) ?? [...(grid.rows.at(row - 1) ?? [])];
    while (cells.length < place) cells.push('');
    cells[place] = value;
    changed.set(row - 1, cells);
  }
  return changed.size === 0 ? grid : { ...grid, rows: grid.rows.map((cells, row) => changed.get(row) ?? cells) };
}

/** A merged cell holds for each row that it spans, unless that row has nothing of its own and only gives it height. */
export function withMergesSpread(grid: Grid): Grid {
  const edits = (grid.merges ?? []).flatMap(({ top, bottom, left }) => {
    const value = grid.rows.at(top)?.at(left) ?? '';
    const under = value === '' ? [] : grid.rows.slice(top + 1, bottom + 1);
    return under.flatMap((cells, step) => (isBlank(cells) ? [] : [{ row: top + step + 2, place: left, value }]));
  });
  return withCells(grid, edits);
}

/** A merged cell of which the user has changed a part no longer holds for all its rows. */
export function withEdits(grid: SourceGrid, edits: readonly CellEdit[] = []): SourceGrid {
  const merges = grid.merges?.filter(
    ({ top, bottom, left }) => !edits.some(({ row, place }) => place === left && row > top && row <= bottom + 1),
  );
  return withCells({ ...grid, merges }, edits);
}
