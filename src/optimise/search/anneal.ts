import type { Job } from '../job';
import type { Solution } from '../lp/restricted-model';
import type { Columns } from './columns';
import { Walk, type WalkOptions } from './walk';

const MOVES_PER_STAGE = 10_000;
const FEWEST_STAGES = 20;
/** For a unit of breach, as a multiple of the first temperature. */
const FIRST_SURCHARGE = 25;
const SURCHARGE_RISE = 1.5;
const SURCHARGE_FALL = 0.8;

export interface Annealing extends WalkOptions {
  readonly moves: number;
  /** In units of the objective. */
  readonly temperatures: readonly [first: number, last: number];
  /** A plan this good ends the run. */
  readonly target: number;
}

/**
 * Simulated annealing. Where stands can hardly be split, evening out a dozen sums at once is a matter of finding lucky
 * combinations, and trying millions beats reasoning about a few thousand. The plan returned may break a hard row.
 */
export async function anneal(job: Job, columns: Columns, annealing: Annealing): Promise<Solution> {
  const { rows, rowIndices } = columns;
  const { appraisal, moves, temperatures } = annealing;
  const [hot, cold] = temperatures;
  // A breach costs its dual price and a surcharge, which rises while the row is broken and falls while none is.
  const surcharges = rows.map((row) => (FIRST_SURCHARGE * hot) / row.unit);
  const penaltyOf = (row: number) => Math.abs(appraisal.duals[rowIndices[row]]) + surcharges[row];
  const penalties = Float64Array.from(rows.keys(), penaltyOf);
  const hasLimits = rows.some(
    ({ min, max, under, over }) => (min > -Infinity && under === undefined) || (max < Infinity && over === undefined),
  );

  const walk = new Walk(columns, penalties, annealing);
  const stages = Math.max(FEWEST_STAGES, Math.ceil(moves / MOVES_PER_STAGE));
  for (let stage = 0; stage < stages && walk.least > annealing.target; stage++) {
    await job.checkpoint();
    walk.wander(Math.ceil(moves / stages), hot * (cold / hot) ** (stage / stages));
    if (!hasLimits) continue;
    const breaches = walk.breaches();
    const sound = breaches.every((breach) => breach === 0);
    breaches.forEach((breach, row) => {
      surcharges[row] *= sound ? SURCHARGE_FALL : breach > 0 ? SURCHARGE_RISE : 1;
      penalties[row] = penaltyOf(row);
    });
    walk.reprice();
  }
  return walk.solution;
}
