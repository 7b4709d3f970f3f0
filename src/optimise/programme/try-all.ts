import { CAPS } from '../../plan/programme/choices';
import { allowedByLargeJobs, compareRanks, COST, rankOf, Spread, VOLUME, type Rank } from './aims';
import type { Board } from './board';
import type { Option, Task } from './tasks';

const MOST_PROGRAMMES = 120_000;

export function areFew(tasks: readonly Task[]): boolean {
  return tasks.reduce((count, { options }) => count * options.length, 1) <= MOST_PROGRAMMES;
}

/** The very best programme, or undefined if there is none. */
export function tryAll(board: Board): Option[] | undefined {
  const { tasks, chosen } = board;
  const [volume, cost] = [new Spread(board, VOLUME), new Spread(board, COST)];
  const enough = allowedByLargeJobs(board);
  const all = [...tasks.keys()];
  const free = all.filter((task) => tasks[task].options.length > 1);
  // The margins and the openings are brought up to date only for a programme that would be the best so far.
  const felled = [...chosen];
  let best: { rank: Rank; chosen: Option[] } | undefined;

  const consider = () => {
    const rank = rankOf(board, volume.update(), cost.update(), enough);
    if (best && compareRanks(rank, best.rank) >= 0) return;
    if (CAPS.some((_, row) => board.excess(row) > 0) || !free.every((task) => board.keepsOrder(task))) return;
    for (const task of free)
      if (felled[task] !== chosen[task]) board.refell(task, felled[task], (felled[task] = chosen[task]));
    if (board.shortfall === 0 && all.every((task) => board.hasRoom(task))) best = { rank, chosen: [...chosen] };
  };
  const visit = (depth: number): void => {
    if (depth === free.length) {
      consider();
      return;
    }
    for (const option of tasks[free[depth]].options) {
      board.shift(free[depth], option);
      visit(depth + 1);
    }
  };
  visit(0);
  return best?.chosen;
}
