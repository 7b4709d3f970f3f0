import { entriesOfCopy } from '../../adoption/join';
import { operationsOf, type Operation } from '../../adoption/operations';
import { withEntries, type Entry, type Programmes, type Recorded } from '../../adoption/record';
import { faultsOf, refused, type Checked } from '../../forest/faults';
import { wholeIdOf } from '../../forest/forest';
import { LANGUAGES, voiceOf } from '../../messages/language';
import { operationText } from '../../messages/terms';
import type { InputFile } from '../grid/decode';
import { isProjectFile, readProject } from '../project/read-project';
import { openTable } from '../table/choose-part';
import { plain } from '../table/columns';
import type { Row } from '../table/data-rows';
import { idSpeller } from '../table/ids';
import { hasNoValue } from '../table/numbers';
import type { TableInput } from '../table/options';
import { reportOf, type TableReport } from '../table/reading';
import { Table } from '../table/table';
import { WORK_COLUMNS, type WorkColumn } from './work-columns';

const MOST_ROWS = 200_000;

/** Other words for our operations, as `plain` gives them, Portuguese among them. */
const SYNONYMS: Record<string, readonly string[]> = {
  loss: ['lost', 'fire', 'storm', 'pests', 'incendio', 'vendaval', 'plaga', 'perda', 'fogo'],
  'final cut': ['clearcut', 'finalfelling', 'cortaregeneracion', 'cortahecho', 'cortefinal', 'corteraso'],
  'removal cut': ['laterentry', 'cortesecundario'],
  thinning: ['desbaste'],
  pruning: ['desramacao', 'desrama'],
  fencing: ['vallado', 'cercado', 'vedacao'],
};

export interface WorkRequest extends Programmes {
  /** A table, or another copy of the project. */
  readonly input: TableInput;
  readonly thisYear: number;
}

export interface WorkReport extends Partial<TableReport> {
  readonly result: Checked<Recorded>;
}

/** Of a year, or a date however it is written. */
function yearOf(text: string): number | undefined {
  // Excel shows a date that has lost its format as a count of days.
  if (/^[3-7]\d{4}$/.test(text)) return new Date(Date.UTC(1899, 11, 30 + Number(text))).getUTCFullYear();
  const [, first, last, short] =
    /^(?:(\d\.?\d{3})(?:[.,]0+|[/.-]\d\d?(?:[/.-]\d\d?(?:[ T].*)?)?)?|(?:\d\d?[/. -]+)?(?:\d\d?|\p{L}{3,}\.?)[/. -]+(\d{4})(?: [\d:]+)?|\d\d?[/.-](?:\d\d?|\p{L}{3})[/.-](\d\d))$/u.exec(
      text,
    ) ?? [];
  const year = first ? Number(first.replace('.', '')) : last ? Number(last) : 2000 + Number(short);
  return Number.isNaN(year) ? undefined : year;
}

function operationNames(operations: readonly Operation[]): Map<string, Operation> {
  const names = new Map<string, Operation>();
  for (const one of operations) {
    const words = [
      ...LANGUAGES.map((language) => plain(operationText(voiceOf(language), one.operation))),
      ...(Object.hasOwn(SYNONYMS, one.operation) ? SYNONYMS[one.operation] : []),
    ];
    for (const word of words) if (!names.has(word) || word === plain(one.operation)) names.set(word, one);
  }
  return names;
}

function entriesIn(table: Table<WorkColumn>, { adoption, earlier }: Programmes): Entry[] {
  const isProgramme = table.has('done_year');
  if (!isProgramme && !table.has('year')) table.faults.push(table.header.missing('year'));
  if (!table.require()) return [];
  const operations = operationsOf(adoption);
  const names = operationNames([...operations, ...earlier.flatMap(({ record }) => record)]);
  const spelt = idSpeller([...new Set(adoption.plan.source.stands.flatMap((stand) => [stand.id, wholeIdOf(stand)]))]);
  const own = <Name extends 'year' | 'area_ha' | 'volume_m3' | 'cost' | 'income' | 'trees_ha'>(name: Name) =>
    isProgramme ? (`done_${name}` as const) : name;
  const entryOf = (row: Row): Entry[] => {
    const faultsBefore = table.faults.length;
    const [areaHa, volumeM3, cost, income, treesHa] = (
      ['area_ha', 'volume_m3', 'cost', 'income', 'trees_ha'] as const
    ).map((name) => table.number(row, own(name)));
    const when = table.text(row, own('year'));
    if (isProgramme && hasNoValue(when)) {
      if ((areaHa ?? volumeM3 ?? cost ?? income ?? treesHa) !== null)
        table.notes.push({ code: 'doneWithoutYear', ...table.header.atRow(row.number) });
      return [];
    }
    const [year, stand, text] = [yearOf(when), table.requiredText(row, 'stand'), table.requiredText(row, 'operation')];
    const named = names.get(plain(text));
    if (year === undefined)
      table.fail(row, own('year'), when ? { code: 'notDate', text: when } : { code: 'emptyCell' });
    if (text && !named)
      table.fail(row, 'operation', {
        code: 'unknownOperation',
        text,
        known: operations.map(({ operation }) => operation),
      });
    if (year === undefined || !named || table.faults.length > faultsBefore) return [];
    const job = table.text(row, 'job').toUpperCase() || null;
    const { kind, operation } = named;
    return [
      {
        year,
        stand: spelt(stand),
        kind,
        operation,
        job,
        areaHa,
        volumeM3,
        cost,
        income,
        treesHa,
        place: table.header.atRow(row.number),
      },
    ];
  };
  return table.rows.flatMap((row) => (table.fits(row) ? entryOf(row) : []));
}

function joinCopy(file: InputFile, request: WorkRequest): Checked<Recorded> {
  const copy = readProject(file);
  if (!copy.ok) return copy;
  const { adoption, earlier } = copy.value;
  const entries = adoption && entriesOfCopy(request, { adoption, earlier });
  if (!entries) return refused([{ code: adoption ? 'otherProgramme' : 'nothingAdopted', file: file.name }]);
  return withEntries(
    request,
    entries.map((entry) => ({ ...entry, place: { file: file.name } })),
    request.thisYear,
  );
}

/** The record as it would be with this file's work in it. */
export async function readWork(request: WorkRequest): Promise<WorkReport> {
  const { input, thisYear } = request;
  if (isProjectFile(input.files[0])) return { result: joinCopy(input.files[0], request) };
  const opened = await openTable(input, {
    columns: WORK_COLUMNS,
    telling: WORK_COLUMNS.slice(0, 5),
    maxRows: MOST_ROWS,
  });
  if (!opened.ok) return { result: opened };
  const { grid, options } = opened.value;
  // People strike out the jobs that they have done.
  const table = new Table<WorkColumn>(grid, WORK_COLUMNS, MOST_ROWS, options, 'read');
  const recorded = withEntries(request, entriesIn(table, request), thisYear);
  table.faults.push(...faultsOf(recorded));
  const report = reportOf(table);
  const faults = report.faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  const result =
    faults.length === 0 && recorded.ok ? { ...recorded, notes: [...report.notes, ...recorded.notes] } : refused(faults);
  return { ...report, faults, result };
}
