// A worker that behaves as HiGHS does when it overruns: it reports what it is given, then never yields again.
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { parentPort } from 'node:worker_threads';

let listener;
const engine = {
  start: (hear) => void (listener = hear),
  async run(ticket, _, { outcome }) {
    await listener(ticket, outcome ? { kind: 'fallback', outcome } : { kind: 'stage', stage: 'areaRules' });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
  abandon: () => undefined,
};
expose(engine, nodeEndpoint(parentPort));
