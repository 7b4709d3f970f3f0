import { cutTime } from '../forest/horizon';
import type { Settings } from '../forest/settings';
import type { Output } from './outputs';

/** What measures are defined on: the outputs, with the crop that is cut restated as what it gives and when. */
export type Product = Exclude<Output, 'cutM3'> | 'felledM3';

export interface Amount {
  readonly product: Product;
  readonly at: number;
  readonly amount: number;
}

/** What one unit of an output comes to. */
export function productsOf(settings: Settings, output: Output, at: number): Amount[] {
  if (output === 'cutM3') return [{ product: 'felledM3', at: cutTime(settings, at + 1), amount: 1 }];
  return [{ product: output, at, amount: 1 }];
}
