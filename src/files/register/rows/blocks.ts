import { textOf } from '../../grid/grid';
import { plain } from '../../table/columns';
import { Header } from '../../table/header';
import type { ReadOptions } from '../../table/options';
import type { NamedGrid } from '../../table/stack-sheets';
import { STAND_COLUMNS, type StandColumn, type StandTable } from '../stand-columns';

const BLOCK_HEADING =
  /^(?:cuartel|block|bloque|bloco|secci[oó]n|sec[cç]?[cç][aã]o|section|unidad de gesti[oó]n|unidade de gest[aã]o|management unit|working circle)(?![\p{L}])[\s:.–-]*(?:n[.º°o]+\s*(?=\d))?(\S.*)$/iu;

/** What a spreadsheet saved as text leaves of a merged cell, if it was merged along with the block's name. */
const SET_BY_BLOCK: readonly StandColumn[] = ['harvestable', 'site', 'species', 'lock_silviculture', 'no_cut_in'];

/** "A" for "CUARTEL A". */
export function blockNamedIn(text: string): string | undefined {
  return BLOCK_HEADING.exec(text)?.[1];
}

/** A block that is named on its first row only holds for the rows beneath. In our own `block` column, empty is none. */
export function fillBlocksDown(table: StandTable): void {
  const filledIn = (name: StandColumn) => table.rows.filter((row) => table.text(row, name) !== '');
  const firsts = filledIn('block');
  const namedOnce = new Set(firsts.map((row) => table.text(row, 'block'))).size === firsts.length;
  const sparse = firsts.length > 1 && firsts.length < table.rows.length && firsts[0] === table.rows[0];
  if (!sparse || !namedOnce || table.grid.shapes || plain(table.headerOf('block')) === 'block') return;

  const alongside = SET_BY_BLOCK.filter((name) => {
    const filled = filledIn(name);
    return filled.length === firsts.length && filled.every((row, index) => row === firsts[index]);
  });
  const places = ['block' as const, ...alongside].map((name) => table.header.places[name] ?? 0);
  table.fillDown(places, (row) => table.text(row, 'block') === '');
}

/** Alike sheets may also be inventories of different years. They are blocks if named so, or if they share no stand. */
export function areBlocks(sheets: readonly NamedGrid[], options: ReadOptions): boolean {
  if (sheets.every(({ name }) => blockNamedIn(name) !== undefined)) return true;
  if (sheets.some(({ name }) => /(19|20)\d\d|cop(y|ia)|\(\d\)/i.test(name))) return false;
  const ids = sheets.flatMap(({ grid }) => {
    const header = new Header(grid, STAND_COLUMNS, options);
    const rows = grid.rows.slice(header.rows.last).filter((cells) => /\d/.test(textOf(header.cellOf(cells, 'age'))));
    const own = new Set(rows.map((cells) => textOf(header.cellOf(cells, 'stand'))).filter(Boolean));
    return own.size > 0 ? [...own] : ['', ''];
  });
  return new Set(ids).size === ids.length;
}
