import type { Columns } from './columns';

/**
 * A lower estimate of the penalised objective, as x(0) + Σ |x(k)| with every x linear in the shares. Nearly all moves
 * are bad, and this turns them down without a branch, several times faster than the objective itself.
 */
export interface Screen {
  readonly width: number;
  /** The x of each option's whole stand, option after option. */
  readonly entries: Float64Array;
  /** The x of the stands without options. */
  readonly held: Float64Array;
}

/** Costs `weight` · |level − limit|. */
interface Kink {
  readonly row: number;
  readonly limit: number;
  readonly weight: number;
}

/** Rows that use or share variables are priced at their duals, which leaves each of the others a cost of its own. */
export function screenOf(columns: Columns, duals: Float64Array, penalties: Float64Array): Screen {
  const { program, rows, rowIndices, levels, heldLevels } = columns;
  const first = program.coefficients.layout.count;
  const prices = new Float64Array(first + program.variableUnits.length);
  const uses = new Int32Array(prices.length);
  for (const [index, coefficient] of program.objective.terms) prices[index] += coefficient;
  for (const { under, over } of rows)
    for (const variable of [under, over]) if (variable !== undefined) uses[variable]++;
  const isPriced = rows.map(
    ({ terms, under = 0, over = 0 }) => terms.some(([index]) => index >= first) || uses[under] > 1 || uses[over] > 1,
  );

  const slopes = new Float64Array(rows.length + 1).fill(1, rows.length);
  let constant = program.objective.constant;
  rows.forEach(({ terms, min, max }, row) => {
    const dual = duals[rowIndices[row]];
    const limit = dual > 0 ? min : max;
    if (!isPriced[row] || !Number.isFinite(limit)) return;
    slopes[row] = -dual;
    constant += dual * limit;
    for (const [index, coefficient] of terms) prices[index] -= dual * coefficient;
  });

  const kinks: Kink[] = [];
  rows.forEach(({ min, max, under, over }, row) => {
    if (isPriced[row]) return;
    // max(0, x) = (|x| + x) / 2
    const addSide = (limit: number, sign: number, variable?: number) => {
      const weight = (variable === undefined ? penalties[row] : prices[variable]) / 2;
      if (!Number.isFinite(limit) || weight <= 0) return;
      slopes[row] += sign * weight;
      constant -= sign * weight * limit;
      const twin = min === max && kinks.at(-1)?.row === row ? kinks.pop() : undefined;
      kinks.push({ row, limit, weight: weight + (twin?.weight ?? 0) });
    };
    addSide(min, -1, under);
    addSide(max, 1, over);
  });

  const width = kinks.length + 1;
  const write = (column: Float64Array, into: Float64Array, at: number) => {
    for (let row = 0; row < column.length; row++) into[at] += slopes[row] * column[row];
    for (let k = 1; k < width; k++) into[at + k] += kinks[k - 1].weight * column[kinks[k - 1].row];
  };
  const entries = new Float64Array(levels.length * width);
  levels.forEach((column, option) => write(column, entries, option * width));
  const held = Float64Array.of(constant, ...kinks.map(({ weight, limit }) => -weight * limit));
  write(heldLevels, held, 0);
  return { width, entries, held };
}
