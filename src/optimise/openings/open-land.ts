import type { Clash, Moments } from './moments';

/** Which stands are felled at each moment, while pieces come and go. */
export class OpenLand {
  /** By place: how many pieces keep it felled. */
  private readonly pieces: Int32Array;
  /** The stands that the last look reached, and for each stand the number of the last look that did. */
  private readonly reached: Int32Array;
  private readonly seen: Float64Array;
  private reachedCount = 0;
  private looks = 0;

  constructor(readonly rules: Moments) {
    this.pieces = new Int32Array(rules.young.length);
    this.reached = new Int32Array(rules.areaHa.length);
    this.seen = new Float64Array(rules.areaHa.length);
  }

  /** Adds a piece that leaves its stand felled at these moments, or with −1 takes one away. */
  add(stand: number, moments: readonly number[], count: number): void {
    for (let at = 0; at < moments.length; at++) this.pieces[this.rules.placeOf(stand, moments[at])] += count;
  }

  isFelled(stand: number, moment: number): boolean {
    return this.pieces[this.rules.placeOf(stand, moment)] > 0;
  }

  /** Whether the stand, if felled, lies in an opening that is too large. */
  clashesAt(stand: number, moment: number): boolean {
    const { pieces, reached, seen } = this;
    const { neighbours, areaHa, young, limitHa } = this.rules;
    const offset = this.rules.placeOf(0, moment);
    const look = ++this.looks;
    let openHa = areaHa[stand];
    let count = 1;
    reached[0] = stand;
    seen[stand] = look;
    for (let next = 0; next < count; next++) {
      const beside = neighbours[reached[next]];
      for (let at = 0; at < beside.length; at++) {
        const other = beside[at];
        if ((pieces[offset + other] === 0 && young[offset + other] === 0) || seen[other] === look) continue;
        seen[other] = look;
        reached[count++] = other;
        openHa += areaHa[other];
        if (openHa <= limitHa[moment]) continue;
        this.reachedCount = count;
        return true;
      }
    }
    return false;
  }

  /** The oversized set that `clashesAt` last found, from the stand that it was asked about. Its next call overwrites it. */
  get oversized(): Int32Array {
    return this.reached.subarray(0, this.reachedCount);
  }

  fits(stand: number, moments: readonly number[]): boolean {
    for (let at = 0; at < moments.length; at++) if (this.clashesAt(stand, moments[at])) return false;
    return true;
  }

  /** One for each moment at which one of these stands is felled in too large an opening. Some may repeat. */
  *clashes(stands: Iterable<number> = this.reached.keys()): Generator<Clash> {
    const { rules } = this;
    for (const stand of stands) {
      for (let moment = 0; moment < rules.limitHa.length; moment++) {
        if (this.isFelled(stand, moment) && this.clashesAt(stand, moment))
          yield rules.clashOf(rules.pared([...this.oversized], moment), moment);
      }
    }
  }
}
