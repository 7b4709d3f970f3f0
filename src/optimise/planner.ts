import type { Fault } from '../forest/faults';
import type { Forest } from '../forest/forest';
import { GOALS, withDivisibleArea, type Settings } from '../forest/settings';
import type { GoalScales } from '../plan/achievement';
import type { Piece } from '../plan/plan';
import { buildCatalogue, type Catalogue } from '../prescriptions/catalogue';
import { scenarioFaults } from '../prescriptions/check-scenario';
import { coefficientsOf, type Coefficients } from '../prescriptions/coefficients';
import { withoutMoney } from '../prescriptions/group-terms';
import { SettingsCache } from '../prescriptions/settings-cache';
import { classicPlan } from './classic';
import { diagnose } from './diagnosis/diagnose';
import { SliderHints } from './frontier/hints';
import { GoalScaler } from './goal-scales';
import { SolverFailure, type Solver } from './highs';
import { startJob, TimeUp, type Job } from './job';
import type { Method } from './lp/divisible';
import { optimise, provesKnown, type BoundedSolution } from './optimise';
import {
  isStrict,
  type Bounded,
  type Halted,
  type KeptPlan,
  type Outcome,
  type Progress,
  type Request,
} from './outcome';
import { AuditFailure, Problem } from './problem';

export interface SolveOptions {
  readonly method?: Method;
  /** Whether to search until the gap is proven, which is the default, or only until better plans stop coming. */
  readonly stop?: 'proof' | 'stall';
  /** The answer is no worse than any of these plans. One that breaks a constraint is ignored. */
  readonly starts?: readonly (readonly Piece[])[];
  /** As another solve of these inputs has found them. */
  readonly goalScales?: GoalScales;
  readonly keptPlan?: KeptPlan | null;
  /** For a caller that will not show why there is no plan. */
  readonly unexplained?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Awaited between steps; it may throw to abandon the solve. */
  readonly pause?: () => Promise<void>;
}

/** No plan exists, and nobody has asked why. */
export const UNEXPLAINED = { status: 'infeasible', conflict: [], remedies: [] } as const satisfies Outcome;

/** What is kept of a scenario between requests. */
interface ScenarioCaches {
  readonly faults: SettingsCache<Fault[]>;
  /** Only probes read them, so that a solve never depends on what came before it. */
  hints?: { readonly settings: string; readonly along: SliderHints };
  readonly prepared: SettingsCache<{ catalogue: Catalogue; scaler: GoalScaler }>;
}

/** Solves requests on one forest, redoing only as much as the changed settings require. */
export class Planner {
  private readonly scenarios = new Map<string, ScenarioCaches>();

  constructor(
    private readonly solver: Solver,
    readonly forest: Forest,
  ) {}

  private cachesOf(scenario: string): ScenarioCaches {
    const caches = this.scenarios.get(scenario) ?? { faults: new SettingsCache(), prepared: new SettingsCache() };
    this.scenarios.set(scenario, caches);
    return caches;
  }

  private hintsFor(given: Settings, { scenario }: Request): SliderHints {
    const [caches, settings] = [this.cachesOf(scenario), JSON.stringify(given)];
    if (caches.hints?.settings !== settings) caches.hints = { settings, along: new SliderHints() };
    return caches.hints.along;
  }

  /** The best plan, or why there is none. When time runs out, the best that is known by then. */
  async solve(settings: Settings, request: Request, options: SolveOptions = {}): Promise<Outcome> {
    if (request.aim.kind === 'classic') return classicPlan(this.forest, settings, request.scenario);
    let fallback: Outcome = { status: 'timeout' };
    const keep = (outcome: Outcome) => {
      fallback = outcome;
      options.onProgress?.({ kind: 'fallback', outcome });
    };
    const { method = 'fast', stop, starts = [], keptPlan, onProgress } = options;
    const explainNoPlan = async (job: Job, coefficients: Coefficients) => {
      keep(UNEXPLAINED);
      if (options.unexplained) return fallback;
      onProgress?.({ kind: 'stage', stage: 'diagnosis' });
      const situation = {
        forest: this.forest,
        coefficients,
        scenario: request.scenario,
        strict: isStrict(request.aim),
      };
      await diagnose(job, situation, (diagnosis) => {
        keep({ status: 'infeasible', ...diagnosis });
      });
      return fallback;
    };
    const present = (problem: Problem, found: BoundedSolution) => {
      try {
        const result = problem.present(found);
        return keptPlan ? problem.preferring(keptPlan, result) : result;
      } catch (error) {
        // A solver that the audit has caught out cannot be trusted for the gap of the plan in hand either.
        if (error instanceof AuditFailure && fallback.status === 'feasible') fallback = { status: 'timeout' };
        throw error;
      }
    };
    const findPlan = async (job: Job, problem: Problem) => {
      onProgress?.({ kind: 'stage', stage: 'divisible' });
      const found = await optimise(job, problem.builder, problem.objectives, {
        method,
        stop,
        starts: () => problem.solutionsOf(starts),
        onHints: (hints) => this.hintsFor(settings, request).keep(request.aim, hints),
        onPreview: (preview) => {
          onProgress?.({ kind: 'preview', preview: problem.present(preview, withDivisibleArea(settings)) });
          onProgress?.({ kind: 'stage', stage: 'areaRules' });
        },
        onImprove: (improved) => {
          keep(present(problem, improved));
        },
      });
      return found ? present(problem, found) : explainNoPlan(job, problem.coefficients);
    };
    const outcome = await this.withProblem(settings, request, options, findPlan, explainNoPlan);
    // What was audited or proved before the solver stopped still holds.
    const stopped = outcome.status === 'timeout' || (outcome.status === 'failed' && isAnswer(fallback));
    return stopped ? fallback : outcome;
  }

  /** A step along the λ frontier: a bound that proves the score in hand, or else the best plan by an early stall. */
  probe(settings: Settings, request: Request, known: number | undefined, options: SolveOptions = {}) {
    return this.withProblem(settings, request, options, async (job, problem): Promise<Outcome | Bounded> => {
      const { builder, objectives } = problem;
      const along = this.hintsFor(settings, request);
      let latest: BoundedSolution | undefined;
      const found = await optimise(job, builder, objectives, {
        method: 'fast',
        unproven: true,
        known,
        hints: () => along.near(request.aim),
        onHints: (hints) => along.keep(request.aim, hints),
        starts: () => problem.solutionsOf(options.starts ?? []),
        onImprove: (improved) => (latest = improved),
      }).catch((error: unknown) => {
        if (error instanceof TimeUp && latest) return latest;
        throw error;
      });
      if (!found) return UNEXPLAINED;
      const proves = provesKnown(found.bound, known, settings, objectives[0].unit);
      return proves ? { status: 'bounded', bound: found.bound } : problem.present(found);
    });
  }

  /** Makes the request ready and runs `work` on it, within the time limit. */
  async withProblem<Result>(
    settings: Settings,
    { scenario, aim }: Request,
    { method = 'fast', goalScales: knownScales, onProgress, pause }: SolveOptions,
    work: (job: Job, problem: Problem) => Promise<Result>,
    onNoPlan?: (job: Job, coefficients: Coefficients) => Promise<Result>,
  ): Promise<Result | Halted | typeof UNEXPLAINED> {
    if (aim.kind === 'classic') return { status: 'failed', detail: 'The classic plan is not the answer to a model' };
    if (aim.kind === 'goals' && GOALS.every((goal) => settings.weights[goal] === 0)) {
      return { status: 'refused', faults: [{ code: 'noGoals', setting: 'weights' }] };
    }
    const job = startJob(this.solver, settings.timeLimit, pause);
    const caches = this.cachesOf(scenario);
    const faults = caches.faults.get(settings, (read) => scenarioFaults(this.forest, read, scenario));
    if (faults.length > 0) return { status: 'refused', faults };
    const { catalogue, scaler } = caches.prepared.get(withoutMoney(settings), (read) => {
      onProgress?.({ kind: 'stage', stage: 'prescriptions' });
      const built = buildCatalogue(this.forest, read, scenario);
      return { catalogue: built, scaler: new GoalScaler(built) };
    });
    const coefficients = coefficientsOf(catalogue, settings);
    await this.solver.recover();
    try {
      if (aim.kind === 'criterion') return await work(job, new Problem(this.forest, coefficients, scenario, aim));
      onProgress?.({ kind: 'stage', stage: 'ideals' });
      const goalScales = knownScales ?? (await scaler.find(job, coefficients, method));
      if (!goalScales) return onNoPlan ? await onNoPlan(job, coefficients) : UNEXPLAINED;
      return await work(job, new Problem(this.forest, coefficients, scenario, { ...aim, goalScales }));
    } catch (error) {
      if (error instanceof TimeUp) return { status: 'timeout' };
      if (error instanceof SolverFailure) return { status: 'failed', detail: error.message };
      throw error;
    }
  }
}

function isAnswer({ status }: Outcome): boolean {
  return status !== 'timeout';
}
