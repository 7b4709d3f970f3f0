import type { Fault, Note, Place } from '../../forest/faults';
import { isBlank, textOf, UNCALCULATED, type Cell } from '../grid/grid';
import type { Column } from './columns';
import { sortRows, type Row, type SkippedRow, type SkipReason } from './data-rows';
import { findDecimalMark } from './decimal-mark';
import { Header } from './header';
import { hasNoValue, parseFigure, rangeFault } from './numbers';
import type { DecimalMark, ReadOptions } from './options';
import type { SourceGrid } from './source-grid';

export const wordsIn = ({ cells }: Row): string =>
  [...new Set(cells.map(textOf))].filter(Boolean).join(' ').slice(0, 80);

/** Reads the cells of a grid's rows of data by the names of our columns, and records any fault in them. */
export class Table<Name extends string> {
  readonly faults: Fault[];
  readonly notes: Note[] = [];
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
  ) {
    const { file } = grid;
    this.byName = Object.fromEntries(columns.map((column) => [column.name, column])) as Record<Name, Column<Name>>;
    this.header = new Header(grid, columns, options);
    ({ data: this.rows, skipped: this.skipped } = sortRows(grid, this.header, options.rows));
    this.faults = [...this.header.faults];
    if (this.rows.length > maxRows) this.faults.push({ code: 'tooManyRows', file, limit: maxRows });
    else if (this.rows.length === 0) this.faults.push({ code: 'noRows', file });
    this.decimal = options.decimal ?? findDecimalMark(this.header, this.rows, grid.separator);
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
    const inUse = (place: number) => this.headers[place] !== '' || this.rows.some(({ cells }) => textOf(cells[place]));
    return [...this.headers.keys()].filter((place) => !ours.has(place) && inUse(place));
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

  /** The number that a cell holds, if it holds one, whether or not it is within its column's range. */
  figure(row: Row, name: Name): number | undefined {
    const value = this.parse(this.header.cellOf(row.cells, name), name);
    return typeof value === 'number' ? value : undefined;
  }

  /** Null for no value, or else the number or what is wrong with it. Nothing is recorded. */
  peekNumber(row: Row, name: Name): number | Fault | null {
    const { quantity } = this.byName[name];
    const value = this.parse(this.header.cellOf(row.cells, name), name);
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
