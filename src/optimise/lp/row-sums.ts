import type { Program } from '../model/program';

/** The size below which HiGHS drops a coefficient. */
const SMALLEST_COEFFICIENT = 1e-9;

/** A column, with `indices` into the program's rows. */
export interface Entry {
  readonly indices: number[];
  readonly values: number[];
  readonly cost: number;
}

/** Turns measures into a column. It goes from each measure to its rows, so other sites and blocks cost it nothing. */
export class RowSums {
  /** The uses of measure m run from firstUse[m] up to firstUse[m + 1]. The objective is the row after the last. */
  private readonly firstUse: Int32Array;
  private readonly useRow: Int32Array;
  private readonly useFactor: Float64Array;
  /** Work space. The levels are all zeros between calls. */
  private readonly levels: Float64Array;
  private readonly touched: Int32Array;

  constructor({ coefficients, rows, objective }: Program, rowScales: Float64Array, objectiveScale: number) {
    const { count } = coefficients.layout;
    const sums = [...rows, objective].map(({ terms }) => terms.filter((term) => term[0] < count));
    this.firstUse = new Int32Array(count + 1);
    for (const terms of sums) for (const term of terms) this.firstUse[term[0] + 1]++;
    for (let measure = 0; measure < count; measure++) this.firstUse[measure + 1] += this.firstUse[measure];
    this.useRow = new Int32Array(this.firstUse[count]);
    this.useFactor = new Float64Array(this.useRow.length);
    const nextUse = this.firstUse.slice();
    sums.forEach((terms, row) => {
      for (const term of terms) {
        const use = nextUse[term[0]]++;
        this.useRow[use] = row;
        this.useFactor[use] = term[1] * (row < rows.length ? rowScales[row] : objectiveScale);
      }
    });
    this.levels = new Float64Array(sums.length);
    this.touched = new Int32Array(this.useRow.length);
  }

  /** `places` lists the measures that may be other than 0, if that is known. */
  entryOf(measures: Float64Array, places?: readonly number[]): Entry {
    const { firstUse, useRow, useFactor, levels, touched } = this;
    let touchedCount = 0;
    for (let at = 0, count = places ? places.length : measures.length; at < count; at++) {
      const place = places ? places[at] : at;
      if (measures[place] === 0) continue;
      for (let use = firstUse[place]; use < firstUse[place + 1]; use++) {
        levels[useRow[use]] += useFactor[use] * measures[place];
        touched[touchedCount++] = useRow[use];
      }
    }
    const entry: Entry = { indices: [], values: [], cost: levels[levels.length - 1] };
    levels[levels.length - 1] = 0;
    for (let at = 0; at < touchedCount; at++) {
      const row = touched[at];
      if (Math.abs(levels[row]) > SMALLEST_COEFFICIENT) {
        entry.indices.push(row);
        entry.values.push(levels[row]);
      }
      levels[row] = 0;
    }
    return entry;
  }
}
