/** The rows of one curve under one silviculture, by rising age. Held by column, which is cheap to send to a worker. */
export interface Curve {
  readonly ages: readonly number[];
  /** Left standing after any thinning at that age. */
  readonly volumeM3Ha: readonly number[];
  readonly thinningM3Ha: readonly number[];
  readonly conesKgHa: readonly number[];
  readonly costHa: readonly number[];
  readonly operations: readonly string[];
  /** Of the thinning, what is an entry of a shelterwood that has been begun, and so fetches the timber price. */
  readonly removalM3Ha?: readonly number[];
  /** On the timber price of a final cut, by the size of its trees. Missing where it is 1 throughout. */
  readonly priceFactor?: readonly number[];
  /** That which the crop had whose entries those removals are. */
  readonly removalFactor?: number;
}

/** One hectare of a crop at one age. */
export interface CropState {
  /** Before any thinning at this age. */
  standingM3Ha: number;
  thinningM3Ha: number;
  removalM3Ha: number;
  conesKgHa: number;
  costHa: number;
}

/** The index of the first row at or past `age`, or the row count if there is none. */
function rowFrom(ages: readonly number[], age: number): number {
  let low = 0;
  let high = ages.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ages[middle] < age) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `next` is the first row at or past that age, for a caller that walks along the curve and knows it. */
export function cropAt(curve: Curve, age: number, next = rowFrom(curve.ages, age)): CropState {
  const { ages, volumeM3Ha, thinningM3Ha, conesKgHa, costHa } = curve;
  const previous = next - 1;
  const volumeFrom = next > 0 ? volumeM3Ha[previous] : 0;
  const conesFrom = next > 0 ? conesKgHa[previous] : 0;
  if (next === ages.length)
    return { standingM3Ha: volumeFrom, thinningM3Ha: 0, removalM3Ha: 0, conesKgHa: conesFrom, costHa: 0 };

  const volumeTo = volumeM3Ha[next] + thinningM3Ha[next];
  if (ages[next] === age) {
    return {
      standingM3Ha: volumeTo,
      thinningM3Ha: thinningM3Ha[next],
      removalM3Ha: curve.removalM3Ha?.[next] ?? 0,
      conesKgHa: conesKgHa[next],
      costHa: costHa[next],
    };
  }
  const ageFrom = next > 0 ? ages[previous] : 0;
  const progress = (age - ageFrom) / (ages[next] - ageFrom);
  return {
    standingM3Ha: volumeFrom + progress * (volumeTo - volumeFrom),
    thinningM3Ha: 0,
    removalM3Ha: 0,
    conesKgHa: conesFrom + progress * (conesKgHa[next] - conesFrom),
    costHa: 0,
  };
}

/** On the line between two rows, and level before the first and after the last. */
export function priceFactorAt({ ages, priceFactor }: Curve, age: number): number {
  return priceFactor ? alongLine(ages, priceFactor, age) : 1;
}

/** Straight between points, which are by rising x, and level outside them. */
export function alongLine(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = rowFrom(xs, x);
  if (next === 0 || next === xs.length) return ys[Math.min(next, xs.length - 1)];
  return ys[next] - ((xs[next] - x) / (xs[next] - xs[next - 1])) * (ys[next] - ys[next - 1]);
}
