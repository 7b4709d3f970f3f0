import type { ColumnUse, DecimalMark } from '../../forest/answers';
import type { Fault, Note, Place, Question } from '../../forest/faults';
import { isBlank, textOf, UNCALCULATED, type Cell } from '../grid/grid';
import { nameOfPlace, placesNamed, type Column, type Quantity } from './columns';
import { sortRows, withCellsOf, type Row, type SkippedRow, type SkipReason } from './data-rows';
import { findDecimalMark } from './decimal-mark';
import { Header } from './header';
import { hasNoValue, parseFigure, rangeFault } from './numbers';
import type { ReadOptions } from './options';
import type { SourceGrid } from './source-grid';

export const wordsIn = ({ cells }: Row): string =>
  [...new Set(cells.map(textOf))].filter(Boolean).join(' ').slice(0, 80);

const BARE_NUMBER: Quantity = { unit: '', units: { '%': 1 }, min: 0, max: Infinity };
const MOST_EVIDENCE = 4;

/** Reads the cells of a grid's rows of data by the names of our columns, and records any fault in them. */
export class Table<Name extends string> {
  readonly faults: Fault[];
  /** They hold up loading as faults do, but the reading goes on, so that all are asked at once. */
  readonly questions: Question[] = [];
  readonly notes: Note[] = [];
  /** The places of columns that are none of ours, but were put to use: as part of an id, say. */
  readonly used = new Set<number>();
  readonly header: Header<Name>;
  readonly decimal: DecimalMark | null;
  rows: readonly Row[];
  skipped: readonly SkippedRow[];
  private readonly byName: Record<Name, Column<Name>>;

  constructor(
    readonly grid: SourceGrid,
    columns: readonly Column<Name>[],
    maxRows: number,
    readonly options: ReadOptions,
    struck: 'read' | 'skip' = 'skip',
  ) {
    const { file } = grid;
    this.byName = Object.fromEntries(columns.map((column) => [column.name, column])) as Record<Name, Column<Name>>;
    this.header = new Header(grid, columns, options);
    ({ data: this.rows, skipped: this.skipped } = sortRows(grid, this.header, options.rows, {
      struck,
      hidden: 'read',
      ...options.markedRows,
    }));
    this.faults = [...this.header.faults];
    for (const name of Object.keys(options.uses ?? {})) this.placesOf(name);
    if (this.rows.length > maxRows) this.faults.push({ code: 'tooManyRows', file, limit: maxRows });
    else if (this.rows.length === 0) this.faults.push({ code: 'noRows', file });
    // This copy's own numbers come before what was said of an earlier one.
    const said = options.decimal === options.recalled?.decimal ? undefined : options.decimal;
    this.decimal = said ?? findDecimalMark(this.header, this.rows, grid.separator) ?? options.decimal ?? null;
  }

  get headers(): readonly string[] {
    return this.header.texts;
  }

  /** Records the required columns that are missing, but for `excused`. Returns whether the rows can be read. */
  require(excused: readonly Name[] = []): boolean {
    const lacking = this.header.columns.filter(
      ({ name, required }) => required && !this.has(name) && !excused.includes(name),
    );
    this.faults.unshift(...lacking.map(({ name }) => this.header.missing(name)));
    return this.faults.length === 0;
  }

  /** For rows that turn out to be no data once their figures are read. What the user has said of a row stands. */
  skip(rows: readonly Row[], reason: SkipReason): void {
    const going = new Set(rows.filter(({ number }) => !this.options.rows?.[number]));
    this.rows = this.rows.filter((row) => !going.has(row));
    this.skipped = [...this.skipped, ...[...going].map((row) => ({ ...row, reason }))].sort(
      (a, b) => a.number - b.number,
    );
  }

  has(name: Name): boolean {
    return this.header.places[name] !== undefined;
  }

  /** Empty where the table has no such column. */
  headerOf(name: Name): string {
    return textOf(this.header.cellOf(this.headers, name));
  }

  /** The places of the columns that hold something and are none of ours, or are kept as the user's own too. */
  otherPlaces(): number[] {
    const ours = new Set(this.header.columns.flatMap(({ name, kept }) => (kept ? [] : [this.header.places[name]])));
    for (const place of this.placesFor('class')) ours.delete(place);
    const inUse = (place: number) => this.headers[place] !== '' || this.rows.some(({ cells }) => textOf(cells[place]));
    return [...this.headers.keys()].filter((place) => !ours.has(place) && inUse(place));
  }

  /** Those that nothing is read from. */
  unusedPlaces(): number[] {
    const ours = new Set(Object.values(this.header.places));
    return this.otherPlaces().filter((place) => !ours.has(place) && !this.used.has(place));
  }

  /** Of a column that the user has named. It is a fault if there is none. */
  placesOf(name: string): number[] {
    const places = placesNamed(this.headers, name);
    if (places.length === 0) this.faults.push(this.header.unknown(name));
    return places;
  }

  placesFor(use: ColumnUse): number[] {
    const named = Object.entries(this.options.uses ?? {}).filter(([, said]) => said === use);
    return [...new Set(named.flatMap(([name]) => placesNamed(this.headers, name)))];
  }

  nameOf(place: number): string {
    return nameOfPlace(this.headers, place);
  }

  /** A question about a column of ours. Under our own name it is taken at its word, and the command only warns. */
  doubt(question: Question, about: Name): void {
    (this.headerOf(about) === about ? this.notes : this.questions).push(question);
  }

  /** Where a doubt arose, in columns of ours or in others. */
  evidence(rows: readonly Row[], columns: readonly (Name | number)[]): Place {
    const places = columns.flatMap((one) => (typeof one === 'number' ? one : (this.header.places[one] ?? [])));
    const evidence = { rows: rows.slice(0, MOST_EVIDENCE).map(({ number }) => number), places };
    return { file: this.grid.file, evidence };
  }

  /** A cell of any column as a bare number, if it holds one. A percent sign does not count. */
  numberAt({ cells }: Row, place: number): number | undefined {
    const cell = cells.at(place);
    const text = typeof cell === 'number' ? cell : textOf(cell);
    if (typeof text === 'string' && !/^[\d.,]/.test(text)) return undefined;
    const value = parseFigure(text, BARE_NUMBER, { decimal: this.decimal, unitSize: 1 });
    return typeof value === 'number' ? value : undefined;
  }

  /** An empty cell in these places takes what is above it, for as long as `goesOn` says. */
  fillDown(places: readonly number[], goesOn: (row: Row, above: Row) => boolean): void {
    const filled = new Set<number>();
    let above: Row | undefined;
    this.rows = this.rows.map((row) => {
      const from = above && goesOn(row, above) ? above.cells : [];
      const empty = places.filter((place) => textOf(row.cells[place]) === '' && textOf(from[place]) !== '');
      for (const place of empty) filled.add(place);
      return (above = withCellsOf(row, from, empty));
    });
    const headers = places.filter((place) => filled.has(place)).map((place) => this.headers[place]);
    if (headers.length > 0) this.notes.push({ code: 'cellsFilledDown', file: this.grid.file, headers });
  }

  at(row: number, name: Name): Place {
    return this.header.at(row, name);
  }

  /** For a note on a whole column. */
  atColumn(name: Name): Place {
    return { file: this.grid.file, column: this.headerOf(name) };
  }

  fail(row: Row, name: Name, fault: Fault): void {
    this.faults.push({ ...fault, ...this.at(row.number, name) });
  }

  /** More cells than headers means that the row's cells have slipped, so none of them can be trusted. */
  fits(row: Row): boolean {
    const { number, cells } = row;
    if (cells.includes(UNCALCULATED)) {
      const blanks = this.header.columns.filter(
        ({ name, tentative }) => !tentative && this.text(row, name) === UNCALCULATED,
      );
      for (const { name } of blanks) this.fail(row, name, { code: 'uncalculated' });
      if (blanks.length > 0) return false;
    }
    if (cells.length <= this.headers.length || isBlank(cells.slice(this.headers.length))) return true;
    this.faults.push({
      code: 'extraCells',
      ...this.header.atRow(number),
      cells: cells.length,
      headers: this.headers.length,
    });
    return false;
  }

  text(row: Row, name: Name): string {
    return textOf(this.header.cellOf(row.cells, name));
  }

  requiredText(row: Row, name: Name): string {
    const text = this.text(row, name);
    if (text === '') this.fail(row, name, { code: 'emptyCell' });
    return text;
  }

  /** A cell, or a part of its text, as a figure of that column, however large or small. Null for no value. */
  parse(cell: Cell | undefined, name: Name): number | Fault | null {
    const { quantity } = this.byName[name];
    const text = textOf(cell);
    if (!quantity || hasNoValue(text)) return null;
    const style = { decimal: this.decimal, unitSize: this.header.unitSizes[name] ?? 1 };
    return parseFigure(typeof cell === 'number' ? cell : text, quantity, style);
  }

  valueOf(row: Row, name: Name): number | Fault | null {
    return row.figures?.[name] ?? (this.has(name) ? this.parse(this.header.cellOf(row.cells, name), name) : null);
  }

  /** The number that a cell holds, if it holds one, whether or not it is within its column's range. */
  figure(row: Row, name: Name): number | undefined {
    const value = this.valueOf(row, name);
    return typeof value === 'number' ? value : undefined;
  }

  /** Null for no value, or else the number or what is wrong with it. Nothing is recorded. */
  peekNumber(row: Row, name: Name): number | Fault | null {
    const { quantity } = this.byName[name];
    const value = this.valueOf(row, name);
    return typeof value === 'number' && quantity ? (rangeFault(value, quantity) ?? value) : value;
  }

  /** Null when the cell is empty or faulty. */
  number(row: Row, name: Name): number | null {
    const value = this.peekNumber(row, name) ?? (this.byName[name].required ? ({ code: 'emptyCell' } as const) : null);
    if (value === null || typeof value === 'number') return value;
    this.fail(row, name, value);
    return null;
  }
}
