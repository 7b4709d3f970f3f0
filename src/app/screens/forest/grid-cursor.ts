export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

/** The active cell, and the far corner of the block that is selected with it. */
export interface Cursor extends CellPlace {
  readonly anchor: CellPlace;
}

export const cursorAt = (place: CellPlace): Cursor => ({ ...place, anchor: place });

const span = (a: number, b: number) => Array.from({ length: Math.abs(a - b) + 1 }, (_, step) => Math.min(a, b) + step);
export const rowsOf = ({ row, anchor }: Cursor): number[] => span(row, anchor.row);
export const columnsOf = ({ column, anchor }: Cursor): number[] => span(column, anchor.column);

export function covers({ row, column, anchor }: Cursor, place: CellPlace): boolean {
  return (
    (place.row - row) * (place.row - anchor.row) <= 0 && (place.column - column) * (place.column - anchor.column) <= 0
  );
}

export function within(place: CellPlace, size: CellPlace): CellPlace {
  const held = (value: number, count: number) => Math.max(0, Math.min(count - 1, value));
  return { row: held(place.row, size.row), column: held(place.column, size.column) };
}

const FAR = 1e6;
const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-12, 0],
  PageDown: [12, 0],
  Home: [0, -FAR],
  End: [0, FAR],
};

/** Where a key takes the cursor, as in a spreadsheet: Ctrl goes to the edge and Shift extends the block. */
export function moved(
  cursor: Cursor,
  keys: Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>,
  size: CellPlace,
): Cursor | undefined {
  const toEdge = keys.ctrlKey || keys.metaKey;
  if (toEdge && keys.key === 'a') return { row: 0, column: 0, anchor: within({ row: FAR, column: FAR }, size) };
  const move = MOVES[keys.key];
  if (!move) return undefined;
  const toCorner = toEdge && Math.abs(move[1]) === FAR;
  const [rows, columns] = toCorner ? [move[1], move[1]] : move.map((step) => (toEdge ? step * FAR : step));
  const place = within({ row: cursor.row + rows, column: cursor.column + columns }, size);
  return keys.shiftKey ? { ...place, anchor: cursor.anchor } : cursorAt(place);
}
