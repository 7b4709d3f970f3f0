export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'macintosh', 'cp850'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** The apostrophe is an old Spanish decimal mark, and a Swiss thousands mark. */
export const DECIMAL_MARKS = ['.', ',', "'"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What the rows that share a stand are. Of parts the areas add, and of classes the densities; equal parts divide one area. */
export const ROW_KINDS = ['parts', 'samples', 'classes', 'surveys', 'equal-parts'] as const;
export type RowKind = (typeof ROW_KINDS)[number];

/** The land that a count of trees, a basal area or a volume is of. */
export const BASES = ['ha', 'stand', 'plot'] as const;
export type Basis = (typeof BASES)[number];

/** For a column that is none of ours: nothing, an area to take off the stand's, the share of a species, or the trees of a diameter class. */
export const COLUMN_USES = ['ignore', 'deduct', 'share', 'class'] as const;
export type ColumnUse = (typeof COLUMN_USES)[number];

export const ROW_MARKS = ['struck', 'hidden'] as const;
export type RowMark = (typeof ROW_MARKS)[number];

export const MEANINGS = ['plan', 'no-cut', 'leave-out', 'stone-pine', 'other-species'] as const;

/** What one value of a column says of its land: one of `MEANINGS`, or the name of a species. */
export interface ValueMeaning {
  readonly column: string;
  readonly value: string;
  readonly meaning: string;
}

export const MIXED_AS = ['split', 'main'] as const;

/** Our assumption. */
export const LEAST_PART = { share: 0.15, areaHa: 1 };

/** In place of a name: the one curve of a yield table serves every site. */
export const EVERY_SITE = 'all';

/**
 * What the user has said about a file, where it cannot speak for itself or was misread. A column is named by its header,
 * or by its place, as in "#5".
 */
export interface Answers {
  readonly decimal?: DecimalMark;
  readonly encoding?: Encoding;
  /** The name of a sheet or a layer. */
  readonly sheet?: string;
  /** Each sheet is a block of stands, or a curve. */
  readonly allSheets?: boolean;
  /** An EPSG code, for a GIS file that does not give its projection. */
  readonly crs?: number;
  readonly headerRow?: number;
  /** For a column of ours, the one that holds it, or null for none. */
  readonly columns?: Readonly<Partial<Record<string, string | null>>>;
  /** The columns of an id that is made of several. */
  readonly idColumns?: readonly string[];
  /** For a column of ours, its unit or its `Basis`. */
  readonly units?: Readonly<Partial<Record<string, string>>>;
  readonly uses?: Readonly<Partial<Record<string, ColumnUse>>>;
  /** Of two for one value, the later holds. */
  readonly when?: readonly ValueMeaning[];
  readonly rowsAre?: RowKind;
  readonly markedRows?: Readonly<Partial<Record<RowMark, 'read' | 'skip'>>>;
  readonly zeroTrees?: 'bare' | 'unmeasured';
  readonly ageClassYears?: number;
  readonly siteBaseAge?: number;
  readonly defaultSite?: string;
  /** Stands are grown from their `inventory_year` to the plan's first. */
  readonly growForward?: boolean;
  /** What a name in the species column, or over a column of shares, stands for. */
  readonly species?: Readonly<Record<string, 'stonePine' | 'other'>>;
  /** Whether a stand with stated shares becomes a part for each species, or is planned whole as its main one. */
  readonly mixed?: (typeof MIXED_AS)[number];
  /** A species with less than either goes with the main one. */
  readonly leastPart?: Partial<typeof LEAST_PART>;
  /** The site that a yield table of one curve is for, or `EVERY_SITE`. */
  readonly curve?: string;
  /** Of several forests in a table of harvests, the name of this one. */
  readonly recordsOf?: string;
  /** By id. */
  readonly leaveOut?: readonly string[];
  readonly bringIn?: readonly string[];
  readonly skip?: readonly string[];
}

export const TABLE_KINDS = ['stands', 'yields', 'shapes', 'records', 'work'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** What a project keeps of a file, so that a later copy of it asks nothing again. */
export interface FileRead {
  readonly name: string;
  readonly sheets: readonly string[];
  readonly headers: readonly string[];
  readonly unused: readonly string[];
  readonly answers: Answers;
}

export type FilesRead = Readonly<Partial<Record<TableKind, FileRead>>>;
