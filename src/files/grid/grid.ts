import type { Encoding } from '../../forest/answers';
import type { Checked, Note } from '../../forest/faults';
import type { Shape } from '../../forest/shape';

/** Workbooks and GIS files know which cells are numbers. In a text file all are text. */
export type Cell = string | number;

export const SEPARATORS = [',', ';', '\t', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A file's cells, whatever its format. Row i of `rows` is row i + 1 to the user. */
export interface Grid {
  readonly file: string;
  readonly rows: readonly (readonly Cell[])[];
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  /** From a GIS file: each row's polygons, if it has any. */
  readonly shapes?: readonly (Shape | null)[];
  readonly merges?: readonly Merge[];
  /** From a workbook: by row, the columns whose cells are struck through; and the hidden rows. All count from 0. */
  readonly struck?: ReadonlyMap<number, readonly number[]>;
  readonly hidden?: ReadonlySet<number>;
  readonly notes?: readonly Note[];
}

/** Merged cells, of which only the first holds the value. Rows and columns count from 0, and both ends are included. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** What stands in the grid for a formula that was saved without its result. */
export const UNCALCULATED = '#FORMULA!';

/** How many rows of a part are enough to find its headers. */
export const HEAD_ROWS = 50;

/** A sheet of a workbook, a layer of a GIS file, or the whole of a text file. */
export interface Part {
  /** Empty for a text file. */
  readonly name: string;
  /** The first rows, by which a part is chosen before the work of reading it is done. */
  readonly head: Grid['rows'];
  /** A hidden sheet, or a layer without polygons: taken only when it is asked for, or there is no other. */
  readonly minor?: boolean;
  read(): Checked<Grid> | Promise<Checked<Grid>>;
}

/** An opened file. It has at least one part, and their names differ. */
export interface Container {
  readonly file: string;
  readonly kind: 'text' | 'workbook' | 'gis';
  readonly parts: readonly Part[];
}

/** What the user has said about a file that cannot be opened without it. */
export interface GridOptions {
  readonly encoding?: Encoding;
  /** An EPSG code, for a GIS file that does not give its projection. */
  readonly crs?: number;
}

/** Trimmed of spaces seen and unseen, with accents in one form whichever system typed them. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  const text = cell.trim();
  if (!/[^ -~]|^['=]/.test(text)) return text;
  const tidy = text
    .normalize('NFC')
    .replace(/\u200b/g, '')
    .replace(/\u00a0/g, ' ')
    .trim();
  // Two ways of keeping text as text in a spreadsheet: our own exports use the first.
  return tidy.replace(/^'(?=[=+\-@])/, '').replace(/^="([^"]*)"$/, '$1');
}

export function isBlank(cells: readonly Cell[]): boolean {
  return cells.every((cell) => textOf(cell) === '');
}
