import { zipSync } from 'fflate';
import type { Forest } from '../../forest/forest';
import { asIfMeasuredToday } from '../../growth/today';
import { voiceOf, type Language } from '../../messages/language';
import type { Project } from '../../project/project';
import type { InputFile } from '../grid/decode';
import { csvOf, type CsvDialect } from './csv';
import { standsSheet, yieldsSheet } from './forest-sheets';
import { geoJsonOf } from './geojson';
import { planSheets, type PlanRecord } from './plan-sheets';
import { translated, workbookSheets } from './plan-workbook';
import type { Sheet } from './sheet';
import { summaryOf } from './summary';
import { TEMPLATES } from './templates';
import { programmeSheets } from './work-sheets';

export type OutputFile = InputFile;

export interface Style {
  readonly dialect: CsvDialect;
  readonly language: Language;
  /** Further sheets for the workbook, on other plans than the one exported. */
  readonly comparisons?: readonly Sheet[];
}

export function textFile(name: string, text: string): OutputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export const csvFile = (sheet: Sheet, dialect: CsvDialect) => textFile(`${sheet.name}.csv`, csvOf(sheet, dialect));

export function summaryFile(...about: Parameters<typeof summaryOf>): OutputFile {
  return textFile('summary.json', `${JSON.stringify(summaryOf(...about), null, 2)}\n`);
}

function zipFile(name: string, files: readonly OutputFile[]): OutputFile {
  return { name, bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))) };
}

async function workbookFile(name: string, sheets: readonly Sheet[]): Promise<OutputFile> {
  return { name, bytes: await (await import('./workbook')).workbookOf(sheets) };
}

type Writer = (project: Project, record: PlanRecord, style: Style) => OutputFile[] | Promise<OutputFile[]>;

/** The ways to hand a plan over, for the page and the command line alike. */
const PLAN_FORMATS = {
  csv: (project, record, { dialect }) => [
    ...[...planSheets(record), ...programmeSheets(record)].map((sheet) => csvFile(sheet, dialect)),
    summaryFile(project.request, record.solved, project),
  ],
  xlsx: async (project, record, { language, comparisons = [] }) => [
    await workbookFile('plan.xlsx', workbookSheets(voiceOf(language), project, record, comparisons)),
  ],
  geojson: ({ shapes }, record) => [textFile('plan.geojson', geoJsonOf(record, shapes))],
} satisfies Record<string, Writer>;

export type PlanFormat = keyof typeof PLAN_FORMATS;

/** A plan, and its programme unless that could not be made. */
export type Planned = Pick<PlanRecord, 'solved' | 'programme' | 'adoption'>;

export function planRecordOf(project: Project, forest: Forest, { solved, programme, adoption }: Planned): PlanRecord {
  const { extraColumns, settings, startYear } = project;
  const stands = project.stands.map((stand) => asIfMeasuredToday(project, stand));
  return { stands, extraColumns, settings, startYear, forest, solved, programme, adoption };
}

export async function planFiles(format: PlanFormat, project: Project, record: PlanRecord, style: Style) {
  const write: Writer = PLAN_FORMATS[format];
  return write(project, record, style);
}

export type Wanted =
  | (Planned & {
      readonly kind: 'plan';
      readonly format: PlanFormat;
      readonly only?: string;
      readonly project: Project;
    })
  | { readonly kind: 'sheet'; readonly sheet: Sheet; readonly format: 'csv' | 'xlsx' }
  | { readonly kind: 'curves'; readonly extraColumns: readonly string[] }
  | { readonly kind: 'template'; readonly table: keyof typeof TEMPLATES; readonly format: 'csv' | 'xlsx' };

export type ExportRequest = Wanted & Style;

/** One file to download: several are zipped, unless `only` names the one that is wanted. */
export async function exportFile(request: ExportRequest, forestOf: () => Forest): Promise<OutputFile> {
  const { dialect } = request;
  switch (request.kind) {
    case 'plan': {
      const record = planRecordOf(request.project, request.adoption?.plan.forest ?? forestOf(), request);
      const all = await planFiles(request.format, request.project, record, request);
      const files = all.filter(({ name }) => name === (request.only ?? name));
      if (files.length === 0) throw new Error(`This plan has no ${request.only ?? 'files'}`);
      return files.length === 1 ? files[0] : zipFile('plan.zip', files);
    }
    case 'curves': {
      // With the stands that name these curves, the pair loads again as a forest with its own yield table.
      const { stands, yields } = forestOf();
      return zipFile(
        'curves.zip',
        [standsSheet({ stands, leftOut: [], extraColumns: request.extraColumns }), yieldsSheet(yields)].map((sheet) =>
          csvFile(sheet, dialect),
        ),
      );
    }
    case 'sheet':
    case 'template': {
      const sheet = request.kind === 'sheet' ? request.sheet : TEMPLATES[request.table]();
      if (request.format === 'csv') return csvFile(sheet, dialect);
      return workbookFile(`${sheet.name}.xlsx`, [translated(voiceOf(request.language), sheet)]);
    }
  }
}
