import * as z from 'zod';
import { LEFT_OUT_REASONS } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import { growthSettingsSchema } from '../forest/parse-settings';
import { CRITERIA } from '../forest/settings';
import { REGENERATED_TREES_HA } from '../growth/schedules';
import { keyOfJob } from '../plan/programme/choices';
import { VERSION } from './migrations';
import { START_YEARS } from './project';

export const FORMAT = 'pinea-project';

const name = z.string().min(1);
const age = z.int().min(0).max(LIMITS.age);
const amount = z.number().min(0).max(LIMITS.amount);
const cost = z.number().min(-LIMITS.amount).max(LIMITS.amount);
const coneFactor = z.number().min(0).max(LIMITS.coneFactor);
const periods = z.array(z.int().min(1).max(LIMITS.periods));
const distinct = (values: readonly unknown[]) => new Set(values).size === values.length;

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
});

const leftOutLand = stand.extend({
  areaHa: stand.shape.areaHa.nullable(),
  age: age.nullable(),
  site: z.string(),
  reason: z.enum(LEFT_OUT_REASONS),
  detail: z.string(),
});

const stands = z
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
  })
  .refine(({ ages, volumeM3Ha, thinningM3Ha, conesKgHa, costHa, operations }) => {
    const rising = ages.every((one, row) => row === 0 || one > ages[row - 1]);
    return (
      rising && [volumeM3Ha, thinningM3Ha, conesKgHa, costHa, operations].every(({ length }) => length === ages.length)
    );
  });

const yields = z
  .object({ silvicultures: z.array(name).min(1).max(LIMITS.silvicultures).refine(distinct), curves: z.array(curve) })
  .refine(({ silvicultures, curves }) => curves.every(({ silviculture }) => silvicultures.includes(silviculture)))
  .nullable();

const schedule = z.object({
  silviculture: name,
  operations: z.array(z.object({ age, name: z.string(), costHa: cost })),
  thinning: z.object({ age, targetTreesHa: z.number().positive().lt(REGENERATED_TREES_HA), costHa: cost }),
});

const growth = growthSettingsSchema.extend({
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
});

const request = z.object({
  scenario: name,
  aim: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('goals'), lambda: z.number().min(0).max(1) }),
    z.object({ kind: z.literal('criterion'), criterion: z.enum(CRITERIA), strict: z.boolean() }),
    z.object({ kind: z.literal('classic') }),
  ]),
});

const position = z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)]);
const shape = z.array(z.array(z.array(position).min(3)).min(1)).min(1);

const coneRecords = z.object({
  records: z.array(
    z.object({
      year: z.int(),
      of: z.enum(['forest', 'block', 'stand']),
      name: z.string(),
      amount: z.number().min(0),
      unit: z.enum(['kg', 'kg/ha']),
    }),
  ),
  span: z.tuple([z.int(), z.int()]),
  coneLevel: z.number(),
  coneSwing: z.number().nullable(),
});

const pieces = z.array(
  z.object({ stand: z.int().min(0), silviculture: name, cuts: periods, areaHa: z.number().positive() }),
);

const cap = z.number().min(0).max(LIMITS.quantity).nullable();

const programme = z.object({
  caps: z.object({ volumeM3: cap, areaHa: cap, cost: cap }),
  fixed: z
    .array(z.object({ stand: name, operation: z.string(), planTime: z.int().min(0), year: z.int() }))
    .refine((all) => distinct(all.map(keyOfJob))),
});

/** A pin leaves out `stands` and `yields` while they are the same as the project's. */
const pin = z.object({
  name: z.string(),
  stands: stands.optional(),
  yields: yields.optional(),
  borders: z
    .object({ pairs: z.array(z.tuple([name, name])), unknown: z.array(name), unmapped: z.array(name) })
    .optional(),
  growth,
  settings: z.record(z.string(), z.unknown()),
  request,
  pieces,
});

/** A change that older files do not fit, or that older releases would drop, needs a migration and a fixture. */
export const projectSchema = z
  .object({
    format: z.literal(FORMAT),
    version: z.literal(VERSION),
    name: z.string(),
    synthetic: z.boolean(),
    startYear: z.int().min(START_YEARS.min).max(START_YEARS.max),
    settings: z.record(z.string(), z.unknown()),
    request,
    growth,
    extraColumns: z.array(z.string()).max(LIMITS.columns),
    stands,
    leftOut: z.array(leftOutLand).max(LIMITS.stands),
    yields,
    shapes: z.array(z.object({ stand: name, shape })),
    pins: z.array(pin),
    coneRecords: coneRecords.nullable(),
    programme,
    adopted: z.object({ pieces, objective: z.number(), npv: z.number() }).nullable(),
  })
  .refine((project) => distinct([...project.stands, ...project.leftOut].map(({ id }) => id)), { path: ['leftOut'] })
  .refine(
    (project) =>
      [...project.stands, ...project.leftOut].every(({ extra }) => extra.length === project.extraColumns.length),
    {
      path: ['extraColumns'],
    },
  )
  .refine(
    (project) =>
      project.pins.every((one) => one.pieces.every((piece) => piece.stand < (one.stands ?? project.stands).length)),
    {
      path: ['pins'],
    },
  );

export type ProjectRecord = z.infer<typeof projectSchema>;
