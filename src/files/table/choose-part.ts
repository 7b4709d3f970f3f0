import type { FileRead } from '../../forest/answers';
import { accepted, refused, type Checked, type Note } from '../../forest/faults';
import { spaced } from '../../forest/words';
import { openFile } from '../grid/formats';
import type { Container, Grid, Part } from '../grid/grid';
import { countKnown, meritBy, type Column } from './columns';
import { findHeaderRows } from './header-rows';
import { withAnswers, type ReadOptions, type TableInput } from './options';
import { recalledAnswers, recalledSheets } from './recall';
import { withEdits, withMergesSpread, type SourceGrid } from './source-grid';
import { stackSheets, type NamedGrid } from './stack-sheets';

export interface Sought {
  readonly columns: readonly Column[];
  readonly maxRows: number;
  /** The columns that only a table of this kind has, by which its sheet or layer is known. */
  readonly telling: readonly Column[];
  /** For a table that may go on over several sheets: whether these are such, without the user saying so. */
  readonly goesOn?: (sheets: readonly NamedGrid[], options: ReadOptions) => boolean;
}

/** Settles it between layers that have the same fields, as one dissolved or clipped from another does. */
const STAND_LAYER = /^(stands?|rodal(es)?|talh(ao|oes)|povoamentos?)( shp)?$/;

async function readPart(part: Part): Promise<Checked<Grid>> {
  const grid = await part.read();
  return grid.ok ? accepted(withMergesSpread(grid.value)) : grid;
}

async function readStacked(
  parts: readonly Part[],
  options: ReadOptions,
  sought: Sought,
): Promise<Checked<SourceGrid> | undefined> {
  const sheets = [];
  for (const part of parts) {
    const grid = await readPart(part);
    if (!grid.ok) return grid;
    sheets.push({ name: part.name, grid: grid.value });
  }
  return options.allSheets || sought.goesOn?.(sheets, options)
    ? accepted(stackSheets(sheets, sought.columns, options))
    : undefined;
}

async function choose(
  { file, kind, parts }: Container,
  options: ReadOptions,
  sought: Sought,
): Promise<Checked<SourceGrid>> {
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

  const mayStack = candidates.length > 1 && sought.goesOn && kind === 'workbook';
  const grid =
    candidates.length === 1
      ? await readPart(candidates[0])
      : mayStack && (await readStacked(candidates, options, sought));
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

/** A grid, and all that it is to be read by. */
export interface Opened {
  readonly grid: SourceGrid;
  readonly options: ReadOptions;
}

async function openBy({ files, earlier }: TableInput, said: ReadOptions, sought: Sought): Promise<Checked<Opened>> {
  const opened = await openFile(files, said, { merit: meritBy(sought.columns), maxRows: sought.maxRows });
  if (!opened.ok) return opened;
  const sheets = opened.value.parts.map(({ name }) => name);
  const isChosen = said.sheet !== undefined || said.allSheets;
  const options = earlier && !isChosen ? withAnswers(said, recalledSheets(earlier, sheets)) : said;
  const grid = await choose(opened.value, options, sought);
  return grid.ok ? accepted({ grid: withEdits(grid.value, options.edits), options }) : grid;
}

async function openAsCopy(input: TableInput, earlier: FileRead, sought: Sought): Promise<Opened | undefined> {
  // A file that can speak for its own encoding and projection is believed.
  const { encoding, crs, headerRow } = earlier.answers;
  let opened = await openBy(input, input.options, sought);
  if (!opened.ok && (encoding ?? crs))
    opened = await openBy(input, withAnswers({ encoding, crs }, input.options), sought);
  if (!opened.ok) return undefined;
  const { grid, options } = opened.value;
  const recalled = recalledAnswers(earlier, findHeaderRows(grid, sought.columns, options.headerRow ?? headerRow).texts);
  if (!recalled) return undefined;
  const notes: Note[] = [{ code: 'answersRecalled', file: grid.file, name: earlier.name }, ...(grid.notes ?? [])];
  return { grid: { ...grid, notes }, options: { ...withAnswers(recalled, options), recalled } };
}

/** The table in a file: the sheet or layer asked for, or else the one that has our columns. */
export async function openTable({ earlier, ...input }: TableInput, sought: Sought): Promise<Checked<Opened>> {
  const mayRecall = earlier && !input.options.askAgain && Object.keys(earlier.answers).length > 0;
  const copy = mayRecall ? await openAsCopy({ ...input, earlier }, earlier, sought) : undefined;
  return copy ? accepted(copy) : openBy(input, input.options, sought);
}
