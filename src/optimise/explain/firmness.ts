import { DEFAULT_SETTINGS, withDivisibleArea, type Settings } from '../../forest/settings';
import { Grower } from '../../growth/grower';
import type { ForestSource } from '../../growth/source';
import { conesTodayKgHa } from '../../growth/today';
import { withDenseConesTimes } from '../../growth/vary-cones';
import { sumOf } from '../../plan/outlook';
import { piecesByStand, type Piece } from '../../plan/plan';
import type { Solver } from '../highs';
import { isSolved, type Halted, type Request } from '../outcome';
import { Planner, type SolveOptions } from '../planner';

/** Our judgement of how far each may be out. The default price is known to be low, so it is tried up to the market's. */
const FACTOR_RANGE = [0.75, 4 / 3];
const PRICE_RANGE = [0.5, 2];
const HIGHEST_MARKET_PRICE = 0.8;

/** One set of assumptions, and the silviculture that takes most of each stand under it. */
export interface Trial {
  /** Times what dense crops bear against open ones. */
  readonly factor: number;
  readonly conePrice: number;
  /** False where the floor left no plan, and was lifted. */
  readonly keptFloor: boolean;
  /** Null where there was no plan even so. */
  readonly silvicultures: readonly string[] | null;
}

export function mainSilvicultures(standCount: number, pieces: readonly Piece[]): string[] {
  return piecesByStand(standCount, pieces).map((ofStand) => {
    const areaUnder = ({ silviculture }: Piece) =>
      sumOf(ofStand, (one) => (one.silviculture === silviculture ? one.areaHa : 0));
    return ofStand.reduce((best, piece) => (areaUnder(piece) > areaUnder(best) ? piece : best)).silviculture;
  });
}

/** For each stand, the trials in which it takes another silviculture than in this plan. None means that the advice is firm. */
export function dissentsOf(standCount: number, pieces: readonly Piece[], trials: readonly Trial[]): Trial[][] {
  return mainSilvicultures(standCount, pieces).map((own, stand) =>
    trials.filter(({ silvicultures }) => (silvicultures?.[stand] ?? own) !== own),
  );
}

const cropTodayKg = (source: ForestSource) =>
  sumOf(source.stands, (stand) => stand.areaHa * (stand.coneFactor ?? 1) * conesTodayKgHa(source, stand));

/**
 * Plans the forest with area divisible, as it is and at the four corners of the two ranges. The level is moved against
 * the factor so that today's crop stays the same: records can tell that crop, but not how it is shared out by density.
 */
export async function tryAssumptions(
  solver: Solver,
  source: ForestSource,
  given: Settings,
  request: Request,
  { pause }: SolveOptions,
): Promise<Trial[] | Halted> {
  const settings = withDivisibleArea(given);
  const prices = PRICE_RANGE.map((times) => times * settings.conePrice);
  if (settings.conePrice === DEFAULT_SETTINGS.conePrice) prices[1] = HIGHEST_MARKET_PRICE;
  const todayKg = cropTodayKg(source);
  const trials: Trial[] = [];
  for (const factor of [1, ...FACTOR_RANGE]) {
    const varied = factor === 1 ? source : withDenseConesTimes(source, factor);
    const forest = new Grower().forestOf(varied);
    if (!forest.ok) return { status: 'refused', faults: forest.faults };
    const planner = new Planner(solver, forest.value);
    const coneLevel = settings.coneLevel * (todayKg / cropTodayKg(varied) || 1);
    for (const conePrice of factor === 1 ? [settings.conePrice] : prices) {
      const solve = (coneFloor: number) =>
        planner.probe({ ...settings, coneLevel, conePrice, coneFloor }, request, undefined, { pause });
      const withFloor = await solve(settings.coneFloor);
      const keptFloor = withFloor.status !== 'infeasible' || settings.coneFloor === 0;
      const outcome = keptFloor ? withFloor : await solve(0);
      if (outcome.status === 'timeout' || outcome.status === 'failed' || outcome.status === 'refused') return outcome;
      const silvicultures = isSolved(outcome) ? mainSilvicultures(source.stands.length, outcome.plan.pieces) : null;
      trials.push({ factor, conePrice, keptFloor, silvicultures });
    }
  }
  return trials;
}
