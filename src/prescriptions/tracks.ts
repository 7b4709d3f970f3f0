import { cropAt, type Curve } from '../forest/curve';

/** The curve that a track follows, and that of the crops after it. Null where it may never be cut. */
export interface Source {
  /** An index into `groupsOf`. */
  readonly group: number;
  readonly curve: Curve;
  readonly next: Curve | null;
}

/**
 * A track is one hectare of one curve, followed year by year from a starting age. Every crop of every prescription
 * is a stretch of some track, so these few arrays stand in for a far larger coefficient matrix. They hold no money
 * but the curves' own costs, so a new price or rate leaves them as they are.
 */
export interface Tracks {
  readonly count: number;
  /** Values per track: the horizon and one more, for the ending volume. */
  readonly stride: number;
  readonly sources: readonly Source[];
  readonly startAge: Int32Array;
  readonly group: Int32Array;
  /** Whether any has price factors, or old trees. */
  readonly arePricedApart: boolean;
  readonly standingM3Ha: Float64Array;
  readonly conesKgHa: Float64Array;
  /** Thinnings and costs are few, so they are listed: those of track k run from firstEvent[k] to firstEvent[k + 1]. */
  readonly firstEvent: Int32Array;
  readonly eventYear: Int32Array;
  readonly eventThinningM3Ha: Float64Array;
  readonly eventRemovalM3Ha: Float64Array;
  readonly eventCostHa: Float64Array;
}

/** Hands out track numbers, one for each source and starting age, then samples them all. */
export class TrackRegister {
  /** By group. */
  private readonly numbers: (Map<Source['next'], Map<Curve, Map<number, number>>> | undefined)[] = [];
  private readonly wanted: (Source & { age: number })[] = [];

  numberOf(group: number, curve: Curve, next: Source['next'], age: number): number {
    const byNext = (this.numbers[group] ??= new Map<Source['next'], Map<Curve, Map<number, number>>>());
    const byCurve = byNext.get(next) ?? new Map<Curve, Map<number, number>>();
    const byAge = byCurve.get(curve) ?? new Map<number, number>();
    const number = byAge.get(age) ?? this.wanted.push({ group, curve, next, age }) - 1;
    byNext.set(next, byCurve.set(curve, byAge.set(age, number)));
    return number;
  }

  sample(years: number, coneLevel: number): Tracks {
    const count = this.wanted.length;
    const stride = years + 1;
    const standingM3Ha = new Float64Array(count * stride);
    const conesKgHa = new Float64Array(count * stride);
    const firstEvent = new Int32Array(count + 1);
    const eventYears: number[] = [];
    const thinnings: number[] = [];
    const removals: number[] = [];
    const costs: number[] = [];
    for (let track = 0; track < count; track++) {
      const { curve, age } = this.wanted[track];
      for (let year = 0, next = 0; year <= years; year++) {
        while (next < curve.ages.length && curve.ages[next] < age + year) next++;
        const crop = cropAt(curve, age + year, next);
        standingM3Ha[track * stride + year] = crop.standingM3Ha;
        conesKgHa[track * stride + year] = coneLevel * crop.conesKgHa;
        if (crop.thinningM3Ha === 0 && crop.costHa === 0) continue;
        eventYears.push(year);
        thinnings.push(crop.thinningM3Ha);
        removals.push(crop.removalM3Ha);
        costs.push(crop.costHa);
      }
      firstEvent[track + 1] = eventYears.length;
    }
    return {
      count,
      stride,
      sources: this.wanted,
      startAge: Int32Array.from(this.wanted, ({ age }) => age),
      group: Int32Array.from(this.wanted, ({ group }) => group),
      arePricedApart: this.wanted.some(({ curve }) => curve.priceFactor ?? curve.removalM3Ha),
      standingM3Ha,
      conesKgHa,
      firstEvent,
      eventYear: Int32Array.from(eventYears),
      eventThinningM3Ha: Float64Array.from(thinnings),
      eventRemovalM3Ha: Float64Array.from(removals),
      eventCostHa: Float64Array.from(costs),
    };
  }
}
