import { Pool } from '../../worker/pool';
import type { TaskInput, TaskName } from '../../worker/tasks';
import { Thread, type Answer, type RunOptions } from '../../worker/thread';
import { spawn } from './foreground';
import { useProject } from './project-store';

/** One for each of T, PN and MX; a frontier is worked out one step after another. */
const MOST_BACKGROUND_WORKERS = 3;
/** Each worker holds its own copy of the forest, so above this many stands memory counts for more than cores. */
export const LARGE_FOREST = 4000;

export const background = new Pool(spawn, () => {
  const spareCores = Math.max(1, navigator.hardwareConcurrency - 2);
  return useProject.getState().stands.length > LARGE_FOREST ? 1 : Math.min(spareCores, MOST_BACKGROUND_WORKERS);
});

export const fileThread = (): Thread => new Thread(spawn, false);

/** Reads or writes files on a worker of its own, which is ended afterwards to give its memory back. */
export async function runOnce<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  options: RunOptions = {},
): Promise<Answer<Name>> {
  const thread = fileThread();
  try {
    return await thread.run(name, input, options);
  } finally {
    thread.close();
  }
}
