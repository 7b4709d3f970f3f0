const M2_PER_SQUARED_CM = Math.PI / 40_000;

export const basalAreaOf = (treesHa: number, dgCm: number): number => treesHa * dgCm ** 2 * M2_PER_SQUARED_CM;
export const treesFrom = (basalAreaM2Ha: number, dgCm: number): number => basalAreaM2Ha / basalAreaOf(1, dgCm);
export const diameterFrom = (basalAreaM2Ha: number, treesHa: number): number =>
  Math.sqrt(basalAreaM2Ha / basalAreaOf(treesHa, 1));

export interface SizeClass {
  readonly cm: number;
  readonly count: number;
}

/** NaN where there are no trees. */
export function quadraticMeanCm(classes: readonly SizeClass[]): number {
  const squares = classes.reduce((sum, { cm, count }) => sum + count * cm ** 2, 0);
  return Math.sqrt(squares / classes.reduce((sum, { count }) => sum + count, 0));
}

/** Reineke's stand density index: the trees of 25 cm that would crowd a hectare as much. */
export const densityIndexOf = (treesHa: number, dgCm: number): number => treesHa * (dgCm / 25) ** 1.605;
