import type { Forest } from '../../forest/forest';
import { neighboursOf, type Neighbours } from '../../forest/neighbours';
import type { NeighboursRule } from '../../forest/settings';

/** Well inside the audit's. */
const ROUNDING_HA = 1e-7;

/**
 * The neighbours rules as the solver has them. A _moment_ is one rule in one year with cuts. A stand is then _young_
 * if today's crop or a promised cut keeps it open whatever is done, and _felled_ if a cut of the plan does.
 *
 * The rule asks for a cut in that very year. But stands that are open together were also open at the latest of their
 * cuts, so this is the same: no connected set of felled and young stands, one of them felled, may pass the limit.
 */
export class Moments {
  readonly neighbours: Neighbours;
  readonly areaHa: Float64Array;
  /** By moment. */
  readonly limitHa: Float64Array;
  /** By `placeOf`. */
  readonly young: Uint8Array;
  private readonly moments: { time: number; greenUpYears: number }[];

  constructor(
    { stands, borders, promised }: Forest,
    rules: readonly Required<NeighboursRule>[],
    times: readonly number[],
  ) {
    const moments = rules.flatMap((rule) => times.map((time) => ({ ...rule, time })));
    this.moments = moments;
    this.neighbours = neighboursOf(stands, borders?.pairs);
    this.areaHa = Float64Array.from(promised?.wholeHa ?? stands.map(({ areaHa }) => areaHa));
    this.limitHa = Float64Array.from(moments, ({ maxOpeningHa }) => maxOpeningHa + ROUNDING_HA);
    this.young = new Uint8Array(moments.length * stands.length);
    moments.forEach(({ time, greenUpYears }, moment) => {
      stands.forEach(({ age }, stand) => {
        const cut = promised?.cutTimes[stand] ?? Infinity;
        this.young[this.placeOf(stand, moment)] = Number((cut <= time ? time - cut : age + time) < greenUpYears);
      });
    });
  }

  placeOf(stand: number, moment: number): number {
    return moment * this.areaHa.length + stand;
  }

  isYoung(stand: number, moment: number): boolean {
    return this.young[this.placeOf(stand, moment)] === 1;
  }

  /** The moments at which cuts at these times leave a stand felled. */
  after(cutTimes: readonly number[]): number[] {
    return this.moments.flatMap(({ time, greenUpYears }, moment) =>
      cutTimes.some((cut) => cut <= time && time - cut < greenUpYears) ? [moment] : [],
    );
  }

  /** Whether these stands, if they are open together, make an opening that is too large. */
  private isOversized(stands: readonly number[], moment: number): boolean {
    const areaHa = stands.reduce((sum, stand) => sum + this.areaHa[stand], 0);
    if (stands.length < 2 || areaHa <= this.limitHa[moment]) return false;
    const reached = [stands[0]];
    for (const stand of reached)
      for (const other of this.neighbours[stand])
        if (stands.includes(other) && !reached.includes(other)) reached.push(other);
    return reached.length === stands.length;
  }

  /** An oversized set without the stands that it is oversized without. The first, which is felled, stays. */
  pared(stands: readonly number[], moment: number): readonly number[] {
    for (let at = stands.length - 1; at > 0 && stands.length > 2; at--) {
      const fewer = stands.toSpliced(at, 1);
      if (this.isOversized(fewer, moment)) return this.pared(fewer, moment);
    }
    return stands;
  }

  /** What an oversized set forbids. Its first stand is felled. */
  clashOf(stands: readonly number[], moment: number): Clash {
    const felled = stands.filter((stand, at) => at === 0 || !this.isYoung(stand, moment));
    return { moment, stands: felled.sort((a, b) => a - b), most: felled.length - 1 };
  }
}

/** Of these stands, no more than `most` may be felled at this moment. */
export interface Clash {
  readonly moment: number;
  readonly stands: readonly number[];
  readonly most: number;
}

export const keyOfClash = ({ moment, stands, most }: Clash): string => `${moment} ${most} ${stands.join()}`;
