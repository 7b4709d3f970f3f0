import type { Fault, Note, Place } from '../forest/faults';
import type { ChosenGrid } from './choose-part';
import type { Column } from './columns';
import { sortRows, type Row, type SkipReason } from './data-rows';
import { isBlank, textOf, type DecimalMark, type ReadOptions } from './grid';
import { Header } from './header';
import { detectDecimalMark, hasNoValue, parseQuantity } from './numbers';

/** How a file was read, for the user to check before anything is replaced. */
export interface Reading extends Omit<ChosenGrid, 'rows' | 'shapes'> {
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** For each of our columns that was found, its place among the headers. */
  readonly places: Readonly<Partial<Record<string, number>>>;
  readonly decimal: DecimalMark | null;
  readonly skipped: readonly { readonly row: number; readonly reason: SkipReason; readonly text: string }[];
  readonly rowCount: number;
}

/** Reads the cells of a grid's rows of data by the names of our columns, and records any fault in them. */
export class Table<Name extends string> {
  readonly faults: Fault[];
  readonly notes: Note[];
  readonly rows: Row[];
  readonly totalRows: Row[];
  readonly headers: readonly string[];
  private readonly header: Header<Name>;
  private readonly skipped: Reading['skipped'];
  private readonly decimal: DecimalMark | null;
  private readonly byName: Record<Name, Column<Name>>;

  constructor(
    private readonly grid: ChosenGrid,
    columns: readonly Column<Name>[],
    maxRows: number,
    options: ReadOptions,
  ) {
    const { file } = grid;
    this.byName = Object.fromEntries(columns.map((column) => [column.name, column])) as Record<Name, Column<Name>>;
    this.header = new Header(grid, columns, options);
    this.headers = this.header.texts;
    const { data, skipped } = sortRows(grid, this.header);
    this.rows = data;
    this.totalRows = skipped.filter(({ reason }) => reason === 'total');
    this.skipped = skipped.map(({ number, reason, cells }) => ({
      row: number,
      reason,
      text: cells.map(textOf).filter(Boolean).join(' ').slice(0, 80),
    }));
    this.notes = this.skipped
      .filter(({ reason }) => reason === 'total' || reason === 'remark')
      .map(({ row, text }) => ({ code: 'rowSkipped', file, row, text }));
    this.faults = [...this.header.faults];
    if (data.length > maxRows) this.faults.push({ code: 'tooManyRows', file, limit: maxRows });
    else if (data.length === 0) this.faults.push({ code: 'noRows', file });
    this.decimal = options.decimal ?? this.findDecimalMark();
  }

  /** Records the required columns that are missing, but for `excused`. Returns whether the rows can be read. */
  require(excused: readonly Name[] = []): boolean {
    const lacking = this.header.columns.filter(
      ({ name, required }) => required && !this.has(name) && !excused.includes(name),
    );
    this.faults.unshift(...lacking.map(({ name }) => this.header.missing(name)));
    return this.faults.length === 0;
  }

  private *numberTexts(): Generator<string> {
    for (const { name, quantity } of this.header.columns) {
      const place = this.header.places[name];
      if (!quantity || place === undefined) continue;
      for (const { cells } of this.rows) if (typeof cells[place] === 'string') yield cells[place].trim();
    }
  }

  private findDecimalMark(): DecimalMark | null {
    const mark = detectDecimalMark(this.numberTexts());
    if (mark) return mark === 'mixed' ? null : mark;
    // Programs that separate with commas write decimal points, so there 1.250 is not in doubt. "1,250" still is.
    if (this.grid.separator !== ',') return null;
    for (const text of this.numberTexts()) if (text.includes(',')) return null;
    return '.';
  }

  get reading(): Reading {
    const { file, encoding, separator, sheet, sheets } = this.grid;
    const { headers, decimal, skipped } = this;
    const { row: headerRow, places } = this.header;
    return {
      file,
      encoding,
      separator,
      sheet,
      sheets,
      headerRow,
      headers,
      places,
      decimal,
      skipped,
      rowCount: this.rows.length,
    };
  }

  has(name: Name): boolean {
    return this.header.places[name] !== undefined;
  }

  /** The places of the columns that hold something and are none of ours, or are among `alsoThese`. */
  otherPlaces(alsoThese: readonly Name[] = []): number[] {
    const ours = new Set(
      this.header.columns.flatMap(({ name }) => (alsoThese.includes(name) ? [] : [this.header.places[name]])),
    );
    const inUse = (place: number) => this.headers[place] !== '' || this.rows.some(({ cells }) => textOf(cells[place]));
    return [...this.headers.keys()].filter((place) => !ours.has(place) && inUse(place));
  }

  at(row: number, name: Name): Place {
    return this.header.at(row, name);
  }

  fail(row: Row, name: Name, fault: Fault): void {
    this.faults.push({ ...fault, ...this.at(row.number, name) });
  }

  /** More cells than headers means that the row's cells have slipped, so none of them can be trusted. */
  fits({ number, cells }: Row): boolean {
    if (cells.length <= this.headers.length || isBlank(cells.slice(this.headers.length))) return true;
    const { file } = this.grid;
    this.faults.push({ code: 'extraCells', file, row: number, cells: cells.length, headers: this.headers.length });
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

  /** Null for no value, or else the number or what is wrong with it. Nothing is recorded. */
  peekNumber(row: Row, name: Name): number | Fault | null {
    const { quantity } = this.byName[name];
    const text = this.text(row, name);
    if (!quantity || hasNoValue(text)) return null;
    const cell = this.header.cellOf(row.cells, name);
    const style = { decimal: this.decimal, unitSize: this.header.unitSizes[name] ?? 1 };
    return parseQuantity(typeof cell === 'number' ? cell : text, quantity, style);
  }

  /** Null when the cell is empty or faulty. */
  number(row: Row, name: Name): number | null {
    const value = this.peekNumber(row, name) ?? (this.byName[name].required ? ({ code: 'emptyCell' } as const) : null);
    if (value === null || typeof value === 'number') return value;
    this.fail(row, name, value);
    return null;
  }
}
