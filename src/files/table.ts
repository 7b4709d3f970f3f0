import type { Fault, Note, Place } from '../forest/faults';
import { LIMITS } from '../forest/limits';
import { bracketedUnit, findHeaderRow, matchHeader, plain, unitSize, type Column } from './columns';
import { isBlank, textOf, type Cell, type DecimalMark, type Grid, type ReadOptions } from './grid';
import { detectDecimalMark, hasNoValue, parseQuantity } from './numbers';

const TOTAL_WORD = /^(grand |sub-? ?)?(total|totals|totales|totais|sum|suma|soma)(?![\p{L}\p{N}])/iu;
const ONLY_TOTAL = /^(grand|sub)?(total|totals|totales|totais|sum|suma|soma)(general|geral)?$/;

export interface Row {
  /** As the user sees it in a spreadsheet. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export type SkipReason = 'title' | 'total' | 'remark' | 'header';

/** How a file was read, for the user to check before anything is replaced. */
export interface Reading extends Omit<Grid, 'rows' | 'shapes'> {
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** For each of our columns that was found, its place among the headers. */
  readonly places: Readonly<Partial<Record<string, number>>>;
  readonly decimal: DecimalMark | null;
  readonly skipped: readonly { readonly row: number; readonly reason: SkipReason; readonly text: string }[];
  readonly rowCount: number;
}

/** A grid with our columns located and its rows of data picked out. Reading a cell records any fault in it. */
export class Table<Name extends string> {
  readonly faults: Fault[] = [];
  readonly notes: Note[] = [];
  readonly rows: Row[] = [];
  readonly totalRows: Row[] = [];
  readonly headers: string[];
  private readonly places: Partial<Record<Name, number>> = {};
  private readonly unitSizes: Partial<Record<Name, number>> = {};
  private readonly skipped: Reading['skipped'][number][] = [];
  private readonly headerRow: number;
  private readonly decimal: DecimalMark | null;
  private readonly byName: Record<Name, Column<Name>>;

  constructor(
    private readonly grid: Grid,
    private readonly columns: readonly Column<Name>[],
    maxRows: number,
    options: ReadOptions,
  ) {
    const { file } = grid;
    this.byName = Object.fromEntries(columns.map((column) => [column.name, column])) as Record<Name, Column<Name>>;
    this.headerRow = options.headerRow ?? findHeaderRow(grid.rows, columns).row + 1;
    this.headers = (grid.rows.at(this.headerRow - 1) ?? []).map((cell) => textOf(cell).replace(/\s+/g, ' '));
    if (this.headers.findLastIndex(Boolean) >= LIMITS.columns) {
      this.faults.push({ code: 'tooManyColumns', file, limit: LIMITS.columns });
      this.headers = [];
    }
    for (const column of columns) this.locate(column, options.columns ?? {});
    this.pickRows();
    if (this.rows.length > maxRows) this.faults.push({ code: 'tooManyRows', file, limit: maxRows });
    else if (this.rows.length === 0) this.faults.push({ code: 'noRows', file });
    this.decimal = options.decimal ?? this.findDecimalMark();
  }

  private locate(column: Column<Name>, chosen: NonNullable<ReadOptions['columns']>): void {
    const { name } = column;
    const { file } = this.grid;
    const wanted = chosen[name];
    const spokenFor = new Set(Object.values(chosen).map((header) => header?.toLowerCase()));
    const matches = this.headers.flatMap((header, place) => {
      const match = matchHeader(column, header);
      if (wanted === undefined) return match && !spokenFor.has(header.toLowerCase()) ? [{ ...match, place }] : [];
      const unit = match?.unit ?? bracketedUnit(header);
      return header.toLowerCase() === wanted?.toLowerCase() ? [{ rank: 0, unit, place }] : [];
    });
    const best = matches.filter(({ rank }) => matches.every((other) => rank <= other.rank));
    if (best.length > 1) {
      const headers = best.map(({ place }) => this.headers[place]);
      this.faults.push({ code: 'repeatedColumn', file, row: this.headerRow, name, headers });
    }
    if (best.length > 0) {
      this.places[name] = best[0].place;
      this.setUnit(column, best[0].unit, this.headerRow);
    } else if (wanted) {
      this.faults.push(this.missing(wanted));
    }
  }

  private setUnit({ name, quantity }: Column<Name>, unit: string, row: number): void {
    if (!quantity) return;
    const size = unitSize(quantity, unit);
    if (size === undefined)
      this.faults.push({ code: 'wrongUnit', ...this.at(row, name), unit, expected: quantity.unit });
    else this.unitSizes[name] = size;
  }

  private missing(name: string): Fault {
    return {
      code: 'missingColumn',
      file: this.grid.file,
      row: this.headerRow,
      name,
      found: this.headers.filter(Boolean),
    };
  }

  /** Records the required columns that are missing, but for `excused`. Returns whether the rows can be read. */
  require(excused: readonly Name[] = []): boolean {
    const lacking = this.columns.filter(({ name, required }) => required && !this.has(name) && !excused.includes(name));
    this.faults.unshift(...lacking.map(({ name }) => this.missing(name)));
    return this.faults.length === 0;
  }

  /** A second header row that holds only units, such as "ha" under "Area". */
  private takeUnitRow(row: Row): boolean {
    const measured = this.columns.filter(({ name, quantity }) => quantity && this.text(row, name) !== '');
    const isUnit = ({ name, quantity }: Column<Name>) =>
      quantity && plain(this.text(row, name)) !== '' && unitSize(quantity, this.text(row, name)) !== undefined;
    if (!measured.some(isUnit) || measured.some(({ name }) => /^\W*\d/.test(this.text(row, name)))) return false;
    for (const column of measured) this.setUnit(column, this.text(row, column.name), row.number);
    return true;
  }

  private reasonToSkip(row: Row, afterLastData: boolean): SkipReason | undefined {
    if (row.number < this.headerRow) return 'title';
    const first = textOf(row.cells.find((cell) => textOf(cell) !== ''));
    if (TOTAL_WORD.test(first)) {
      const incomplete = this.columns.some(({ name, required }) => required && this.text(row, name) === '');
      if (incomplete || ONLY_TOTAL.test(plain(first))) return 'total';
    }
    if (this.rows.length === 0 && this.takeUnitRow(row)) return 'header';
    if (this.headers.every((header, place) => textOf(row.cells[place]) === header)) return 'header';
    if (!first.startsWith('#') && !afterLastData) return undefined;
    // A lone word may be a stand whose figures were forgotten, and must not vanish.
    const hasFigure = this.columns.some(
      ({ name, quantity }) => quantity && /^[+-]?\d[\d.,]*$/.test(this.text(row, name)),
    );
    const setApart = first.startsWith('#') || /\s.*\s|:/.test(first) || isBlank(this.grid.rows[row.number - 2]);
    return !hasFigure && setApart ? 'remark' : undefined;
  }

  private pickRows(): void {
    const { rows, file } = this.grid;
    const lastData = rows.findLastIndex((cells) => cells.filter((cell) => /\d/.test(textOf(cell))).length >= 2);
    rows.forEach((cells, index) => {
      const row = { number: index + 1, cells };
      if (row.number === this.headerRow || isBlank(cells)) return;
      const reason = this.reasonToSkip(row, index > lastData);
      if (!reason) {
        this.rows.push(row);
        return;
      }
      const text = cells.map(textOf).filter(Boolean).join(' ').slice(0, 80);
      this.skipped.push({ row: row.number, reason, text });
      if (reason === 'total') this.totalRows.push(row);
      if (reason === 'total' || reason === 'remark')
        this.notes.push({ code: 'rowSkipped', file, row: row.number, text });
    });
  }

  private *numberTexts(): Generator<string> {
    for (const { name, quantity } of this.columns) {
      const place = this.places[name];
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
    const { headerRow, headers, places, decimal, skipped } = this;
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
    return this.places[name] !== undefined;
  }

  /** The places of the columns that hold something and are none of ours, or are among `alsoThese`. */
  otherPlaces(alsoThese: readonly Name[] = []): number[] {
    const ours = new Set(this.columns.flatMap(({ name }) => (alsoThese.includes(name) ? [] : [this.places[name]])));
    const inUse = (place: number) => this.headers[place] !== '' || this.rows.some(({ cells }) => textOf(cells[place]));
    return [...this.headers.keys()].filter((place) => !ours.has(place) && inUse(place));
  }

  at(row: number, name: Name): Place {
    const place = this.places[name];
    return { file: this.grid.file, row, column: place === undefined ? name : this.headers[place] };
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
    const place = this.places[name];
    return place === undefined ? '' : textOf(row.cells[place]);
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
    const cell = row.cells[this.places[name] ?? -1];
    const style = { decimal: this.decimal, unitSize: this.unitSizes[name] ?? 1 };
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
