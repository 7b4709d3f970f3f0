import { findHeaderRow, meritBy } from '../../../files/table/columns';
import { sizeFaults, type InputFile } from '../../../files/grid/decode';
import { readDelimited } from '../../../files/grid/delimited';
import { isGisFile } from '../../../files/grid/file-names';
import type { TableInput } from '../../../files/table/options';
import { ROLES } from '../../../files/import/roles';
import { STAND_COLUMNS } from '../../../files/register/stand-columns';
import { YIELD_COLUMNS } from '../../../files/yields/yield-columns';
import type { Fault } from '../../../forest/faults';

export const SLOTS = [...ROLES, 'settings'] as const;
export type Slot = (typeof SLOTS)[number];
export type Filled = Readonly<Partial<Record<Slot, TableInput>>>;

/** Enough to hold a table's headers, and even, so that it cuts UTF-16 between characters. */
const PEEK_BYTES = 4000;

/** A file past the size limit is refused without being read. */
export async function takeIn(
  given: readonly (File | InputFile)[],
  unnamed: string,
  limitFor?: (name: string) => number | undefined,
): Promise<{ files: InputFile[]; faults: Fault[] }> {
  const files: InputFile[] = [];
  const faults: Fault[] = [];
  for (const file of given) {
    const tooLarge = file instanceof File ? sizeFaults(file.name, file.size, limitFor?.(file.name)) : [];
    const bytes =
      file instanceof File
        ? tooLarge.length === 0 && (await file.arrayBuffer().catch(() => false as const))
        : file.bytes;
    if (bytes) files.push({ name: file.name || unnamed, bytes: new Uint8Array(bytes) });
    else faults.push(tooLarge.at(0) ?? { code: 'unreadableFile', file: file.name, reason: 'other' });
  }
  return { files, faults };
}

function looksLikeYields({ name, bytes }: InputFile): boolean {
  const head = bytes.subarray(0, bytes.length > PEEK_BYTES ? bytes.lastIndexOf(10, PEEK_BYTES) & ~1 : undefined);
  const grid = readDelimited({ name, bytes: head }, meritBy(YIELD_COLUMNS), PEEK_BYTES, {});
  if (!grid.ok) return /yield|produc|curv/i.test(name);
  const known = (columns: Parameters<typeof findHeaderRow>[1]) => findHeaderRow(grid.value.rows, columns).known;
  // A yield table with a column for each class has no header of ours but the age.
  const onlyAge = known(YIELD_COLUMNS) === 1 && known(STAND_COLUMNS.slice(0, 2)) === 0;
  return onlyAge || known(YIELD_COLUMNS) > known(STAND_COLUMNS);
}

function kindOf(file: InputFile): Slot {
  const start = new TextDecoder().decode(file.bytes.subarray(0, PEEK_BYTES));
  if (/\.json$/i.test(file.name) && !start.includes('Feature')) return 'settings';
  return isGisFile(file) || /\.json$/i.test(file.name) ? 'shapes' : looksLikeYields(file) ? 'yields' : 'stands';
}

/** Puts files that were dropped together where they seem to belong. Polygons with no table are the stands themselves. */
export function sortIntoSlots(files: readonly InputFile[], filled: Filled): Filled {
  const slots: Partial<Record<Slot, TableInput>> = {};
  for (const file of files) {
    const slot = kindOf(file);
    slots[slot] = { files: [...(slots[slot]?.files ?? []), file], options: {} };
  }
  const { shapes, ...others } = slots;
  return shapes && !slots.stands && !filled.stands ? { ...filled, ...others, stands: shapes } : { ...filled, ...slots };
}
