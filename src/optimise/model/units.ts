import { discountFactors } from '../../forest/horizon';
import { entriesOf } from '../../forest/settings';
import type { Catalogue } from '../../prescriptions/catalogue';
import type { Coefficients } from '../../prescriptions/coefficients';

/**
 * The rough size of each kind of quantity in this forest. Scores are near 1 and cone totals near 1e7; unless both are
 * scaled to a like size, the solver's tolerances swallow the small ones.
 */
export interface Units {
  readonly areaHa: number;
  readonly volumeM3: number;
  /** No plan bears more than this in any year. */
  readonly cropKg: number;
  readonly money: number;
}

interface Peaks {
  readonly areaHa: number;
  readonly volumeM3: number;
  readonly cropKg: number;
  readonly cost: number;
}

function peakByTrack(values: Float64Array, count: number, firstOf: (track: number) => number): Float64Array {
  const peaks = new Float64Array(count);
  for (let track = 0; track < count; track++) {
    let peak = 0;
    for (let at = firstOf(track), end = firstOf(track + 1); at < end; at++) peak = Math.max(peak, Math.abs(values[at]));
    peaks[track] = peak;
  }
  return peaks;
}

function peaksOf({ tracks, firstOfStand, standAreaHa, presentTrack, regenTrack }: Catalogue): Peaks {
  const overForest = (peaks: Float64Array) =>
    standAreaHa.reduce((sum, areaHa, stand) => {
      let peak = 0;
      for (let prescription = firstOfStand[stand]; prescription < firstOfStand[stand + 1]; prescription++) {
        peak = Math.max(peak, peaks[presentTrack[prescription]], peaks[regenTrack[prescription]]);
      }
      return sum + areaHa * peak;
    }, 0);
  const yearly = (values: Float64Array) => peakByTrack(values, tracks.count, (track) => track * tracks.stride);
  return {
    areaHa: standAreaHa.reduce((sum, areaHa) => sum + areaHa, 0),
    volumeM3: overForest(yearly(tracks.standingM3Ha)),
    cropKg: overForest(yearly(tracks.conesKgHa)),
    cost: overForest(peakByTrack(tracks.eventCostHa, tracks.count, (track) => tracks.firstEvent[track])),
  };
}

const knownPeaks = new WeakMap<Catalogue, Peaks>();

export function unitsOf({ catalogue, settings, stages }: Coefficients): Units {
  const discount = discountFactors(settings);
  const peaks = knownPeaks.get(catalogue) ?? peaksOf(catalogue);
  knownPeaks.set(catalogue, peaks);
  const annuity =
    settings.endValue === 'none' ? discount.reduce((sum, factor) => sum + factor, 0) : 1 + 1 / settings.discountRate;
  const timberPrice = Math.max(...stages.groups.flatMap((own) => [own.timberPrice, own.thinningPrice].map(Math.abs)));
  const yearlyMoney =
    (timberPrice * peaks.volumeM3 + peaks.cost) / discount.length + Math.abs(settings.conePrice) * peaks.cropKg;
  return {
    areaHa: peaks.areaHa,
    volumeM3: peaks.volumeM3 || 1,
    // Old trees bear beside the new crop, but are gone before that is cut.
    cropKg: peaks.cropKg * (1 + Math.max(...entriesOf(settings).map(({ cones }) => cones))) || 1,
    money: annuity * yearlyMoney || 1,
  };
}
