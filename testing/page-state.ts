// What the page's stores need of a browser, so that they run in Node on the real solver. Import it before them.
import 'fake-indexeddb/auto';
import { pathToFileURL } from 'node:url';
import { afterAll, vi } from 'vitest';
import { spawnNodeWorker } from '../src/worker/spawn-node';
import { inProject } from './paths';

const workers = [];
afterAll(() => workers.forEach((worker) => worker.terminate()));

vi.doMock('../src/worker/spawn-browser', () => ({
  spawnBrowserWorker: () => workers[workers.push(spawnNodeWorker(pathToFileURL(inProject('dist/cli/worker.js')))) - 1],
}));
vi.stubGlobal('navigator', {
  languages: ['en-GB'],
  hardwareConcurrency: 2,
  storage: { persisted: async () => false, persist: async () => false },
});
vi.stubGlobal('location', { hash: '' });
vi.stubGlobal('document', new EventTarget());
vi.stubGlobal('addEventListener', () => undefined);

/** Resolves with a store's state once it passes the check. */
export const until = (store, check) =>
  new Promise((resolve) => {
    const look = () => check(store.getState()) && (stop(), resolve(store.getState()));
    const stop = store.subscribe(look);
    look();
  });
