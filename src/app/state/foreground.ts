// The page's first script, so it imports nothing but what a worker needs to start.
import { spawnBrowserWorker } from '../../worker/spawn-browser';
import { Thread, type Spawned } from '../../worker/thread';

/** Sends `lost` when any worker, or a part that it loads, has failed. */
export const workerEvents = new EventTarget();

export const spawn = (): Spawned => ({
  ...spawnBrowserWorker(),
  onLost: () => workerEvents.dispatchEvent(new Event('lost')),
});

/** For the plan on screen, so that it never queues behind other work. */
export const foreground = new Thread(spawn);
