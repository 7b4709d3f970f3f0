import loadHighs, { type Highs, type Model } from 'highs';

/** HiGHS gave neither an answer nor a proof that there is none. */
export class SolverFailure extends Error {}

/** It ended a linear program without a verdict, as it can where the rows leave next to no room. It is still sound. */
class Undecided extends SolverFailure {}

/** For work that can be done without, such as breaking a tie. */
export function unlessUndecided<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof Undecided) return undefined;
    throw error;
  });
}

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

/** Runs a call into HiGHS. Whatever that throws, an abort of the WebAssembly too, becomes a `SolverFailure`. */
function guarded<Result>(call: () => Result, onCrash: () => void): Result {
  try {
    return call();
  } catch (error) {
    if (error instanceof SolverFailure) throw error;
    onCrash();
    throw new SolverFailure(`HiGHS threw ${String(error)}`, { cause: error });
  }
}

/** A minimisation held in WebAssembly memory until disposed. It keeps its basis, so re-solves are warm. */
export class LinearModel {
  rowCount = 0;
  columnCount = 0;
  private readonly model: Model;
  private hasIntegers = false;

  constructor(
    private readonly highs: Highs,
    private readonly onCrash: () => void,
  ) {
    this.model = guarded(() => highs.createModel(), onCrash);
    this.call((model) => model.options.set({ output_flag: false, presolve: 'off' }));
  }

  private call<Result>(work: (model: Model) => Result): Result {
    return guarded(() => work(this.model), this.onCrash);
  }

  /** Returns the index of the first. */
  addRows(rows: readonly NewRow[]): number {
    const { lower, upper, entries } = pack(rows);
    const matrix = { format: 'csr', numRows: rows.length, numCols: this.columnCount, ...entries } as const;
    if (rows.length > 0) this.call((model) => model.addRows({ lower, upper, matrix }));
    return (this.rowCount += rows.length) - rows.length;
  }

  /** Returns the index of the first. */
  addColumns(columns: readonly NewColumn[]): number {
    const { lower, upper, entries } = pack(columns);
    const matrix = { format: 'csc', numRows: this.rowCount, numCols: columns.length, ...entries } as const;
    const cost = new Float64Array(columns.map((column) => column.cost));
    if (columns.length > 0) this.call((model) => model.addCols({ cost, lower, upper, matrix }));
    return (this.columnCount += columns.length) - columns.length;
  }

  /** Here and below, `indices` must rise. */
  setBounds(indices: readonly number[], min: readonly number[], max: readonly number[]): void {
    if (indices.length > 0) this.call((model) => model.changeColsBounds({ kind: 'set', indices }, min, max));
  }

  setCosts(indices: readonly number[], costs: readonly number[]): void {
    if (indices.length > 0) this.call((model) => model.changeColsCost({ kind: 'set', indices }, costs));
  }

  setOffset(offset: number): void {
    this.call((model) => model.changeObjectiveOffset(offset));
  }

  makeInteger(indices: readonly number[]): void {
    this.hasIntegers ||= indices.length > 0;
    const types = new Int32Array(indices.length).fill(this.highs.constants.variableType.integer);
    if (indices.length > 0) this.call((model) => model.changeColsIntegrality({ kind: 'set', indices }, types));
  }

  /** No model of ours is unbounded. */
  private isInfeasible(status: number): boolean {
    const { infeasible, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    return status === infeasible || status === unboundedOrInfeasible;
  }

  /** Presolve has been known to call a feasible model infeasible, so that is checked without it. */
  private runPresolved(presolve: 'on' | 'choose', run: () => number): number {
    this.model.options.set({ presolve });
    const status = run();
    this.model.options.set({ presolve: 'off' });
    if (!this.isInfeasible(status)) return status;
    this.model.clearSolver();
    return run();
  }

  /** Undefined when infeasible. */
  solveLp(): LpSolution | undefined {
    return this.call((model) => {
      const { optimal } = this.highs.constants.modelStatus;
      const run = (): number => {
        model.raw.run();
        return model.getModelStatus();
      };
      let status = run();
      if (status !== optimal && !this.isInfeasible(status)) {
        // A warm start now and then stalls on a nearly singular basis.
        model.clearSolver();
        status = this.runPresolved('on', run);
      }
      if (this.isInfeasible(status)) return undefined;
      if (status !== optimal) throw new Undecided(`HiGHS ended a linear program with status ${status}`);
      const { colValue, rowDual } = model.getSolution();
      return { objective: model.getObjectiveValue(), values: colValue, rowDuals: rowDual };
    });
  }

  solveMip(options: MipOptions): MipResult {
    if (!this.hasIntegers) {
      // HiGHS would solve it as a linear program too, but report a MIP bound of 0.
      const solution = this.solveLp();
      return { values: solution?.values, bound: solution?.objective ?? Infinity };
    }
    // The caller's own errors must reach it as they are, and not pass for a crash.
    const callerErrors: unknown[] = [];
    const onImprove: MipOptions['onImprove'] = (values, bound) => {
      try {
        options.onImprove(values, bound);
      } catch (error) {
        callerErrors.push(error);
        throw new SolverFailure('The caller stopped HiGHS');
      }
    };
    try {
      return this.call((model) => this.branchAndCut(model, { ...options, onImprove }));
    } catch (error) {
      throw callerErrors.length > 0 ? callerErrors[0] : error;
    }
  }

  private branchAndCut(model: Model, options: MipOptions): MipResult {
    const { relativeGap, absoluteGap, seconds, maxNodes, target, start, onImprove } = options;
    const { modelStatus, callbackType, solutionStatus } = this.highs.constants;
    const deadline = Date.now() + 1000 * seconds;
    model.options.set({
      mip_rel_gap: relativeGap,
      mip_abs_gap: absoluteGap,
      mip_max_nodes: Math.min(maxNodes, INT_MAX),
      // A binary this far from 0 lets through that share of a stand, which must stay below the audit's notice.
      mip_feasibility_tolerance: 1e-7,
      objective_target: target,
    });
    const status = this.runPresolved('choose', () => {
      model.zeroAllClocks();
      model.options.set({ time_limit: Math.max((deadline - Date.now()) / 1000, 0.01) });
      if (start) model.setSolution({ indices: [...start.keys()], values: [...start.values()] });
      return model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          if (data.mip_solution) onImprove(data.mip_solution, data.mip_dual_bound ?? -Infinity);
        },
      }).modelStatus;
    });

    if (this.isInfeasible(status)) return { values: undefined, bound: Infinity };
    const stops = [modelStatus.optimal, modelStatus.objectiveTarget, modelStatus.timeLimit, modelStatus.solutionLimit];
    if (!stops.some((stop) => stop === status)) throw new SolverFailure(`HiGHS ended a MIP with status ${status}`);
    const found = model.info.get('primal_solution_status') === solutionStatus.feasible;
    return {
      values: found ? model.getSolution().colValue : undefined,
      bound: Number(model.info.get('mip_dual_bound')),
    };
  }

  toMps(rowNames: readonly string[], columnNames: readonly string[]): Uint8Array {
    return this.call((model) => {
      rowNames.forEach((name, row) => model.passRowName(row, name));
      columnNames.forEach((name, column) => model.passColName(column, name));
      model.passModelName('pinea');
      return model.exportModel('mps');
    });
  }

  /** Never throws: it runs in clean-up, where that would hide the result or the first error. */
  dispose(): void {
    try {
      this.model.dispose();
    } catch {
      this.onCrash();
    }
  }
}

export interface Solver {
  newModel(): LinearModel;
  /** Loads HiGHS anew if it has crashed, since its memory is then not to be trusted. */
  recover(): Promise<void>;
}

export async function solverOn(load: () => Promise<Highs>): Promise<Solver> {
  let highs = await load();
  let crashed = false;
  return {
    newModel: () => new LinearModel(highs, () => (crashed = true)),
    recover: async () => {
      if (crashed) highs = await load();
      crashed = false;
    },
  };
}

/** Run from source, HiGHS finds its WebAssembly file by itself. A build must say where it put the file. */
export function loadSolver(wasmUrl?: string): Promise<Solver> {
  return solverOn(() => loadHighs(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl }));
}
