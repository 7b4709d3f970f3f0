// What a piece yields up to its second cut and that one's old trees. Later years do not depend on when its first falls.
import { cropAt } from '../../forest/curve';
import type { Forest } from '../../forest/forest';
import { cutTime, horizonYears } from '../../forest/horizon';
import { entriesOf, type Settings } from '../../forest/settings';
import { sumOf } from '../../plan/outlook';
import { cutTimesOf, type Piece } from '../../plan/plan';
import { oldTreeCones } from '../../prescriptions/final-cut';
import { curvesOfPiece } from './tasks';

function firstCrops(forest: Forest, settings: Settings, piece: Piece, firstCut: number) {
  const { present, regen } = curvesOfPiece(forest, piece);
  const [, secondCut = horizonYears(settings)] = cutTimesOf(settings, piece);
  return [
    { curve: present, born: -forest.stands[piece.stand].age, until: firstCut },
    { curve: regen, born: firstCut, until: secondCut },
  ];
}

export class MovedCuts {
  private readonly oldTrees: readonly number[];

  constructor(
    private readonly forest: Forest,
    private readonly settings: Settings,
  ) {
    this.oldTrees = oldTreeCones(settings);
  }

  /** By year. */
  addCones(piece: Piece, firstCut: number, sign: number, conesKg: Float64Array): void {
    const ha = sign * piece.areaHa * this.settings.coneLevel;
    for (const { curve, born, until } of firstCrops(this.forest, this.settings, piece, firstCut)) {
      for (let time = Math.max(0, born); time < until; time++)
        conesKg[time] += ha * cropAt(curve, time - born).conesKgHa;
      const lastKg = ha * cropAt(curve, until - born).conesKgHa;
      this.oldTrees.forEach((share, after) => {
        if (until + after < conesKg.length) conesKg[until + after] += share * lastKg;
      });
    }
  }

  /** By period: the m³ felled, and those standing at its cut time. */
  addTimber(
    piece: Piece,
    firstCut: number,
    sign: number,
    { volume, stock }: Record<'volume' | 'stock', Float64Array>,
  ): void {
    const { settings } = this;
    const ha = sign * piece.areaHa;
    const fell = (time: number, m3Ha: number) => {
      if (time < horizonYears(settings)) volume[Math.floor(time / settings.periodYears)] += ha * m3Ha;
    };
    for (const { curve, born, until } of firstCrops(this.forest, settings, piece, firstCut)) {
      curve.ages.forEach((age, row) => {
        if (born + age >= 0 && born + age < until) fell(born + age, curve.thinningM3Ha[row]);
      });
      const felledM3Ha = cropAt(curve, until - born).standingM3Ha;
      for (const { after, volume: share } of entriesOf(settings)) fell(until + after, share * felledM3Ha);
      for (let period = 0; period < stock.length; period++) {
        const time = cutTime(settings, period + 1);
        if (time < born) continue;
        const { standingM3Ha, thinningM3Ha } = cropAt(curve, time - born);
        const left = sumOf(entriesOf(settings), (entry) => (until + entry.after > time ? entry.volume : 0));
        stock[period] += ha * (time < until ? standingM3Ha - thinningM3Ha : left * felledM3Ha);
      }
    }
  }
}
