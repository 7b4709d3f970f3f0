import type { InputFile } from '../grid/decode';
import type { Cell, GridOptions } from '../grid/grid';

/** The apostrophe is an old Spanish decimal mark, and a Swiss thousands mark. */
export const DECIMAL_MARKS = ['.', ',', "'"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** `row` counts from 1 in the table as read, and `place` from 0. */
export interface CellEdit {
  readonly row: number;
  readonly place: number;
  readonly value: Cell;
}

export type RowChoice = 'plan' | 'leaveOut' | 'skip';

/** What the user has said about a file, where it cannot speak for itself or was misread. */
export interface ReadOptions extends GridOptions {
  readonly decimal?: DecimalMark;
  /** The name of a sheet or a layer. */
  readonly sheet?: string;
  readonly headerRow?: number;
  /** For a column of ours, the header that holds it, or null for none. */
  readonly columns?: Readonly<Partial<Record<string, string | null>>>;
  /** The headers of an id that is made of several columns. */
  readonly idColumns?: readonly string[];
  /** For a column of ours, its unit. That of `trees_ha` may be `stand`, for counts of the whole stand. */
  readonly units?: Readonly<Partial<Record<string, string>>>;
  /** Each sheet with stands is a block. */
  readonly allSheets?: boolean;
  readonly zeroTrees?: 'bare' | 'unmeasured';
  readonly ageClassYears?: number;
  /** Stands are grown from their `inventory_year` to the plan's first. */
  readonly growForward?: boolean;
  /** What a name in the species column stands for. */
  readonly species?: Readonly<Record<string, 'stonePine' | 'other'>>;
  /** Of several forests in a table of harvests, the name of this one. */
  readonly recordsOf?: string;
  /** By id. */
  readonly leaveOut?: readonly string[];
  readonly bringIn?: readonly string[];
  /** By row number. */
  readonly rows?: Readonly<Partial<Record<number, RowChoice>>>;
  readonly edits?: readonly CellEdit[];
}

/** One table as the user gave it: a file, or the parts of a shapefile. */
export interface TableInput {
  readonly files: readonly InputFile[];
  readonly options: ReadOptions;
}
