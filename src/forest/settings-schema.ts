// What each key of a settings file may hold by itself. parse-settings.ts checks them against each other.
import * as z from 'zod';
import { FLOOR_CHANCES } from './crop-swings';
import { GROWTH_RANGES, MARITIME_ASSUMPTIONS, MARITIME_KEYS, type MaritimeKey } from './growth-settings';
import { LIMITS } from './limits';
import {
  ALLOCATIONS,
  BALANCE_GOALS,
  END_VALUES,
  ENDING_GOALS,
  GOALS,
  INVENTORY_GOALS,
  MAXIMISED_GOALS,
  NORMALISATIONS,
  RULE_MEASURES,
  type SpeciesKey,
} from './settings';

const whole = (min: number, max: number) => z.number().multipleOf(1).min(min).max(max);
const price = z.number().min(-LIMITS.amount).max(LIMITS.amount);
const quantity = z.number().min(0).max(LIMITS.quantity);
const share = z.number().min(0).max(1);
const names = z.array(z.string()).max(LIMITS.blocks).optional();
const tolerance = z.number().min(0).max(100);
const measure = z.enum(RULE_MEASURES);

function someOf<Key extends string>(keys: readonly Key[], value: z.ZodNumber) {
  const shape = Object.fromEntries(keys.map((key) => [key, value])) as Record<Key, z.ZodNumber>;
  return z.strictObject(shape).partial();
}

const flowRule = z.strictObject({
  rule: z.literal('flow'),
  measure,
  tolerance,
  relativeTo: z.enum(['previous', 'first']),
  blocks: names,
  species: names,
});

const boundRule = z.strictObject({
  rule: z.literal('bound'),
  measure,
  periods: z.array(whole(1, LIMITS.periods)).optional(),
  min: quantity.optional(),
  max: quantity.optional(),
  blocks: names,
  species: names,
});

const neighboursRule = z.strictObject({
  rule: z.literal('neighbours'),
  maxOpeningHa: quantity,
  greenUpYears: whole(1, LIMITS.horizonYears).optional(),
});

const endingRule = z.strictObject({ rule: z.literal('ending'), goal: z.enum(ENDING_GOALS), tolerance });

export const RULES = { flow: flowRule, bound: boundRule, neighbours: neighboursRule, ending: endingRule };

export const entry = z.strictObject({ after: whole(0, LIMITS.age), volume: share, cones: share });

const OF_A_SPECIES = {
  minRotation: whole(1, LIMITS.age),
  maxRotation: whole(1, LIMITS.age).nullable(),
  ageClasses: whole(1, LIMITS.ageClasses),
  ageClassYears: whole(1, LIMITS.age),
  timberPrice: price,
  thinningPrice: price,
  co2PerM3: z.number().min(0).max(100),
} satisfies Record<SpeciesKey, z.ZodType>;

export const settingsSchema = z
  .strictObject({
    ...OF_A_SPECIES,
    periods: whole(1, LIMITS.periods),
    periodYears: whole(1, LIMITS.horizonYears),
    cutYear: whole(0, LIMITS.horizonYears).nullable(),
    graceYears: whole(1, LIMITS.age),
    discountRate: z.number().min(0),
    conePrice: price,
    minHarvestArea: z.number().min(0).max(LIMITS.standAreaHa),
    coneFloor: quantity,
    coneFloorChance: z.number().min(FLOOR_CHANCES.least).max(FLOOR_CHANCES.most).nullable(),
    coneFloorYears: whole(1, LIMITS.floorYears),
    coneLevel: z.number().min(0).max(LIMITS.coneFactor),
    coneSwing: z.number().min(0).max(LIMITS.coneSwing),
    weights: someOf(GOALS, z.number().min(0).max(1e6)),
    targets: someOf(MAXIMISED_GOALS, z.number().min(-1e15).max(1e15)),
    inventoryGoal: z.enum(INVENTORY_GOALS),
    normalisation: z.enum(NORMALISATIONS),
    allocation: z.enum(ALLOCATIONS),
    rules: z.array(z.discriminatedUnion('rule', [flowRule, boundRule, neighboursRule, endingRule])).max(200),
    strictSlack: someOf(BALANCE_GOALS, quantity),
    gap: z.number().min(0).max(1),
    timeLimit: z.number().positive().max(86_400),
    shelterwood: z.array(entry).max(LIMITS.shelterwoodEntries).nullable(),
    endValue: z.enum(END_VALUES),
    species: z.record(z.string(), z.strictObject(OF_A_SPECIES).partial()),
  })
  .partial();

const inRange = ({ min, max }: { min: number; max: number }) => z.number().min(min).max(max);

export const pricePoint = z.strictObject({
  dgCm: z.number().min(0).max(LIMITS.diameterCm),
  factor: z.number().min(0).max(LIMITS.priceFactor),
});

const maritimeShape = Object.fromEntries(MARITIME_KEYS.map((key) => [key, inRange(MARITIME_ASSUMPTIONS[key])]));

export const growthSettingsSchema = z.object({
  leastThinningM3Ha: inRange(GROWTH_RANGES.leastThinningM3Ha),
  unmeasuredBasalArea: inRange(GROWTH_RANGES.unmeasuredBasalArea).nullable(),
  growthLevel: inRange(GROWTH_RANGES.growthLevel),
  maritime: z.strictObject(maritimeShape as Record<MaritimeKey, z.ZodNumber>).partial(),
  priceBySize: z
    .array(pricePoint)
    .max(LIMITS.pricePoints)
    .refine((points) => points.every(({ dgCm }, at) => at === 0 || dgCm > points[at - 1].dgCm)),
});
