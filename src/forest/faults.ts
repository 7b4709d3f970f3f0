import type { AccountDetails } from './account';
import type { RowKind } from './answers';
import type { FormatFaultDetails, FormatNoteDetails, Nothing } from './format-faults';
import type { QuestionDetails } from './questions';
import type { RecordFaultDetails, RecordNoteDetails } from './record-faults';
import type { OddityDetails, RegisterFaultDetails, RegisterNoteDetails, SpeciesNoteDetails } from './register-faults';
import type { WorkFaultDetails, WorkNoteDetails } from './work-faults';

/** Everything that can be wrong with an input, with what its message needs. src/messages puts each into words. */
export interface FaultDetails
  extends FormatFaultDetails, RegisterFaultDetails, RecordFaultDetails, WorkFaultDetails, QuestionDetails {
  // Tables
  sheetNeeded: { sheets: readonly string[] };
  noShapeMatches: { ids: readonly string[]; stands: readonly string[] };
  newerProject: { version: number };
  noRows: Nothing;
  missingColumn: { name: string; found: readonly string[] };
  /** `choices` are the same columns, as an answer names them. */
  repeatedColumn: { name: string; headers: readonly string[]; choices: readonly string[] };
  unknownColumn: { header: string; found: readonly string[] };
  unknownValue: { value: string; found: readonly string[] };
  extraCells: { cells: number; headers: number };
  ambiguousNumber: { text: string; asDecimal: number; asThousands: number };
  // Cells
  emptyCell: Nothing;
  notNumber: { text: string };
  wrongDecimalMark: { text: string; mark: '.' | ',' };
  /** With `name`, the unit is that of a whole column of ours. */
  wrongUnit: { unit: string; expected: string; name?: string };
  notAbove: { value: number; limit: number };
  below: { value: number; limit: number };
  above: { value: number; limit: number };
  notWhole: { value: number };
  notYesNo: { text: string };
  notPeriods: { text: string };
  /** `kinds` are what its rows may be, the likeliest first; `idColumns` would tell them apart. */
  repeatedStand: { stand: string; firstRow: number; kinds?: readonly RowKind[]; idColumns?: readonly string[] };
  repeatedAge: { curve: string; silviculture: string; age: number; firstRow: number };
  reservedName: { name: string };
  // The stands against their curves
  unknownCurve: { stand: string; curve: string };
  noSharedSilviculture: { stand: string };
  lacksSilviculture: { stand: string; silviculture: string };
  tooManySites: { count: number; limit: number };
  tooManySilvicultures: { count: number; limit: number };
  siteIndexNeeded: { stand: string; site: string };
  siteIndexOutOfRange: { stand: string; siteIndexM: number };
  // Settings
  notJson: Nothing;
  unknownSetting: { known: readonly string[] };
  wrongType: { expected: 'number' | 'list' | 'object' | 'text' };
  notOneOf: { options: readonly string[] };
  rateAsPercent: { value: number };
  cutYearOutsidePeriod: { periodYears: number };
  rotationsTooClose: { least: number };
  graceTooShort: { periodYears: number };
  horizonTooLong: { years: number; limit: number };
  periodOutsideHorizon: { period: number; periods: number };
  boundWithoutLimit: Nothing;
  boundsCrossed: { min: number; max: number };
  entriesOutOfOrder: Nothing;
  entryPastRotation: { after: number; minRotation: number };
  entriesNotWhole: { total: number };
  conesAfterLastEntry: Nothing;
  endValueNeedsRate: Nothing;
  tooManyNeighboursRules: { count: number; limit: number };
  // Requests
  neighboursNeeded: Nothing;
  unknownNeighbours: { ids: readonly string[] };
  tooManyOpeningRows: { limit: number };
  unknownBlock: { block: string; known: readonly string[] };
  unknownSpecies: { species: string; known: readonly string[] };
  speciesListedTwice: { species: string };
  pricePointsOutOfOrder: Nothing;
  unknownScenario: { scenario: string; known: readonly string[] };
  noGoals: Nothing;
  lockOutsideHorizon: { stand: string; period: number; periods: number };
  lockedOutOfScenario: { stand: string; silviculture: string; scenario: string };
  locksLeaveNothing: { stand: string; cutIn: readonly number[]; noCutIn: readonly number[] };
  rotationsLeaveNothing: { stand: string; age: number };
  tooManyPrescriptions: { count: number; limit: number };
}

/** Rows count from 1 as in a spreadsheet, title and header included. */
export interface Place {
  readonly file?: string;
  readonly sheet?: string;
  readonly row?: number;
  readonly column?: string;
  /** A path into the settings, such as `rules[2].min`. */
  readonly setting?: string;
  /** Where it is in the table as read, in which several sheets run on as one. Places count from 0. */
  readonly cell?: { readonly row: number; readonly place?: number };
  /** Some of the cells that raised a question: these rows of the table as read, in these places. */
  readonly evidence?: { readonly rows: readonly number[]; readonly places: readonly number[] };
}

/** A discriminated union made from a table of codes and their details. */
export type Coded<Details> = { [Code in keyof Details]: Readonly<{ code: Code } & Details[Code]> }[keyof Details];

export type Fault = Coded<FaultDetails> & Place;

export function isFault(value: unknown): value is Fault {
  return typeof value === 'object' && value !== null && 'code' in value;
}

/** Things worth knowing about an input that was accepted. */
export interface NoteDetails
  extends
    FormatNoteDetails,
    RegisterNoteDetails,
    OddityDetails,
    SpeciesNoteDetails,
    RecordNoteDetails,
    WorkNoteDetails,
    QuestionDetails,
    AccountDetails {
  ruleForAllPeriods: Nothing;
  cropsChanged: Nothing;
  agesRounded: { count: number };
  rowSkipped: { text: string };
  totalDisagrees: { statedHa: number; sumHa: number };
  loneSilviculture: { name: string };
  inventoryEstimated: { stands: readonly string[] };
  sitesFromHeight: { count: number };
  sitesGrouped: { count: number };
  idsMadeUp: Nothing;
  areasDisagree: { statedHa: number; measuredHa: number };
  areasMeasured: { count: number };
  standsWithoutShape: { stands: readonly string[] };
  shapesWithoutStand: { ids: readonly string[] };
  curvesDisagree: { stands: readonly string[] };
}

export type Note = Coded<NoteDetails> & Place;
export type Question = Coded<QuestionDetails> & Place;

export type Checked<Value> =
  | { readonly ok: true; readonly value: Value; readonly notes: readonly Note[] }
  | { readonly ok: false; readonly faults: readonly Fault[] };

export function accepted<Value>(value: Value, notes: readonly Note[] = []): Checked<Value> {
  return { ok: true, value, notes };
}

export function refused(faults: readonly Fault[]): Checked<never> {
  return { ok: false, faults };
}

export function faultsOf(checked: Checked<unknown>): readonly Fault[] {
  return checked.ok ? [] : checked.faults;
}

export function notesOf(checked: Checked<unknown>): readonly Note[] {
  return checked.ok ? checked.notes : [];
}
