/** The upper of the two middle values where there are two; NaN for none. */
export function median(values: readonly number[]): number {
  return (
    Float64Array.from(values)
      .sort()
      .at(values.length >> 1) ?? NaN
  );
}

/** NaN of none. */
export const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
