import type { Job } from '../job';
import type { Relaxation } from '../lp/decompose';
import { relaxInTurn, solveDivisible } from '../lp/divisible';
import type { Solution } from '../lp/restricted-model';
import type { Expression } from '../model/program';
import { findDeadlock } from '../openings/deadlock';
import { openingRulesOf } from '../openings/opening-rules';
import { Spacer, type Spaced } from '../openings/spacer';
import { Timings } from '../openings/timings';
import { allowance, Incumbent } from './incumbent';
import { Search, type Effort } from './search';

const SPACING_ROUNDS: Record<Effort, number> = {
  brief: 0,
  quick: 0,
  probe: 6,
  thorough: 8,
  stall: 10,
  untilProven: 16,
};
/** The share of the gap allowed that spacing may use up, the rest being for the area rules. */
const SPACING_SHARE = 0.5;

export interface Searching {
  readonly effort: Effort;
  /** Sound plans from elsewhere, which the incumbent has been offered. */
  readonly starts?: readonly Solution[];
  readonly tieBreaks?: Expression[];
}

/** Applies the area rules among prescriptions that cannot clash. What that proves holds for those alone, and is dropped. */
async function searchWithin(job: Job, spaced: Spaced, incumbent: Incumbent, activeRows: Set<number>, how: Searching) {
  const { program, gap } = incumbent;
  const { effort, tieBreaks = [] } = how;
  const options = { method: 'fast', activeRows, allowed: spaced.allowed } as const;
  const relaxation = tieBreaks.length > 0 ? await relaxInTurn(job, program, tieBreaks, options) : spaced;
  if (!relaxation) return;
  const local = new Incumbent(program, gap * (1 - SPACING_SHARE), relaxation.appraisal.bound, ({ solution }) => {
    if (solution) incumbent.offer(solution);
    if (solution && incumbent.settled) local.raiseBound(Infinity);
  });
  if (!local.offer(relaxation.solution)) await new Search(job, relaxation, local, activeRows).run(effort);
}

/** The plan in hand, with each stand free to take the other timings that its neighbours leave room for. */
async function searchAround(
  job: Job,
  timings: Timings,
  { appraisal }: Relaxation,
  incumbent: Incumbent,
  activeRows: Set<number>,
) {
  const start = incumbent.solution;
  if (!start) return;
  const allowed = timings.allowedAround(timings.usedBy(start.shares), timings.costsOf(appraisal.loss));
  const found = await solveDivisible(job, incumbent.program, { method: 'fast', activeRows, allowed, start });
  if (found) await searchWithin(job, { ...found, allowed }, incumbent, activeRows, { effort: 'brief' });
}

/** Offers plans that keep the neighbours rule, and returns a relaxation that knows of it for the search to go on from. */
async function spaceCuts(
  job: Job,
  timings: Timings,
  relaxation: Relaxation,
  incumbent: Incumbent,
  activeRows: Set<number>,
  how: Searching,
) {
  const { program, gap } = incumbent;
  const spacer = new Spacer(job, program, timings, relaxation.appraisal, activeRows);
  const homeless = spacer.begin();
  if (homeless.length > 0) {
    if (findDeadlock(timings, homeless)) incumbent.raiseBound(Infinity);
    return relaxation;
  }
  const rounds = SPACING_ROUNDS[how.effort];
  let searched: Spaced | undefined;
  for (let round = 1; round <= rounds; round++) {
    await spacer.round();
    const { best, appraisal } = spacer;
    incumbent.raiseBound(appraisal.bound);
    if (incumbent.settled) break;
    if (!best) continue;
    const isClose = best.value - appraisal.bound <= SPACING_SHARE * allowance(best.value, gap, program.objective.unit);
    const effort = isClose || round === rounds ? 'quick' : 'brief';
    const isDue = effort === 'quick' || (!incumbent.solution && best !== searched);
    if (isDue) await searchWithin(job, (searched = best), incumbent, activeRows, { ...how, effort });
    if (isClose) break;
  }
  return { ...(spacer.best ?? relaxation), appraisal: spacer.appraisal };
}

/** From a divisible optimum to a plan that keeps the area rules and any neighbours rule. */
export async function findPlan(
  job: Job,
  relaxation: Relaxation,
  incumbent: Incumbent,
  activeRows: Set<number>,
  how: Searching,
) {
  const rules = openingRulesOf(incumbent.program.coefficients);
  const timings = rules && !incumbent.settled ? new Timings(rules) : undefined;
  if (timings && how.effort === 'brief') return searchAround(job, timings, relaxation, incumbent, activeRows);
  const from = timings ? await spaceCuts(job, timings, relaxation, incumbent, activeRows, how) : relaxation;
  if (!incumbent.settled) await new Search(job, from, incumbent, activeRows).run(how.effort, how.starts);
}
