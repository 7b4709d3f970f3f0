// The best plan that keeps to the adopted programme, releasing only what the new facts or rules make impossible.
import type { Centres } from '../forest/centres';
import type { Shifts } from '../forest/forest';
import { keyOfLand, type RuledLand } from '../forest/lands';
import { withDivisibleArea } from '../forest/settings';
import { fewest } from '../optimise/diagnosis/fewest';
import type { Solver } from '../optimise/highs';
import { gapOf, isSolved, termsOf, type PlanResult, type Request } from '../optimise/outcome';
import { Planner, type SolveOptions } from '../optimise/planner';
import { makeProgramme, type ProgrammeOutcome } from '../optimise/programme/programme';
import type { Promises } from '../optimise/programme/promises';
import { review } from '../plan/audit';
import { harvestM3, landsIn, outlookOn } from '../plan/outlook';
import { outlookAt, type Commission } from '../plan/programme/audit';
import { keyOfJob, type ProgrammeChoices } from '../plan/programme/choices';
import { jobsOf } from '../plan/programme/jobs';
import { Commitments, type Commitment, type Keeping } from './commitments';
import { promisesFor } from './succession';

/** Each trial of what must be released is a solve, so a large forest's stands are tried in bundles. */
const MOST_TRIED = { standsTimesBundles: 20_000, leastBundles: 8 };
const MOST_ROUNDS = 4;

export interface Asking extends Keeping {
  readonly request: Request;
  readonly caps: ProgrammeChoices['caps'];
  readonly centres: Centres | undefined;
}

export interface Programmed {
  readonly solved: PlanResult;
  readonly outcome: ProgrammeOutcome;
}

export function commissionOf({ forest, settings, startYear, caps, centres }: Asking, { plan }: PlanResult): Commission {
  return { forest, settings, plan, startYear, centres, choices: { caps, fixed: [] } };
}

/** How far the plan's measures move when its jobs take their promised years, or wait as new ones must. */
function shiftsOf(commission: Commission, promises: Promises, before: Shifts | undefined): Shifts {
  const { forest, settings, plan } = commission;
  const jobs = jobsOf(forest, settings, plan.pieces, promises.jobs);
  const promised = new Map(promises.jobs.map((job) => [keyOfJob(job), job.time]));
  const own = jobs.map((job) => {
    const first = job.planTime - (job.planTime % settings.periodYears);
    const wanted =
      job.kind === 'tending' || job.kind === 'removal cut'
        ? job.planTime
        : (promised.get(keyOfJob(job)) ?? Math.max(job.planTime, promises.quietUntil));
    return Math.min(first + settings.periodYears - 1, Math.max(first, wanted)) - job.planTime;
  });
  const real = outlookAt(
    commission,
    jobs,
    jobs.map(({ planTime, follows }, at) => planTime + own[follows ?? at]),
  );
  const larger = (shifts: readonly number[], earlier: readonly number[] = []) =>
    shifts.map((shift, at) => (Math.abs(earlier.at(at) ?? 0) > Math.abs(shift) ? earlier[at] : shift));
  const ofLand = (land: RuledLand) => {
    const [is, was] = [real, plan.outlook].map((outlook) => outlookOn(outlook, land)?.periods ?? []);
    const earlier = before?.lands.get(keyOfLand(land));
    const volume = is.map((period, at) => harvestM3(period) - harvestM3(was[at]));
    const stock = is.map(({ stockM3 }, at) => stockM3 - was[at].stockM3);
    return [
      keyOfLand(land),
      { volume: larger(volume, earlier?.volume), stock: larger(stock, earlier?.stock) },
    ] as const;
  };
  return {
    conesKg: real.years.map(({ conesKg }, time) =>
      Math.min(conesKg - plan.outlook.years[time].conesKg, before?.conesKg[time] ?? Infinity),
    ),
    lands: new Map(landsIn(real).map(ofLand)),
  };
}

/** Of the jobs that could have had the year that was wanted for them, how many have not. */
function upsetsIn(outcome: ProgrammeOutcome, { jobs, quietUntil }: Promises): number {
  if (outcome.status !== 'done') return Infinity;
  const promised = new Map(jobs.map((job) => [keyOfJob(job), job.time]));
  return outcome.value.jobs.filter((job) => {
    const time = promised.get(keyOfJob(job));
    const isWanted = (one: number) => (time === undefined ? one >= quietUntil : one === time);
    return !job.followsCut && !isWanted(job.time) && outcome.value.windows.get(keyOfJob(job))?.some(isWanted);
  }).length;
}

class Keeper {
  private readonly commitments: Commitments;

  constructor(
    private readonly solver: Solver,
    private readonly asking: Asking,
    private readonly afresh: PlanResult,
    private readonly options: SolveOptions,
  ) {
    // The classic plan is not held to the area rules, so its shares need not be.
    const settings = afresh.status === 'classic' ? withDivisibleArea(asking.settings) : asking.settings;
    this.commitments = new Commitments({ ...asking, settings });
  }

  /** On the real stands, and scored on the scales of the plan made afresh, so that the two compare. */
  async solve(released: readonly Commitment[], shifts?: Shifts): Promise<PlanResult | undefined> {
    const { asking, afresh } = this;
    const { forest, settings, onRealStands } = this.commitments.problem(released, shifts);
    const options = {
      pause: this.options.pause,
      stop: 'stall',
      goalScales: afresh.goalScales,
      unexplained: true,
    } as const;
    const found = await new Planner(this.solver, forest).solve(settings, asking.request, options);
    if (!isSolved(found)) return undefined;
    const { plan, breaches } = review(
      asking.forest,
      termsOf(asking.settings, asking.request),
      onRealStands(found.plan.pieces),
    );
    if (found.status === 'classic') return plan && { ...found, plan };
    const result = { ...found, bound: afresh.bound };
    return plan && breaches.length === 0
      ? { ...result, plan, status: gapOf(result) <= settings.gap ? 'optimal' : 'feasible' }
      : undefined;
  }

  private async hasPlan(released: readonly Commitment[]): Promise<boolean> {
    const { forest, settings } = this.commitments.problem(released);
    const options = { pause: this.options.pause, goalScales: this.afresh.goalScales, unexplained: true };
    return isSolved(
      await new Planner(this.solver, forest).solve(withDivisibleArea(settings), this.asking.request, options),
    );
  }

  /** Releasing all that the plan made afresh breaks is enough, so this looks among those for the fewest that are. */
  async release(): Promise<{ released: readonly Commitment[]; solved: PlanResult | undefined }> {
    const [first, ...stands] = this.commitments.brokenBy(this.afresh.plan.pieces);
    const bundleCount = Math.max(
      MOST_TRIED.leastBundles,
      MOST_TRIED.standsTimesBundles / this.asking.forest.stands.length,
    );
    const size = Math.ceil(stands.length / bundleCount);
    const bundles = [
      [first],
      ...Array.from({ length: size && Math.ceil(stands.length / size) }, (_, at) =>
        stands.slice(at * size, (at + 1) * size),
      ),
    ];
    const few = (await fewest(bundles, (some) => this.hasPlan(some.flat()))).flat();
    const solved = await this.solve(few);
    if (solved) return { released: few, solved };
    // The area rules or the neighbours need more than that, and only whole solves can tell how much.
    const more = (await fewest(bundles, async (some) => (await this.solve(some.flat())) !== undefined)).flat();
    return { released: more, solved: await this.solve(more) };
  }

  async programmed(solved: PlanResult) {
    const { asking } = this;
    const commission = commissionOf(asking, solved);
    const promises = promisesFor(asking, (apart) => jobsOf(asking.forest, asking.settings, solved.plan.pieces, apart));
    const outcome = await makeProgramme(commission, { pause: this.options.pause, promises });
    return { solved, outcome, commission, promises, upsets: upsetsIn(outcome, promises) };
  }
}

export async function keepTo(
  solver: Solver,
  asking: Asking,
  afresh: PlanResult,
  options: SolveOptions,
): Promise<Programmed> {
  const keeper = new Keeper(solver, asking, afresh, options);
  const whole = await keeper.solve([]);
  const { released, solved = afresh } = whole ? { released: [], solved: whole } : await keeper.release();
  let latest = await keeper.programmed(solved);
  let best = latest;
  // The plan may have used up a floor or a rule that the jobs need in their own years. It is then made to leave them room.
  for (let round = 1, shifts: Shifts | undefined; round < MOST_ROUNDS && best.upsets > 0; round++) {
    shifts = shiftsOf(latest.commission, latest.promises, shifts);
    const roomier = await keeper.solve(released, shifts);
    if (!roomier) break;
    latest = await keeper.programmed(roomier);
    if (latest.upsets < best.upsets) best = latest;
  }
  return { solved: best.solved, outcome: best.outcome };
}
