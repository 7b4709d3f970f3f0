// The plan and the work are stored apart, so that ticking a job off does not write the curves again.
import * as z from 'zod';
import { LIMITS } from '../forest/limits';
import { GOALS, MAXIMISED_GOALS } from '../forest/settings';
import { borders, caps, distinct, growth, name, pieces, request, settings, stands, yields } from './schema-parts';

const KINDS = ['final cut', 'removal cut', 'thinning', 'tending'] as const;
const count = z.int().min(0);
const figure = z.number().nullable();
const byGoal = z.record(z.enum(GOALS), z.number());
const byMaximised = z.record(z.enum(MAXIMISED_GOALS), z.number());

export const adoptedPlan = z.object({
  stands,
  yields,
  growth,
  borders: borders.optional(),
  settings,
  request,
  caps,
  /** Each stand's site, curve and next curve, and those curves. Null where they are the table's own. */
  grown: z.object({ names: z.array(z.tuple([name, z.string(), z.string()])), yields: yields.unwrap() }).nullable(),
  pieces,
  status: z.enum(['optimal', 'feasible', 'classic']),
  objective: z.number(),
  bound: z.number(),
  goalScales: z
    .object({ ideals: byMaximised, targets: byMaximised, weights: byGoal, scales: byGoal, sizes: byGoal })
    .optional(),
});

const job = z.object({
  stand: name,
  operation: z.string(),
  planTime: count,
  standIndex: count,
  kind: z.enum(KINDS),
  time: count,
  areaHa: z.number().positive(),
  volumeM3: z.number(),
  absorbedM3: z.number(),
  cost: z.number(),
  income: z.number(),
  silvicultures: z.array(name).min(1),
  followsCut: z.boolean(),
  pieces: z.array(count).min(1),
  cropAge: count,
});

const workDone = z.object({
  year: z.int(),
  stand: name,
  block: z.string(),
  kind: z.enum([...KINDS, 'loss']),
  operation: z.string(),
  job: name.nullable(),
  areaHa: z.number().min(0).nullable(),
  volumeM3: z.number().min(0).nullable(),
  cost: figure,
  income: figure,
  treesHa: z.number().positive().nullable(),
});

export const signedProgramme = z.object({
  date: z.iso.date(),
  startYear: z.int(),
  yearCount: z.int().min(1).max(LIMITS.horizonYears),
  jobs: z
    .array(
      job.extend({
        id: name,
        block: z.string(),
        due: job.pick({ time: true, volumeM3: true, income: true }),
        fixed: z.boolean(),
        window: z.array(count),
      }),
    )
    .refine((all) => distinct(all.map(({ id }) => id))),
  record: z.array(workDone),
});

export const adoptedWork = signedProgramme.extend({
  calendar: z.array(job),
  conesKg: z.object({ programme: z.number(), calendar: z.number() }),
});

export type AdoptedPlanRecord = z.infer<typeof adoptedPlan>;

export function fitTogether(plan: AdoptedPlanRecord | null, work: z.infer<typeof adoptedWork> | null): boolean {
  if (!plan || !work) return !plan && !work;
  const standCount = plan.stands.length;
  return (
    (plan.grown ? plan.grown.names.length === standCount : plan.yields !== null) &&
    plan.pieces.every(({ stand }) => stand < standCount) &&
    [...work.jobs, ...work.calendar].every(
      (one) => one.standIndex < standCount && one.pieces.every((piece) => piece < plan.pieces.length),
    )
  );
}
