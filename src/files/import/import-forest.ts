import { areInSquareMetres } from '../../forest/check-areas';
import type { StandFault } from '../../forest/check-forest';
import { accepted, refused, type Checked, type Fault, type Note } from '../../forest/faults';
import { curveName, type LeftOutLand, type Stand, type YieldTable } from '../../forest/forest';
import { stockTodayM3 } from '../../forest/inventory';
import { LIMITS } from '../../forest/limits';
import { wholeStands } from '../../forest/parts';
import type { Shapes } from '../../forest/shape';
import { checkSense } from '../../growth/check-sense';
import { Grower, silviculturesOf } from '../../growth/source';
import { landUnder, leftOutNotes, type Register } from '../../project/register';
import { ID_COLUMN, joinShapes } from '../register/join-shapes';
import { readStands, type StandRows } from '../register/read-stands';
import { STAND_COLUMNS, TELLING_COLUMNS, type StandColumn } from '../register/stand-columns';
import { openGrid, type Sought } from '../table/choose-part';
import type { ReadOptions, TableInput } from '../table/options';
import { reportOf, type Reading, type TableReport } from '../table/reading';
import type { SourceGrid } from '../table/source-grid';
import { classNameOf } from '../yields/read-wide-yields';
import { readYields } from '../yields/read-yields';
import { YIELD_COLUMNS } from '../yields/yield-columns';
import { ROLES, type Role } from './roles';

export interface ImportRequest {
  /** Files to read. Whatever has none is taken from `kept`. */
  readonly tables: Readonly<Partial<Record<Role, TableInput>>>;
  readonly kept: Register;
  /** Ages are counted to this year from a year of planting. */
  readonly startYear: number;
}

export interface ImportReport {
  readonly readings: Readonly<Partial<Record<Role, Reading>>>;
  /** By the table that they lie in. There may be notes even where there is no result. */
  readonly faults: Readonly<Record<Role, readonly Fault[]>>;
  readonly notes: Readonly<Record<Role, readonly Note[]>>;
  /** What became of the stand table's rows, by their number: the id of a stand, or the land left out. */
  readonly fates: ReadonlyMap<number, string | LeftOutLand>;
  /** Its notes are those on the forest as a whole, after those of the tables. */
  readonly result: Checked<Register>;
  readonly stockM3?: number;
}

const COLUMN_OF_FIELD: Record<StandFault['field'], StandColumn> = {
  site: 'site',
  curve: 'curve',
  regenCurve: 'regen_curve',
  lock: 'lock_silviculture',
};

const SOUGHT: Record<Role, Sought> = {
  stands: { columns: STAND_COLUMNS, telling: TELLING_COLUMNS, maxRows: LIMITS.stands, inBlocks: true },
  yields: {
    columns: YIELD_COLUMNS,
    telling: YIELD_COLUMNS.filter((column) => 'required' in column),
    maxRows: LIMITS.yieldRows,
  },
  shapes: { columns: [ID_COLUMN], telling: TELLING_COLUMNS, maxRows: LIMITS.stands },
};

interface Opened {
  readonly grid: SourceGrid;
  readonly options: ReadOptions;
}

function withLockSpelt(stand: Stand, silvicultures: readonly string[]): Stand {
  const locked = stand.locks.silviculture?.toUpperCase();
  const silviculture = locked && silvicultures.find((name) => name.toUpperCase() === locked);
  return silviculture ? { ...stand, locks: { ...stand.locks, silviculture } } : stand;
}

/** The stands may say "Calidad II" where the yield table says "II", or the other way round. */
function withCurvesSpelt(yields: YieldTable, stands: readonly Stand[]): YieldTable {
  const used = new Set(stands.flatMap((stand) => [curveName(stand, 'curve'), curveName(stand, 'regenCurve')]));
  const key = (name: string) => classNameOf(name).toUpperCase();
  const wanted = new Map([...used].filter((name) => !yields.curves.has(name)).map((name) => [key(name), name]));
  const names = [...yields.curves.keys()].map((name) => (used.has(name) ? name : (wanted.get(key(name)) ?? name)));
  if (wanted.size === 0 || new Set(names).size < names.length) return yields;
  return { ...yields, curves: new Map([...yields.curves.values()].map((set, index) => [names[index], set])) };
}

/** From a plain table, land keeps the polygons that it had under the same id. */
function shapesOfRows({ rows, table }: StandRows, kept: Shapes): Shapes {
  return new Map(
    [...rows].flatMap(([id, { number }]) => {
      const shape = table.grid.shapes ? table.grid.shapes[number - 1] : kept.get(id);
      return shape ? [[id, shape] as const] : [];
    }),
  );
}

/** The register that the stand table and the polygons make, either of which may be the one that is kept. */
function readLand(kept: Register, startYear: number, builtIn: boolean, standFile?: Opened, shapeFile?: Opened) {
  const rows = standFile && readStands(standFile.grid, standFile.options, { builtIn, startYear });
  let register = kept;
  if (rows) {
    const stands = rows.stands.map((stand) => withLockSpelt(stand, silviculturesOf(kept)));
    register = {
      ...kept,
      stands,
      leftOut: rows.leftOut,
      extraColumns: rows.extraColumns,
      shapes: shapesOfRows(rows, kept.shapes),
    };
  }
  const parcels = [...wholeStands(register.stands), ...register.leftOut];
  const joined =
    shapeFile && joinShapes(shapeFile.grid, shapeFile.options, parcels, rows?.table.headerOf('stand') ?? '');
  if (joined?.table.faults.length === 0) register = { ...register, shapes: joined.shapes };
  const mapping = joined?.table ?? (rows?.table.grid.shapes && rows.table);
  const stands = wholeStands(register.stands)
    .map(({ id }) => id)
    .filter((id) => !register.shapes.has(id));
  if (mapping?.faults.length === 0 && stands.length > 0)
    mapping.notes.push({ code: 'standsWithoutShape', file: mapping.grid.file, stands });
  return { register, rows, joined };
}

function fatesOf(rows: StandRows | undefined): ImportReport['fates'] {
  const leftOut = new Map(rows?.leftOut.map((land) => [land.id, land]));
  return new Map([...(rows?.rows ?? [])].map(([id, { number }]) => [number, leftOut.get(id) ?? id]));
}

/** Reads a forest's files, and checks them against each other, so that every fault is reported at once. */
export async function importForest(
  { tables, kept, startYear }: ImportRequest,
  grower = new Grower(),
): Promise<ImportReport> {
  const readings: Partial<Record<Role, Reading>> = {};
  const faults: Record<Role, Fault[]> = { stands: [], yields: [], shapes: [] };
  const notes: Record<Role, readonly Note[]> = { stands: [], yields: [], shapes: [] };
  const open = async (role: Role): Promise<Opened | undefined> => {
    const input = tables[role];
    const grid = input && (await openGrid(input, SOUGHT[role]));
    if (grid && !grid.ok) faults[role] = [...grid.faults];
    return input && grid?.ok ? { grid: grid.value, options: input.options } : undefined;
  };
  const record = (role: Role, report: TableReport) => {
    [readings[role], faults[role], notes[role]] = [report.reading, [...report.faults], report.notes];
  };

  const yieldFile = await open('yields');
  const read = yieldFile && readYields(yieldFile.grid, yieldFile.options);
  if (read) record('yields', read.report);
  const [standFile, shapeFile] = [await open('stands'), await open('shapes')];
  const withYields = { ...kept, yields: read?.yields ?? kept.yields };
  const readWith = (file?: Opened) =>
    readLand(withYields, startYear, !withYields.yields && !tables.yields, file, shapeFile);
  let land = readWith(standFile);
  if (standFile && !standFile.options.units?.area_ha && areInSquareMetres(land.register.stands, land.register.shapes)) {
    land = readWith({
      ...standFile,
      options: { ...standFile.options, units: { ...standFile.options.units, area_ha: 'm2' } },
    });
    land.rows?.table.notes.push({ code: 'areasTakenAsM2', ...land.rows.table.atColumn('area_ha') });
  }
  const { rows, joined } = land;
  let { register } = land;
  if (read) register = { ...register, yields: withCurvesSpelt(read.yields, register.stands) };
  if (read && !tables.stands) register = { ...register, ...landUnder(register.yields, register) };
  if (rows) record('stands', reportOf(rows.table));
  if (joined) record('shapes', reportOf(joined.table));

  // Against a faulty yield table every stand would seem to be at fault too.
  if (faults.yields.length === 0 && (rows ?? !tables.stands)) {
    grower.faultsByStand(register).forEach((ofStand, index) => {
      const row = rows?.rows.get(register.stands[index].id);
      for (const { field, fault } of ofStand)
        faults.stands.push({ ...fault, ...(row && rows?.table.at(row.number, COLUMN_OF_FIELD[field])) });
    });
  }
  const inOrder = (a: Fault, b: Fault) => (a.cell?.row ?? a.row ?? 0) - (b.cell?.row ?? b.row ?? 0);
  const allFaults = () => ROLES.flatMap((role) => faults[role].sort(inOrder));
  const report = { readings, faults, notes, fates: fatesOf(rows) };
  const forest = allFaults().length === 0 ? grower.forestOf(register) : undefined;
  if (forest && !forest.ok) faults.stands = forest.faults.map((fault) => ({ ...fault, file: readings.stands?.file }));
  if (!forest?.ok) return { ...report, result: refused(allFaults()) };

  const onForest = [...leftOutNotes(register.leftOut), ...forest.notes, ...checkSense(register)];
  const stockM3 = stockTodayM3(forest.value);
  return { ...report, stockM3, result: accepted(register, [...ROLES.flatMap((role) => notes[role]), ...onForest]) };
}
