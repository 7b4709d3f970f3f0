import type { FaultDetails } from '../forest/faults';
import type { FormatFaultDetails } from '../forest/format-faults';
import type { QuestionDetails } from '../forest/questions';
import type { RecordFaultDetails } from '../forest/record-faults';
import type { RegisterFaultDetails } from '../forest/register-faults';
import type { WorkFaultDetails } from '../forest/work-faults';
import { quoting, type Voice, type Wording } from './language';

export function faultsInEnglish(
  voice: Voice,
): Wording<
  Omit<
    FaultDetails,
    keyof (FormatFaultDetails & RegisterFaultDetails & RecordFaultDetails & WorkFaultDetails & QuestionDetails)
  >
> {
  const { number: n, list, ranges } = voice;
  const { q, all } = quoting(voice);
  return {
    newerProject: ({ version }) =>
      `The project was saved by a newer Pinea Planner (format ${version}). Update the app to open it.`,
    sheetNeeded: ({ sheets }) => `The workbook has the sheets ${all(sheets)}. Say which one holds the table.`,
    noShapeMatches: ({ ids, stands }) =>
      `No polygon has the id of a stand: the polygons have ${all(ids.slice(0, 3))}, and the stands ${all(stands.slice(0, 3))}. Choose the column that holds the stand ids.`,
    noRows: () => 'The table has no rows. Add at least one under the headers.',
    missingColumn: ({ name, found }) =>
      `There is no ${q(name)} column${found.length > 0 ? ` among ${all(found)}` : ''}. Add it, or say which column holds it.`,
    repeatedColumn: ({ name, headers }) =>
      `Each of ${all(headers)} could be the ${q(name)} column. Say which one is, or rename the others.`,
    unknownColumn: ({ header, found }) =>
      `There is no column ${q(header)} among ${all(found)}. Check its spelling, or name it by its place, such as #5.`,
    unknownValue: ({ value, found }) => `No cell here says ${q(value)}; they say ${all(found)}. Check its spelling.`,
    extraCells: ({ cells, headers }) =>
      `The row has ${n(cells)} cells under ${n(headers)} headers. Look for a stray separator or a decimal comma, or give every column a header.`,
    ambiguousNumber: ({ text, asThousands }) =>
      `${q(text)} may be a number with three decimals, or ${asThousands}. Say which decimal mark the file uses.`,
    emptyCell: () => 'The cell has no value. Fill it in, or leave the row out.',
    notNumber: ({ text }) => `${q(text)} is not a number. Write a single figure.`,
    wrongDecimalMark: ({ text, mark }) =>
      `${q(text)} is not a number with a decimal ${mark === '.' ? 'point' : 'comma'}. Correct it, or choose the other decimal mark.`,
    wrongUnit: ({ unit, expected }) =>
      `${q(unit)} is not a unit known here. Give the figures in ${expected}, and write that or no unit.`,
    notAbove: ({ value, limit }) => `${n(value)} is too low. It must be more than ${n(limit)}.`,
    below: ({ value, limit }) => `${n(value)} is too low. It must be at least ${n(limit)}.`,
    above: ({ value, limit }) =>
      `${value < 1e21 ? n(value) : 'The number'} is too high. It must be at most ${n(limit)}.`,
    notWhole: ({ value }) => `${n(value)} is not a whole number. Round it.`,
    notYesNo: ({ text }) => `${q(text)} is neither yes nor no. Write one of those, or leave the cell empty for yes.`,
    notPeriods: ({ text }) =>
      `${q(text)} is not a list of periods. Write their numbers, counting from 1, such as “2” or “1-3 7”.`,
    repeatedStand: ({ stand, firstRow }) =>
      `Stand ${q(stand)} is already in row ${firstRow}. Say what its rows are, or give each stand an id of its own.`,
    repeatedAge: ({ curve, silviculture, age, firstRow }) =>
      `Curve ${q(curve)} (${silviculture}) already has age ${age} in row ${firstRow}. Keep one row for each age.`,
    reservedName: ({ name }) => `${q(name)} is the name of the mixed scenario. Call this silviculture something else.`,
    unknownCurve: ({ stand, curve }) =>
      `Stand ${q(stand)} needs the curve ${q(curve)}, which is not in the yield table. Add it there, or correct the name.`,
    noSharedSilviculture: ({ stand }) =>
      `The present and later curves of stand ${q(stand)} have no silviculture in common. Add the missing one to the yield table.`,
    lacksSilviculture: ({ stand, silviculture }) =>
      `The curves of stand ${q(stand)} lack the silviculture ${q(silviculture)}. Add it to them, choose another, or list the stand’s species, which frees it from the scenario.`,
    tooManySites: ({ count, limit }) =>
      `There are ${n(count)} sites, and the limit is ${n(limit)}. Group them, and name each stand’s own curves in “curve” and “regen_curve”.`,
    tooManySilvicultures: ({ count, limit }) =>
      `There are ${n(count)} silvicultures, and the limit is ${n(limit)}. Check that the right column is read as the silviculture.`,
    siteIndexNeeded: ({ stand, site }) =>
      `Stand ${q(stand)} has the site ${q(site)}, which is not a site index. Give that class its dominant height at age 100, or load a yield table.`,
    siteIndexOutOfRange: ({ stand, siteIndexM }) =>
      `Stand ${q(stand)} has a site index of ${n(siteIndexM)} m, and the growth model holds from 10 to 25 m. Correct it, or load a yield table.`,
    notJson: () =>
      'This is not valid JSON. Look for a missing or extra comma, quotation mark or bracket, and write decimals with a point.',
    unknownSetting: ({ known }) => `There is no such setting. Use one of: ${known.join(', ')}.`,
    wrongType: ({ expected }) =>
      ({
        number: 'A number is needed here. Write it with a decimal point and without quotation marks.',
        list: 'A list is needed here. Write it in [square brackets].',
        object: 'Names and values are needed here. Write them in {braces}.',
        text: 'A name is needed here. Write it in "quotation marks".',
      })[expected],
    notOneOf: ({ options }) => `This is not one of the choices. Use one of: ${options.join(', ')}.`,
    rateAsPercent: ({ value }) =>
      `A rate of ${n(value)} is ${n(100 * value)} % a year. For ${n(value)} %, write ${value / 100}.`,
    cutYearOutsidePeriod: ({ periodYears }) =>
      `The year of the cuts lies outside its period. Use 0 to ${periodYears - 1}.`,
    rotationsTooClose: ({ least }) =>
      `The two rotations must be a period apart, or some stands could never be cut. Raise the longest to ${least} years, or lower the shortest.`,
    graceTooShort: ({ periodYears }) =>
      `Old stands must be able to wait for a period’s cuts. Make the grace at least ${periodYears} years.`,
    horizonTooLong: ({ years, limit }) =>
      `The horizon is ${n(years)} years, and the limit is ${n(limit)}. Use fewer or shorter periods.`,
    periodOutsideHorizon: ({ period, periods }) =>
      `A rule names period ${period}, but there are only ${periods}. Take it out of the rule.`,
    entriesOutOfOrder: () =>
      'The first entry must come after 0 years, and each of the others later than the one before. Correct their years.',
    entryPastRotation: ({ after, minRotation }) =>
      `The last entry comes after ${n(after)} years, and the new crop may be cut at ${n(minRotation)}. Bring the entry forward, or raise the shortest rotation.`,
    entriesNotWhole: ({ total }) =>
      `The entries fell ${n(100 * total)} % of the crop between them. Make their volumes add up to 1.`,
    conesAfterLastEntry: () => 'No old trees are left after the last entry. Set its cones to 0.',
    endValueNeedsRate: () =>
      'At a rate of 0, income for ever has no finite value. Give a discount rate above 0, or value nothing after the horizon.',
    tooManyNeighboursRules: ({ count, limit }) =>
      `There are ${count} neighbours rules, and the limit is ${limit}. Take some out.`,
    neighboursNeeded: () =>
      'The neighbours rule needs to know which stands touch. Add the stands’ polygons, or a “neighbours” column of ids separated by |, or take the rule out.',
    unknownNeighbours: ({ ids }) =>
      `The neighbours column names ${all(ids)}, which no stand has as its id. Correct that or take it out of the column, and separate ids by |.`,
    tooManyOpeningRows: ({ limit }) =>
      `Written out in full, the neighbours rule takes over ${n(limit)} rows, since an opening can hold so many stands. Lower the largest opening, or export the model without the rule.`,
    unknownBlock: ({ block, known }) =>
      `A rule names block ${q(block)}, and no planned stand is in it. ${known.length > 0 ? `Use one of: ${list(known)}.` : 'Give the stands a block column, or apply the rule to the whole forest.'}`,
    unknownSpecies: ({ species, known }) =>
      `A rule names ${q(species)}, and no planned stand is of that species. Use one of: ${list(known)}.`,
    speciesListedTwice: ({ species }) => `This is a second entry for ${species}. Join the two.`,
    pricePointsOutOfOrder: () => 'The diameters must rise from each point to the next. Put them in order.',
    boundWithoutLimit: () => 'The rule sets no limit. Give it a minimum, a maximum or both.',
    boundsCrossed: ({ min, max }) => `The minimum, ${n(min)}, is above the maximum, ${n(max)}. Correct one of them.`,
    unknownScenario: ({ scenario, known }) =>
      `There is no scenario ${q(scenario)}. Choose one of: ${known.join(', ')}.`,
    noGoals: () => 'Every weight is 0, so there is nothing to aim for. Give at least one goal a weight.',
    lockOutsideHorizon: ({ stand, period, periods }) =>
      `Stand ${q(stand)} is locked to a cut in period ${period}, but there are only ${periods}. Change its lock.`,
    lockedOutOfScenario: ({ stand, silviculture, scenario }) =>
      `Stand ${q(stand)} is locked to ${silviculture}, so scenario ${scenario} cannot use it. Choose MX, or lift the lock.`,
    locksLeaveNothing: ({ stand, cutIn, noCutIn }) => {
      const locks = [
        ...(cutIn.length > 0 ? [`a cut in period ${ranges(cutIn)}`] : []),
        ...(noCutIn.length > 0 ? [`no cut in period ${ranges(noCutIn)}`] : []),
      ];
      return `Stand ${q(stand)} cannot have ${locks.join(' and ')} within the allowed rotations. Change its locks or the rotations, and check that it may be cut.`;
    },
    rotationsLeaveNothing: ({ stand, age }) =>
      `Stand ${q(stand)}, aged ${age}, cannot be kept within the rotations. Raise the longest rotation.`,
    tooManyPrescriptions: ({ count, limit }) =>
      `These settings give ${n(count)} prescriptions, and the limit is ${n(limit)}. Raise the shortest rotation, use longer periods, or merge stands.`,
  };
}
