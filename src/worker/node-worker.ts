import { expose } from 'comlink';
import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { loadSolver } from '../optimise/highs';
import { Engine } from './engine';
import { nodeEndpoint } from './node-endpoint';

if (parentPort) expose(new Engine({ loadSolver, breathe: () => setImmediate() }), nodeEndpoint(parentPort));
