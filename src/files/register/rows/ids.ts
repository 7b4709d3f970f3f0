import { textOf } from '../../grid/grid';
import { matchHeader } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { STAND_COLUMNS, type StandTable } from '../stand-columns';
import { levelOf } from './levels';

export const ID_JOINT = '-';
const BLOCK_LEVEL = levelOf('block');

export type IdReader = (row: Row) => string;

interface IdPart {
  readonly level: number;
  readonly read: IdReader;
}

/** "1" and "1a" make "1a", since the second already holds the first. */
export function joinId(parts: readonly string[]): string {
  const given = parts.filter(Boolean);
  const repeats = (part: string, next = '') =>
    next.startsWith(part) && /^\d+\D|^\D+\d/.test(part.slice(-1) + next.slice(part.length));
  return given.filter((part, index) => !repeats(part, given.at(index + 1))).join(ID_JOINT);
}

const atPlace =
  (place: number): IdReader =>
  (row) =>
    textOf(row.cells[place]);

function joined(parts: readonly IdPart[]): IdReader {
  const ordered = parts.toSorted((a, b) => a.level - b.level);
  return (row) => joinId(ordered.map(({ read }) => read(row)));
}

/** The columns that the user has named, where the id is made of several. */
function chosenIds(table: StandTable, headers: readonly string[]): IdReader {
  const places = headers.map((header) =>
    table.headers.findIndex((text) => text.toLowerCase() === header.toLowerCase()),
  );
  for (const header of headers.filter((_, index) => places[index] < 0)) table.faults.push(table.header.missing(header));
  return (row) => joinId(places.map((place) => atPlace(place)(row)));
}

/** Where numbers start again in each block or compartment, the fewest other units that tell the stands apart join them. */
function widenedIds(table: StandTable, place: number, blockOf: IdReader): IdReader {
  const distinct = (read: IdReader) => new Set(table.rows.map(read)).size;
  const ownLevel = levelOf(table.headers[place]);
  const own = { level: ownLevel < 0 ? levelOf('stand') : ownLevel, read: atPlace(place) };
  if (distinct(own.read) === table.rows.length) return own.read;

  const others = table.headers.flatMap((header, other): IdPart[] =>
    other === place || levelOf(header) < 0 ? [] : [{ level: levelOf(header), read: atPlace(other) }],
  );
  let parts = [{ level: BLOCK_LEVEL, read: blockOf }, ...others, own].toSorted((a, b) => a.level - b.level);
  const most = distinct(joined(parts));
  for (const part of parts.filter((one) => one !== own)) {
    const fewer = parts.filter((other) => other !== part);
    if (distinct(joined(fewer)) === most) parts = fewer;
  }
  if (parts.length === 1) return own.read;
  const read = joined(parts);
  table.notes.push({ code: 'idsJoined', file: table.grid.file, example: read(table.rows[0]) });
  // A row with no number of its own is no stand, whatever its block.
  const isLargerUnit = parts.indexOf(own) < parts.length - 1;
  return (row) => (own.read(row) === '' && !isLargerUnit ? '' : read(row));
}

export function findIds(table: StandTable, blockOf: IdReader): IdReader {
  const { idColumns, columns } = table.options;
  if (idColumns) return chosenIds(table, idColumns);
  const place = table.header.places.stand;
  const read = place === undefined ? undefined : widenedIds(table, place, blockOf);
  // A GIS layer need not have ids, so a field that only might hold them is passed over if it does not serve.
  const guessed = !columns?.stand && matchHeader(STAND_COLUMNS[0], table.headerOf('stand'))?.lastResort;
  const serves = (ids: IdReader) => new Set(table.rows.map(ids).filter(Boolean)).size === table.rows.length;
  if (read && !(table.grid.shapes && guessed && !serves(read))) return read;
  delete table.header.places.stand;
  table.notes.push({ code: 'idsMadeUp', file: table.grid.file });
  return (row) => String(row.number - 1);
}

/** "A-01" and "a1" are one id, if nothing else is spelt like either. "1.1" and "11" are not. */
const looseId = (id: string) =>
  (id.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).map((part) => part.replace(/^0+(?=\d)/, '')).join(' ');

/** Gives an id as `ids` spell it, or else as it is written. */
export function idSpeller(ids: readonly string[]): (written: string) => string {
  const exact = new Set(ids);
  const loose = new Map<string, string | null>();
  for (const id of ids) loose.set(looseId(id), loose.has(looseId(id)) ? null : id);
  return (written) => (exact.has(written) || written === '' ? written : (loose.get(looseId(written)) ?? written));
}
