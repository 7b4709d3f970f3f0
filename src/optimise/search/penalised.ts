import type { Columns } from './columns';

/**
 * The program's objective as a quick function of its rows' levels, with breaches of hard rows penalised. It is
 * `evaluate`, with the measures already summed and everything in flat arrays.
 */
export class PenalisedObjective {
  /** By row: the breach at the levels last valued. */
  readonly breaches: Float64Array;
  private readonly termEnd: Int32Array;
  private readonly termVariable: Int32Array;
  private readonly termFactor: Float64Array;
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  private readonly under: Int32Array;
  private readonly over: Int32Array;
  private readonly variables: Float64Array;
  private readonly constant: number;
  /** The part of the last value that was penalty. */
  penalty = 0;

  /** `penalties` are by row: what a breach of 1 costs, where no variable takes it up. */
  constructor(
    { program, rows }: Columns,
    private readonly penalties: Float64Array,
  ) {
    const first = program.coefficients.layout.count;
    const sums = [...rows, program.objective].map(({ terms }) => terms.filter(([index]) => index >= first));
    let terms = 0;
    this.termEnd = Int32Array.from(sums, ({ length }) => (terms += length));
    this.termVariable = Int32Array.from(sums.flat(), ([index]) => index - first);
    this.termFactor = Float64Array.from(sums.flat(), ([, factor]) => factor);
    this.min = Float64Array.from(rows, (row) => row.min);
    this.max = Float64Array.from(rows, (row) => row.max);
    this.under = Int32Array.from(rows, (row) => (row.under ?? -1) - first);
    this.over = Int32Array.from(rows, (row) => (row.over ?? -1) - first);
    this.breaches = new Float64Array(rows.length);
    this.variables = new Float64Array(program.variableUnits.length);
    this.constant = program.objective.constant;
  }

  valueAt(levels: Float64Array): number {
    const { termEnd, termVariable, termFactor, min, max, under, over, variables, penalties, breaches } = this;
    const count = min.length;
    for (let variable = 0; variable < variables.length; variable++) variables[variable] = 0;
    let penalty = 0;
    let term = 0;
    for (let row = 0; row < count; row++) {
      let level = levels[row];
      for (; term < termEnd[row]; term++) level += termFactor[term] * variables[termVariable[term]];
      const short = level < min[row];
      const excess = short ? min[row] - level : level - max[row];
      breaches[row] = 0;
      if (excess <= 0) continue;
      const variable = short ? under[row] : over[row];
      if (variable < 0) penalty += penalties[row] * (breaches[row] = excess);
      else if (excess > variables[variable]) variables[variable] = excess;
    }
    let value = this.constant + levels[count] + penalty;
    for (; term < termEnd[count]; term++) value += termFactor[term] * variables[termVariable[term]];
    this.penalty = penalty;
    return value;
  }
}
