import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { inProject, loadReference } from '../../testing/cases';
import { goals } from '../../testing/solving';
import { Pool } from './pool';
import { spawnNodeWorker } from './spawn-node';
import { Thread } from './thread';

const [REAL, STUCK] = ['dist/cli/worker.js', 'testing/stuck-worker.js'];
const { source, settings } = await loadReference();
const quick = { settings, request: goals(0.5) };
const endless = { settings: { ...settings, allocation: 'whole-stand', gap: 0, timeLimit: 3600 }, request: goals(0.5) };

/** Starts the scripts in turn, and the last one ever after. */
function spawner(...scripts) {
  const workers = [];
  onTestFinished(() => workers.forEach((worker) => worker.terminate()));
  const spawn = () =>
    workers[workers.push(spawnNodeWorker(pathToFileURL(inProject(scripts[workers.length] ?? scripts.at(-1))))) - 1];
  return { spawn, workers };
}

function cancelledOnProgress(thread, input) {
  const stop = new AbortController();
  return thread.run('solve', input, {
    source: input.settings && source,
    signal: stop.signal,
    onProgress: ({ stage }) => stage === 'areaRules' && stop.abort(),
  });
}

test('a solver that overruns is ended from outside, and the plan in hand is the answer', async () => {
  const thread = new Thread(spawner(STUCK).spawn);
  expect(await thread.run('solve', { outcome: { status: 'feasible' } }, { seconds: 0.01 })).toEqual({
    status: 'feasible',
  });
  expect(await thread.run('solve', {}, { seconds: 0.01 })).toEqual({ status: 'timeout' });
});

test('cancelling does not wait for a stuck worker, and the next solve gets a new one', async () => {
  const thread = new Thread(spawner(STUCK, REAL).spawn);
  expect(await cancelledOnProgress(thread, {})).toEqual({ status: 'cancelled' });
  expect((await thread.run('solve', quick, { source })).status).toBe('optimal');
});

test('a superseded solve gives way to the next, which gets its own answer', async () => {
  const thread = new Thread(spawner(REAL).spawn);
  expect(await cancelledOnProgress(thread, endless)).toEqual({ status: 'cancelled' });
  const { status, plan } = await thread.run('solve', quick, {
    source: { ...source, stands: source.stands.slice(0, 99) },
  });
  expect([status, plan.pieces.at(-1).stand]).toEqual(['optimal', 98]);
});

test('an edited stand reaches a worker that already has the rest', async () => {
  const thread = new Thread(spawner(REAL).spawn);
  const areaOf = async (stands) =>
    (await thread.run('solve', quick, { source: { ...source, stands } })).plan.outlook.ageClasses[0].idealHa * 6;
  expect(await areaOf(source.stands)).toBeCloseTo(1396.5, 6);
  expect(await areaOf(source.stands.with(0, { ...source.stands[0], areaHa: 105.3 }))).toBeCloseTo(1496.5, 6);
  expect(await areaOf(source.stands)).toBeCloseTo(1396.5, 6);
});

test('a worker that dies mid-solve is replaced, and the solve is run again', async () => {
  const { spawn, workers } = spawner(REAL);
  const outcome = await new Thread(spawn).run('solve', quick, { source, onProgress: () => workers[0].terminate() });
  expect([outcome.status, workers.length]).toEqual(['optimal', 2]);
});

test('a worker that cannot start is a failure of the solver, not a lack of time or of a plan', async () => {
  const thread = new Thread(spawner('missing.js', 'missing.js', REAL).spawn);
  expect(await thread.run('solve', quick, { source })).toEqual({
    status: 'failed',
    detail: expect.stringContaining('missing.js'),
  });
  expect((await thread.run('solve', quick, { source })).status).toBe('optimal');
});

test('a pool keeps to its size, and takes waiting work by rank', async () => {
  const { spawn, workers } = spawner(REAL);
  const pool = new Pool(spawn, () => 1);
  const order = [];
  await Promise.all(
    [9, 3, 1, 2].map((rank) =>
      pool.run('forestNotes', undefined, { source, rank: () => rank }).then(() => order.push(rank)),
    ),
  );
  expect([order, workers.length]).toEqual([[9, 1, 2, 3], 1]);
});
