import { isFault, type Fault } from '../../forest/faults';
import type { LeftOutLand, Stand } from '../../forest/forest';
import { LIMITS } from '../../forest/limits';
import { textOf } from '../grid/grid';
import type { Row } from '../table/data-rows';
import type { ReadOptions } from '../table/options';
import type { SourceGrid } from '../table/source-grid';
import { Table } from '../table/table';
import { AgeReader } from './figures/ages';
import { AreaReader } from './figures/areas';
import { InventoryReader } from './figures/inventory';
import { SiteReader } from './figures/sites';
import { findEntries, type Entry } from './land/entries';
import { fillBlocksDown, takeHeadings } from './rows/blocks';
import { findIds } from './rows/ids';
import { takeTotals } from './rows/totals';
import { parsePeriods, parseYesNo, STAND_COLUMNS, type StandColumn, type StandTable } from './stand-columns';

export interface StandRows {
  readonly table: StandTable;
  /** Those read without a fault. */
  readonly stands: readonly Stand[];
  readonly leftOut: readonly LeftOutLand[];
  /** By id, for stands and land left out alike. */
  readonly rows: ReadonlyMap<string, Row>;
  readonly extraColumns: readonly string[];
}

/** What a register is read for. */
export interface Purpose {
  readonly builtIn: boolean;
  readonly startYear: number;
}

/** The required columns that something else in this table stands in for. */
function excusedIn(table: StandTable, { builtIn }: Purpose): StandColumn[] {
  const isLayer = table.grid.shapes !== undefined;
  const excuses: [StandColumn, boolean][] = [
    ['stand', isLayer || table.options.idColumns !== undefined],
    ['area_ha', isLayer || table.has('wooded_area_ha')],
    ['age', table.has('planting_year') || table.has('age_class')],
    ['site', builtIn && table.has('dominant_height_m')],
  ];
  return excuses.filter(([, excused]) => excused).map(([name]) => name);
}

/** Reads the figures of each entry. Those of land that is left out are taken as far as they go, and are never a fault. */
function figureReader(table: StandTable, { builtIn, startYear }: Purpose, blockOf: (row: Row) => string) {
  const areas = new AreaReader(table);
  const inventory = new InventoryReader(table, builtIn);
  const [ages, sites] = [new AgeReader(table, startYear), new SiteReader(table, builtIn)];
  const extraPlaces = table.otherPlaces();
  const read = ({ id, row, areaRow, otherSpecies, leftOut }: Entry) => {
    const sound = <Value>(value: Value | Fault, name: StandColumn, at = row): Value | null => {
      if (!isFault(value)) return value;
      if (!leftOut) table.fail(at, name, value);
      return null;
    };
    const areaHa = sound(areas.read(areaRow), areas.columnOf(areaRow), areaRow);
    const age = sound(ages.read(row, !leftOut), ages.columnOf(row));
    const { treesHa, dgCm, ...further } = inventory.read(row, leftOut ? null : id, areaHa);
    const site =
      sound(sites.read(row, id, age, further.heightM), table.has('site') ? 'site' : 'dominant_height_m') ?? '';
    return {
      ...{ id, areaHa, age },
      site: leftOut && /^[-–—?.]+$/.test(site) ? '' : site,
      curve: table.text(row, 'curve'),
      regenCurve: table.text(row, 'regen_curve'),
      harvestable: sound(parseYesNo(table.text(row, 'harvestable')), 'harvestable') ?? true,
      ...{ treesHa, dgCm },
      locks: {
        silviculture: table.text(row, 'lock_silviculture') || null,
        cutIn: sound(parsePeriods(table.text(row, 'cut_in')), 'cut_in') ?? [],
        noCutIn: sound(parsePeriods(table.text(row, 'no_cut_in')), 'no_cut_in') ?? [],
      },
      extra: extraPlaces.map((place) => textOf(row.cells[place])),
      ...{ block: blockOf(row), otherSpecies, ...further },
    };
  };
  return {
    read,
    ages,
    extraColumns: extraPlaces.map((place) => table.headers[place] || `column_${place + 1}`),
    addNotes: () => [areas, sites, ages, inventory].forEach((reader) => reader.addNotes()),
  };
}

function noteLayout(table: StandTable, stands: readonly Stand[]): void {
  const { file, merges = [] } = table.grid;
  const ours = Object.values(table.header.places);
  if (merges.some(({ top, bottom, left }) => bottom > top && top >= table.header.rows.last && ours.includes(left)))
    table.notes.push({ code: 'mergesSpread', file });
  const blocks = [...new Set(stands.map(({ block }) => block))].filter(Boolean);
  if (blocks.length > 0 && table.headerOf('block') !== 'block') table.notes.push({ code: 'blocksFound', file, blocks });
}

export function readStands(grid: SourceGrid, options: ReadOptions, purpose: Purpose): StandRows {
  const table: StandTable = new Table(grid, STAND_COLUMNS, LIMITS.stands, options);
  const [stands, leftOut, rows] = [[] as Stand[], [] as LeftOutLand[], new Map<string, Row>()];
  if (!table.require(excusedIn(table, purpose))) return { table, stands, leftOut, rows, extraColumns: [] };

  const headingOf = takeHeadings(table);
  takeTotals(table);
  fillBlocksDown(table);
  const blockOf = (row: Row) => table.text(row, 'block') || headingOf(row);
  const idOf = findIds(table, blockOf);
  const figures = figureReader(table, purpose, blockOf);
  const entries = table.faults.length > 0 ? [] : findEntries(table, idOf, purpose.builtIn);

  for (const entry of entries.filter((one) => !one.leftOut)) {
    const { id, row } = entry;
    const faultsBefore = table.faults.length;
    if (!table.fits(row)) continue;
    const first = rows.get(id);
    const firstRow = first && (table.header.atRow(first.number).row ?? first.number);
    if (firstRow) table.fail(row, 'stand', { code: 'repeatedStand', stand: id, firstRow });
    else if (id === '') table.fail(row, 'stand', { code: 'emptyCell' });
    else rows.set(id, row);
    const stand = figures.read(entry);
    const { areaHa, age } = stand;
    if (table.faults.length === faultsBefore && areaHa !== null && age !== null)
      stands.push(figures.ages.broughtUpToDate(row, { ...stand, areaHa, age }));
  }
  for (const entry of entries) {
    if (!entry.leftOut) continue;
    // Tracks and clearings often have no id, or that of the stand that they lie in.
    const wanted = entry.id || entry.leftOut.detail || '?';
    const id = rows.has(wanted) || entry.id === '' ? `${wanted} (${entry.row.number})` : wanted;
    rows.set(id, entry.row);
    leftOut.push({ ...figures.read(entry), id, ...entry.leftOut });
  }

  const { file } = grid;
  const named = [...(options.leaveOut ?? []), ...(options.bringIn ?? [])];
  for (const stand of named.filter((id) => !entries.some((entry) => entry.id === id)))
    table.faults.push({ code: 'unknownStand', file, stand });
  if (table.faults.length === 0 && stands.length === 0)
    table.faults.push({ code: leftOut.length > 0 ? 'nothingToPlan' : 'noRows', file });
  figures.addNotes();
  noteLayout(table, stands);
  return { table, stands, leftOut, rows, extraColumns: figures.extraColumns };
}
