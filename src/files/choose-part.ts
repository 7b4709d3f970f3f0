import { accepted, refused, type Checked } from '../forest/faults';
import { findHeaderRow } from './columns';
import { openFile, type Expected, type TableInput } from './formats';
import type { Grid } from './grid';

export interface ChosenGrid extends Grid {
  readonly sheet?: string;
  readonly sheets?: readonly string[];
}

/** The part is the one asked for, or the only one that has our columns. */
export async function openGrid(input: TableInput, expected: Expected): Promise<Checked<ChosenGrid>> {
  const opened = await openFile(input, expected);
  if (!opened.ok) return opened;
  const { file, kind, parts } = opened.value;
  if (kind !== 'workbook' && parts.length === 1) return parts[0].read();
  const { sheet } = input.options;
  const sheets = parts.map(({ name }) => name);
  const required = expected.columns.filter((column) => column.required);
  const merits = parts.map(({ head, minor }) =>
    minor || head.length === 0 ? -1 : findHeaderRow(head, required).known,
  );
  const candidates = parts.filter(({ name }, index) =>
    sheet === undefined ? merits[index] === Math.max(...merits) : name === sheet,
  );
  if (candidates.length !== 1) return refused([{ code: 'sheetNeeded', file, sheets }]);
  const grid = await candidates[0].read();
  return grid.ok ? accepted({ ...grid.value, sheet: candidates[0].name, sheets }) : grid;
}
