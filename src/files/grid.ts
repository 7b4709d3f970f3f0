import type { Shape } from '../forest/shape';
import type { Encoding } from './decode';

/** Workbooks and GIS files know which cells are numbers. In a text file all are text. */
export type Cell = string | number;

export const SEPARATORS = [',', ';', '\t', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];

export type DecimalMark = '.' | ',';

/** A file's cells, whatever its format. Row i of `rows` is row i + 1 to the user. */
export interface Grid {
  readonly file: string;
  readonly rows: readonly (readonly Cell[])[];
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  readonly sheet?: string;
  readonly sheets?: readonly string[];
  /** From a GIS file: each row's polygons, if it has any. */
  readonly shapes?: readonly (Shape | null)[];
}

/** What the user has said about a file, where it cannot speak for itself or was misread. */
export interface ReadOptions {
  readonly decimal?: DecimalMark;
  readonly encoding?: Encoding;
  readonly sheet?: string;
  /** An EPSG code, for a GIS file that does not give its projection. */
  readonly crs?: number;
  readonly headerRow?: number;
  /** For a column of ours, the header that holds it, or null for none. */
  readonly columns?: Readonly<Partial<Record<string, string | null>>>;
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
