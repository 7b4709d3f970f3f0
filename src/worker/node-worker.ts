import { expose } from 'comlink';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import { loadSolver } from '../optimise/highs';
import { Engine } from './engine';
import { nodeEndpoint } from './node-endpoint';

/** The build puts it beside this script. */
const wasmPath = join(dirname(fileURLToPath(import.meta.url)), 'highs.wasm');
const engine = new Engine({ loadSolver: () => loadSolver(wasmPath), breathe: () => setImmediate() });

if (parentPort) expose(engine, nodeEndpoint(parentPort));
