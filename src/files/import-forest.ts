import { checkAreas } from '../forest/check-areas';
import type { StandFault } from '../forest/check-forest';
import { accepted, faultsOf, refused, type Checked, type Fault, type Note } from '../forest/faults';
import type { Stand, YieldTable } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import type { Shapes } from '../forest/shape';
import { Grower, silviculturesOf, type ForestSource, type Growth } from '../growth/source';
import { openGrid } from './choose-part';
import type { TableInput } from './formats';
import type { Grid } from './grid';
import { ID_COLUMN, joinShapes } from './join-shapes';
import { readStands, type StandRows } from './read-stands';
import { readYields } from './read-yields';
import { STAND_COLUMNS, type StandColumn } from './stand-columns';
import type { Reading } from './table';
import { YIELD_COLUMNS } from './yield-columns';

export const ROLES = ['stands', 'yields', 'shapes'] as const;
export type Role = (typeof ROLES)[number];

/** The stand table of a project, with the user's own columns and the polygons. */
export interface Holding extends ForestSource {
  readonly extraColumns: readonly string[];
  readonly shapes: Shapes;
}

export interface ImportRequest {
  /** Files to read. Whatever has none is taken from `kept`. */
  readonly tables: Readonly<Partial<Record<Role, TableInput>>>;
  readonly kept: Holding;
}

export interface ImportReport {
  readonly readings: Readonly<Partial<Record<Role, Reading>>>;
  /** The faults of `result`, by the table that they lie in. */
  readonly faults: Readonly<Record<Role, readonly Fault[]>>;
  readonly result: Checked<Holding>;
}

export function emptyHolding(growth: Growth): Holding {
  return { stands: [], yields: null, growth, extraColumns: [], shapes: new Map() };
}

const COLUMN_OF_FIELD: Record<StandFault['field'], StandColumn> = {
  site: 'site',
  curve: 'curve',
  regenCurve: 'regen_curve',
  lock: 'lock_silviculture',
  dgCm: 'dg_cm',
};

const EXPECTED = {
  stands: { columns: STAND_COLUMNS, maxRows: LIMITS.stands },
  yields: { columns: YIELD_COLUMNS, maxRows: LIMITS.yieldRows },
  shapes: { columns: [ID_COLUMN], maxRows: LIMITS.stands },
};

function withLockSpelt(stand: Stand, silvicultures: readonly string[]): Stand {
  const locked = stand.locks.silviculture?.toUpperCase();
  const silviculture = locked && silvicultures.find((name) => name.toUpperCase() === locked);
  return silviculture ? { ...stand, locks: { ...stand.locks, silviculture } } : stand;
}

/** From a plain table, stands keep the polygons that they had under the same id. */
function shapesOfRows({ stands, rows }: StandRows, grid: Grid, kept: Shapes): Shapes {
  return new Map(
    stands.flatMap(({ id }, index) => {
      const shape = grid.shapes ? grid.shapes[rows[index].number - 1] : kept.get(id);
      return shape ? [[id, shape] as const] : [];
    }),
  );
}

/** Reads a forest's files, and checks them against each other, so that every fault is reported at once. */
export async function importForest({ tables, kept }: ImportRequest, grower = new Grower()): Promise<ImportReport> {
  const readings: Partial<Record<Role, Reading>> = {};
  const faults: Record<Role, Fault[]> = { stands: [], yields: [], shapes: [] };
  const notes: Note[] = [];
  const open = async (role: Role) => {
    const input = tables[role];
    const grid = input && (await openGrid(input, EXPECTED[role]));
    if (grid && !grid.ok) faults[role] = [...grid.faults];
    if (grid?.ok) notes.push(...(grid.value.notes ?? []));
    return input && grid?.ok ? { grid: grid.value, options: input.options } : undefined;
  };
  const record = (role: Role, table: { reading: Reading; faults: readonly Fault[]; notes: readonly Note[] }) => {
    readings[role] = table.reading;
    faults[role] = [...table.faults];
    for (const note of table.notes) notes.push(note);
  };

  let yields: YieldTable | null = kept.yields;
  const yieldFile = await open('yields');
  if (yieldFile) {
    const read = readYields(yieldFile.grid, yieldFile.options);
    record('yields', read.table);
    yields = read.yields;
  }

  let holding: Holding = { ...kept, yields };
  const standFile = await open('stands');
  const rows = standFile && readStands(standFile.grid, standFile.options, !yields && !tables.yields);
  if (rows) {
    record('stands', rows.table);
    const stands = rows.stands.map((stand) => withLockSpelt(stand, silviculturesOf(holding)));
    const shapes = shapesOfRows(rows, standFile.grid, kept.shapes);
    holding = { ...holding, stands, extraColumns: rows.extraColumns, shapes };
  }
  // Against a faulty yield table every stand would seem to be at fault too.
  if (faults.yields.length === 0 && (rows ?? !tables.stands)) {
    grower.faultsByStand(holding).forEach((ofStand, index) => {
      for (const { field, fault } of ofStand) {
        faults.stands.push({ ...fault, ...rows?.table.at(rows.rows[index].number, COLUMN_OF_FIELD[field]) });
      }
    });
  }

  const shapeFile = await open('shapes');
  if (shapeFile) {
    const { reading, result } = joinShapes(shapeFile.grid, shapeFile.options, holding.stands);
    record('shapes', { reading, faults: faultsOf(result), notes: result.ok ? result.notes : [] });
    if (result.ok) holding = { ...holding, shapes: result.value };
  }

  const areas = checkAreas(holding.stands, holding.shapes);
  if (areas.ok) notes.push(...areas.notes);
  else faults.stands.push(...areas.faults.map((fault) => ({ ...fault, file: readings.stands?.file })));

  const allFaults = () => ROLES.flatMap((role) => faults[role].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)));
  const forest = allFaults().length === 0 ? grower.forestOf(holding) : undefined;
  if (forest?.ok) return { readings, faults, result: accepted(holding, [...notes, ...forest.notes]) };
  if (forest) faults.stands = forest.faults.map((fault) => ({ ...fault, file: readings.stands?.file }));
  return { readings, faults, result: refused(allFaults()) };
}
