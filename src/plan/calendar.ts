import { cropAt } from '../forest/curve';
import { curvesOf, type Forest } from '../forest/forest';
import { horizonYears } from '../forest/horizon';
import { entriesOf, type Settings } from '../forest/settings';
import { cutTimesOf, type Piece } from './plan';
import { PRICE, settingsOfStand } from './stand-settings';

/** Work on one piece in one year. Money is not discounted. */
export interface Work {
  /** Years from today. */
  readonly time: number;
  readonly piece: Piece;
  /** A removal is a later entry of a shelterwood. */
  readonly kind: 'final cut' | 'removal cut' | 'thinning' | 'tending';
  /** What the yield curve calls it, or else its kind. */
  readonly operation: string;
  readonly cropAge: number;
  readonly volumeM3: number;
  readonly cost: number;
  readonly income: number;
}

function workOn(forest: Forest, settings: Settings, piece: Piece, before: number): Work[] {
  const stand = forest.stands[piece.stand];
  const curves = curvesOf(forest.yields, stand, piece.silviculture);
  if (!curves) return [];
  const { areaHa } = piece;
  const own = settingsOfStand(settings, stand);
  const cutTimes = cutTimesOf(settings, piece);
  const entryOf = (kind: Work['kind'], time: number, cropAge: number, volumeM3: number, price: number): Work => {
    return { time, piece, kind, operation: kind, cropAge, volumeM3, cost: 0, income: price * volumeM3 };
  };
  return [0, ...cutTimes].flatMap((from, crop) => {
    if (from >= before) return [];
    const curve = crop === 0 ? curves.present : curves.regen;
    const born = crop === 0 ? -stand.age : from;
    const until = cutTimes.at(crop) ?? before;
    const works = curve.ages.flatMap((cropAge, row): Work[] => {
      const time = born + cropAge;
      if (time < from || time >= Math.min(until, before)) return [];
      const removalM3Ha = curve.removalM3Ha?.[row] ?? 0;
      const removal =
        removalM3Ha > 0
          ? [entryOf('removal cut', time, cropAge, areaHa * removalM3Ha, PRICE.ofRemoval(own, curve))]
          : [];
      const [volumeM3, cost] = [areaHa * (curve.thinningM3Ha[row] - removalM3Ha), areaHa * curve.costHa[row]];
      if (volumeM3 === 0 && cost === 0 && curve.operations[row] === '') return removal;
      const kind = volumeM3 > 0 ? 'thinning' : 'tending';
      const operation = curve.operations[row] || kind;
      return [
        ...removal,
        { time, piece, kind, operation, cropAge, volumeM3, cost, income: PRICE.ofThinning(own) * volumeM3 },
      ];
    });
    if (crop === cutTimes.length) return works;
    const standingM3 = areaHa * cropAt(curve, until - born).standingM3Ha;
    const price = PRICE.ofCut(own, curve, until - born);
    const entries = entriesOf(settings).map(({ after, volume }) =>
      entryOf(
        after === 0 ? 'final cut' : 'removal cut',
        until + after,
        until + after - born,
        volume * standingM3,
        price,
      ),
    );
    return [...works, ...entries.filter(({ time }) => time < before)];
  });
}

/** A plan's work `before` some time, which may lie past the horizon. By year, and within a year by stand. */
export function calendarOf(
  forest: Forest,
  settings: Settings,
  pieces: readonly Piece[],
  before = horizonYears(settings),
): Work[] {
  return pieces.flatMap((piece) => workOn(forest, settings, piece, before)).sort((a, b) => a.time - b.time);
}
