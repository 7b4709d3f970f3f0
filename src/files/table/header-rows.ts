import { textOf, type Grid } from '../grid/grid';
import { countKnown, findHeaderRow, isUnitOf, TIER_JOINT, type Column } from './columns';

/** One row of headers, or two that are read together. Rows count from 1. */
export interface HeaderRows {
  readonly first: number;
  readonly last: number;
  readonly texts: readonly string[];
}

type Cells = Pick<Grid, 'rows' | 'merges'>;

const textsOf = ({ rows }: Cells, row: number) =>
  (rows[row - 1] ?? []).map((cell) => textOf(cell).replace(/\s+/g, ' '));

/** A heading stands over the columns that it is merged across or, in a text file, up to the next heading. */
function bothTiers(grid: Cells, first: number): HeaderRows {
  const [upper, lower] = [textsOf(grid, first), textsOf(grid, first + 1)];
  const merges = grid.merges?.filter(({ top }) => top === first - 1) ?? [];
  let heading = '';
  const texts = Array.from({ length: Math.max(upper.length, lower.length) }, (_, place) => {
    const [above = '', below = ''] = [upper.at(place), lower.at(place)];
    const carriesOn = merges.length === 0 || merges.some(({ left, right }) => left < place && place <= right);
    heading = above || (carriesOn && below ? heading : '');
    const text = [...new Set([heading, below])].filter(Boolean).join(TIER_JOINT);
    if (below === '' || below === above) heading = '';
    return text;
  });
  return { first, last: first + 1, texts };
}

/** Words only, under fewer than all the headers; a row of data has figures, and a row of units is read as that. */
function isLowerTier(grid: Cells, row: number, columns: readonly Column[]): boolean {
  const [upper, lower] = [textsOf(grid, row - 1), textsOf(grid, row)];
  const own = lower.filter((text, place) => text !== '' && text !== upper[place]);
  const underGap = lower.some((text, place) => text !== '' && !upper[place]);
  const names = own.filter((text) => !columns.some((column) => isUnitOf(column, text)));
  // Classes may be numbers, but then there is nothing under the first header, where a row of data has its id or age.
  const mayHaveFigures = !lower[0] || lower[0] === upper[0];
  const isSpanned = (text: string, place: number) =>
    !/^\W*\d+([.,]\d+)?$/.test(text) || (mayHaveFigures && !(upper[place] && upper[place + 1]));
  return own.length > 1 && underGap && names.length > 1 && lower.every(isSpanned);
}

/** `asked` is the row that the user has named, if any. */
export function findHeaderRows(grid: Cells, columns: readonly Column[], asked?: number): HeaderRows {
  const row = asked ?? findHeaderRow(grid.rows, columns).row + 1;
  const single = { first: row, last: row, texts: textsOf(grid, row) };
  const known = ({ texts }: HeaderRows) => countKnown(texts, columns);
  const withNext = bothTiers(grid, row);
  const hasFigures = textsOf(grid, row + 1).some((text) => /^\W*\d/.test(text));
  if (!hasFigures && known(withNext) > known(single)) return withNext;
  if (isLowerTier(grid, row + 1, columns) && known(withNext) >= known(single)) return withNext;
  const underTitle =
    single.texts[0] &&
    !textsOf(grid, row - 1)
      .slice(1)
      .some(Boolean);
  const withLast = row > 1 && asked === undefined && !underTitle ? bothTiers(grid, row - 1) : single;
  return known(withLast) > known(single) ? withLast : single;
}
