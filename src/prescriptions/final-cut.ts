import { cutTime, horizonYears, periodNumbers } from '../forest/horizon';
import { entriesOf, type Settings } from '../forest/settings';
import { UNLISTED } from '../forest/species';
import { pricesOf } from './group-terms';
import type { Output } from './outputs';

/** What measures are defined on: the outputs, with the crop that is cut restated as what it gives and when. */
export type Product = Exclude<Output, 'cutM3' | 'cutConesKg' | 'cutPremium'> | 'felledM3';

export interface Amount {
  readonly product: Product;
  readonly at: number;
  readonly amount: number;
}

/** The share of the cut crop's cones that its old trees bear in each year from the cut time to the last entry. */
export function oldTreeCones(settings: Settings): number[] {
  return entriesOf(settings).flatMap(({ after, cones }, index, entries) =>
    new Array<number>((entries.at(index + 1)?.after ?? after) - after).fill(cones),
  );
}

/** Income in a year past the horizon, as its worth at the horizon. It counts only where those years have a value. */
function lateIncome(settings: Settings, time: number, income: number): Amount[] {
  if (time < horizonYears(settings) || settings.endValue === 'none') return [];
  return [
    { product: 'endValue', at: 0, amount: income * (1 + settings.discountRate) ** (horizonYears(settings) - time) },
  ];
}

/** Each entry's share is stock until it is felled, and ending stock if that is past the horizon. */
function fateOfVolume(settings: Settings, cutAt: number): Amount[] {
  return entriesOf(settings).flatMap(({ after, volume: amount }): Amount[] => {
    const time = cutAt + after;
    const standing = periodNumbers(settings).filter((period) => {
      const stockTaken = cutTime(settings, period);
      return stockTaken >= cutAt && stockTaken < time;
    });
    return [
      ...standing.map((period): Amount => ({ product: 'stockM3', at: period - 1, amount })),
      time < horizonYears(settings) ? { product: 'felledM3', at: time, amount } : { product: 'endM3', at: 0, amount },
      ...lateIncome(settings, time, amount * pricesOf(settings, UNLISTED).timberPrice),
    ];
  });
}

function fateOfPremium(settings: Settings, cutAt: number): Amount[] {
  return entriesOf(settings).flatMap(({ after, volume }): Amount[] =>
    cutAt + after < horizonYears(settings)
      ? [{ product: 'cost', at: cutAt + after, amount: -volume }]
      : lateIncome(settings, cutAt + after, volume),
  );
}

function fateOfCones(settings: Settings, cutAt: number): Amount[] {
  return oldTreeCones(settings).flatMap((amount, after): Amount[] => {
    const time = cutAt + after;
    if (time < horizonYears(settings)) return [{ product: 'conesKg', at: time, amount }];
    return lateIncome(settings, time, amount * settings.conePrice);
  });
}

/**
 * What one unit of an output comes to. All the entries of a final cut are in proportion to the crop at its cut time, so
 * they are worked out here once for each period, and not for each stand.
 */
export function productsOf(settings: Settings, output: Output, at: number): Amount[] {
  if (output === 'cutM3') return fateOfVolume(settings, cutTime(settings, at + 1));
  if (output === 'cutConesKg') return fateOfCones(settings, cutTime(settings, at + 1));
  if (output === 'cutPremium') return fateOfPremium(settings, cutTime(settings, at + 1));
  return [{ product: output, at, amount: 1 }];
}
