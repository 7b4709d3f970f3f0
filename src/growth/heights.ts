/** Dominant height by age and site, and the same solved for each of those. The site index is the height at `baseAge`. */
export interface HeightCurve {
  readonly baseAge: number;
  readonly dominantHeightM: (age: number, siteIndexM: number) => number;
  readonly siteIndexFromHeight: (age: number, heightM: number) => number;
  /** A height that the site never reaches gives no finite age. */
  readonly ageFromHeight: (siteIndexM: number, heightM: number) => number;
}

/** ln H = limit + (ln S − limit) · (age / baseAge)^−shape */
function heightCurve(limit: number, shape: number, baseAge: number): HeightCurve {
  return {
    baseAge,
    dominantHeightM: (age, siteIndexM) => Math.exp(limit + (Math.log(siteIndexM) - limit) * (age / baseAge) ** -shape),
    siteIndexFromHeight: (age, heightM) => Math.exp(limit + (Math.log(heightM) - limit) * (age / baseAge) ** shape),
    ageFromHeight: (siteIndexM, heightM) =>
      baseAge * Math.max(0, (Math.log(heightM) - limit) / (Math.log(siteIndexM) - limit)) ** (-1 / shape),
  };
}

/** Calama, Cañadas and Montero 2003. */
export const STONE_PINE_HEIGHTS = heightCurve(4.1437, 0.3935, 100);

/** Bravo-Oviedo, del Río and Montero 2004. */
export const MARITIME_HEIGHTS = heightCurve(4.016, 0.5031, 80);
