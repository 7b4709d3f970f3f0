import { Worker } from 'node:worker_threads';
import { nodeEndpoint } from './node-endpoint';
import type { Spawned } from './thread';

/** `script` is node-worker.ts as built. */
export function spawnNodeWorker(script: URL): Spawned {
  const worker = new Worker(script);
  const died = new Promise<string>((resolve) => {
    worker.on('error', (error) => resolve(error.message));
    worker.on('exit', (code) => resolve(`The worker stopped with code ${code}`));
  });
  return { endpoint: nodeEndpoint(worker), died, terminate: () => void worker.terminate() };
}
