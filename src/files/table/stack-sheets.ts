import { isBlank, type Cell, type Grid, type Merge } from '../grid/grid';
import { plain, type Column } from './columns';
import { Header } from './header';
import type { ReadOptions } from './options';
import type { SourceGrid } from './source-grid';

export interface NamedGrid {
  readonly name: string;
  readonly grid: Grid;
}

/** The sheets end to end under one row of headers. Their columns may differ in order and spelling. */
export function stackSheets(
  sheets: readonly NamedGrid[],
  columns: readonly Column[],
  options: ReadOptions,
): SourceGrid {
  const headers: string[] = [];
  const placeOfKey = new Map<string, number>();
  const rows: Cell[][] = [headers];
  const origins: { sheet: string; row: number }[] = [];
  const merges: Merge[] = [];
  const [struck, hidden] = [new Map<number, number[]>(), new Set<number>()];
  for (const { name: sheet, grid } of sheets) {
    const header = new Header(grid, columns, options);
    const seen = new Set<string>();
    const placeFor = (text: string, own: number) => {
      const ours = columns.find(({ name }) => header.places[name] === own)?.name;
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
      const [from, to] = [header.rows.last + index, rows.length];
      const marked = grid.struck?.get(from);
      if (marked)
        struck.set(
          to,
          marked.map((own) => places[own]),
        );
      if (grid.hidden?.has(from)) hidden.add(to);
      rows.push(moved);
      origins.push({ sheet, row: header.rows.last + index + 1 });
    });
  }
  return { file: sheets[0].grid.file, rows, origins, merges, struck, hidden };
}
