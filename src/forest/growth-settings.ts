/** The keys of settings.json that act on the built-in model of stone pine. */
export interface StonePineSettings {
  /** A thinning that would take less waits, unless it takes half of the trees. */
  readonly leastThinningM3Ha: number;
  /** The most that a stand with no density is taken to hold, in m²/ha. Null is no limit. */
  readonly unmeasuredBasalArea: number | null;
  /** Multiplies diameter growth. */
  readonly growthLevel: number;
}

/** What we assume of maritime pine, with the range that each figure may be given. Basal areas are in m²/ha. */
export const MARITIME_ASSUMPTIONS = {
  thinFromAge: { usual: 35, min: 20, max: 150 },
  thinUntilAge: { usual: 65, min: 20, max: 150 },
  thinOverBasalArea: { usual: 33, min: 5, max: 100 },
  thinnedShare: { usual: 1 / 3, min: 0, max: 0.5 },
  mostBasalArea: { usual: 45, min: 10, max: 70 },
  unmeasuredBasalArea: { usual: 20, min: 1, max: 100 },
  regenerationCostHa: { usual: 1126.16, min: -1e6, max: 1e6 },
  tendingCostHa: { usual: 285, min: -1e6, max: 1e6 },
} as const;
export type MaritimeKey = keyof typeof MARITIME_ASSUMPTIONS;
export type MaritimeSettings = Readonly<Record<MaritimeKey, number>>;
export const MARITIME_KEYS = Object.keys(MARITIME_ASSUMPTIONS) as MaritimeKey[];

export interface PricePoint {
  readonly dgCm: number;
  readonly factor: number;
}

/** The keys of settings.json that act on the built-in growth models. A project keeps them with those. */
export interface GrowthSettings extends StonePineSettings {
  /** Those that differ from what we assume. */
  readonly maritime: Partial<MaritimeSettings>;
  /** By rising diameter. With none, the timber price is the same for any size. */
  readonly priceBySize: readonly PricePoint[];
}

export const DEFAULT_GROWTH_SETTINGS: GrowthSettings = {
  leastThinningM3Ha: 15,
  unmeasuredBasalArea: 16,
  growthLevel: 1,
  maritime: {},
  priceBySize: [],
};

export function maritimeSettingsOf({ maritime }: Pick<GrowthSettings, 'maritime'>): MaritimeSettings {
  const entries = MARITIME_KEYS.map((key) => [key, maritime[key] ?? MARITIME_ASSUMPTIONS[key].usual]);
  return Object.fromEntries(entries) as MaritimeSettings;
}

export const GROWTH_RANGES = {
  leastThinningM3Ha: { min: 0, max: 200 },
  unmeasuredBasalArea: { min: 1, max: 100 },
  growthLevel: { min: 0.3, max: 1.5 },
} as const;

export const STONE_PINE_KEYS = Object.keys(GROWTH_RANGES) as (keyof StonePineSettings)[];

/** Fitted to remeasured plots of the Spanish National Forest Inventory; docs/growth.md gives them. */
export const REGIONAL_LEVELS = { central: 1, seville: 0.8, 'mancha-extremadura': 0.75, catalonia: 0.7 } as const;
export type Region = keyof typeof REGIONAL_LEVELS;
export const REGIONS = Object.keys(REGIONAL_LEVELS) as Region[];
