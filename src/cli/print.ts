import type { TableKind } from '../forest/answers';
import type { Fault, Note, Place } from '../forest/faults';
import { totalAreaHa, type Forest } from '../forest/forest';
import { stockTodayM3 } from '../forest/inventory';
import { wholeStands } from '../forest/parts';
import type { Settings } from '../forest/settings';
import { diagnosisTexts, floorLimitText, remedyText, requirementText } from '../messages/diagnosis';
import { faultText, noteText, placeText } from '../messages/input';
import { voiceOf } from '../messages/language';
import { outcomeTexts, proofText, warningText } from '../messages/outcomes';
import { speciesFigures, speciesTexts } from '../messages/species';
import { floorChanceLabel } from '../messages/swings';
import { terms, TOTAL_UNITS, totalFigure, totalsShown } from '../messages/terms';
import { isSolved, type Outcome, type PlanResult } from '../optimise/outcome';
import { meanCo2T, meanStockM3, speciesApart, type Outlook } from '../plan/outlook';
import { flagHint } from './flag-hints';

export const voice = voiceOf('en');
const MOST_LINES = 500;

/** Control characters from a file must not reach the terminal. */
export const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ').replace(/\u00a0/g, ' ');
const placed = (place: Place, text: string) => printable([placeText(voice, place), text].filter(Boolean).join(': '));

function linesOf<Item extends Fault | Note>(items: readonly Item[], text: (item: Item) => string, kind: TableKind) {
  const lines = items.slice(0, MOST_LINES).map((item) => {
    const hint = flagHint(voice, item, kind);
    return placed(item, text(item) + (hint ? ` Use ${hint}.` : ''));
  });
  return items.length > MOST_LINES ? [...lines, `… and ${voice.number(items.length - MOST_LINES)} more.`] : lines;
}

export function faultLines(faults: readonly Fault[], kind: TableKind = 'stands'): string[] {
  return linesOf(faults, (fault) => faultText(voice, fault), kind);
}

export function noteLines(notes: readonly Note[], kind: TableKind = 'stands'): string[] {
  return linesOf(notes, (note) => noteText(voice, note), kind).map((line) => `Note: ${line}`);
}

/** So that a forester can see that it is their forest. */
export function forestLine(forest: Forest): string {
  const stands = wholeStands(forest.stands);
  return `Forest: ${voice.number(stands.length)} ${stands.length === 1 ? 'stand' : 'stands'}, ${voice.number(totalAreaHa(stands), 1)} ha, ${voice.number(stockTodayM3(forest), 0)} m³ standing today.`;
}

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
  settings?: Settings,
): string[] {
  const row = (label: string, figure: (solved: PlanResult) => string) => [
    label,
    ...columns.map(({ outcome }) => (isSolved(outcome) ? figure(outcome) : '-')),
  ];
  const outlooks = columns.map(({ outcome }) => (isSolved(outcome) ? outcome.plan.outlook : undefined));
  const totals = totalsShown(outlooks).map((total) =>
    row(`${terms(voice).totals[total]} (${TOTAL_UNITS[total]})`, ({ plan }) =>
      totalFigure(voice, total, plan.outlook.totals[total]),
    ),
  );
  const areas = silvicultures.map((name, index) =>
    row(`Area under ${name} (ha)`, ({ plan }) => voice.fixed(plan.outlook.silvicultures[index].areaHa, 1)),
  );
  const chance = settings?.coneFloor
    ? [
        row(floorChanceLabel(voice, settings.coneFloorYears), ({ plan }) =>
          voice.percent(plan.outlook.totals.floorChance, 0),
        ),
      ]
    : [];
  const stock =
    settings && columns.length > 1
      ? [
          row(`${terms(voice).meanStock} (m³)`, ({ plan }) => voice.fixed(meanStockM3(plan.outlook))),
          row(`${terms(voice).meanCo2} (t)`, ({ plan }) => voice.fixed(meanCo2T(plan.outlook))),
        ]
      : [];
  return aligned([['', ...columns.map(({ heading }) => heading)], ...totals, ...areas, ...chance, ...stock]);
}

/** A column for each species, where there are several. */
export function speciesTable(outlook: Outlook): string[] {
  const species = speciesApart(outlook);
  const rows = speciesFigures(voice).map(({ label, unit, value }) => [
    `${label} (${unit})`,
    ...species.map((own) => voice.fixed(value(own))),
  ]);
  return species.length > 0
    ? aligned([[speciesTexts(voice).bySpecies, ...species.map(({ name }) => name)], ...rows])
    : [];
}

function describe(outcome: Outcome, settings: Settings): string[] {
  const t = outcomeTexts(voice);
  const d = diagnosisTexts(voice);
  switch (outcome.status) {
    case 'optimal':
    case 'feasible':
    case 'classic':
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
