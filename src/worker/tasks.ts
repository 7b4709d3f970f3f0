import { idsAfter, reviewAdopted, type AdoptedPlan } from '../adoption/adoption';
import type { Programmes } from '../adoption/record';
import type { Rescheduling } from '../adoption/reschedule';
import type { RevisionRequest } from '../adoption/revise';
import type { ExportRequest } from '../files/export/formats';
import type { ImportRequest } from '../files/import/import-forest';
import type { RecordsRequest } from '../files/records/read-records';
import type { WorkRequest } from '../files/work/read-work';
import type { Forest } from '../forest/forest';
import type { Note } from '../forest/faults';
import { LIMITS } from '../forest/limits';
import type { Shapes } from '../forest/shape';
import type { Settings } from '../forest/settings';
import type { ForestSource } from '../growth/source';
import type { Grower } from '../growth/grower';
import { findAlternatives, type Prescription } from '../optimise/explain/alternatives';
import { findConstraintCosts } from '../optimise/explain/constraint-costs';
import { tryAssumptions } from '../optimise/explain/firmness';
import type { Solver } from '../optimise/highs';
import type { Job } from '../optimise/job';
import { mpsOf } from '../optimise/model/mps';
import type { Halted, Request } from '../optimise/outcome';
import { UNEXPLAINED, type Planner, type SolveOptions } from '../optimise/planner';
import type { Problem } from '../optimise/problem';
import { makeProgramme } from '../optimise/programme/programme';
import type { Groundwork } from '../optimise/programme/scheduler';
import type { Piece } from '../plan/plan';
import type { Commission } from '../plan/programme/audit';
import { reviewPin } from '../project/review-pin';

/** What a task may ask of its worker. Asking for the forest ends the task as refused if the forest is faulty. */
export interface Workshop {
  readonly grower: Grower;
  readonly options: SolveOptions;
  forest(): { forest: Forest; notes: readonly Note[] };
  planner(): Promise<Planner>;
  /** For a task that plans other forests than the open one. */
  solver(): Promise<Solver>;
  source(): ForestSource;
}

export interface Question {
  readonly settings: Settings;
  readonly request: Request;
}

/** How long to search, and from which plans. */
export type Searching = Pick<SolveOptions, 'stop' | 'starts' | 'keptPlan' | 'goalScales'>;

const done = <Value>(value: Value) => ({ status: 'done', value }) as const;

const TOO_MANY_OPENING_ROWS: Halted = {
  status: 'refused',
  faults: [{ code: 'tooManyOpeningRows', limit: LIMITS.openingRows }],
};

async function answer<Value>(
  shop: Workshop,
  question: Question,
  find: (job: Job, problem: Problem) => Promise<Value | undefined>,
) {
  return (await shop.planner()).withProblem(question.settings, question.request, shop.options, async (job, problem) => {
    const value = await find(job, problem);
    return value === undefined ? UNEXPLAINED : done(value);
  });
}

/** Everything that a worker can do. Each answer has a `status`, so that a failure can stand in its place. */
export const TASKS = {
  solve: async (shop: Workshop, { settings, request, ...searching }: Question & Searching) =>
    (await shop.planner()).solve(settings, request, { ...shop.options, ...searching }),

  probe: async (
    shop: Workshop,
    { settings, request, known, ...searching }: Question & Searching & { known?: number },
  ) => (await shop.planner()).probe(settings, request, known, { ...shop.options, ...searching }),

  alternatives: (shop: Workshop, question: Question & { stand: number; taken: readonly Prescription[] }) =>
    answer(shop, question, (job, problem) => findAlternatives(job, problem, question.stand, question.taken)),

  constraintCosts: (shop: Workshop, question: Question) => answer(shop, question, findConstraintCosts),

  firmness: async (shop: Workshop, { settings, request }: Question) => {
    const trials = await tryAssumptions(await shop.solver(), shop.source(), settings, request, shop.options);
    return Array.isArray(trials) ? done(trials) : trials;
  },

  mps: async (shop: Workshop, { settings, request }: Question) =>
    (await shop.planner()).withProblem(settings, request, shop.options, async (job, problem) => {
      const bytes = await mpsOf(job.solver, problem);
      return bytes ? done({ name: 'model.mps', bytes }) : TOO_MANY_OPENING_ROWS;
    }),

  reviewPin: (shop: Workshop, pin: Question & { pieces: readonly Piece[] }) =>
    done(reviewPin(shop.forest().forest, pin) ?? null),

  programme: (
    shop: Workshop,
    { groundwork, ...commission }: Omit<Commission, 'forest'> & { groundwork?: Groundwork },
  ) => makeProgramme({ ...commission, forest: shop.forest().forest }, { pause: shop.options.pause, groundwork }),

  forest: (shop: Workshop) => done(shop.forest().forest),

  reviewAdopted: (_: Workshop, plan: AdoptedPlan) => done(reviewAdopted(plan) ?? null),

  reschedule: async (_: Workshop, { adoption, earlier, ...asked }: Programmes & Rescheduling) =>
    (await import('../adoption/reschedule')).reschedule(adoption, asked, idsAfter([...earlier, adoption])),

  revise: async (shop: Workshop, asked: RevisionRequest & Pick<Searching, 'stop'>) => {
    const [{ revise }, { touchingPairs }] = await Promise.all([
      import('../adoption/revise'),
      import('../forest/touching'),
    ]);
    return revise(asked, {
      solver: await shop.solver(),
      grower: shop.grower,
      touching: touchingPairs,
      options: { pause: shop.options.pause, stop: asked.stop },
    });
  },

  readWork: async (_: Workshop, request: WorkRequest) =>
    done(await (await import('../files/work/read-work')).readWork(request)),

  touchingPairs: async (_: Workshop, shapes: Shapes) =>
    done((await import('../forest/touching')).touchingPairs(shapes)),

  forestNotes: (shop: Workshop) => done(shop.forest().notes),

  importForest: async (shop: Workshop, request: ImportRequest) =>
    done(await (await import('../files/import/import-forest')).importForest(request, shop.grower)),

  readRecords: async (_: Workshop, request: RecordsRequest) =>
    done(await (await import('../files/records/read-records')).readRecords(request)),

  exportFile: async (shop: Workshop, request: ExportRequest) =>
    done(await (await import('../files/export/formats')).exportFile(request, () => shop.forest().forest)),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
