// The searches for a programme where there are too many to try them all.
import { aboveEnough, allowedByLargeJobs, belowEnough, COST, Spread, VOLUME, type Enough } from './aims';
import { Annealer, type Cooling } from './annealer';
import type { Board } from './board';
import type { Option } from './tasks';
import type { Travel } from './travel';

const FEWEST_MOVES = 100_000;
const MOVES_PER_TASK = 60;
/** Of the moves, for a search that only improves on the one before it. */
const DESCENT_SHARE = 0.2;
const COST_LEVEL = 0.02;
/** Travel this near the least that was found is as good. With no such room, the spending would never count. */
const TRAVEL_LEVEL = 0.05;
/** Above the first, a year's work is first drawn towards a hub. Above the second its trees take too long to measure. */
const VISITS_A_YEAR = { forHubs: 10, forTrees: 80 };
/** Around fixed jobs: how much further the quietest year, the travel and the spending may stray. */
const NEARBY = { quietest: 0.05, travel: 0.1, spending: 0.3, costLevel: 0.05 };

const NOTHING = { scatter: 0, spending: 0, perKm: 0, perYearMoved: 0 };
const TIMBER = { ...NOTHING, hot: 0.8, cold: 0.012, scatter: 1 };
const SPENDING = { ...NOTHING, hot: 0.2, cold: 0.006, spending: 0.15, perYearMoved: 0.01 };
const SPENDING_NEARBY = { ...SPENDING, hot: 0.05, spending: 0.05, perYearMoved: 0.002 };
const HUBS = { ...NOTHING, hot: 0.3, cold: 0.01 };
const TREES = { ...NOTHING, hot: 0.65, cold: 0.04, spending: 0.01, perYearMoved: 0.002 };
const TREES_AFTER_HUBS = { ...TREES, hot: 0.25 };
const UPSETS = { ...NOTHING, hot: 0.03, cold: 0.012, spending: 0.15, perYearMoved: 0.07 };

const movesFor = ({ mover }: Annealer) => Math.max(FEWEST_MOVES, MOVES_PER_TASK * mover.free.length);
/** So that a usual step from one visit to the next counts as 1. */
const perUsualKm = (travel: Travel) => travel.visitCount / (travel.km() || Infinity);
const hasManyVisits = ({ travel, yearCount }: Board, limit: number) => (travel?.visitCount ?? 0) > limit * yearCount;

/** What is enough once `board` has shown how level the timber can be. */
function asLevelAs(board: Board, enough: Enough): Enough {
  const volume = new Spread(board, VOLUME).update();
  const { highest, lowest } = volume;
  return {
    ...enough,
    highestM3: Math.max(enough.highestM3, aboveEnough(volume, enough) > 0 ? highest : 0),
    lowestM3: Math.min(enough.lowestM3, belowEnough(volume, enough) > 0 ? lowest : Infinity),
  };
}

export function hasProgramme(board: Board): boolean {
  const annealer = new Annealer(board, allowedByLargeJobs(board));
  annealer.cool({ ...TIMBER, moves: movesFor(annealer), before: () => annealer.best !== undefined });
  return annealer.best !== undefined;
}

function gather(board: Board, travel: Travel, annealer: Annealer): void {
  const moves = movesFor(annealer);
  const byHubs = hasManyVisits(board, VISITS_A_YEAR.forHubs);
  if (byHubs) {
    const before = () => {
      travel.placeHubs();
      annealer.forgetTravel();
      return false;
    };
    before();
    annealer.cool({ ...HUBS, moves: 3 * moves, perKm: perUsualKm(travel), before });
    annealer.restart();
    if (hasManyVisits(board, VISITS_A_YEAR.forTrees)) return;
  }
  travel.measure = 'trees';
  annealer.restart();
  annealer.cool({ ...(byHubs ? TREES_AFTER_HUBS : TREES), moves, perKm: perUsualKm(travel) });
}

/** Levels the timber first, and then does the best for the later aims that this leaves room for. */
export function findBest(board: Board): Option[] | undefined {
  const { travel } = board;
  const hoped = { ...allowedByLargeJobs(board), costLevel: COST_LEVEL };
  // Until the timber is level travel does not count, and this measure of it costs nothing.
  travel?.placeHubs();
  const annealer = new Annealer(board, hoped);
  const moves = movesFor(annealer);
  annealer.cool({ ...TIMBER, moves, before: () => annealer.isLevel });
  if (!annealer.best) return undefined;
  if (!annealer.isLevel) annealer.descend(DESCENT_SHARE * moves);
  annealer.restart();
  const level = asLevelAs(board, hoped);
  annealer.restart(level);
  if (travel) {
    gather(board, travel, annealer);
    annealer.restart();
    annealer.restart({ ...level, travelKm: (1 + TRAVEL_LEVEL) * travel.km() });
    annealer.cool({ ...SPENDING_NEARBY, moves: DESCENT_SHARE * moves, perKm: perUsualKm(travel) });
  } else annealer.cool({ ...SPENDING, moves });
  annealer.descend(DESCENT_SHARE * moves);
  return annealer.best.chosen;
}

/** For a board that starts from the `unfixed` programme with some jobs fixed elsewhere, and is to upset few others. */
export function findNear(board: Board, unfixed: Board): Option[] | undefined {
  const { travel } = board;
  const [volume, cost] = [VOLUME, COST].map((row) => new Spread(unfixed, row).update());
  const level = asLevelAs(unfixed, allowedByLargeJobs(unfixed));
  if (hasManyVisits(board, VISITS_A_YEAR.forTrees)) travel?.placeHubs();
  const annealer = new Annealer(board, {
    highestM3: level.highestM3,
    lowestM3: level.lowestM3 - NEARBY.quietest * volume.mean,
    travelKm: (1 + NEARBY.travel) * (travel?.km() ?? 0),
    costLevel: NEARBY.costLevel,
    costRange: cost.highest - cost.lowest + NEARBY.spending * cost.mean,
  });
  const cooling: Cooling = {
    ...UPSETS,
    moves: movesFor(annealer),
    perKm: travel ? UPSETS.perYearMoved * perUsualKm(travel) : 0,
  };
  annealer.cool(cooling);
  annealer.descend(DESCENT_SHARE * cooling.moves);
  return annealer.best?.chosen;
}

const ANY_LEVEL: Enough = {
  highestM3: Infinity,
  lowestM3: -Infinity,
  travelKm: Infinity,
  costLevel: 0,
  costRange: Infinity,
};

/** A sound programme whose tasks are as little away as can be found, however uneven it is. */
export function findNearest(board: Board): Option[] | undefined {
  const annealer = new Annealer(board, ANY_LEVEL);
  const moves = movesFor(annealer);
  if (annealer.mover.free.length === 0) return annealer.best?.chosen;
  annealer.cool({ ...NOTHING, hot: 0.4, cold: 0.03, perYearMoved: 1, moves });
  annealer.descend(moves);
  return annealer.best?.chosen;
}
