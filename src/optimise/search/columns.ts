import { addMeasures } from '../../prescriptions/tally';
import { smallestShare } from '../model/area-rules';
import { sumTerms, type Program, type Row } from '../model/program';
import type { Solution } from '../lp/restricted-model';

/** Some prescriptions as dense columns over the rows that matter, for moves that are tried by the million. */
export interface Columns {
  readonly program: Program;
  /** The program's rows that are in use, and the index of each in the program. */
  readonly rows: readonly Row[];
  readonly rowIndices: readonly number[];
  /** By option, as are the next three. A stand's options are together, and make a group. */
  readonly prescriptions: Int32Array;
  readonly group: Int32Array;
  readonly smallest: Float64Array;
  /** What the whole stand adds to each row, and last to the objective. */
  readonly levels: readonly Float64Array[];
  /** What the stands without options add. They stay as in `base`. */
  readonly heldLevels: Float64Array;
  readonly base: Solution;
}

/** The stands of the candidates choose among those and whatever they have in `base`. */
export function columnsOf(
  program: Program,
  base: Solution,
  candidates: ReadonlySet<number>,
  activeRows: ReadonlySet<number>,
): Columns {
  const { coefficients } = program;
  const { stand, standAreaHa, firstOfStand } = coefficients.catalogue;
  const rowIndices = [...program.rows.keys()].filter((row) => !program.rows[row].lazy || activeRows.has(row));
  const rows = rowIndices.map((row) => program.rows[row]);
  const sums = [...rows, program.objective];
  const measures = new Float64Array(coefficients.layout.count + program.variableUnits.length);
  const levelsOfMeasures = () => new Float64Array(sums.map(({ terms }) => sumTerms(terms, measures)));

  measures.set(base.measures);
  const heldLevels = levelsOfMeasures();
  const prescriptions: number[] = [];
  const group: number[] = [];
  const levels: Float64Array[] = [];
  Int32Array.from(new Set([...candidates].map((at) => stand[at])))
    .sort()
    .forEach((open, index) => {
      for (let at = firstOfStand[open]; at < firstOfStand[open + 1]; at++) {
        if (base.shares[at] === 0 && !candidates.has(at)) continue;
        addMeasures(coefficients, at, standAreaHa[open], measures.fill(0));
        const column = levelsOfMeasures();
        for (let row = 0; row < column.length; row++) heldLevels[row] -= base.shares[at] * column[row];
        prescriptions.push(at);
        group.push(index);
        levels.push(column);
      }
    });
  return {
    program,
    rows,
    rowIndices,
    prescriptions: Int32Array.from(prescriptions),
    group: Int32Array.from(group),
    smallest: Float64Array.from(prescriptions, (at) => smallestShare(coefficients, at)),
    levels,
    heldLevels,
    base,
  };
}
