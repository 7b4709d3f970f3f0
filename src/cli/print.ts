import type { Fault, Note, Place } from '../forest/faults';
import { type Settings } from '../forest/settings';
import { diagnosisTexts, floorLimitText, remedyText, requirementText } from '../messages/diagnosis';
import { faultText, noteText, placeText } from '../messages/input';
import { voiceOf } from '../messages/language';
import { outcomeTexts, proofText, warningText } from '../messages/outcomes';
import { terms, TOTAL_UNITS, totalFigure } from '../messages/terms';
import { isSolved, type Outcome, type Solved } from '../optimise/outcome';
import { TOTALS } from '../plan/outlook';

export const voice = voiceOf('en');
const MOST_FAULTS = 500;

/** `p` is what the flags for this table start with. */
function flagHint(fault: Fault, p: string): string | undefined {
  switch (fault.code) {
    case 'ambiguousNumber':
    case 'wrongDecimalMark':
      return `--${p}decimal point, or --${p}decimal comma`;
    case 'missingColumn':
    case 'repeatedColumn':
      return `--${p}column ${fault.name}=HEADER`;
    case 'noShapeMatches':
      return `--${p}column stand=HEADER`;
    case 'areasInSquareMetres':
      return '--column area_ha= to have them measured';
    case 'sheetNeeded':
      return `--${p}sheet NAME`;
    case 'unknownEncoding':
      return `--${p}encoding macintosh, --${p}encoding cp850, or --${p}encoding windows-1252`;
    case 'projectionNeeded':
    case 'unknownProjection':
      return `--${p}crs EPSG, such as --${p}crs 25830`;
    case 'siteIndexNeeded':
      return `--site-class ${fault.site}=METRES, or --yields FILE`;
    default:
      return undefined;
  }
}

/** Control characters from a file must not reach the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ').replace(/\u00a0/g, ' ');
const placed = (place: Place, text: string) => printable([placeText(voice, place), text].filter(Boolean).join(': '));

export function faultLines(faults: readonly Fault[], flagPrefix = ''): string[] {
  const lines = faults.slice(0, MOST_FAULTS).map((fault) => {
    const hint = flagHint(fault, flagPrefix);
    return placed(fault, faultText(voice, fault) + (hint ? ` Use ${hint}.` : ''));
  });
  return faults.length > MOST_FAULTS
    ? [...lines, `… and ${voice.number(faults.length - MOST_FAULTS)} more faults.`]
    : lines;
}

export const noteLine = (note: Note): string => `Note: ${placed(note, noteText(voice, note))}`;

/** The first column is aligned left and the others right. */
function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, place) => Math.max(...rows.map((row) => row[place].length)));
  const pad = (cell: string, place: number) =>
    place === 0 ? cell.padEnd(widths[place]) : cell.padStart(widths[place]);
  return rows.map((row) => printable(row.map(pad).join('  ')).replaceAll('−', '-'));
}

/** Totals in real units, with a column for each outcome. */
export function totalsTable(
  columns: readonly { heading: string; outcome: Outcome }[],
  silvicultures: readonly string[],
): string[] {
  const row = (label: string, figure: (solved: Solved) => string) => [
    label,
    ...columns.map(({ outcome }) => (isSolved(outcome) ? figure(outcome) : '-')),
  ];
  const totals = TOTALS.map((total) =>
    row(`${terms(voice).totals[total]} (${TOTAL_UNITS[total]})`, ({ plan }) =>
      totalFigure(voice, total, plan.outlook.totals[total]),
    ),
  );
  const areas = silvicultures.map((name, index) =>
    row(`Area under ${name} (ha)`, ({ plan }) => voice.fixed(plan.outlook.silvicultures[index].areaHa, 1)),
  );
  return aligned([['', ...columns.map(({ heading }) => heading)], ...totals, ...areas]);
}

function describe(outcome: Outcome, settings: Settings): string[] {
  const t = outcomeTexts(voice);
  const d = diagnosisTexts(voice);
  switch (outcome.status) {
    case 'optimal':
    case 'feasible':
      return [
        `${proofText(voice, outcome)}.`,
        ...outcome.plan.warnings.map((warning) => `Warning: ${warningText(voice, warning)}`),
      ];
    case 'timeout':
      return [`${t.timeout}. ${t.timeoutAdvice(voice.number(settings.timeLimit))}`];
    case 'failed':
      return [`${t.failed}. ${t.failedAdvice}`, outcome.detail];
    case 'refused':
      return faultLines(outcome.faults);
    case 'infeasible': {
      const { floor, conflict, remedies } = outcome;
      const section = (heading: string, items: string[]) =>
        items.length > 0 ? [heading, ...items.map((item) => `  - ${item}`)] : [];
      const reasons = [
        ...(floor ? [floorLimitText(voice, floor, settings)] : []),
        ...section(
          conflict.length > 1 ? d.conflictOfSeveral : d.conflictOfOne,
          conflict.map((one) => requirementText(voice, one, settings)),
        ),
        ...section(
          remedies.length > 1 ? d.remediesToChoose : d.remedies,
          remedies.map((one) => remedyText(voice, one, settings)),
        ),
      ];
      return [`${t.infeasible}.`, ...(reasons.length > 0 ? reasons : [d.unexplained])];
    }
  }
}

/** How the solve ended, in words. */
export function outcomeLines(outcome: Outcome, settings: Settings): string[] {
  return describe(outcome, settings).map(printable);
}
