import { requiredCropKg } from '../forest/crop-swings';
import type { Forest } from '../forest/forest';
import { GOALS, MAXIMISED_GOALS, withDivisibleArea, type Settings } from '../forest/settings';
import { buildCatalogue, catalogueKey, type Catalogue } from '../prescriptions/catalogue';
import { scenarioFaults } from '../prescriptions/check-scenario';
import { coefficientsOf, type Coefficients } from '../prescriptions/coefficients';
import { diagnose } from './diagnosis/diagnose';
import type { Method } from './lp/divisible';
import { SolverFailure, type Solver } from './highs';
import { startJob, TimeUp, type Job } from './job';
import { optimise, provesKnown } from './optimise';
import { isStrict, type Bounded, type Halted, type Outcome, type Progress, type Request } from './outcome';
import { Problem } from './problem';
import { findIdeal, findRanges, goalScalesOf } from './goal-scales';

export interface SolveOptions {
  readonly method?: Method;
  readonly onProgress?: (progress: Progress) => void;
  /** Awaited between steps; it may throw to abandon the solve. */
  readonly pause?: () => Promise<void>;
}

/** No plan exists, and nobody has asked why. */
export const UNEXPLAINED = { status: 'infeasible', conflict: [], remedies: [] } as const satisfies Outcome;

/** The latest answer to each kind of question, kept for as long as the question stays the same. */
type Memory = Map<string, { key: string; value: unknown }>;

async function remembered<Value>(memory: Memory, name: string, inputs: unknown, find: () => Promise<Value>) {
  const key = JSON.stringify(inputs);
  const known = memory.get(name);
  if (known?.key === key) return known.value as Value;
  const value = await find();
  memory.set(name, { key, value });
  return value;
}

async function findGoalScales(job: Job, coefficients: Coefficients, method: Method, memory: Memory) {
  const { settings } = coefficients;
  const constraints = [method, requiredCropKg(settings), settings.rules];
  const prices = [settings.discountRate, settings.timberPrice, settings.thinningPrice, settings.conePrice];
  const ideals = { npv: 0, timber: 0, cones: 0 };
  for (const goal of MAXIMISED_GOALS) {
    const inputs = [constraints, goal === 'npv' && prices];
    const ideal = await remembered(memory, goal, inputs, () => findIdeal(job, coefficients, goal, method));
    if (ideal === undefined) return undefined;
    ideals[goal] = ideal;
  }
  if (settings.normalisation !== 'range') return goalScalesOf(coefficients, ideals);
  const inputs = [constraints, prices, settings.ageClasses, settings.ageClassYears, settings.inventoryGoal];
  const ranges = await remembered(memory, 'ranges', inputs, () => findRanges(job, coefficients, method));
  return ranges && goalScalesOf(coefficients, ideals, ranges);
}

/** Solves requests on one forest, redoing only as much as the changed settings require. */
export class Planner {
  private readonly scenarios = new Map<string, { key: string; catalogue: Catalogue; memory: Memory }>();

  constructor(
    private readonly solver: Solver,
    readonly forest: Forest,
  ) {}

  /** The best plan, or why there is none. When time runs out, the best that is known by then. */
  async solve(settings: Settings, request: Request, options: SolveOptions = {}): Promise<Outcome> {
    let fallback: Outcome = { status: 'timeout' };
    const keep = (outcome: Outcome) => {
      fallback = outcome;
      options.onProgress?.({ kind: 'fallback', outcome });
    };
    const { method = 'fast', onProgress } = options;
    const explainNoPlan = async (job: Job, coefficients: Coefficients) => {
      keep(UNEXPLAINED);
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
    const findPlan = async (job: Job, problem: Problem) => {
      onProgress?.({ kind: 'stage', stage: 'divisible' });
      const found = await optimise(job, problem.builder, problem.objectives, {
        method,
        onPreview: (preview) => {
          onProgress?.({ kind: 'preview', preview: problem.present(preview, withDivisibleArea(settings)) });
          onProgress?.({ kind: 'stage', stage: 'areaRules' });
        },
        onImprove: (improved) => {
          keep(problem.present(improved));
        },
      });
      return found ? problem.present(found) : explainNoPlan(job, problem.coefficients);
    };
    const outcome = await this.withProblem(settings, request, options, findPlan, explainNoPlan);
    // What was audited or proved before the solver stopped still holds.
    const stopped = outcome.status === 'timeout' || (outcome.status === 'failed' && isSettled(fallback));
    return stopped ? fallback : outcome;
  }

  /** A step along the λ frontier: a bound that proves the score in hand, or else a plan, with bounded effort. */
  probe(settings: Settings, request: Request, known: number | undefined, options: SolveOptions = {}) {
    return this.withProblem(settings, request, options, async (job, problem): Promise<Outcome | Bounded> => {
      const { builder, objectives } = problem;
      const found = await optimise(job, builder, objectives, { method: 'fast', unproven: true, known });
      if (!found) return UNEXPLAINED;
      const proves = provesKnown(found, known, settings.gap, objectives[0].unit);
      return proves ? { status: 'bounded', bound: found.bound } : problem.present(found);
    });
  }

  /** Makes the request ready and runs `work` on it, within the time limit. */
  async withProblem<Result>(
    settings: Settings,
    { scenario, aim }: Request,
    { method = 'fast', onProgress, pause }: SolveOptions,
    work: (job: Job, problem: Problem) => Promise<Result>,
    onNoPlan?: (job: Job, coefficients: Coefficients) => Promise<Result>,
  ): Promise<Result | Halted | typeof UNEXPLAINED> {
    if (aim.kind === 'goals' && GOALS.every((goal) => settings.weights[goal] === 0)) {
      return { status: 'refused', faults: [{ code: 'noGoals', setting: 'weights' }] };
    }
    const job = startJob(this.solver, settings.timeLimit, pause);
    let known = this.scenarios.get(scenario);
    if (known?.key !== catalogueKey(settings)) {
      onProgress?.({ kind: 'stage', stage: 'prescriptions' });
      const faults = scenarioFaults(this.forest, settings, scenario);
      if (faults.length > 0) return { status: 'refused', faults };
      known = {
        key: catalogueKey(settings),
        catalogue: buildCatalogue(this.forest, settings, scenario),
        memory: new Map(),
      };
      this.scenarios.set(scenario, known);
    }
    const coefficients = coefficientsOf(known.catalogue, settings);
    try {
      if (aim.kind === 'criterion') return await work(job, new Problem(this.forest, coefficients, scenario, aim));
      onProgress?.({ kind: 'stage', stage: 'ideals' });
      const goalScales = await findGoalScales(job, coefficients, method, known.memory);
      if (!goalScales) return onNoPlan ? await onNoPlan(job, coefficients) : UNEXPLAINED;
      return await work(job, new Problem(this.forest, coefficients, scenario, { ...aim, goalScales }));
    } catch (error) {
      if (error instanceof TimeUp) return { status: 'timeout' };
      if (error instanceof SolverFailure) return { status: 'failed', detail: error.message };
      throw error;
    }
  }
}

function isSettled({ status }: Outcome): boolean {
  return status === 'optimal' || status === 'infeasible';
}
