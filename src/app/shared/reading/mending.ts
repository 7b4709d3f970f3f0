import type { Cell } from '../../../files/grid/grid';
import type { ReadOptions, RowChoice } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import type { Fault } from '../../../forest/faults';
import { groupBy } from '../../../forest/group-by';
import type { Voice } from '../../../messages/language';
import { parseTyped } from '../parts/typed-number';

const SLIP_DETAILS = ['text', 'value', 'site', 'curve', 'unit', 'name', 'year', 'silviculture'];
const ANY_FIGURE = { unit: '', units: {}, min: -Infinity, max: Infinity };

/** A figure is typed in the page's language, which need not be the file's, so it is kept as a number. */
function cellOf(voice: Voice, text: string, numeric: boolean): Cell {
  const figure = numeric && text !== '' ? parseTyped(voice, text, ANY_FIGURE) : text;
  return typeof figure === 'number' ? figure : text;
}

export function withText(
  voice: Voice,
  reading: Reading,
  options: ReadOptions,
  cells: readonly { row: number; place: number }[],
  text: string,
): ReadOptions {
  const added = cells.map(({ row, place }) => ({
    row,
    place,
    value: cellOf(voice, text.trim(), reading.numeric.includes(place)),
  }));
  return { edits: [...(options.edits ?? []), ...added] };
}

export function withChoice(options: ReadOptions, rows: readonly number[], choice: RowChoice): ReadOptions {
  return { rows: { ...options.rows, ...Object.fromEntries(rows.map((row) => [row, choice])) } };
}

/** Faults that one answer mends: the same slip, in the same column. */
export function likeFaults(faults: readonly Fault[]): Fault[][] {
  const keyOf = (fault: Fault) => {
    const slip = SLIP_DETAILS.map((key) => (fault as unknown as Record<string, unknown>)[key]);
    return fault.cell ? JSON.stringify([fault.code, fault.column, slip]) : fault;
  };
  return [...groupBy(faults, keyOf).values()];
}
