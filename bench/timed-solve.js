// One cold solve by the engine built in a given folder, which may be that of an earlier commit. It prints its CPU time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deserialize } from 'node:v8';

const [engine, casePath] = process.argv.slice(2);
const load = (name) => import(pathToFileURL(join(engine, name)).href);
const { loadSolver } = await load('highs.mjs');
const { Planner } = await load('planner.mjs');
const { forest, settings, lambda } = deserialize(readFileSync(casePath));
const planner = new Planner(await loadSolver(), forest);

const before = process.cpuUsage();
const { status, objective } = await planner.solve(settings, { scenario: 'MX', aim: { kind: 'goals', lambda } });
const { user, system } = process.cpuUsage(before);
console.log(JSON.stringify({ seconds: (user + system) / 1e6, status, objective }));
