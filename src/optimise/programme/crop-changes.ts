import { cropAt } from '../../forest/curve';
import type { Forest } from '../../forest/forest';
import { horizonYears } from '../../forest/horizon';
import type { Settings } from '../../forest/settings';
import { cutTimesOf, type Piece } from '../../plan/plan';
import type { CalendarJob } from '../../plan/programme/jobs';
import { oldTreeCones } from '../../prescriptions/final-cut';
import { curvesOfPiece } from './tasks';

/** Of the figures that are kept. Very long periods would fill the memory, and are worked out anew instead. */
const MOST_KEPT = 10_000_000;

/** What moving a final cut does to each year's cone crop, worked out when it is first asked for. */
export class CropChanges {
  private readonly known = new Map<CalendarJob, (Float64Array | undefined)[]>();
  private readonly oldTrees: readonly number[];
  private kept = 0;

  constructor(
    private readonly forest: Forest,
    private readonly settings: Settings,
  ) {
    this.oldTrees = oldTreeCones(settings);
  }

  /** Up to the second cut and its old trees; later years do not depend on the first. */
  private addCrops(piece: Piece, firstCut: number, sign: number, crops: Float64Array): void {
    const { present, regen } = curvesOfPiece(this.forest, piece);
    const ha = sign * piece.areaHa * this.settings.coneLevel;
    const [, secondCut = crops.length] = cutTimesOf(this.settings, piece);
    for (const [curve, born, until] of [
      [present, -this.forest.stands[piece.stand].age, firstCut],
      [regen, firstCut, secondCut],
    ] as const) {
      for (let time = Math.max(0, born); time < until; time++) crops[time] += ha * cropAt(curve, time - born).conesKgHa;
      const lastKg = ha * cropAt(curve, until - born).conesKgHa;
      this.oldTrees.forEach((share, after) => {
        if (until + after < crops.length) crops[until + after] += share * lastKg;
      });
    }
  }

  of(cut: CalendarJob, time: number): Float64Array {
    const byTime = this.known.get(cut) ?? [];
    this.known.set(cut, byTime);
    let changes = byTime[time];
    if (changes) return changes;
    changes = new Float64Array(horizonYears(this.settings));
    for (const { piece } of time === cut.planTime ? [] : cut.works) {
      this.addCrops(piece, time, 1, changes);
      this.addCrops(piece, cut.planTime, -1, changes);
    }
    if ((this.kept += changes.length) <= MOST_KEPT) byTime[time] = changes;
    return changes;
  }
}
