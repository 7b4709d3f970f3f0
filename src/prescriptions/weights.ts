import { discountFactors } from '../forest/horizon';
import type { Settings } from '../forest/settings';
import { productsOf } from './final-cut';
import { measuresIn, type MeasureLayout, type Scope, type Stretch } from './measures';
import { listOutputs } from './outputs';

/** The sparse matrix that turns a stand's outputs into the measures of one scope. Read backwards, it prices outputs. */
export interface Weights extends Stretch {
  /** The part of the scope that each stand lies in, or −1 for none. */
  readonly partOfStand: Int32Array;
  /** The slots that count. The entries of the k-th run from firstEntry[k] up to firstEntry[k + 1]. */
  readonly slots: Int32Array;
  readonly firstEntry: Int32Array;
  /** By entry. The places are those of the first part. */
  readonly places: Int32Array;
  readonly values: Float64Array;
}

export function weightsOf(settings: Settings, layout: MeasureLayout, scope: Scope, partOfStand: Int32Array): Weights {
  const discount = discountFactors(settings);
  const products = listOutputs(settings).map(({ output, at }) => productsOf(settings, output, at));
  const measures = measuresIn(scope).map(([name, { counts }]) => ({
    first: layout[name],
    counts: counts(settings, discount),
  }));
  const [slots, firstEntry, places, values]: number[][] = [[], [0], [], []];
  products.forEach((amounts, slot) => {
    const sums = new Map<number, number>();
    for (const { product, at, amount } of amounts) {
      for (const { first, counts } of measures) {
        const counted = counts[product]?.(at);
        if (counted) sums.set(first + counted[0], (sums.get(first + counted[0]) ?? 0) + amount * counted[1]);
      }
    }
    if (sums.size === 0) return;
    slots.push(slot);
    firstEntry.push(places.push(...sums.keys()));
    values.push(...sums.values());
  });
  return {
    ...layout.stretches[scope],
    partOfStand,
    slots: Int32Array.from(slots),
    firstEntry: Int32Array.from(firstEntry),
    places: Int32Array.from(places),
    values: Float64Array.from(values),
  };
}

/** Whether two stands lie in the same part of every scope, so that their outputs count alike. */
export function countAlike(weights: readonly Weights[], stand: number, other: number): boolean {
  for (const { partOfStand } of weights) if (partOfStand[stand] !== partOfStand[other]) return false;
  return true;
}

export function addAsMeasures(weights: readonly Weights[], stand: number, outputs: Float64Array, totals: Float64Array) {
  for (const { partOfStand, stride, slots, firstEntry, places, values } of weights) {
    if (partOfStand[stand] < 0) continue;
    const offset = partOfStand[stand] * stride;
    for (let k = 0; k < slots.length; k++) {
      const amount = outputs[slots[k]];
      if (amount === 0) continue;
      for (let at = firstEntry[k], end = firstEntry[k + 1]; at < end; at++)
        totals[offset + places[at]] += values[at] * amount;
    }
  }
}

/** Adds to `outputPrices` what a unit of each output of a stand is worth at these prices of the measures. */
export function addAsPrices(
  weights: readonly Weights[],
  stand: number,
  prices: Float64Array,
  outputPrices: Float64Array,
) {
  for (const { partOfStand, stride, slots, firstEntry, places, values } of weights) {
    if (partOfStand[stand] < 0) continue;
    const offset = partOfStand[stand] * stride;
    for (let k = 0; k < slots.length; k++) {
      for (let at = firstEntry[k]; at < firstEntry[k + 1]; at++)
        outputPrices[slots[k]] += values[at] * prices[offset + places[at]];
    }
  }
}

/** The only places that a stand's measures can have. */
export function placesOfStand(weights: readonly Weights[], stand: number): number[] {
  const places: number[] = [];
  for (const { partOfStand, first, stride } of weights) {
    if (partOfStand[stand] < 0) continue;
    for (let place = 0; place < stride; place++) places.push(first + partOfStand[stand] * stride + place);
  }
  return places;
}
