import type { Basis } from './answers';

/** What words in a cell can say of land, that bears on its plan. */
export type LandWord = 'protected' | 'unevenAged' | 'burnt';

/**
 * Doubts that only the user can settle. As a fault, one stops the command and the page. As a note, only the page waits
 * for it, since the command has always gone on. `header` is a column as an answer names it.
 */
export interface QuestionDetails {
  valuesInDoubt: { header: string; says: LandWord; values: readonly string[] };
  /** `name` is a column of ours, and `instead` the header that it is read from so far. */
  columnMayBe: { header: string; name: string; instead: string };
  areaParts: { header: string; unstocked: boolean };
  /** `named` where the headers are known species. */
  sharesInDoubt: { headers: readonly string[]; named: boolean };
  classesInColumns: { headers: readonly string[] };
  areaRepeats: { stand: string; areaHa: number; count: number; isOneCrop: boolean };
  parentInDoubt: { stand: string; statedHa: number; sumHa: number };
  /** The likeliest comes first, here and below. */
  basisInDoubt: { header: string; name: string; bases: readonly Basis[] };
  agesMayBeMonths: { typical: number };
  woodedOverWhole: { header: string; asPercent: boolean };
  woodedMayBeShare: { header: string };
  baseAgeInDoubt: { ages: readonly number[] };
  curveKeyUnmatched: { header: string; values: readonly string[] };
  curveUnnamed: { sites: readonly string[] };
}

const ASKED: Record<keyof QuestionDetails, true> = {
  ...{ valuesInDoubt: true, columnMayBe: true, areaParts: true, sharesInDoubt: true, areaRepeats: true },
  ...{ parentInDoubt: true, basisInDoubt: true, agesMayBeMonths: true, woodedOverWhole: true, woodedMayBeShare: true },
  ...{ baseAgeInDoubt: true, curveKeyUnmatched: true, curveUnnamed: true, classesInColumns: true },
};

export const QUESTION_CODES = Object.keys(ASKED);
