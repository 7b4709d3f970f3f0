import { accepted, refused, type Checked, type Note } from '../../forest/faults';
import { openFile } from '../grid/formats';
import type { Container, Grid, Part } from '../grid/grid';
import { countKnown, meritBy, spaced, type Column } from './columns';
import { findHeaderRows } from './header-rows';
import type { ReadOptions, TableInput } from './options';
import { withEdits, withMergesSpread, type SourceGrid } from './source-grid';
import { areBlocks, stackSheets } from './stack-sheets';

export interface Sought {
  readonly columns: readonly Column[];
  readonly maxRows: number;
  /** The columns that only a table of this kind has, by which its sheet or layer is known. */
  readonly telling: readonly Column[];
  /** Whether the table may go on over several sheets, one for each block. */
  readonly inBlocks?: boolean;
}

/** Settles it between layers that have the same fields, as one dissolved or clipped from another does. */
const STAND_LAYER = /^(stands?|rodal(es)?|talh(ao|oes)|povoamentos?)( shp)?$/;

async function readPart(part: Part): Promise<Checked<Grid>> {
  const grid = await part.read();
  return grid.ok ? accepted(withMergesSpread(grid.value)) : grid;
}

async function readBlocks(parts: readonly Part[], options: ReadOptions): Promise<Checked<SourceGrid> | undefined> {
  const sheets = [];
  for (const part of parts) {
    const grid = await readPart(part);
    if (!grid.ok) return grid;
    sheets.push({ name: part.name, grid: grid.value });
  }
  return options.allSheets || areBlocks(sheets, options) ? accepted(stackSheets(sheets, options)) : undefined;
}

async function choose({ file, kind, parts }: Container, options: ReadOptions, sought: Sought) {
  if (kind !== 'workbook' && parts.length === 1) return readPart(parts[0]);
  const sheets = parts.map(({ name }) => name);
  const merits = parts.map(({ head, minor }) => {
    const known = countKnown(findHeaderRows({ rows: head }, sought.columns).texts, sought.telling);
    return head.length === 0 ? -100 : known - (minor ? 50 : 0);
  });
  const best = Math.max(...merits);
  const close = parts.filter((_, index) => merits[index] >= Math.max(1, Math.min(best, Math.max(2, best - 1))));
  const asked = parts.filter(({ name }) => name === options.sheet);
  const likeliest = options.allSheets ? close : parts.filter((_, index) => merits[index] === best);
  const wellNamed = kind === 'gis' ? likeliest.filter(({ name }) => STAND_LAYER.test(spaced(name))) : [];
  const candidates = options.sheet === undefined ? (wellNamed.length === 1 ? wellNamed : likeliest) : asked;

  const mayStack = candidates.length > 1 && sought.inBlocks && kind === 'workbook';
  const grid =
    candidates.length === 1 ? await readPart(candidates[0]) : mayStack && (await readBlocks(candidates, options));
  if (!grid)
    return refused([
      kind === 'workbook' ? { code: 'sheetNeeded', file, sheets } : { code: 'layerNeeded', file, layers: sheets },
    ]);
  if (!grid.ok) return grid;

  // A sheet that lacks a column may still hold stands, and must not be passed over without a word.
  const taken = candidates.map(({ name }) => name);
  const rivals = kind === 'workbook' ? close : parts;
  const others =
    options.sheet === undefined ? rivals.map(({ name }) => name).filter((name) => !taken.includes(name)) : [];
  const notes: Note[] = others.length > 0 ? [{ code: 'partTaken', file, name: taken.join(', '), others }] : [];
  return accepted({ ...grid.value, taken, sheets, notes: [...(grid.value.notes ?? []), ...notes] });
}

/** The table in a file: the sheet or layer asked for, or else the one that has our columns. */
export async function openGrid(input: TableInput, sought: Sought): Promise<Checked<SourceGrid>> {
  const opened = await openFile(input.files, input.options, {
    merit: meritBy(sought.columns),
    maxRows: sought.maxRows,
  });
  const grid = opened.ok ? await choose(opened.value, input.options, sought) : opened;
  return grid.ok ? accepted(withEdits(grid.value, input.options.edits)) : grid;
}
