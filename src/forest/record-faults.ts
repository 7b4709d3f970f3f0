import type { Nothing } from './format-faults';

/** What keeps a table of cone harvests from calibrating the crop. */
export interface RecordFaultDetails {
  notYear: { text: string };
  repeatedYear: { year: number; firstRow: number };
  recordsPlaceNeeded: { names: readonly string[] };
  noCropExpected: Nothing;
  noCropRecorded: { first: number; last: number };
  recordsFarAboveModel: { times: number };
}

export interface RecordNoteDetails {
  recordsUnitTaken: { unit: string; perHectare: boolean };
  recordsNotUsed: { names: readonly string[] };
}
