import { aimText, assumptionsOf, caveatsOf } from '../../messages/assumptions';
import { columnTexts, labelOf } from '../../messages/columns';
import { noteText } from '../../messages/input';
import type { Voice } from '../../messages/language';
import { reasonText } from '../../messages/left-out';
import { proofText, warningText } from '../../messages/outcomes';
import { priceTexts } from '../../messages/prices';
import { programmeLines, programmeTexts } from '../../messages/programme';
import { settingTexts } from '../../messages/settings';
import { seesawLines, speciesFigures, speciesLabel } from '../../messages/species';
import { swingLines, undervaluesCones } from '../../messages/swings';
import { operationText, scenarioText, terms, TOTAL_UNITS, totalsShown } from '../../messages/terms';
import { meanCo2T, meanStockM3, speciesApart, TOTALS } from '../../plan/outlook';
import type { Project } from '../../project/project';
import { leftOutNotes } from '../../project/register';
import { readLeftOut } from '../register/land/left-out-cell';
import { standsSheet } from './forest-sheets';
import { planSheets, type PlanRecord } from './plan-sheets';
import type { Sheet, Value } from './sheet';
import { programmeSheets, progressSheet } from './work-sheets';

/** The same table with its names, and our own words in it, as a person reads them. */
export function translated(voice: Voice, { name, columns, rows }: Sheet): Sheet {
  const t = columnTexts(voice);
  const { aims, totals } = terms(voice);
  const wordings = new Map([
    ['operation', (text: string) => operationText(voice, text)],
    [
      'left_out',
      (text: string) => {
        const why = readLeftOut(text);
        return why ? reasonText(voice, why) : text;
      },
    ],
    ['goal', (text: string) => labelOf(aims, text)],
    ['optimised', (text: string) => labelOf(aims, text)],
    ['status', (text: string) => labelOf(t.statuses, text)],
  ]);
  const translators = columns.map((column) => (column.own ? undefined : wordings.get(column.name)));
  const labels = {
    ...t.columns,
    ...Object.fromEntries(
      [...TOTALS, 'npvEnd' as const].map((total) => [total, `${totals[total]} (${TOTAL_UNITS[total]})`]),
    ),
  };
  const labelFor = (column: string) =>
    column.startsWith('ha_') ? `${t.areaUnder(column.slice(3))} (ha)` : labelOf(labels, column);
  return {
    name: labelOf(t.sheets, name),
    columns: columns.map((column) => (column.own ? column : { ...column, name: labelFor(column.name) })),
    rows: rows.map((row) =>
      row.map((value, place) => (typeof value === 'string' ? (translators[place]?.(value) ?? value) : value)),
    ),
  };
}

function summarySheet(voice: Voice, project: Project, { solved, programme }: PlanRecord): Sheet {
  const t = columnTexts(voice);
  const { outlook, warnings } = solved.plan;
  const notes = [
    ...warnings.map((warning) => warningText(voice, warning)),
    ...seesawLines(voice, outlook),
    ...swingLines(voice, project.settings, outlook),
    ...(undervaluesCones(project.settings, outlook) ? [priceTexts(voice).cheapCones] : []),
    ...leftOutNotes(project.leftOut).map((note) => noteText(voice, note)),
    ...caveatsOf(voice, project, project.settings, project.synthetic),
    programmeTexts(voice).relation,
    ...programmeLines(voice, programme, project),
  ];
  const rows: Value[][] = [
    [t.project, project.name, null],
    [t.scenario, scenarioText(voice, project.request.scenario), null],
    [t.aim, aimText(voice, project.request.aim), null],
    [t.proof, proofText(voice, solved), null],
    [t.startYear, String(project.startYear), null],
    ...totalsShown([outlook]).map((total) => [terms(voice).totals[total], outlook.totals[total], TOTAL_UNITS[total]]),
    ...outlook.silvicultures.map(({ name, areaHa }) => [t.areaUnder(name), areaHa, 'ha']),
    [terms(voice).meanStock, meanStockM3(outlook), 'm³'],
    [terms(voice).meanCo2, meanCo2T(outlook), 't'],
    ...speciesApart(outlook).flatMap((own) =>
      speciesFigures(voice).map(({ label, unit, value }) => [
        `${speciesLabel(voice, own.name)}: ${label}`,
        value(own),
        unit,
      ]),
    ),
    ...notes.map((note) => [t.caveat, note, null]),
  ];
  return { name: 'summary', columns: [{ name: 'item' }, { name: 'value', decimals: 2 }, { name: 'unit' }], rows };
}

function assumptionsSheet(voice: Voice, project: Project): Sheet {
  const rows = assumptionsOf(voice, project, project.settings, project).map(({ label, value, unit, provenance }) => [
    label,
    value,
    unit,
    settingTexts(voice).provenance[provenance],
  ]);
  return { name: 'assumptions', columns: ['item', 'value', 'unit', 'provenance'].map((name) => ({ name })), rows };
}

export function workbookSheets(
  voice: Voice,
  project: Project,
  record: PlanRecord,
  comparisons: readonly Sheet[],
): Sheet[] {
  const stands = standsSheet({ ...project, stands: record.stands });
  const sheets = [
    summarySheet(voice, project, record),
    ...planSheets(record),
    ...comparisons,
    assumptionsSheet(voice, project),
    stands,
    ...programmeSheets(record),
    ...(record.adoption ? [progressSheet({ adoption: record.adoption, earlier: project.earlier })] : []),
  ];
  return sheets.map((sheet) => translated(voice, sheet));
}
