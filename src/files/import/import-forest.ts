import type { Balance } from '../../forest/account';
import type { FileRead } from '../../forest/answers';
import type { StandFault } from '../../forest/check-forest';
import { accepted, refused, type Checked, type Fault, type Note } from '../../forest/faults';
import { wholeIdOf, type LeftOutLand, type YieldTable } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { stockTodayM3 } from '../../forest/inventory';
import { LIMITS } from '../../forest/limits';
import { checkSense } from '../../growth/check-sense';
import { Grower } from '../../growth/grower';
import { landUnder, leftOutNotes, type Register } from '../../project/register';
import { speciesNotes } from '../../project/species-notes';
import { ID_COLUMN } from '../register/join-shapes';
import type { StandRows } from '../register/read-stands';
import { areBlocks } from '../register/rows/blocks';
import { STAND_COLUMNS, TELLING_COLUMNS, type StandColumn } from '../register/stand-columns';
import { openTable, type Opened, type Sought } from '../table/choose-part';
import { withAnswers, type RowChoice, type TableInput } from '../table/options';
import { reportOf, type Reading, type TableReport } from '../table/reading';
import { fileReadOf } from '../table/recall';
import { isOfOtherSpecies } from '../yields/curve-names';
import { areCurves, readYields } from '../yields/read-yields';
import { YIELD_COLUMNS } from '../yields/yield-columns';
import { balanceOf, groundUnder } from './balance';
import { matchCurves } from './match-curves';
import { readLand } from './read-land';
import { ROLES, type Role } from './roles';
import { weighDoubts, type Weight } from './weigh';

export interface ImportRequest {
  /** Files to read. Whatever has none is taken from `kept`. */
  readonly tables: Readonly<Partial<Record<Role, TableInput>>>;
  readonly kept: Register;
  /** Ages are counted to this year from a year of planting. */
  readonly startYear: number;
  /** Whether the built-in models stand beside a yield table that is read. By default, if it is of other species alone. */
  readonly growsRest?: boolean;
  readonly splitsMixed?: boolean;
  /** Whether to work out what each answer to a question would give. */
  readonly weigh?: boolean;
}

export interface ImportReport {
  readonly readings: Readonly<Partial<Record<Role, Reading>>>;
  /** By the table that they lie in. There may be notes even where there is no result. */
  readonly faults: Readonly<Record<Role, readonly Fault[]>>;
  readonly notes: Readonly<Record<Role, readonly Note[]>>;
  /** What became of the stand table's rows, by their number: the id of a stand, or the land left out. */
  readonly fates: ReadonlyMap<number, string | LeftOutLand>;
  readonly weights?: ReadonlyMap<string, Weight>;
  /** The first curves of a yield table, to be looked at even while something else is at fault. */
  readonly curves?: YieldTable;
  /** Whether the built-in models stand beside the table; and whether that is a choice, as it is among several species. */
  readonly growsRest: boolean;
  readonly offersModels: boolean;
  /** Its notes are those on the forest as a whole, after those of the tables. */
  readonly result: Checked<Register>;
  readonly stockM3?: number;
  readonly balance?: Balance;
}

/** One more than the dialog draws, so that it can say that there are others. */
const MOST_CURVES_SHOWN = 9;

const COLUMN_OF_FIELD: Record<StandFault['field'], StandColumn> = {
  site: 'site',
  curve: 'curve',
  regenCurve: 'regen_curve',
  lock: 'lock_silviculture',
};

const SOUGHT: Record<Role, Sought> = {
  stands: { columns: STAND_COLUMNS, telling: TELLING_COLUMNS, maxRows: LIMITS.stands, goesOn: areBlocks },
  yields: {
    columns: YIELD_COLUMNS,
    telling: YIELD_COLUMNS.filter((column) => 'required' in column || 'recognises' in column),
    maxRows: LIMITS.yieldRows,
    goesOn: areCurves,
  },
  shapes: { columns: [ID_COLUMN], telling: TELLING_COLUMNS, maxRows: LIMITS.stands },
};

/** A row that only one part is read from goes with that part. Any other goes with its whole stand, as its first part does. */
function fatesOf(rows: StandRows | undefined, { leftOut }: Register): ImportReport['fates'] {
  const accounts = (rows?.accounts ?? []).toReversed();
  const unplanned = new Map(leftOut.map((land) => [land.id, land]));
  const parts = accounts.filter(({ parcel }) => parcel.partOf);
  const ofOwnRows = [...groupBy(parts, ({ row }) => row.number).values()].filter((own) => own.length === 1).flat();
  return new Map([
    ...accounts.flatMap(({ rows, parcel }) =>
      rows.map(({ number }) => [number, unplanned.get(parcel.id) ?? wholeIdOf(parcel)] as const),
    ),
    ...ofOwnRows.map(({ row, parcel }) => [row.number, unplanned.get(parcel.id) ?? parcel.id] as const),
  ]);
}

/** What the user has said of single rows is kept by their ids, since rows move from one copy to the next. */
function fileReadWithChoices(reading: Reading, { accounts, table }: StandRows): FileRead {
  const chosen = (choice: RowChoice) =>
    accounts.filter(({ row }) => table.options.rows?.[row.number] === choice).map(({ parcel }) => parcel.id);
  const mixed = reading.isSplit ? 'split' : undefined;
  const answers = withAnswers(reading.answers, { leaveOut: chosen('leaveOut'), bringIn: chosen('plan'), mixed });
  return fileReadOf({ ...reading, answers });
}

/** Reads a forest's files, and checks them against each other, so that every fault is reported at once. */
export async function importForest(
  { tables, kept, startYear, weigh, growsRest, splitsMixed }: ImportRequest,
  grower = new Grower(),
): Promise<ImportReport> {
  const readings: Partial<Record<Role, Reading>> = {};
  const faults: Record<Role, Fault[]> = { stands: [], yields: [], shapes: [] };
  const notes: Record<Role, Note[]> = { stands: [], yields: [], shapes: [] };
  const filesRead = { ...kept.filesRead };
  const open = async (role: Role): Promise<Opened | undefined> => {
    const input = tables[role];
    const opened = input && (await openTable(input, SOUGHT[role]));
    if (opened && !opened.ok) faults[role] = [...opened.faults];
    return opened?.ok ? opened.value : undefined;
  };
  const record = (role: Role, report: TableReport) => {
    [readings[role], faults[role], notes[role]] = [report.reading, [...report.faults], [...report.notes]];
    filesRead[role] = fileReadOf(report.reading);
  };

  const yieldFile = await open('yields');
  const read = yieldFile && readYields(yieldFile);
  if (read) record('yields', read.report);
  const yields = read?.yields ?? kept.yields;
  const growth = tables.yields
    ? { ...kept.growth, growsRest: growsRest ?? (!!read && isOfOtherSpecies(read.yields)) }
    : kept.growth;
  const builtIn = (!yields && !tables.yields) || growth.growsRest;
  const onlyCurve = yields?.curves.size === 1 && !builtIn ? [...yields.curves.keys()][0] : undefined;
  const { siteClasses, growsMaritime } = growth;
  const purpose = {
    builtIn,
    growsMaritime,
    growsRest: growth.growsRest,
    splitsMixed,
    startYear,
    siteClasses,
    onlyCurve,
  };
  const { rows, joined, standFile, ...land } = readLand(
    { ...kept, yields, growth },
    purpose,
    await open('stands'),
    await open('shapes'),
  );
  const matched = matchCurves(land.register, read);
  faults.yields.push(...matched.questions);
  notes.yields.push(...matched.notes);
  let { register } = matched;
  if (read && !tables.stands && !builtIn) register = { ...register, ...landUnder(register, register) };
  if (rows) {
    for (const header of matched.headers) rows.table.used.add(rows.table.headers.indexOf(header));
    const report = reportOf(rows.table);
    record('stands', report);
    filesRead.stands = fileReadWithChoices(report.reading, rows);
  }
  if (joined) record('shapes', reportOf(joined.table));

  // Against a faulty yield table every stand would seem to be at fault too.
  if (faults.yields.length === 0 && (rows ?? !tables.stands)) {
    const rowOf = new Map(rows?.accounts.map(({ parcel, row }) => [parcel.id, row]));
    grower.faultsByStand(register).forEach((ofStand, index) => {
      const row = rowOf.get(register.stands[index].id);
      for (const { field, fault } of ofStand)
        faults.stands.push({ ...fault, ...(row && rows?.table.at(row.number, COLUMN_OF_FIELD[field])) });
    });
  }
  const inOrder = (a: Fault, b: Fault) =>
    (a.cell?.row ?? a.row ?? 0) - (b.cell?.row ?? b.row ?? 0) || (a.cell?.place ?? 0) - (b.cell?.place ?? 0);
  const allFaults = () => ROLES.flatMap((role) => faults[role].sort(inOrder));
  const report = {
    ...{ readings, faults, notes, fates: fatesOf(rows, register) },
    growsRest: growth.growsRest,
    offersModels:
      growth.growsRest ||
      (rows?.accounts.map(({ parcel }) => parcel) ?? [...kept.stands, ...kept.leftOut]).some(
        ({ otherSpecies }) => otherSpecies,
      ),
    weights: weigh && standFile ? weighDoubts([...faults.stands, ...notes.stands], standFile, purpose) : undefined,
    curves: read && { ...read.yields, curves: new Map([...read.yields.curves].slice(0, MOST_CURVES_SHOWN)) },
  };
  const forest = allFaults().length === 0 ? grower.forestOf(register) : undefined;
  if (forest && !forest.ok) faults.stands = forest.faults.map((fault) => ({ ...fault, file: readings.stands?.file }));
  if (!forest?.ok) return { ...report, result: refused(allFaults()) };

  const ground = (joined ?? rows?.table.grid.shapes) && groundUnder(register);
  const account =
    rows && balanceOf({ ...rows, stands: register.stands, leftOut: register.leftOut }, forest.value, ground?.groundHa);
  const onForest = [
    account?.notes ?? [],
    ground?.notes ?? [],
    speciesNotes(register),
    leftOutNotes(register.leftOut),
    forest.notes,
    checkSense(register),
  ].flat();
  const result = accepted({ ...register, filesRead }, [...ROLES.flatMap((role) => notes[role]), ...onForest]);
  return { ...report, stockM3: stockTodayM3(forest.value), balance: account?.balance, result };
}
