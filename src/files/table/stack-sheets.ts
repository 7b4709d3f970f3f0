import { isBlank, textOf, type Cell, type Grid, type Merge } from '../grid/grid';
import { blockNamedIn } from '../register/rows/blocks';
import { STAND_COLUMNS } from '../register/stand-columns';
import { plain } from './columns';
import { Header } from './header';
import type { ReadOptions } from './options';
import type { SourceGrid } from './source-grid';

export interface NamedGrid {
  readonly name: string;
  readonly grid: Grid;
}

const headerOf = (grid: Grid, options: ReadOptions) => new Header(grid, STAND_COLUMNS, options);

/** Alike sheets may also be inventories of different years. They are blocks if named so, or if they share no stand. */
export function areBlocks(sheets: readonly NamedGrid[], options: ReadOptions): boolean {
  if (sheets.every(({ name }) => blockNamedIn(name) !== undefined)) return true;
  if (sheets.some(({ name }) => /(19|20)\d\d|cop(y|ia)|\(\d\)/i.test(name))) return false;
  const ids = sheets.flatMap(({ grid }) => {
    const header = headerOf(grid, options);
    const rows = grid.rows.slice(header.rows.last).filter((cells) => /\d/.test(textOf(header.cellOf(cells, 'age'))));
    const own = new Set(rows.map((cells) => textOf(header.cellOf(cells, 'stand'))).filter(Boolean));
    return own.size > 0 ? [...own] : ['', ''];
  });
  return new Set(ids).size === ids.length;
}

/** The sheets end to end under one row of headers. Their columns may differ in order and spelling. */
export function stackSheets(sheets: readonly NamedGrid[], options: ReadOptions): SourceGrid {
  const headers: string[] = [];
  const placeOfKey = new Map<string, number>();
  const rows: Cell[][] = [headers];
  const origins: { sheet: string; row: number }[] = [];
  const merges: Merge[] = [];
  for (const { name: sheet, grid } of sheets) {
    const header = headerOf(grid, options);
    const seen = new Set<string>();
    const placeFor = (text: string, own: number) => {
      const ours = STAND_COLUMNS.find(({ name }) => header.places[name] === own)?.name;
      let key = ours ? `${ours} ${header.unitSizes[ours] ?? 1}` : plain(text);
      while (seen.has(key)) key += ' again';
      seen.add(key);
      if (!placeOfKey.has(key)) placeOfKey.set(key, headers.push(text) - 1);
      return placeOfKey.get(key) ?? 0;
    };
    const body = grid.rows.slice(header.rows.last);
    const width = body.reduce(
      (most, cells) => Math.max(most, cells.findLastIndex((cell) => cell !== '') + 1),
      header.texts.length,
    );
    const places = Array.from({ length: width }, (_, own) => placeFor(header.texts.at(own) ?? '', own));
    if (origins.length === 0) origins.push({ sheet, row: header.rows.first });

    const shift = rows.length - header.rows.last;
    for (const { top, bottom, left, right } of grid.merges ?? []) {
      const moved = {
        top: top + shift,
        bottom: bottom + shift,
        left: places[left],
        right: places[left] + right - left,
      };
      if (top >= header.rows.last && left < width) merges.push(moved);
    }
    body.forEach((cells, index) => {
      const moved = isBlank(cells) ? [] : headers.map((): Cell => '');
      if (moved.length > 0) places.forEach((place, own) => (moved[place] = cells.at(own) ?? ''));
      rows.push(moved);
      origins.push({ sheet, row: header.rows.last + index + 1 });
    });
  }
  return { file: sheets[0].grid.file, rows, origins, merges };
}
