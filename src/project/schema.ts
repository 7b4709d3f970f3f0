import * as z from 'zod';
import { LIMITS } from '../forest/limits';
import { keyOfJob } from '../plan/programme/choices';
import { VERSION } from './migrations';
import { START_YEARS } from './project';
import { adoptedPlan, adoptedWork, fitTogether, signedProgramme } from './schema-adoption';
import { filesRead } from './schema-answers';
import {
  borders,
  caps,
  distinct,
  growth,
  leftOutLand,
  name,
  pieces,
  request,
  settings,
  stands,
  yields,
} from './schema-parts';

export const FORMAT = 'pinea-project';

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

const programme = z.object({
  caps,
  fixed: z
    .array(z.object({ stand: name, operation: z.string(), planTime: z.int().min(0), year: z.int() }))
    .refine((all) => distinct(all.map(keyOfJob))),
});

/** A pin leaves out `stands` and `yields` while they are the same as the project's. */
const pin = z.object({
  name: z.string(),
  stands: stands.optional(),
  yields: yields.optional(),
  borders: borders.optional(),
  growth,
  settings,
  request,
  pieces,
  startYear: z.int().optional(),
});

/** A change that older files do not fit, or that older releases would drop, needs a migration and a fixture. */
export const projectSchema = z
  .object({
    format: z.literal(FORMAT),
    version: z.literal(VERSION),
    name: z.string(),
    synthetic: z.boolean(),
    startYear: z.int().min(START_YEARS.min).max(START_YEARS.max),
    settings,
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
    keptPlan: z.object({ pieces, objective: z.number(), npv: z.number() }).nullable(),
    adoptedPlan: adoptedPlan.nullable(),
    adoptedWork: adoptedWork.nullable(),
    earlier: z.array(signedProgramme),
    filesRead,
  })
  .refine((project) => fitTogether(project.adoptedPlan, project.adoptedWork), { path: ['adoptedWork'] })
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
