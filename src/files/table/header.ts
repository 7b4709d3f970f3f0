import type { Fault, Place } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { textOf, type Cell } from '../grid/grid';
import { matchHeader, nameOfPlace, placesNamed, unitNamedIn, unitSize, type Column, type HeaderMatch } from './columns';
import { findHeaderRows, type HeaderRows } from './header-rows';
import type { ReadOptions } from './options';
import type { SourceGrid } from './source-grid';

/** Enough of a column's cells to tell what it holds. */
const SAMPLE_ROWS = 200;

/** A grid's headers: where each of our columns is, and in what unit. */
export class Header<Name extends string> {
  readonly faults: Fault[] = [];
  readonly rows: HeaderRows;
  readonly texts: readonly string[];
  readonly places: Partial<Record<Name, number>> = {};
  readonly unitSizes: Partial<Record<Name, number>> = {};
  /** As the header or the user gave them. */
  readonly units: Partial<Record<Name, string>> = {};
  /** Places that the user has given a use, and so are guessed to be no column of ours. */
  private readonly spokenFor: ReadonlySet<number>;
  /** For a column of ours, a header that named it but stood over something else. */
  readonly passedOver: Partial<Record<Name, string>> = {};

  constructor(
    private readonly grid: SourceGrid,
    readonly columns: readonly Column<Name>[],
    private readonly options: ReadOptions,
  ) {
    this.rows = findHeaderRows(grid, columns, options.headerRow);
    const tooWide = this.rows.texts.findLastIndex(Boolean) >= LIMITS.columns;
    if (tooWide) this.faults.push({ code: 'tooManyColumns', file: grid.file, limit: LIMITS.columns });
    this.texts = tooWide ? [] : this.rows.texts;
    const named = [...Object.values(options.columns ?? {}), ...Object.keys(options.uses ?? {})];
    this.spokenFor = new Set(named.flatMap((name) => (name ? placesNamed(this.texts, name) : [])));
    for (const column of columns) this.locate(column);
  }

  private cellsUnder(place: number): string[] {
    const { last } = this.rows;
    return this.grid.rows
      .slice(last, last + SAMPLE_ROWS)
      .map((cells) => textOf(cells[place]))
      .filter(Boolean);
  }

  private guesses(column: Column<Name>): (HeaderMatch & { place: number })[] {
    const { name, quantity, tentative, holds } = column;
    return this.texts.flatMap((header, place) => {
      const match = this.spokenFor.has(place) ? undefined : matchHeader(column, header);
      if (!match) return [];
      const doubtful = tentative === true || match.lastResort;
      if (doubtful && Object.values(this.places).includes(place)) return [];
      if (doubtful && quantity && unitSize(quantity, match.unit) === undefined) return [];
      if (holds?.(this.cellsUnder(place)) !== false) return [{ ...match, place }];
      this.passedOver[name] = header;
      return [];
    });
  }

  private chosen(column: Column<Name>, wanted: string | null) {
    return (wanted === null ? [] : placesNamed(this.texts, wanted)).map((place) => {
      const header = this.texts[place];
      return { rank: 0, unit: matchHeader(column, header)?.unit ?? unitNamedIn(column, header), place };
    });
  }

  private locate(column: Column<Name>): void {
    const { name } = column;
    const wanted = this.options.columns?.[name];
    const matches = wanted === undefined ? this.guesses(column) : this.chosen(column, wanted);
    const best = matches.filter(({ rank }) => matches.every((other) => rank <= other.rank));
    const headers = best.map(({ place }) => this.texts[place]);
    const choices = best.map(({ place }) => nameOfPlace(this.texts, place));
    const taken = best.length === 1 ? 0 : (column.settleTie?.(headers) ?? (column.tentative ? 0 : undefined));
    const row = this.rows.first;
    if (best.length > 1 && taken === undefined)
      this.faults.push({ code: 'repeatedColumn', ...this.atRow(row), name, headers, choices });
    if (best.length > 0) {
      this.places[name] = best[taken ?? 0].place;
      this.setUnit(column, best[taken ?? 0].unit, row);
    } else if (wanted) {
      this.faults.push(this.unknown(wanted));
    }
  }

  /** A unit that the user has named comes before the file's. */
  setUnit({ name, quantity }: Column<Name>, written: string, row: number): void {
    if (!quantity) return;
    const unit = this.options.units?.[name] ?? written;
    const size = unitSize(quantity, unit);
    if (size === undefined)
      this.faults.push({ code: 'wrongUnit', ...this.at(row, name), unit, expected: quantity.unit, name });
    else [this.units[name], this.unitSizes[name]] = [unit, size];
  }

  missing(name: string): Fault {
    return { code: 'missingColumn', ...this.atRow(this.rows.first), name, found: this.texts.filter(Boolean) };
  }

  unknown(header: string): Fault {
    return { code: 'unknownColumn', ...this.atRow(this.rows.first), header, found: this.texts.filter(Boolean) };
  }

  atRow(row: number): Place {
    return { file: this.grid.file, row, ...this.grid.origins?.[row - 1], cell: { row } };
  }

  at(row: number, name: Name): Place {
    const place = this.places[name];
    return {
      ...this.atRow(row),
      column: place === undefined ? name : this.texts[place] || `#${place + 1}`,
      cell: { row, place },
    };
  }

  cellOf(cells: readonly Cell[], name: Name): Cell | undefined {
    const place = this.places[name];
    return place === undefined ? undefined : cells[place];
  }
}
