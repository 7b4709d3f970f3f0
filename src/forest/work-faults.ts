import type { Nothing } from './format-faults';

/** What is wrong with a line of the record of work, or with a revision. */
export interface WorkFaultDetails {
  nothingAdopted: Nothing;
  notDate: { text: string };
  notPlanned: { stand: string };
  unknownOperation: { text: string; known: readonly string[] };
  unknownJob: { job: string };
  jobElsewhere: { job: string; stand: string; operation: string };
  yearToCome: { year: number; thisYear: number };
  beforeProgramme: { year: number; firstYear: number };
  moreThanStand: { stand: string; areaHa: number; standHa: number };
  secondCut: { stand: string; year: number; standingHa: number };
  otherProgramme: Nothing;
  revisionTooEarly: { earliest: number };
}

export interface WorkNoteDetails {
  recordedEarlier: { count: number };
  doneWithoutYear: Nothing;
}
