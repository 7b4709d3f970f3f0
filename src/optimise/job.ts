import type { Solver } from './highs';

export class TimeUp extends Error {}

/** What a solve needs from whoever runs it. */
export interface Job {
  readonly solver: Solver;
  secondsLeft(): number;
  /** Awaited between steps. It throws when time is up or the answer is no longer wanted. */
  checkpoint(): Promise<void>;
}

/** `pause` lets the host hear of newer requests, and may throw to drop this one. */
export function startJob(solver: Solver, seconds: number, pause?: () => Promise<void>): Job {
  const deadline = Date.now() + 1000 * seconds;
  const secondsLeft = () => (deadline - Date.now()) / 1000;
  const checkpoint = async () => {
    await pause?.();
    if (secondsLeft() <= 0) throw new TimeUp();
  };
  return { solver, secondsLeft, checkpoint };
}
