import type { Appraisal } from '../lp/appraisal';
import { CRUMB, type Solution } from '../lp/restricted-model';
import type { Columns } from './columns';
import { PenalisedObjective } from './penalised';
import { Pieces } from './pieces';
import { screenOf, type Screen } from './screen';

/** An option with no loss is proposed this many times as often as the dearest. */
const MOST_TICKETS = 8;
/** A move that fails alone is tried with this many counter-moves, of which the first few need not be exact swaps. */
const COUNTER_MOVES = 3;
const LOOSE_COUNTER_MOVES = 2;

export interface WalkOptions {
  readonly appraisal: Appraisal;
  /** Options that lose much more than this are seldom proposed. */
  readonly usualLoss: number;
  readonly random: () => number;
}

/** A random walk among plans. A step moves area between two prescriptions of a stand, in one stand or in two at once. */
export class Walk {
  private readonly objective: PenalisedObjective;
  private readonly pieces: Pieces;
  private readonly firstCut: Int32Array;
  private readonly areaHa: Float64Array;
  private readonly tickets: Int32Array;
  private readonly byFirstCut: Int32Array[];
  private readonly levels: Float64Array;
  private readonly trialLevels: Float64Array;
  private screen: Screen;
  /** The screen's x, now and after the first half of the step being tried. */
  private sums = new Float64Array(0);
  private trialSums = new Float64Array(0);
  private value = 0;
  private best: Float64Array | undefined;
  /** The value of the best plan met that breaks no row. */
  least = Infinity;

  /** `penalties` are by row of the columns. Call `reprice` after changing them. */
  constructor(
    private readonly columns: Columns,
    private readonly penalties: Float64Array,
    private readonly options: WalkOptions,
  ) {
    const { prescriptions, program, smallest, heldLevels } = columns;
    const { catalogue, settings } = program.coefficients;
    const all = [...prescriptions.keys()];
    const ticketsOf = (option: number) => {
      const loss = options.appraisal.loss[prescriptions[option]] * (smallest[option] || 1);
      return Math.max(1, Math.ceil(MOST_TICKETS * Math.exp(-loss / options.usualLoss)));
    };
    this.objective = new PenalisedObjective(columns, penalties);
    this.pieces = new Pieces(columns);
    this.firstCut = prescriptions.map((at) => catalogue.cuts[at].at(0) ?? 0);
    this.areaHa = Float64Array.from(prescriptions, (at) => catalogue.standAreaHa[catalogue.stand[at]]);
    this.tickets = Int32Array.from(all.flatMap((option) => new Array<number>(ticketsOf(option)).fill(option)));
    this.byFirstCut = Array.from({ length: settings.periods + 1 }, (_, period) =>
      Int32Array.from(all.filter((option) => this.firstCut[option] === period)),
    );
    this.levels = heldLevels.slice();
    this.trialLevels = heldLevels.slice();
    this.screen = this.reprice();
  }

  /** The best plan met that breaks no row, or else the present one. */
  get solution(): Solution {
    return this.pieces.solutionOf(this.best ?? this.pieces.shares);
  }

  /** By row of the columns, for the present plan. */
  breaches(): Float64Array {
    this.objective.valueAt(this.levels);
    return this.objective.breaches;
  }

  reprice(): Screen {
    const { columns, levels } = this;
    const { held, entries, width } = (this.screen = screenOf(columns, this.options.appraisal.duals, this.penalties));
    this.sums = held.slice();
    this.trialSums = held.slice();
    levels.set(columns.heldLevels);
    this.pieces.shares.forEach((share, option) => {
      if (share === 0) return;
      for (let k = 0; k < width; k++) this.sums[k] += share * entries[option * width + k];
      for (let row = 0; row < levels.length; row++) levels[row] += share * columns.levels[option][row];
    });
    this.value = this.objective.valueAt(levels);
    return this.screen;
  }

  /** Tries about this many steps, and takes those that pass the Metropolis test. */
  wander(moves: number, temperature: number): void {
    const { tickets, pieces, sums, trialSums, firstCut, byFirstCut, areaHa } = this;
    const { random } = this.options;
    const { group } = this.columns;
    const { entries, width } = this.screen;
    for (let left = moves; left > 0; left--) {
      const to = tickets[(random() * tickets.length) | 0];
      const pick = (random() * 0x3fffffff) | 0;
      const from = pieces.pieceBeside(to, pick);
      if (from === to) continue;
      // Half of the moves take the whole piece. The rest split or resize it, mostly by little.
      const part = Math.min(1, 2 * random());
      const share = pieces.movable(from, to, part * part * pieces.shares[from]);
      if (share <= CRUMB) continue;
      const limit = this.value - temperature * Math.log(1 - random());

      let gained = to * width;
      let lost = from * width;
      let estimate = (trialSums[0] = sums[0] + share * (entries[gained] - entries[lost]));
      for (let k = 1; k < width; k++) {
        estimate += Math.abs((trialSums[k] = sums[k] + share * (entries[gained + k] - entries[lost + k])));
      }
      if (estimate <= limit && this.step(limit, from, to, share, from, to, 0)) continue;

      // A counter-move refills the period that the first empties; an exact swap also empties the one that it fills.
      const shifts = firstCut[from] !== firstCut[to];
      const refills = byFirstCut[firstCut[shifts ? from : tickets[pick % tickets.length]]];
      let at = (pick >> 8) % refills.length;
      for (let seen = 0, tried = 0; seen < refills.length && tried < COUNTER_MOVES; seen++) {
        const alsoTo = refills[at];
        if (++at === refills.length) at = 0;
        const alsoFrom = pieces.pieceBeside(alsoTo, pick >> 4);
        if (seen >= LOOSE_COUNTER_MOVES && firstCut[alsoFrom] !== firstCut[shifts ? to : alsoTo]) continue;
        if (alsoFrom === alsoTo || group[alsoTo] === group[to]) continue;
        const alsoShare = pieces.movable(alsoFrom, alsoTo, (share * areaHa[to]) / areaHa[alsoTo]);
        if (alsoShare <= CRUMB) continue;
        tried++;
        left--;
        gained = alsoTo * width;
        lost = alsoFrom * width;
        estimate = trialSums[0] + alsoShare * (entries[gained] - entries[lost]);
        for (let k = 1; k < width; k++) {
          estimate += Math.abs(trialSums[k] + alsoShare * (entries[gained + k] - entries[lost + k]));
        }
        if (estimate <= limit && this.step(limit, from, to, share, alsoFrom, alsoTo, alsoShare)) break;
      }
    }
  }

  /** Takes a step if it leads to no more than `limit`, and to no opening that is too large. */
  private step(limit: number, from: number, to: number, share: number, from2: number, to2: number, share2: number) {
    const { levels, trialLevels, sums, trialSums, pieces, objective } = this;
    const gained = this.columns.levels[to];
    const lost = this.columns.levels[from];
    const gained2 = this.columns.levels[to2];
    const lost2 = this.columns.levels[from2];
    for (let row = 0; row < levels.length; row++) {
      trialLevels[row] = levels[row] + share * (gained[row] - lost[row]) + share2 * (gained2[row] - lost2[row]);
    }
    const value = objective.valueAt(trialLevels);
    if (value > limit || !pieces.clears(from, to, share, from2, to2, share2)) return false;

    const { entries, width } = this.screen;
    for (let row = 0; row < levels.length; row++) levels[row] = trialLevels[row];
    for (let k = 0; k < width; k++) {
      sums[k] = trialSums[k] + share2 * (entries[to2 * width + k] - entries[from2 * width + k]);
    }
    pieces.move(from, to, share);
    if (share2 > 0) pieces.move(from2, to2, share2);
    this.value = value;
    if (value < this.least && objective.penalty === 0) {
      this.least = value;
      (this.best ??= pieces.shares.slice()).set(pieces.shares);
    }
    return true;
  }
}
