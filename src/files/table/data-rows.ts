import type { RowMark } from '../../forest/answers';
import { isBlank, textOf, type Cell, type Grid } from '../grid/grid';
import { isUnitOf, plain, type Column } from './columns';
import type { Header } from './header';
import type { ReadOptions } from './options';

const TOTAL_WORD = /^(grand |sub-? ?)?(total|totals|totales|totais|sum|suma|soma)(?![\p{L}\p{N}])/iu;
const ONLY_TOTAL = /^(grand|sub)?(total|totals|totales|totais|sum|suma|soma)(general|geral)?$/;

export interface Row {
  /** As the user sees it in a spreadsheet. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** Where it stands for several rows: their figures together, by our names and in our units. */
  readonly figures?: Readonly<Partial<Record<string, number>>>;
}

/** The row with another's cells in some places. */
export function withCellsOf(row: Row, other: Row['cells'], places: readonly number[]): Row {
  if (places.length === 0) return row;
  const length = Math.max(row.cells.length, Math.max(...places) + 1);
  const cells = Array.from({ length }, (_, place) => (places.includes(place) ? other : row.cells).at(place) ?? '');
  return { ...row, cells };
}

export type SkipReason = 'title' | 'total' | 'remark' | 'header' | 'heading' | 'chosen' | 'earlierSurvey' | RowMark;

export interface SkippedRow extends Row {
  readonly reason: SkipReason;
}

/** A second header row that holds only units, such as "ha" under "Area", gives them to the header. */
function takeUnits<Name extends string>(header: Header<Name>, { number, cells }: Row): boolean {
  const textIn = ({ name }: Column<Name>) => textOf(header.cellOf(cells, name));
  const measured = header.columns.filter((column) => column.quantity && textIn(column) !== '');
  const isUnit = (column: Column<Name>) => isUnitOf(column, textIn(column));
  if (!measured.some(isUnit) || measured.some((column) => /^\W*\d/.test(textIn(column)))) return false;
  for (const column of measured.filter((one) => !one.tentative || isUnit(one)))
    header.setUnit(column, textIn(column), number);
  return true;
}

/** A row is struck through if its first cell is, or half of them are. */
export function markOf({ struck, hidden }: Grid, { number, cells }: Row): RowMark | undefined {
  const places = struck?.get(number - 1) ?? [];
  const filled = places.length > 0 ? [...cells.keys()].filter((place) => textOf(cells[place]) !== '') : [];
  if (filled.length > 0 && (places.includes(filled[0]) || 2 * places.length >= filled.length)) return 'struck';
  return hidden?.has(number - 1) ? 'hidden' : undefined;
}

/** Tells the rows of data from the titles, totals and remarks that people put around them. Blank rows are neither. */
export function sortRows<Name extends string>(
  grid: Grid,
  header: Header<Name>,
  chosen: ReadOptions['rows'],
  marked: Record<RowMark, 'read' | 'skip'>,
) {
  const { rows } = grid;
  const headerRows = rows.slice(header.rows.first - 1, header.rows.last).map((cells) => cells.map(textOf));
  const data: Row[] = [];
  const skipped: SkippedRow[] = [];
  const lastData = 1 + rows.findLastIndex((cells) => cells.filter((cell) => /\d/.test(textOf(cell))).length >= 2);

  const reasonToSkip = (row: Row): SkipReason | undefined => {
    const textIn = (name: Name) => textOf(header.cellOf(row.cells, name));
    if (row.number < header.rows.first) return 'title';
    const choice = chosen?.[row.number];
    if (choice) return choice === 'skip' ? 'chosen' : undefined;
    const first = textOf(row.cells.find((cell) => textOf(cell) !== ''));
    if (TOTAL_WORD.test(first)) {
      const incomplete = header.columns.some(
        ({ name, required }) => required && name in header.places && textIn(name) === '',
      );
      if (incomplete || ONLY_TOTAL.test(plain(first))) return 'total';
    }
    if (data.length === 0 && takeUnits(header, row)) return 'header';
    if (headerRows.some((texts) => texts.every((text, place) => textOf(row.cells[place]) === text))) return 'header';
    // A line of dashes.
    if (!row.cells.some((cell) => /[\p{L}\p{N}]/u.test(String(cell)))) return 'remark';
    const mark = markOf(grid, row);
    if (mark && marked[mark] === 'skip') return mark;
    if (!first.startsWith('#') && row.number <= lastData) return undefined;
    // A lone word may be a stand whose figures were forgotten, and must not vanish.
    const hasFigure = header.columns.some(({ name, quantity }) => quantity && /^[+-]?\d[\d.,]*$/.test(textIn(name)));
    const setApart = first.startsWith('#') || /\s.*\s|:/.test(first) || isBlank(rows[row.number - 2]);
    return !hasFigure && setApart ? 'remark' : undefined;
  };

  rows.forEach((cells, index) => {
    const row = { number: index + 1, cells };
    if ((row.number >= header.rows.first && row.number <= header.rows.last) || isBlank(cells)) return;
    const reason = reasonToSkip(row);
    if (reason) skipped.push({ ...row, reason });
    else data.push(row);
  });
  return { data, skipped };
}
