export const MAXIMISED_GOALS = ['npv', 'timber', 'cones'] as const;
export const BALANCE_GOALS = ['flow', 'regulation', 'inventory'] as const;
export const GOALS = [...MAXIMISED_GOALS, ...BALANCE_GOALS] as const;
export const CRITERIA = ['npvTimber', 'npvCones', ...GOALS] as const;
export const NORMALISATIONS = ['target', 'range', 'none'] as const;
export const ALLOCATIONS = ['split', 'one-silviculture', 'whole-stand'] as const;
export const INVENTORY_GOALS = ['equal', 'at-least'] as const;
export const END_VALUES = ['none', 'perpetual'] as const;
export const RULE_MEASURES = ['volume', 'cutArea', 'stock'] as const;

export type MaximisedGoal = (typeof MAXIMISED_GOALS)[number];
export type BalanceGoal = (typeof BALANCE_GOALS)[number];
export type Goal = (typeof GOALS)[number];
export type Criterion = (typeof CRITERIA)[number];
export type RuleMeasure = (typeof RULE_MEASURES)[number];

export interface FlowRule {
  readonly rule: 'flow';
  readonly measure: RuleMeasure;
  readonly tolerance: number;
  readonly relativeTo: 'previous' | 'first';
  /** It holds in each of these apart. Without them it holds for the forest as a whole. */
  readonly blocks?: readonly string[];
  readonly species?: readonly string[];
}

export interface BoundRule {
  readonly rule: 'bound';
  readonly measure: RuleMeasure;
  readonly periods?: readonly number[];
  readonly min?: number;
  readonly max?: number;
  readonly blocks?: readonly string[];
  readonly species?: readonly string[];
}

/** No opening of two or more stands, one of them newly cut, may be larger than this. */
export interface NeighboursRule {
  readonly rule: 'neighbours';
  readonly maxOpeningHa: number;
  /** A stand is open while any piece of it has a crop younger than this. */
  readonly greenUpYears?: number;
}

export const GREEN_UP_YEARS = 10;

export const ENDING_GOALS = ['regulation', 'inventory'] as const;

/** A goal on the forest at the horizon, made a limit: each age class, or each site's stock, is this near its target. */
export interface EndingRule {
  readonly rule: 'ending';
  readonly goal: (typeof ENDING_GOALS)[number];
  readonly tolerance: number;
}

export type MeasureRule = FlowRule | BoundRule;
export type Rule = MeasureRule | NeighboursRule | EndingRule;

export const isMeasureRule = (rule: Rule): rule is MeasureRule => rule.rule === 'flow' || rule.rule === 'bound';
/** In the areas, so that the divisible model can keep it. */
export const isLinear = ({ rule }: Rule): boolean => rule !== 'neighbours';

export function neighboursRules({ rules }: Pick<Settings, 'rules'>): Required<NeighboursRule>[] {
  return rules.flatMap((rule) =>
    rule.rule === 'neighbours' ? [{ ...rule, greenUpYears: rule.greenUpYears ?? GREEN_UP_YEARS }] : [],
  );
}

export const hasNeighboursRule = ({ rules }: Pick<Settings, 'rules'>): boolean => !rules.every(isLinear);

export const hasTimberRule = ({ rules }: Pick<Settings, 'rules'>): boolean =>
  rules.some((rule) => isMeasureRule(rule) && rule.measure !== 'cutArea');

/** One entry of a final cut. Its shares are of the crop's volume and cone crop at the cut time. */
export interface ShelterwoodEntry {
  /** Years after the cut time. */
  readonly after: number;
  readonly volume: number;
  /** What the trees left bear in each year until the next entry. */
  readonly cones: number;
}

/** From the schedule in Calama's PINEA simulator (150, 75, 25, 0 trees/ha). Its cone shares are our extrapolation. */
export const SHELTERWOOD_PRESET: readonly ShelterwoodEntry[] = [
  { after: 0, volume: 0.45, cones: 0.7 },
  { after: 10, volume: 0.35, cones: 0.4 },
  { after: 20, volume: 0.2, cones: 0 },
];

const SINGLE_CUT: readonly ShelterwoodEntry[] = [{ after: 0, volume: 1, cones: 0 }];

export function entriesOf({ shelterwood }: Pick<Settings, 'shelterwood'>): readonly ShelterwoodEntry[] {
  return shelterwood ?? SINGLE_CUT;
}

/** The longest rotation that the value after the horizon tries where the settings give none. */
export const OPEN_ROTATION_YEARS = 300;

/** The settings that a listed species may have of its own. */
export const SPECIES_KEYS = [
  ...(['minRotation', 'maxRotation', 'ageClasses', 'ageClassYears'] as const),
  ...(['timberPrice', 'thinningPrice', 'co2PerM3'] as const),
] as const;
export type SpeciesKey = (typeof SPECIES_KEYS)[number];
export type SpeciesEntry = Partial<Pick<Settings, SpeciesKey>>;

/** The keys of settings.json; docs/settings.md gives their meaning. */
export interface Settings {
  readonly periods: number;
  readonly periodYears: number;
  /** Null stands for the middle of the period, whatever its length. */
  readonly cutYear: number | null;
  readonly minRotation: number;
  readonly maxRotation: number | null;
  readonly graceYears: number;
  readonly ageClasses: number;
  readonly ageClassYears: number;
  readonly discountRate: number;
  readonly timberPrice: number;
  readonly thinningPrice: number;
  readonly conePrice: number;
  readonly minHarvestArea: number;
  readonly coneFloor: number;
  /** Null puts the floor on the expected crop, as the paper does. */
  readonly coneFloorChance: number | null;
  readonly coneFloorYears: number;
  readonly coneLevel: number;
  readonly coneSwing: number;
  readonly weights: Readonly<Record<Goal, number>>;
  readonly targets: Readonly<Partial<Record<MaximisedGoal, number>>>;
  readonly inventoryGoal: (typeof INVENTORY_GOALS)[number];
  readonly normalisation: (typeof NORMALISATIONS)[number];
  readonly allocation: (typeof ALLOCATIONS)[number];
  readonly rules: readonly Rule[];
  /** How far the strict model may miss each equality, in that criterion's own unit. */
  readonly strictSlack: Readonly<Record<BalanceGoal, number>>;
  readonly gap: number;
  readonly timeLimit: number;
  /** Null is a final cut in one entry. */
  readonly shelterwood: readonly ShelterwoodEntry[] | null;
  readonly endValue: (typeof END_VALUES)[number];
  /** Tonnes of CO₂ in the trees, roots included, for each m³ standing. It is only reported. */
  readonly co2PerM3: number;
  /** By `speciesNamed`. What an entry lacks is the forest's. */
  readonly species: Readonly<Record<string, SpeciesEntry>>;
}

export const DEFAULT_SETTINGS: Settings = {
  periods: 10,
  periodYears: 10,
  cutYear: null,
  minRotation: 80,
  maxRotation: 150,
  graceYears: 20,
  ageClasses: 6,
  ageClassYears: 20,
  discountRate: 0.02,
  timberPrice: 15,
  thinningPrice: 8,
  conePrice: 0.08,
  minHarvestArea: 3,
  coneFloor: 0,
  coneFloorChance: null,
  coneFloorYears: 1,
  coneLevel: 1,
  coneSwing: 1.2,
  weights: { npv: 1, timber: 1, cones: 1, flow: 1, regulation: 1, inventory: 1 },
  targets: {},
  inventoryGoal: 'equal',
  normalisation: 'target',
  allocation: 'split',
  rules: [],
  strictSlack: { flow: 0, regulation: 0, inventory: 0 },
  gap: 0.001,
  timeLimit: 60,
  shelterwood: null,
  endValue: 'none',
  co2PerM3: 1.85,
  species: {},
};

export function isBalanceGoal(criterion: Criterion): criterion is BalanceGoal {
  return (BALANCE_GOALS as readonly Criterion[]).includes(criterion);
}

/** The same settings with area freely divisible: no minimum cut, stands may be split, and any may be cut together. */
export function withDivisibleArea(settings: Settings): Settings {
  return { ...settings, minHarvestArea: 0, allocation: 'split', rules: settings.rules.filter(isLinear) };
}

export function isDivisible(settings: Settings): boolean {
  return settings.minHarvestArea === 0 && settings.allocation === 'split' && !hasNeighboursRule(settings);
}
