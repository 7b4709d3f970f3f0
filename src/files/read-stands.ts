import { isFault, type Fault } from '../forest/faults';
import { totalAreaHa, type Stand } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import { areaHaOf } from '../forest/shape';
import { siteIndexFromHeight } from '../growth/equations';
import { textOf, type Grid, type ReadOptions } from './grid';
import type { Row } from './data-rows';
import { rangeFault } from './numbers';
import { AREA, parsePeriods, parseYesNo, STAND_COLUMNS, type StandColumn } from './stand-columns';
import { Table } from './table';

type StandTable = Table<StandColumn>;

export interface StandRows {
  readonly table: StandTable;
  /** Those read without a fault, and the row of each. */
  readonly stands: readonly Stand[];
  readonly rows: readonly Row[];
  readonly extraColumns: readonly string[];
}

function parsed<Value extends boolean | number[]>(
  table: StandTable,
  row: Row,
  name: StandColumn,
  parse: (text: string) => Value | Fault,
): Value | undefined {
  const value = parse(table.text(row, name));
  if (!isFault(value)) return value;
  table.fail(row, name, value);
  return undefined;
}

/** What can stand in for a cell that is empty or a column that is missing. */
interface Substitutes {
  readonly shapes: Grid['shapes'];
  readonly heightForSite: boolean;
  readonly used: { areas: number; sites: number };
}

/** A GIS file need not have ids; its features are then numbered from 1. */
export function idOf(table: StandTable, row: Row): string {
  return table.has('stand') ? table.text(row, 'stand') : String(row.number - 1);
}

function readArea(table: StandTable, row: Row, { shapes, used }: Substitutes): number {
  const shape = shapes?.[row.number - 1];
  const measuredHa = shape && table.peekNumber(row, 'area_ha') === null ? Number(areaHaOf(shape).toFixed(4)) : 0;
  if (!(measuredHa > 0) || rangeFault(measuredHa, AREA)) return table.number(row, 'area_ha') ?? 0;
  used.areas++;
  return measuredHa;
}

function readSite(table: StandTable, row: Row, age: number, { heightForSite, used }: Substitutes): string {
  const heightM = heightForSite && table.text(row, 'site') === '' ? table.number(row, 'dominant_height_m') : null;
  if (heightM === null) return table.requiredText(row, 'site');
  used.sites++;
  return String(Number(siteIndexFromHeight(age, heightM).toFixed(1)));
}

/** The stand is only a placeholder if reading it has added to the table's faults. */
function readStand(table: StandTable, row: Row, extraPlaces: readonly number[], substitutes: Substitutes): Stand {
  const id = idOf(table, row) || table.requiredText(row, 'stand');
  const areaHa = readArea(table, row, substitutes);
  const age = Math.round(table.number(row, 'age') ?? 0);
  return {
    id,
    areaHa,
    age,
    site: readSite(table, row, age, substitutes),
    curve: table.text(row, 'curve'),
    regenCurve: table.text(row, 'regen_curve'),
    harvestable: parsed(table, row, 'harvestable', parseYesNo) ?? true,
    // GIS files write 0 where nothing was measured.
    treesHa: table.number(row, 'trees_ha') || null,
    dgCm: table.number(row, 'dg_cm') || null,
    locks: {
      silviculture: table.text(row, 'lock_silviculture') || null,
      cutIn: parsed(table, row, 'cut_in', parsePeriods) ?? [],
      noCutIn: parsed(table, row, 'no_cut_in', parsePeriods) ?? [],
    },
    extra: extraPlaces.map((place) => textOf(row.cells[place])),
  };
}

function addNotes(table: StandTable, stands: readonly Stand[], { used }: Substitutes): void {
  const { file } = table.reading;
  if (!table.has('stand')) table.notes.push({ code: 'idsMadeUp', file });
  if (used.areas > 0) table.notes.push({ code: 'areasMeasured', file, count: used.areas });
  if (used.sites > 0) table.notes.push({ code: 'sitesFromHeight', file, count: used.sites });
  const rounded = table.rows.filter((row) => !Number.isInteger(table.peekNumber(row, 'age')));
  if (rounded.length > 0) {
    table.notes.push({ code: 'agesRounded', ...table.at(rounded[0].number, 'age'), count: rounded.length });
  }
  const total = table.totalRows.length === 1 ? table.totalRows[0] : undefined;
  const statedHa = total && table.peekNumber(total, 'area_ha');
  const sumHa = totalAreaHa(stands);
  if (total && typeof statedHa === 'number' && Math.abs(statedHa - sumHa) > 0.005 * sumHa) {
    table.notes.push({ code: 'totalDisagrees', ...table.at(total.number, 'area_ha'), statedHa, sumHa });
  }
}

/** With the built-in growth model, a dominant height may stand in for the site. */
export function readStands(grid: Grid, options: ReadOptions, builtInGrowth: boolean): StandRows {
  const table = new Table<StandColumn>(grid, STAND_COLUMNS, LIMITS.stands, options);
  const extraPlaces = table.otherPlaces(['dominant_height_m']);
  const extraColumns = extraPlaces.map((place) => table.headers[place] || `column_${place + 1}`);
  const stands: Stand[] = [];
  const rows: Row[] = [];
  const firstRows = new Map<string, number>();
  const heightForSite = builtInGrowth && table.has('dominant_height_m');
  const substitutes = { shapes: grid.shapes, heightForSite, used: { areas: 0, sites: 0 } };
  const excused: StandColumn[] = grid.shapes ? ['stand', 'area_ha'] : [];
  for (const row of table.require(heightForSite ? [...excused, 'site'] : excused) ? table.rows : []) {
    const faultsBefore = table.faults.length;
    if (!table.fits(row)) continue;
    const id = idOf(table, row);
    const firstRow = firstRows.get(id);
    if (firstRow !== undefined) table.fail(row, 'stand', { code: 'repeatedStand', stand: id, firstRow });
    else if (id !== '') firstRows.set(id, row.number);
    const stand = readStand(table, row, extraPlaces, substitutes);
    if (table.faults.length > faultsBefore) continue;
    stands.push(stand);
    rows.push(row);
  }
  if (table.faults.length === 0) addNotes(table, stands, substitutes);
  return { table, stands, rows, extraColumns };
}
