import type { Fault } from '../../forest/faults';
import type { LeftOutLand, Parcel, Stand } from '../../forest/forest';
import { LIMITS } from '../../forest/limits';
import { NEIGHBOURS_HEADER } from '../../forest/neighbours';
import type { Shape } from '../../forest/shape';
import type { Opened } from '../table/choose-part';
import type { Row } from '../table/data-rows';
import { takeHeadings } from '../table/headings';
import { Table } from '../table/table';
import { hasAgeColumn } from './figures/ages';
import { AreaReader, joinAres } from './figures/areas';
import { sumClassColumns } from './figures/class-columns';
import { settleDiameterUnit } from './figures/inventory';
import { FigureReader, type Figures } from './figures/read-figures';
import { findEntries, splitsMixed, type Entry, type Purpose } from './land/entries';
import { blockNamedIn, fillBlocksDown } from './rows/blocks';
import { findIds } from './rows/ids';
import { findPieces } from './rows/pieces';
import { askAboutRepeats } from './rows/repeats';
import { checkTotals, takeParents, takeTotals } from './rows/totals';
import { STAND_COLUMNS, type StandColumn, type StandTable } from './stand-columns';

/** A stand or some land left out, with where it stands in the file. */
export interface Account extends Omit<Figures, 'isSound'> {
  readonly row: Row;
  /** All that describe it or give its ground. */
  readonly rows: readonly Row[];
  readonly shape: Shape | undefined;
  readonly leftOut: LeftOutLand | undefined;
}

export interface StandRows {
  readonly table: StandTable;
  /** Those read without a fault. */
  readonly stands: readonly Stand[];
  readonly leftOut: readonly LeftOutLand[];
  /** Of all the land, sound or not. */
  readonly accounts: readonly Account[];
  readonly extraColumns: readonly string[];
  /** The file's own total. */
  readonly statedHa?: number;
}

/** The required columns that something else in this table stands in for. */
function excusedIn(table: StandTable, { builtIn, onlyCurve }: Purpose): StandColumn[] {
  const isLayer = table.grid.shapes !== undefined;
  const hasHeight = builtIn && table.has('dominant_height_m');
  const excuses: [StandColumn, boolean][] = [
    ['stand', isLayer || table.options.idColumns !== undefined],
    ['area_ha', isLayer || table.has('wooded_area_ha')],
    ['age', hasAgeColumn(table) || hasHeight],
    ['site', hasHeight || (table.options.defaultSite ?? onlyCurve) !== undefined],
  ];
  return excuses.filter(([, excused]) => excused).map(([name]) => name);
}

function noteLayout(table: StandTable, stands: readonly Stand[]): void {
  const { file, merges = [] } = table.grid;
  const ours = Object.values(table.header.places);
  if (merges.some(({ top, bottom, left }) => bottom > top && top >= table.header.rows.last && ours.includes(left)))
    table.notes.push({ code: 'mergesSpread', file });
  const blocks = [...new Set(stands.map(({ block }) => block))].filter(Boolean);
  if (blocks.length > 0 && table.headerOf('block') !== 'block') table.notes.push({ code: 'blocksFound', file, blocks });
}

/** A slip in an id would leave its land as it was, without a word. */
function checkIdsNamed(table: StandTable, entries: readonly Entry[], isOfRow: (id: string) => boolean): void {
  const { options } = table;
  const isOfLand = (named: string) => entries.some(({ id, partOf }) => id === named || partOf === named);
  for (const list of ['leaveOut', 'bringIn', 'skip'] as const) {
    const named = (options[list] ?? []).filter((id) => !options.recalled?.[list]?.includes(id));
    for (const stand of named.filter((id) => !(list === 'skip' ? isOfRow(id) : isOfLand(id))))
      table.faults.push({ code: 'unknownStand', file: table.grid.file, stand });
  }
}

function shapeOf({ grid }: StandTable, { areas }: Entry): Shape | undefined {
  const shapes = areas.map(({ ground }) => grid.shapes?.[ground.number - 1]).filter((shape) => shape != null);
  return shapes.length > 1 ? shapes.flat() : shapes.at(0);
}

/** The parts of a mixed stand read the same cells. */
function dropRepeats(faults: Fault[]): void {
  const once = new Map(faults.map((fault) => [JSON.stringify(fault), fault]));
  faults.length = 0;
  for (const fault of once.values()) faults.push(fault);
}

const isComplete = (parcel: Parcel): parcel is Stand => parcel.areaHa !== null && parcel.age !== null;

/** From the rows to the stands: what is no stand goes, the rest is grouped into land, and then its figures are read. */
export function readStands({ grid, options }: Opened, purpose: Purpose): StandRows {
  const table: StandTable = new Table(grid, STAND_COLUMNS, LIMITS.stands, options);
  const nothing = { table, stands: [], leftOut: [], accounts: [], extraColumns: [] };
  if (!table.require(excusedIn(table, purpose))) return nothing;

  const headingOf = takeHeadings(table, blockNamedIn);
  joinAres(table);
  takeTotals(table);
  sumClassColumns(table);
  fillBlocksDown(table);
  const blockOf = (row: Row) => table.text(row, 'block') || headingOf(row);
  const ids = findIds(table, blockOf);
  if (table.faults.length > 0) return nothing;
  table.used.add(table.headers.findIndex((header) => NEIGHBOURS_HEADER.test(header)));
  const allRows = table.rows;
  takeParents(table, ids);
  settleDiameterUnit(table, purpose.builtIn);
  const areas = new AreaReader(table);
  const entries = findEntries(table, findPieces(table, ids, splitsMixed(table, purpose)), areas, purpose);
  const figures = new FigureReader(table, purpose, areas, entries);

  const planned = entries.filter(({ leftOut, rows }) => !leftOut && rows.every((row) => table.fits(row)));
  askAboutRepeats(table, planned, ids.places);
  for (const { row } of planned.filter(({ id }) => id === '')) table.fail(row, 'stand', { code: 'emptyCell' });
  const [taken, stands] = [new Set<string>(), [] as Stand[]];
  const accounts = [...planned, ...entries.filter(({ leftOut }) => leftOut)].map((entry): Account => {
    const { row, leftOut } = entry;
    const read = figures.read(entry, blockOf(row));
    // Tracks and clearings often have no id, or that of the stand that they lie in.
    const wanted = entry.id || leftOut?.detail || '?';
    const isOwn = entry.id !== '' && !taken.has(wanted);
    const parcel = isOwn ? read.parcel : { ...read.parcel, id: `${wanted} (${row.number})` };
    taken.add(parcel.id);
    if (!leftOut && isOwn && read.isSound && isComplete(parcel)) stands.push(figures.ages.broughtUpToDate(row, parcel));
    const rows = entry.areas.length > 1 ? [...entry.rows, ...entry.areas.map(({ ground }) => ground)] : entry.rows;
    const { wholeHa, statedM3 } = read;
    return {
      parcel,
      wholeHa,
      statedM3,
      row,
      rows,
      shape: shapeOf(table, entry),
      leftOut: leftOut && { ...parcel, ...leftOut },
    };
  });

  const leftOut = accounts.flatMap((account) => account.leftOut ?? []);
  checkIdsNamed(table, entries, (id) => allRows.some((row) => ids.idOf(row) === id));
  const statedHa = checkTotals(
    table,
    accounts.map(({ row, wholeHa }) => [row, wholeHa ?? 0] as const),
  );
  figures.addNotes();
  if (entries.some(({ share }) => share)) dropRepeats(table.faults);
  if (
    table.faults.length + table.questions.length === 0 &&
    stands.length === 0 &&
    !(purpose.growsRest && leftOut.length > 0)
  )
    table.faults.push({ code: leftOut.length > 0 ? 'nothingToPlan' : 'noRows', file: grid.file });
  noteLayout(table, stands);
  return { table, stands, leftOut, accounts, extraColumns: figures.extraColumns, statedHa };
}
