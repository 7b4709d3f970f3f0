import { addMeasures, measuresOf, Tally } from '../../prescriptions/tally';
import { placesOfStand } from '../../prescriptions/weights';
import type { Solver } from '../highs';
import { RestrictedMaster } from './restricted-master';
import type { Program } from '../model/program';

/** A share below this is the solver's rounding, not a piece of land. */
export const CRUMB = 1e-8;

/** A plan as the solver has it: the share of its stand that each prescription takes, and what that adds up to. */
export interface Solution {
  readonly shares: Float64Array;
  readonly measures: Float64Array;
}

export function solutionAt(program: Program, shares: Float64Array): Solution {
  return { shares, measures: measuresOf(program.coefficients, shares) };
}

/**
 * The part of the model that is still open. The stands of the candidate prescriptions choose among those and whatever
 * they have in `base`; all other stands stay as they are. With every prescription a candidate, it is the whole model.
 */
export class RestrictedModel {
  readonly master: RestrictedMaster;
  /** The prescription of each option. */
  readonly prescriptions: number[] = [];
  /** The options of each open stand. */
  readonly groups: number[][] = [];
  /** The stands that are not open. */
  readonly held: Solution;

  constructor(
    solver: Solver,
    readonly program: Program,
    base: Solution,
    candidates: Iterable<number>,
    activeRows: Set<number>,
  ) {
    const { coefficients } = program;
    const { stand: standOf, firstOfStand, standAreaHa } = coefficients.catalogue;
    const wanted = new Set(candidates);
    const open = new Set<number>();
    for (const prescription of wanted) open.add(standOf[prescription]);

    this.held = { shares: base.shares.slice(), measures: base.measures.slice() };
    const freed = new Tally(coefficients, this.held.measures);
    for (const stand of Int32Array.from(open).sort()) {
      const options: number[] = [];
      for (let at = firstOfStand[stand]; at < firstOfStand[stand + 1]; at++) {
        const share = base.shares[at];
        if (share > 0 || wanted.has(at)) options.push(this.prescriptions.push(at) - 1);
        if (share > 0) freed.enter(at, -share * standAreaHa[stand]);
        this.held.shares[at] = 0;
      }
      this.groups.push(options);
    }
    freed.post();

    this.master = new RestrictedMaster(solver, program, this.held.measures, this.groups.length, activeRows);
    const measures = new Float64Array(coefficients.layout.count);
    this.groups.forEach((options, group) => {
      const stand = standOf[this.prescriptions[options[0]]];
      const places = placesOfStand(coefficients.weights, stand);
      for (const option of options) {
        addMeasures(coefficients, this.prescriptions[option], standAreaHa[stand], measures);
        this.master.addOption(group, measures, places);
        for (const place of places) measures[place] = 0;
      }
    });
    this.master.flush();
  }

  /** The whole plan in which the options take these shares. */
  solutionOf(optionShares: Float64Array): Solution {
    const { coefficients } = this.program;
    const { stand, standAreaHa } = coefficients.catalogue;
    const shares = this.held.shares.slice();
    const measures = this.held.measures.slice();
    const tally = new Tally(coefficients, measures);
    for (const options of this.groups) {
      const used = options.filter((option) => optionShares[option] > CRUMB);
      const total = used.reduce((sum, option) => sum + optionShares[option], 0);
      for (const option of used) {
        const prescription = this.prescriptions[option];
        shares[prescription] = optionShares[option] / total;
        tally.enter(prescription, shares[prescription] * standAreaHa[stand[prescription]]);
      }
    }
    tally.post();
    return { shares, measures };
  }

  /** Runs `work`, then frees the solver's memory whatever happens. */
  async use<Result>(work: (restricted: RestrictedModel) => Result | Promise<Result>): Promise<Result> {
    try {
      return await work(this);
    } finally {
      this.master.dispose();
    }
  }
}

/** A base for a restricted model that opens every stand. */
export function emptySolution({ coefficients }: Program): Solution {
  return {
    shares: new Float64Array(coefficients.catalogue.count),
    measures: new Float64Array(coefficients.layout.count),
  };
}

/** The prescriptions that have part, but not all, of their stand. */
export function partShares(shares: Float64Array): number[] {
  const found: number[] = [];
  for (let at = 0; at < shares.length; at++) if (shares[at] > 0 && shares[at] < 1) found.push(at);
  return found;
}
