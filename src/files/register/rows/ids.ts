import { textOf } from '../../grid/grid';
import { matchHeader } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { joinId } from '../../table/ids';
import { openPlaces } from '../../table/unused';
import { STAND_COLUMNS, type StandTable } from '../stand-columns';
import { levelOf } from './levels';

const [BLOCK_LEVEL, COMPARTMENT_LEVEL, STAND_LEVEL] = ['block', 'compartment', 'stand'].map(levelOf);

export type IdReader = (row: Row) => string;

export interface Ids {
  readonly idOf: IdReader;
  /** The columns that they are read from. */
  readonly places: readonly number[];
  /** The id of the next larger unit, where there is one. */
  readonly parentOf?: IdReader;
  /** Whether that unit can have one area and be planned as one, as a block cannot; and whether it is named as a stand. */
  readonly parentIsStand?: boolean;
  readonly parentIsCrop?: boolean;
  /** Whether the smallest unit of the id is the column of sample plots. */
  readonly endsInPlot?: boolean;
  /** For once it is settled that they are the ids. */
  noteJoined(): void;
}

interface IdPart {
  readonly level: number;
  readonly place?: number;
  readonly read: IdReader;
}

const atPlace =
  (place: number): IdReader =>
  (row) =>
    textOf(row.cells[place]);

function joined(parts: readonly IdPart[]): IdReader {
  return parts.length === 1 ? parts[0].read : (row) => joinId(parts.map(({ read }) => read(row)));
}

const countOf = (table: StandTable, parts: readonly IdPart[]) => new Set(table.rows.map(joined(parts))).size;

/** The fewest of these units, `own` among them, that tell apart as many rows as all of them do. */
function fewest(table: StandTable, all: readonly IdPart[], own: IdPart): readonly IdPart[] {
  const most = countOf(table, all);
  return all.reduce((parts, part) => {
    const fewer = parts.filter((other) => other !== part);
    return part !== own && countOf(table, fewer) === most ? fewer : parts;
  }, all);
}

/** A larger unit that is named on its first row only, where the smaller one's names would otherwise repeat. */
function fillUnitsDown(table: StandTable, units: readonly IdPart[]): void {
  const [first, finest] = [table.rows[0], units[units.length - 1]];
  const larger = units.filter(({ place, read }) => place !== undefined && read !== finest.read && read(first) !== '');
  const unplaced = table.rows.filter((row) => finest.read(row) !== '' && larger.some(({ read }) => read(row) === ''));
  const repeat =
    new Set(unplaced.map(finest.read)).size < unplaced.length ||
    unplaced.some((row) => table.text(row, 'stand') === '');
  if (repeat && !table.grid.shapes)
    table.fillDown(
      larger.flatMap(({ place }) => (place === table.header.places.block ? [] : (place ?? []))),
      (row) => finest.read(row) !== '',
    );
}

/** Where numbers start again in each block or compartment, the fewest other units that tell the stands apart join them. */
function widenedIds(table: StandTable, place: number, blockOf: IdReader): Ids {
  const { plot, block } = table.header.places;
  const ignored = table.placesFor('ignore');
  const levelAt = (at: number) => {
    const level = levelOf(table.headers[at]);
    return level < 0 && (at === plot || at === place) ? STAND_LEVEL : level;
  };
  const partAt = (at: number): IdPart => ({ level: levelAt(at), place: at, read: atPlace(at) });
  const own = partAt(place);
  const others = [...table.headers.keys()].filter(
    (at) => at !== place && at !== block && levelAt(at) >= 0 && !ignored.includes(at),
  );
  const units = [{ level: BLOCK_LEVEL, place: block, read: blockOf }, ...others.map(partAt), own].toSorted(
    (a, b) => a.level - b.level,
  );
  // Ids put a plot before the stand of its level, but it is the smaller.
  const bySize = units.toSorted((a, b) => a.level - b.level || Number(a.place === plot) - Number(b.place === plot));
  const isUnique = countOf(table, [own]) === table.rows.length && table.rows.every((row) => own.read(row) !== '');
  if (!isUnique) fillUnitsDown(table, bySize);
  const parts = countOf(table, [own]) === table.rows.length ? [own] : fewest(table, units, own);
  const places = parts.flatMap((part) => part.place ?? []);
  for (const at of places) table.used.add(at);

  const read = joined(parts);
  // A row with no number of its own is no stand, whatever its block.
  const isLargerUnit = parts.indexOf(own) < parts.length - 1;
  const idOf: IdReader = (row) => (own.read(row) === '' && !isLargerUnit ? '' : read(row));
  const noteJoined = () => {
    if (parts.length > 1) table.notes.push({ code: 'idsJoined', file: table.grid.file, example: read(table.rows[0]) });
  };
  const finest = bySize.findLastIndex((part) => parts.includes(part));
  const larger = bySize.slice(0, finest).filter((part) => table.rows.some(part.read));
  const parent = larger.at(-1);
  // Only a column of shares could make 1a and 1b parts of one area.
  const byPrefix = (row: Row) => /^(.*\d)[\s./-]*\p{L}$|^(.+)[./-]\d+$/u.exec(idOf(row))?.slice(1).find(Boolean) ?? '';
  if (!parent) return { idOf, places, noteJoined, parentOf: openPlaces(table).length > 0 ? byPrefix : undefined };
  return {
    ...{ idOf, noteJoined },
    places: [...new Set([parent.place ?? place, ...places])].sort((a, b) => a - b),
    parentOf: joined(fewest(table, larger, parent)),
    parentIsStand: parent.level >= COMPARTMENT_LEVEL,
    parentIsCrop: parent.level >= STAND_LEVEL,
    endsInPlot: plot !== undefined && bySize[finest].place === plot,
  };
}

export function findIds(table: StandTable, blockOf: IdReader): Ids {
  const { idColumns, columns } = table.options;
  const noteJoined = () => undefined;
  if (idColumns) {
    const places = idColumns.flatMap((header) => table.placesOf(header).slice(0, 1));
    for (const place of places) table.used.add(place);
    return { idOf: (row) => joinId(places.map((place) => atPlace(place)(row))), places, noteJoined };
  }
  const place = table.header.places.stand;
  const ids = place === undefined ? undefined : widenedIds(table, place, blockOf);
  // A GIS layer need not have ids, so a field that only might hold them is passed over if it does not serve.
  const guessed = !columns?.stand && matchHeader(STAND_COLUMNS[0], table.headerOf('stand'))?.lastResort;
  const serves = ({ idOf }: Ids) => new Set(table.rows.map(idOf).filter(Boolean)).size === table.rows.length;
  if (ids && !(table.grid.shapes && guessed && !serves(ids))) return ids;
  delete table.header.places.stand;
  table.used.clear();
  table.notes.push({ code: 'idsMadeUp', file: table.grid.file });
  return { idOf: (row) => String(row.number - 1), places: [], noteJoined };
}
