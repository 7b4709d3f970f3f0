import { ROW_MARKS, type Answers, type DecimalMark } from '../../forest/answers';
import type { Fault, Note } from '../../forest/faults';
import { textOf } from '../grid/grid';
import { markOf, type Row, type SkipReason } from './data-rows';
import { lastingAnswers } from './options';
import { fileReadOf } from './recall';
import type { SourceGrid } from './source-grid';
import { wordsIn, type Table } from './table';

/** Of a longer table, which can only be a yield table, the first rows are shown and those with a fault. */
const MOST_ROWS_SHOWN = 30_000;

/** A row as it was read, for the user to see and mend. */
export interface ReadRow {
  readonly number: number;
  readonly origin?: { readonly sheet: string; readonly row: number };
  readonly cells: readonly (string | number)[];
  readonly skipped?: SkipReason;
}

/** How a file was read, for the user to check before anything is replaced. */
export interface Reading extends Pick<SourceGrid, 'file' | 'encoding' | 'separator' | 'taken' | 'sheets'> {
  readonly isLayer: boolean;
  /** Whether it has mixed stands, which were split by species. */
  readonly isSplit: boolean;
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** For each of our columns that was found, its place among the headers. */
  readonly places: Readonly<Partial<Record<string, number>>>;
  /** The places of those that nothing is read from. */
  readonly unused: readonly number[];
  /** The places of those that count the trees of a diameter class. */
  readonly classes: readonly number[];
  /** All that the file was read by, with what was recalled from an earlier copy. */
  readonly answers: Answers;
  /** The places of the columns that hold figures. */
  readonly numeric: readonly number[];
  readonly decimal: DecimalMark | null;
  readonly skipped: readonly { readonly row: number; readonly reason: SkipReason; readonly text: string }[];
  readonly rowCount: number;
  readonly rows: readonly ReadRow[];
}

/** What a reader has made of one table. */
export interface TableReport {
  readonly reading: Reading;
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
}

function shownRows({ grid, header, rows, skipped, faults }: Table<string>): ReadRow[] {
  const faulty = new Set(faults.slice(0, MOST_ROWS_SHOWN).map(({ cell }) => cell?.row));
  const shown = ({ number, cells }: Row, reason?: SkipReason): ReadRow => ({
    number,
    origin: grid.origins?.[number - 1],
    cells: cells.map((cell) => (typeof cell === 'number' ? cell : textOf(cell))),
    skipped: reason,
  });
  return [
    ...rows.filter(({ number }, index) => index < MOST_ROWS_SHOWN || faulty.has(number)).map((row) => shown(row)),
    ...skipped.filter(({ number }) => number > header.rows.last).map((row) => shown(row, row.reason)),
  ].sort((a, b) => a.number - b.number);
}

/** Rows that a spreadsheet shows as set aside are named, whether they were read or not. */
function markNotes({ grid, header, rows, skipped }: Table<string>): Note[] {
  if (!grid.struck?.size && !grid.hidden?.size) return [];
  const nameOf = (row: Row) => textOf(header.cellOf(row.cells, 'stand')) || wordsIn(row);
  const whole = ROW_MARKS.flatMap((mark): Note[] => {
    const gone = skipped.filter(({ reason }) => reason === mark);
    const marked = gone.length > 0 ? gone : rows.filter((row) => markOf(grid, row) === mark);
    const note = {
      code: 'rowsMarked',
      file: grid.file,
      mark,
      skipped: gone.length > 0,
      rows: marked.map(nameOf),
    } as const;
    return marked.length > 0 ? [note] : [];
  });
  const single = rows
    .filter((row) => grid.struck?.has(row.number - 1) && markOf(grid, row) !== 'struck')
    .flatMap((row) =>
      Object.entries(header.places)
        .filter(([, place]) => grid.struck?.get(row.number - 1)?.includes(place ?? -1))
        .map(([name]): Note => ({
          code: 'cellStruck',
          ...header.at(row.number, name),
          text: textOf(header.cellOf(row.cells, name)),
        })),
    );
  return [...whole, ...single];
}

export function reportOf<Name extends string>(given: Table<Name>): TableReport {
  const table = given as unknown as Table<string>;
  const { grid, header, headers, decimal } = table;
  const { file, encoding, separator, taken, sheets } = grid;
  const unused = table.unusedPlaces();
  const classes = table.placesFor('class');
  const reading = {
    ...{ file, encoding, separator, taken, sheets, headers, decimal, unused, classes },
    answers: lastingAnswers(table.options),
    isSplit: table.notes.some(({ code }) => code === 'mixedSplit'),
    isLayer: grid.shapes !== undefined,
    headerRow: header.rows.first,
    places: header.places,
    numeric: [
      ...header.columns.flatMap(({ name, quantity }) => (quantity ? (header.places[name] ?? []) : [])),
      ...classes,
    ],
    skipped: table.skipped.map((row) => ({ row: row.number, reason: row.reason, text: wordsIn(row) })),
    rowCount: table.rows.length,
    rows: shownRows(table),
  };
  const skips = table.skipped
    .filter(({ reason }) => reason === 'total' || reason === 'remark')
    .map((row): Note => ({ code: 'rowSkipped', ...header.atRow(row.number), text: wordsIn(row) }));
  const ofColumns: Note[] =
    unused.length > 0 ? [{ code: 'columnsUnused', file, headers: fileReadOf(reading).unused }] : [];
  const notes = [...(grid.notes ?? []), ...skips, ...markNotes(table), ...table.notes, ...ofColumns];
  return { reading, faults: [...table.faults, ...table.questions], notes };
}
