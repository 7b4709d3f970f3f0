import type { Spawned } from './thread';

export function spawnBrowserWorker(): Spawned {
  const name = `pinea-worker-${Math.random()}`;
  const worker = new Worker(new URL('./browser-worker.ts', import.meta.url), { type: 'module', name });
  const died = new Promise<string>((resolve) => {
    worker.addEventListener('error', (event) => {
      resolve(event.message || 'The worker could not be loaded');
    });
    // A browser sends no event when a worker just ends, but it does pass on a lock that the worker held.
    worker.addEventListener('message', ({ data }) => {
      if (data !== 'alive') return;
      void navigator.locks.request(name, () => {
        resolve('The worker stopped');
      });
    });
  });
  return { endpoint: worker, died, terminate: () => worker.terminate() };
}
