import type { Fault, Place } from '../forest/faults';
import { LIMITS } from '../forest/limits';
import { bracketedUnit, findHeaderRow, matchHeader, unitSize, type Column } from './columns';
import { textOf, type Cell, type Grid, type ReadOptions } from './grid';

/** A grid's row of headers: where each of our columns is, and in what unit. */
export class Header<Name extends string> {
  readonly faults: Fault[] = [];
  /** Counted from 1. */
  readonly row: number;
  readonly texts: string[];
  readonly places: Partial<Record<Name, number>> = {};
  readonly unitSizes: Partial<Record<Name, number>> = {};
  private readonly file: string;

  constructor(
    { file, rows }: Grid,
    readonly columns: readonly Column<Name>[],
    options: ReadOptions,
  ) {
    this.file = file;
    this.row = options.headerRow ?? findHeaderRow(rows, columns).row + 1;
    this.texts = (rows.at(this.row - 1) ?? []).map((cell) => textOf(cell).replace(/\s+/g, ' '));
    if (this.texts.findLastIndex(Boolean) >= LIMITS.columns) {
      this.faults.push({ code: 'tooManyColumns', file, limit: LIMITS.columns });
      this.texts = [];
    }
    for (const column of columns) this.locate(column, options.columns ?? {});
  }

  private locate(column: Column<Name>, chosen: NonNullable<ReadOptions['columns']>): void {
    const { name } = column;
    const wanted = chosen[name];
    const spokenFor = new Set(Object.values(chosen).map((header) => header?.toLowerCase()));
    const matches = this.texts.flatMap((header, place) => {
      const match = matchHeader(column, header);
      if (wanted === undefined) return match && !spokenFor.has(header.toLowerCase()) ? [{ ...match, place }] : [];
      const unit = match?.unit ?? bracketedUnit(header);
      return header.toLowerCase() === wanted?.toLowerCase() ? [{ rank: 0, unit, place }] : [];
    });
    const best = matches.filter(({ rank }) => matches.every((other) => rank <= other.rank));
    if (best.length > 1) {
      const headers = best.map(({ place }) => this.texts[place]);
      this.faults.push({ code: 'repeatedColumn', file: this.file, row: this.row, name, headers });
    }
    if (best.length > 0) {
      this.places[name] = best[0].place;
      this.setUnit(column, best[0].unit, this.row);
    } else if (wanted) {
      this.faults.push(this.missing(wanted));
    }
  }

  setUnit({ name, quantity }: Column<Name>, unit: string, row: number): void {
    if (!quantity) return;
    const size = unitSize(quantity, unit);
    if (size === undefined)
      this.faults.push({ code: 'wrongUnit', ...this.at(row, name), unit, expected: quantity.unit });
    else this.unitSizes[name] = size;
  }

  missing(name: string): Fault {
    return { code: 'missingColumn', file: this.file, row: this.row, name, found: this.texts.filter(Boolean) };
  }

  at(row: number, name: Name): Place {
    const place = this.places[name];
    return { file: this.file, row, column: place === undefined ? name : this.texts[place] };
  }

  cellOf(cells: readonly Cell[], name: Name): Cell | undefined {
    const place = this.places[name];
    return place === undefined ? undefined : cells[place];
  }
}
