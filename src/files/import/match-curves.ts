import { EVERY_SITE } from '../../forest/answers';
import type { Note, Question } from '../../forest/faults';
import type { Register } from '../../project/register';
import { forEverySite, withCurvesByColumns, withCurvesSpelt } from '../yields/curve-names';
import type { YieldsRead } from '../yields/read-yields';

/** A register under a yield table, and what had to be assumed or asked about the table to match the two. */
export interface Matched {
  readonly register: Register;
  readonly questions: readonly Question[];
  readonly notes: readonly Note[];
  /** The register's own columns that name its curves. */
  readonly headers: readonly string[];
}

/** Finds each stand's curve in a yield table, which was just read or is the project's. */
export function matchCurves(given: Register, read: YieldsRead | undefined): Matched {
  if (!given.yields) return { register: given, questions: [], notes: [], headers: [] };
  const { file, answers } = read?.report.reading ?? {};
  const { stands, places } = withCurvesByColumns(given.yields, given);
  const questions = places === undefined && read?.aboutKeys ? [read.aboutKeys] : [];
  const headers = (places ?? []).map((place) => given.extraColumns[place]);
  if (!read?.isUnnamed) {
    const yields = read ? withCurvesSpelt(given.yields, stands) : given.yields;
    return { register: { ...given, stands, yields }, questions, notes: [], headers };
  }
  const yields = forEverySite(given.yields, stands);
  const isOpen = yields.curves.size > 1 && answers?.curve !== EVERY_SITE;
  if (isOpen) questions.push({ code: 'curveUnnamed', file, sites: [...yields.curves.keys()] });
  return {
    register: { ...given, stands, yields },
    questions,
    notes: isOpen ? [] : [{ code: 'oneCurve', file }],
    headers,
  };
}
