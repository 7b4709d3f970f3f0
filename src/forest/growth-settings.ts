/** The keys of settings.json that act on the built-in growth model. A project keeps them with that model. */
export interface GrowthSettings {
  /** A thinning that would take less waits, unless it takes half of the trees. */
  readonly leastThinningM3Ha: number;
  /** The most that a stand with no density is taken to hold, in m²/ha. Null is no limit. */
  readonly unmeasuredBasalArea: number | null;
  /** Multiplies diameter growth. */
  readonly growthLevel: number;
}

export const DEFAULT_GROWTH_SETTINGS: GrowthSettings = {
  leastThinningM3Ha: 15,
  unmeasuredBasalArea: 16,
  growthLevel: 1,
};

export const GROWTH_RANGES = {
  leastThinningM3Ha: { min: 0, max: 200 },
  unmeasuredBasalArea: { min: 1, max: 100 },
  growthLevel: { min: 0.3, max: 1.5 },
} as const;

export const GROWTH_KEYS = Object.keys(DEFAULT_GROWTH_SETTINGS) as (keyof GrowthSettings)[];

/** Fitted to remeasured plots of the Spanish National Forest Inventory; docs/growth.md gives them. */
export const REGIONAL_LEVELS = { central: 1, seville: 0.8, 'mancha-extremadura': 0.75, catalonia: 0.7 } as const;
export type Region = keyof typeof REGIONAL_LEVELS;
export const REGIONS = Object.keys(REGIONAL_LEVELS) as Region[];
