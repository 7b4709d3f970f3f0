import type { Basis, RowKind, RowMark } from './answers';
import type { Nothing } from './format-faults';

/** Where the hectares of a register went. Totals, earlier surveys and an area that repeats are no further land. */
export interface Balance {
  readonly fileHa: number;
  readonly plannedHa: number;
  readonly leftOutHa: number;
  /** Within stands, but not wooded. */
  readonly unstockedHa: number;
  /** In rows that are struck through, or that the user has skipped. */
  readonly skippedHa: number;
  /** The file's own total. */
  readonly statedHa?: number;
  /** What the polygons cover, counting an overlap once. */
  readonly groundHa?: number;
  /** The file's own volumes: of all its land, and of what is planned, against the plan's for the same stands. */
  readonly volume?: { readonly fileM3: number; readonly statedM3: number; readonly plannedM3: number };
}

export type JoinedAs = Exclude<RowKind, 'equal-parts'>;

/** Notes that account for a file's columns, rows and hectares. */
export interface AccountDetails {
  answersRecalled: { name: string };
  columnsUnused: { headers: readonly string[] };
  rowsMarked: { mark: RowMark; skipped: boolean; rows: readonly string[] };
  cellStruck: { text: string };
  rowsJoined: { kind: JoinedAs; stands: readonly string[] };
  /** `header` is null where the polygons gave the shares, and empty where they are equal. */
  areasShared: { header: string | null; stands: readonly string[] };
  areasWithAres: Nothing;
  mainByShare: { headers: readonly string[] };
  basisTaken: { header: string; name: string; basis: Basis; other: Basis };
  sitesConverted: { baseAge: number };
  sitesDefaulted: { site: string; count: number };
  agesFromHeight: { count: number };
  finalCutRow: { curves: readonly string[] };
  stagesDisagree: { beforeM3Ha: number; removedM3Ha: number; afterM3Ha: number };
  curvesByColumns: { headers: readonly string[]; example: string };
  oneCurve: Nothing;
  polygonsOverlap: { stand: string; other: string; areaHa: number };
  outlineCrosses: { stands: readonly string[] };
  volumeDisagrees: { statedM3: number; plannedM3: number; stands: readonly string[] };
}
