import loadHighs, { type Highs, type Model } from 'highs';

/** HiGHS gave neither an answer nor a proof that there is none. */
export class SolverFailure extends Error {}

export interface SparseVector {
  readonly indices: readonly number[];
  readonly values: readonly number[];
}

export interface NewRow extends SparseVector {
  readonly min: number;
  readonly max: number;
}

export interface NewColumn extends NewRow {
  readonly cost: number;
}

export interface LpSolution {
  readonly objective: number;
  readonly values: Float64Array;
  readonly rowDuals: Float64Array;
}

export interface MipOptions {
  readonly relativeGap: number;
  readonly absoluteGap: number;
  readonly seconds: number;
  /** Unlike a time limit, this gives the same plan on every machine. */
  readonly maxNodes: number;
  /** Stop at the first solution at or below this. */
  readonly target: number;
  /** Values for the integer columns, from which HiGHS completes a first solution. */
  readonly start?: ReadonlyMap<number, number>;
  readonly onImprove: (values: Float64Array, bound: number) => void;
}

export interface MipResult {
  readonly values: Float64Array | undefined;
  /** Infinity when there is no solution. */
  readonly bound: number;
}

const INT_MAX = 2 ** 31 - 1;

function pack(vectors: readonly NewRow[]) {
  const starts = new Int32Array(vectors.length + 1);
  vectors.forEach((vector, index) => (starts[index + 1] = starts[index] + vector.indices.length));
  const indices = new Int32Array(starts[vectors.length]);
  const values = new Float64Array(indices.length);
  const lower = new Float64Array(vectors.length);
  const upper = new Float64Array(vectors.length);
  vectors.forEach((vector, index) => {
    indices.set(vector.indices, starts[index]);
    values.set(vector.values, starts[index]);
    lower[index] = vector.min;
    upper[index] = vector.max;
  });
  return { lower, upper, entries: { starts, indices, values } };
}

/** A minimisation held in WebAssembly memory until disposed. It keeps its basis, so re-solves are warm. */
export class LinearModel {
  rowCount = 0;
  columnCount = 0;
  private readonly model: Model;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off' });
  }

  /** Returns the index of the first. */
  addRows(rows: readonly NewRow[]): number {
    const { lower, upper, entries } = pack(rows);
    const matrix = { format: 'csr', numRows: rows.length, numCols: this.columnCount, ...entries } as const;
    if (rows.length > 0) this.model.addRows({ lower, upper, matrix });
    return (this.rowCount += rows.length) - rows.length;
  }

  /** Returns the index of the first. */
  addColumns(columns: readonly NewColumn[]): number {
    const { lower, upper, entries } = pack(columns);
    const matrix = { format: 'csc', numRows: this.rowCount, numCols: columns.length, ...entries } as const;
    const cost = new Float64Array(columns.map((column) => column.cost));
    if (columns.length > 0) this.model.addCols({ cost, lower, upper, matrix });
    return (this.columnCount += columns.length) - columns.length;
  }

  /** Here and below, `indices` must rise. */
  setBounds(indices: readonly number[], min: readonly number[], max: readonly number[]): void {
    if (indices.length > 0) this.model.changeColsBounds({ kind: 'set', indices }, min, max);
  }

  setCosts(indices: readonly number[], costs: readonly number[]): void {
    if (indices.length > 0) this.model.changeColsCost({ kind: 'set', indices }, costs);
  }

  setOffset(offset: number): void {
    this.model.changeObjectiveOffset(offset);
  }

  makeInteger(indices: readonly number[]): void {
    const types = new Int32Array(indices.length).fill(this.highs.constants.variableType.integer);
    if (indices.length > 0) this.model.changeColsIntegrality({ kind: 'set', indices }, types);
  }

  /** Undefined when infeasible. No model of ours is unbounded. */
  solveLp(): LpSolution | undefined {
    const { optimal, infeasible, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    const settled = (status: number) => status === optimal || status === infeasible || status === unboundedOrInfeasible;
    this.model.raw.run();
    if (!settled(this.model.getModelStatus())) this.solveAfresh();
    const status = this.model.getModelStatus();
    if (!settled(status)) throw new SolverFailure(`HiGHS ended a linear program with status ${status}`);
    if (status !== optimal) return undefined;
    const { colValue, rowDual } = this.model.getSolution();
    return { objective: this.model.getObjectiveValue(), values: colValue, rowDuals: rowDual };
  }

  /** A warm start now and then stalls on a nearly singular basis. */
  private solveAfresh(): void {
    this.model.clearSolver();
    this.model.options.set({ presolve: 'on' });
    this.model.raw.run();
    this.model.options.set({ presolve: 'off' });
  }

  solveMip({ relativeGap, absoluteGap, seconds, maxNodes, target, start, onImprove }: MipOptions): MipResult {
    const { modelStatus, callbackType, solutionStatus } = this.highs.constants;
    this.model.zeroAllClocks();
    this.model.options.set({
      presolve: 'choose',
      mip_rel_gap: relativeGap,
      mip_abs_gap: absoluteGap,
      mip_max_nodes: Math.min(maxNodes, INT_MAX),
      // A binary this far from 0 lets through that share of a stand, which must stay below the audit's notice.
      mip_feasibility_tolerance: 1e-7,
      time_limit: Math.max(seconds, 0.01),
      objective_target: target,
    });
    if (start) this.model.setSolution({ indices: [...start.keys()], values: [...start.values()] });
    const status = this.model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) onImprove(data.mip_solution, data.mip_dual_bound ?? -Infinity);
      },
    }).modelStatus;

    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) {
      return { values: undefined, bound: Infinity };
    }
    const stops = [modelStatus.optimal, modelStatus.objectiveTarget, modelStatus.timeLimit, modelStatus.solutionLimit];
    if (!stops.some((stop) => stop === status)) throw new SolverFailure(`HiGHS ended a MIP with status ${status}`);
    const found = this.model.info.get('primal_solution_status') === solutionStatus.feasible;
    return {
      values: found ? this.model.getSolution().colValue : undefined,
      bound: Number(this.model.info.get('mip_dual_bound')),
    };
  }

  toMps(rowNames: readonly string[], columnNames: readonly string[]): Uint8Array {
    rowNames.forEach((name, row) => this.model.passRowName(row, name));
    columnNames.forEach((name, column) => this.model.passColName(column, name));
    this.model.passModelName('pinea');
    return this.model.exportModel('mps');
  }

  dispose(): void {
    this.model.dispose();
  }
}

export interface Solver {
  newModel(): LinearModel;
}

/** Run from source, HiGHS finds its WebAssembly file by itself. A build must say where it put the file. */
export async function loadSolver(wasmUrl?: string): Promise<Solver> {
  const highs = await loadHighs(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl });
  return { newModel: () => new LinearModel(highs) };
}
