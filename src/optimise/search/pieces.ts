import { CRUMB, solutionAt, type Solution } from '../lp/restricted-model';
import type { OpenLand } from '../openings/open-land';
import { openingRulesOf } from '../openings/opening-rules';
import type { Columns } from './columns';

/** A plan while area is moved about in it. Moves that `movable` allows keep the area rules. */
export class Pieces {
  /** By option. */
  readonly shares: Float64Array;
  /** By group: how many of its options have area. They are listed in `used`, from the group's first place. */
  private readonly counts: Int32Array;
  private readonly firsts: Int32Array;
  private readonly used: Int32Array;
  /** By option. A stand's pieces must be of one kind. */
  private readonly kind: Int32Array;
  private readonly group: Int32Array;
  private readonly smallest: Float64Array;
  /** Under a neighbours rule: the land, and by option its stand and the moments at which it leaves that felled. */
  private readonly land?: OpenLand;
  private readonly stand: Int32Array;
  private readonly moments: (readonly number[])[];

  /** Starts from the base of the columns. */
  constructor(private readonly columns: Columns) {
    const { prescriptions, group, base } = columns;
    const { catalogue, settings } = columns.program.coefficients;
    this.group = group;
    this.smallest = columns.smallest;
    this.kind = prescriptions.map((at) => (settings.allocation === 'split' ? 0 : catalogue.silviculture[at]));
    this.shares = Float64Array.from(prescriptions, (at) => base.shares[at]);
    this.counts = new Int32Array((group.at(-1) ?? -1) + 1);
    this.firsts = this.counts.map((_, index) => group.indexOf(index));
    this.used = new Int32Array(group.length);
    const rules = openingRulesOf(columns.program.coefficients);
    this.land = rules?.landUnder(base.shares);
    this.stand = prescriptions.map((at) => catalogue.stand[at]);
    this.moments = rules ? Array.from(prescriptions, (at) => rules.momentsOf(at)) : [];
    this.shares.forEach((share, option) => {
      if (share > 0) this.used[this.firsts[group[option]] + this.counts[group[option]]++] = option;
    });
  }

  /** One of the pieces in the stand of an option, picked by a whole number. */
  pieceBeside(option: number, pick: number): number {
    const group = this.group[option];
    const count = this.counts[group];
    return this.used[this.firsts[group] + (count === 1 ? 0 : pick % count)];
  }

  /** The share nearest to `wanted` that may go from a piece to another option of its stand; 0 if none may. */
  movable(from: number, to: number, wanted: number): number {
    const { shares, smallest } = this;
    const all = shares[from];
    if (this.kind[from] !== this.kind[to]) return this.counts[this.group[from]] === 1 ? all : 0;
    const least = shares[to] > 0 ? 0 : smallest[to];
    if (all < least - CRUMB) return 0;
    const most = all - smallest[from];
    if (most < least || 2 * wanted > most + all) return all;
    return wanted < least ? least : wanted > most ? most : wanted;
  }

  /** Shows the land a move before it is made, or with −1 takes it back. */
  private mark(from: number, to: number, share: number, count: number): void {
    if (share > 0 && this.shares[from] - share <= CRUMB) this.land?.add(this.stand[from], this.moments[from], -count);
    if (share > 0 && this.shares[to] === 0) this.land?.add(this.stand[to], this.moments[to], count);
  }

  /** Whether two moves in different stands make no opening too large. If so the land takes them, so they must be made. */
  clears(from: number, to: number, share: number, from2: number, to2: number, share2: number): boolean {
    const { land, stand, moments } = this;
    if (!land) return true;
    this.mark(from, to, share, 1);
    this.mark(from2, to2, share2, 1);
    if (land.fits(stand[to], moments[to]) && land.fits(stand[to2], moments[to2])) return true;
    this.mark(from, to, share, -1);
    this.mark(from2, to2, share2, -1);
    return false;
  }

  move(from: number, to: number, share: number): void {
    const { shares, used, counts } = this;
    const group = this.group[from];
    const first = this.firsts[group];
    const emptied = shares[from] - share <= CRUMB;
    const moved = emptied ? shares[from] : share;
    if (emptied) used[used.indexOf(from, first)] = used[first + --counts[group]];
    if (shares[to] === 0) used[first + counts[group]++] = to;
    shares[from] -= moved;
    shares[to] = counts[group] === 1 ? 1 : shares[to] + moved;
  }

  /** The whole plan in which the options take these shares. */
  solutionOf(optionShares: Float64Array): Solution {
    const { program, prescriptions, base } = this.columns;
    const shares = base.shares.slice();
    prescriptions.forEach((at, option) => (shares[at] = optionShares[option]));
    return solutionAt(program, shares);
  }
}
