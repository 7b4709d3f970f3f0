import type { LinearModel, LpSolution, NewColumn, NewRow, Solver } from '../highs';
import { isHard, sumTerms, type Program, type Term } from '../model/program';
import { RowSums, type Entry } from './row-sums';

/** One unit of a row or a variable, and one of the objective, as the solver sees them. */
const ROW_SIZE = 100;
export const OBJECTIVE_SIZE = 1000;
/** HiGHS's own tolerance on rows. */
const ROW_TOLERANCE = 1e-7;
const LAZY_ROWS_PER_ROUND = 12;

export interface MasterSolution {
  readonly value: number;
  /** By option. */
  readonly shares: Float64Array;
  /** By program row, in the program's own units. */
  readonly duals: Float64Array;
}

function levelsOf(entries: readonly Entry[], columnValues: Float64Array, rowCount: number): Float64Array {
  const levels = new Float64Array(rowCount);
  for (let column = 0; column < columnValues.length; column++) {
    if (columnValues[column] === 0 || !(column in entries)) continue;
    const { indices, values } = entries[column];
    for (let at = 0; at < indices.length; at++) levels[indices[at]] += columnValues[column] * values[at];
  }
  return levels;
}

function worstOfDips(breaches: Float64Array): number[] {
  const worst: number[] = [];
  for (let row = 0; row < breaches.length; row++) {
    const before = row > 0 ? breaches[row - 1] : 0;
    const after = row + 1 < breaches.length ? breaches[row + 1] : 0;
    if (breaches[row] > Math.max(ROW_TOLERANCE, before) && breaches[row] >= after) worst.push(row);
  }
  return worst;
}

/**
 * A program in HiGHS, over groups of options whose shares add up to 1 in each group. A group is a stand choosing among
 * its prescriptions, or a set of stands choosing among whole proposals. Stands outside every group are constants.
 */
export class RestrictedMaster {
  readonly model: LinearModel;
  readonly objectiveScale: number;
  /** The model's column for each option. */
  readonly optionColumns: number[] = [];
  /** By model column; those that others have added are missing. */
  private readonly entries: Entry[] = [];
  private readonly slackColumns: number[] = [];
  private readonly rowScales: Float64Array;
  /** By program row, as the solver sees them: scaled, and less what the held stands give. */
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  private readonly modelRows: Int32Array;
  private readonly rowSums: RowSums;
  private readonly offset: number;
  private pending: NewColumn[] = [];

  /** `activeRows` holds the lazy rows known to matter, and gains those found here. */
  constructor(
    solver: Solver,
    private readonly program: Program,
    heldMeasures: Float64Array,
    groupCount: number,
    private readonly activeRows: Set<number>,
  ) {
    const { rows, objective, variableUnits } = program;
    this.model = solver.newModel();
    this.objectiveScale = OBJECTIVE_SIZE / objective.unit;
    this.rowScales = Float64Array.from(rows, (row) => ROW_SIZE / row.unit);
    this.modelRows = new Int32Array(rows.length).fill(-1);
    this.rowSums = new RowSums(program, this.rowScales, this.objectiveScale);
    const variables = new Float64Array(heldMeasures.length + variableUnits.length);
    variables.set(heldMeasures);
    const held = rows.map((row) => sumTerms(row.terms, variables));
    this.min = this.rowScales.map((scale, row) => (rows[row].min - held[row]) * scale);
    this.max = this.rowScales.map((scale, row) => (rows[row].max - held[row]) * scale);
    this.offset = this.objectiveScale * (objective.constant + sumTerms(objective.terms, variables));

    this.model.setOffset(this.offset);
    this.model.addRows(Array.from({ length: groupCount }, () => ({ min: 1, max: 1, indices: [], values: [] })));
    this.addRows(rows.flatMap((row, index) => (!row.lazy || activeRows.has(index) ? [index] : [])));
    // HiGHS will not solve a model without columns, which one with nothing left to decide would be.
    this.addColumn({ indices: [], values: [], cost: 0 }, 0);
    for (const entry of this.variableEntries(heldMeasures.length)) this.addColumn(entry, Infinity);
  }

  private variableEntries(measureCount: number): Entry[] {
    const { rows, objective, variableUnits } = this.program;
    const entries = variableUnits.map(() => ({ indices: [] as number[], values: [] as number[], cost: 0 }));
    const scaled = ([index, coefficient]: Term) => (coefficient * variableUnits[index - measureCount]) / ROW_SIZE;
    const variablesOf = (terms: readonly Term[]) => terms.filter(([index]) => index >= measureCount);
    const summed = (terms: readonly Term[]) => {
      const sums = new Map<number, number>();
      for (const term of variablesOf(terms)) sums.set(term[0], (sums.get(term[0]) ?? 0) + scaled(term));
      return [...sums].map(([index, sum]) => [entries[index - measureCount], sum] as const);
    };
    rows.forEach(({ terms, under = -1, over = -1 }, row) => {
      for (const [entry, sum] of summed([...terms, [under, 1], [over, -1]])) {
        entry.indices.push(row);
        entry.values.push(sum * this.rowScales[row]);
      }
    });
    for (const [entry, sum] of summed(objective.terms)) entry.cost = sum * this.objectiveScale;
    return entries;
  }

  private addColumn(entry: Entry, max: number, group?: number): number {
    const indices = group === undefined ? [] : [group];
    const values = group === undefined ? [] : [1];
    for (let at = 0; at < entry.indices.length; at++) {
      const modelRow = this.modelRows[entry.indices[at]];
      if (modelRow < 0) continue;
      indices.push(modelRow);
      values.push(entry.values[at]);
    }
    const column = this.model.columnCount + this.pending.push({ indices, values, cost: entry.cost, min: 0, max }) - 1;
    this.entries[column] = entry;
    return column;
  }

  /** Options are numbered in the order added. `places` lists the measures that may be other than 0, if that is known. */
  addOption(group: number, measures: Float64Array, places?: readonly number[]): void {
    this.optionColumns.push(this.addColumn(this.rowSums.entryOf(measures, places), 1, group));
  }

  /** Options reach HiGHS in one call, when first needed. */
  flush(): void {
    this.model.addColumns(this.pending);
    this.pending = [];
  }

  private addRows(rows: readonly number[]): void {
    const added = rows.map((row) => ({
      min: this.min[row],
      max: this.max[row],
      indices: [] as number[],
      values: [] as number[],
    }));
    const first = this.model.rowCount;
    rows.forEach((row, index) => (this.modelRows[row] = first + index));
    this.entries.forEach(({ indices, values }, column) => {
      for (let at = 0; at < indices.length; at++) {
        const index = this.modelRows[indices[at]] - first;
        if (index < 0) continue;
        added[index].indices.push(column);
        added[index].values.push(values[at]);
      }
    });
    this.model.addRows(added satisfies NewRow[]);
  }

  /**
   * Adds the lazy rows that these column values break, or come within `margin` units of breaking. Neighbouring years
   * fail together, so only the worst year of each dip is taken. Returns whether there were any.
   */
  activateRows(columnValues: Float64Array, margin = 0): boolean {
    const { modelRows, min, max } = this;
    if (!modelRows.includes(-1)) return false;
    const breaches = levelsOf(this.entries, columnValues, modelRows.length);
    for (let row = 0; row < breaches.length; row++) {
      const level = breaches[row];
      breaches[row] = modelRows[row] >= 0 ? 0 : Math.max(min[row] - level, level - max[row]) + margin * ROW_SIZE;
    }
    const broken = worstOfDips(breaches);
    if (broken.length === 0) return false;
    const worst = broken.sort((a, b) => breaches[b] - breaches[a]).slice(0, LAZY_ROWS_PER_ROUND);
    this.addRows(worst);
    for (const row of worst) this.activeRows.add(row);
    return true;
  }

  sharesOf(columnValues: Float64Array): Float64Array {
    const shares = new Float64Array(this.optionColumns.length);
    for (let option = 0; option < shares.length; option++) shares[option] = columnValues[this.optionColumns[option]];
    return shares;
  }

  private solutionOf({ objective, values, rowDuals }: LpSolution, objectiveScale: number): MasterSolution {
    const duals = new Float64Array(this.modelRows.length);
    this.modelRows.forEach((modelRow, row) => {
      if (modelRow >= 0) duals[row] = (rowDuals[modelRow] * this.rowScales[row]) / objectiveScale;
    });
    return { value: objective / objectiveScale, shares: this.sharesOf(values), duals };
  }

  /** Undefined when these options cannot meet the hard rows. */
  solve(): MasterSolution | undefined {
    this.flush();
    for (;;) {
      const solution = this.model.solveLp();
      if (!solution) return undefined;
      if (!this.activateRows(solution.values)) return this.solutionOf(solution, this.objectiveScale);
    }
  }

  /** Minimises the breach of the hard rows, in their units. Its duals show which options would lessen it. */
  solveForLeastBreach(): MasterSolution | undefined {
    if (this.slackColumns.length === 0) this.addSlacks();
    const columns = this.entries.flatMap((_, column) => [column]);
    const slacks = new Set(this.slackColumns);
    const zeros = this.slackColumns.map(() => 0);
    this.model.setOffset(0);
    this.model.setCosts(
      columns,
      columns.map((column) => (slacks.has(column) ? 1 : 0)),
    );
    this.model.setBounds(
      this.slackColumns,
      zeros,
      zeros.map(() => Infinity),
    );
    const solution = this.model.solveLp();
    this.model.setOffset(this.offset);
    this.model.setCosts(
      columns,
      columns.map((column) => this.entries[column].cost),
    );
    this.model.setBounds(this.slackColumns, zeros, zeros);
    return solution && this.solutionOf(solution, ROW_SIZE);
  }

  private addSlacks(): void {
    this.program.rows.forEach((row, index) => {
      if (!isHard(row)) return;
      const signs = [...(row.min > -Infinity ? [1] : []), ...(row.max < Infinity ? [-1] : [])];
      for (const sign of signs)
        this.slackColumns.push(this.addColumn({ indices: [index], values: [sign], cost: 0 }, 0));
    });
    this.flush();
  }

  dispose(): void {
    this.model.dispose();
  }
}
