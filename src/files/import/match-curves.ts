import { EVERY_SITE } from '../../forest/answers';
import type { Note, Question } from '../../forest/faults';
import type { YieldTable } from '../../forest/forest';
import { modelOfSpecies, usesModels } from '../../growth/models';
import { standFaults } from '../../growth/source';
import { bringIn, landUnder, waitingStands, type Register } from '../../project/register';
import { forEverySite, withCurvesByColumns, withCurvesBySpecies, withCurvesSpelt } from '../yields/curve-names';
import type { YieldsRead } from '../yields/read-yields';

/** A register under a yield table, and what had to be assumed or asked about the table to match the two. */
export interface Matched {
  readonly register: Register;
  readonly questions: readonly Question[];
  readonly notes: readonly Note[];
  /** The register's own columns that name its curves. */
  readonly headers: readonly string[];
}

function matchAll(given: Register, read: YieldsRead | undefined): Matched {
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

/** Beside the built-in models the table is for the other species, whose land comes into the plan if it has curves there. */
function matchOthers(given: Register, yields: YieldTable, read: YieldsRead | undefined): Matched {
  const waiting = waitingStands(given);
  const others = [...given.stands.filter((stand) => !modelOfSpecies(given.growth, stand)), ...waiting];
  const matched = matchAll({ ...given, stands: withCurvesBySpecies(yields, others) }, read);
  const found = new Map(
    matched.register.stands.flatMap((stand) =>
      standFaults(matched.register, stand).length === 0 ? [[stand.id, stand]] : [],
    ),
  );
  const land = bringIn(
    { ...given, stands: given.stands.map((stand) => found.get(stand.id) ?? stand) },
    waiting.flatMap(({ id }) => found.get(id) ?? []),
  );
  return { ...matched, register: { ...matched.register, ...landUnder(matched.register, land) } };
}

/** Finds each stand's curve in a yield table, which was just read or is the project's. */
export function matchCurves(given: Register, read: YieldsRead | undefined): Matched {
  return given.yields && usesModels(given) ? matchOthers(given, given.yields, read) : matchAll(given, read);
}
