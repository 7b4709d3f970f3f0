// What a project, a pinned plan and an adopted one have in common.
import * as z from 'zod';
import { LEFT_OUT_REASONS } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import { growthSettingsSchema } from '../forest/settings-schema';
import { CRITERIA } from '../forest/settings';
import { REGENERATED_TREES_HA } from '../growth/schedules';

export const name = z.string().min(1);
const age = z.int().min(0).max(LIMITS.age);
const amount = z.number().min(0).max(LIMITS.amount);
const cost = z.number().min(-LIMITS.amount).max(LIMITS.amount);
const coneFactor = z.number().min(0).max(LIMITS.coneFactor);
const priceFactor = z.number().min(0).max(LIMITS.priceFactor);
const periods = z.array(z.int().min(1).max(LIMITS.periods));
export const distinct = (values: readonly unknown[]) => new Set(values).size === values.length;

const past = z.object({
  inventoryYearsAgo: age,
  dueFromAge: age,
  doneAges: z.array(age),
  silviculture: name.nullable(),
  thinnings: z.array(
    z.object({
      yearsAgo: age,
      silviculture: name,
      treesHa: z.number().positive().nullable(),
      m3Ha: z.number().min(0).nullable(),
      scheduled: z.boolean(),
    }),
  ),
  oldTrees: z
    .object({
      conesKgHa: amount,
      priceFactor: priceFactor.optional(),
      entries: z.array(z.object({ age, m3Ha: amount, conesKgHa: amount })),
    })
    .nullable(),
});

const stand = z.object({
  id: name,
  areaHa: z.number().positive().max(LIMITS.standAreaHa),
  age,
  site: name,
  curve: z.string(),
  regenCurve: z.string(),
  harvestable: z.boolean(),
  treesHa: z.number().positive().nullable(),
  dgCm: z.number().positive().nullable(),
  locks: z.object({ silviculture: name.nullable(), cutIn: periods, noCutIn: periods }),
  extra: z.array(z.string()),
  block: z.string(),
  otherSpecies: z.string(),
  heightM: z.number().positive().nullable(),
  volumeM3Ha: amount.positive().nullable(),
  coneFactor: coneFactor.nullable(),
  partOf: name.optional(),
  ageEstimated: z.literal(true).optional(),
  past: past.optional(),
  deadlineAge: z.int().min(0).optional(),
});

export const leftOutLand = stand.extend({
  areaHa: stand.shape.areaHa.nullable(),
  age: age.nullable(),
  site: z.string(),
  reason: z.enum(LEFT_OUT_REASONS),
  detail: z.string(),
});

export const stands = z
  .array(stand)
  .max(LIMITS.stands)
  .refine((all) => distinct(all.map(({ id }) => id)));

const curve = z
  .object({
    curve: name,
    silviculture: name,
    ages: z.array(age).min(1),
    volumeM3Ha: z.array(amount),
    thinningM3Ha: z.array(amount),
    conesKgHa: z.array(amount),
    costHa: z.array(cost),
    operations: z.array(z.string()),
    removalM3Ha: z.array(amount).optional(),
    priceFactor: z.array(priceFactor).optional(),
    removalFactor: priceFactor.optional(),
  })
  .refine(({ ages, volumeM3Ha, thinningM3Ha, conesKgHa, costHa, operations, priceFactor: factors = ages }) => {
    const rising = ages.every((one, row) => row === 0 || one > ages[row - 1]);
    return (
      rising &&
      [volumeM3Ha, thinningM3Ha, conesKgHa, costHa, operations, factors].every(({ length }) => length === ages.length)
    );
  });

/** An adopted plan's curves may be a table's, the schedules' and maritime pine's together. */
const MOST_GROWN = 2 * LIMITS.silvicultures + 1;

export const yields = z
  .object({ silvicultures: z.array(name).min(1).max(MOST_GROWN).refine(distinct), curves: z.array(curve) })
  .refine(({ silvicultures, curves }) => curves.every(({ silviculture }) => silvicultures.includes(silviculture)))
  .nullable();

const schedule = z.object({
  silviculture: name,
  operations: z.array(z.object({ age, name: z.string(), costHa: cost })),
  thinning: z.object({ age, targetTreesHa: z.number().positive().lt(REGENERATED_TREES_HA), costHa: cost }),
});

export const growth = growthSettingsSchema.extend({
  schedules: z
    .array(schedule)
    .min(1)
    .max(LIMITS.silvicultures)
    .refine((all) => distinct(all.map(({ silviculture }) => silviculture))),
  conePoints: z
    .array(z.object({ treesHa: z.number().positive(), factor: coneFactor }))
    .min(1)
    .refine((all) => all.every(({ treesHa }, index) => index === 0 || treesHa > all[index - 1].treesHa)),
  siteClasses: z.array(z.object({ name, siteIndexM: z.number() })),
  growsMaritime: z.boolean(),
  growsRest: z.boolean(),
});

export const request = z.object({
  scenario: name,
  aim: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('goals'), lambda: z.number().min(0).max(1) }),
    z.object({ kind: z.literal('criterion'), criterion: z.enum(CRITERIA), strict: z.boolean() }),
    z.object({ kind: z.literal('classic') }),
  ]),
});

export const pieces = z.array(
  z.object({ stand: z.int().min(0), silviculture: name, cuts: periods, areaHa: z.number().positive() }),
);

const cap = z.number().min(0).max(LIMITS.quantity).nullable();

export const caps = z.object({ volumeM3: cap, areaHa: cap, cost: cap });

export const borders = z.object({
  pairs: z.array(z.tuple([name, name])),
  unknown: z.array(name),
  unmapped: z.array(name),
});

export const settings = z.record(z.string(), z.unknown());
