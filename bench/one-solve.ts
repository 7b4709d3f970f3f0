// One measurement in a process of its own, so that it starts cold and its peak memory is its own.
import { writeFileSync, writeSync } from 'node:fs';
import { planAt, stopOf, STOPS } from '../src/optimise/frontier/frontier';
import { loadSolver } from '../src/optimise/highs';
import { TimeUp } from '../src/optimise/job';
import { mpsOf } from '../src/optimise/model/mps';
import { searchWholeModel } from '../src/optimise/optimise';
import { gapOf, isSolved, type Outcome } from '../src/optimise/outcome';
import { Planner } from '../src/optimise/planner';
import { Incumbent } from '../src/optimise/search/incumbent';
import { countPrescriptions } from '../src/prescriptions/check-scenario';
import { fillSlider } from './fill-slider';
import type { News, Task } from './measure';
import { inHoneycomb, seededForest } from './seeded-forest';

const task: Task = JSON.parse(process.argv[2]);
const { forest: stands, settings: usual } =
  'folder' in task.forest
    ? await (await import('../testing/cases')).loadCase(task.forest.folder)
    : seededForest(task.forest.stands, task.forest.seed, task.forest.areas);
const forest = task.honeycomb ? inHoneycomb(stands) : stands;
const settings = { ...usual, ...task.changes };
const request = { scenario: 'MX', aim: { kind: 'goals', lambda: task.lambda } } as const;
const planner = new Planner(await loadSolver(), forest);

const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const now = process.env.PINEA_BENCH_CLOCK === 'cpu' ? cpuSeconds : () => performance.now() / 1000;
let started = 0;
// Written at once, since the process may be killed at its cap in the middle of a solve.
const report = (news: Omit<News, 'seconds'>) =>
  writeSync(1, `${JSON.stringify({ seconds: now() - started, ...news })}\n`);
function start(): void {
  started = now();
  report({});
}

function tell(outcome: Outcome): void {
  if (isSolved(outcome))
    report({ proven: outcome.status === 'optimal', score: outcome.objective, gap: gapOf(outcome) });
}

/** Ends a solve by the benchmark's clock, which is too slow to read at every step. */
function stopAfter(seconds: number) {
  let read = 0;
  return async () => {
    if (performance.now() - read < 50) return;
    read = performance.now();
    if (now() - started > seconds) throw new TimeUp();
  };
}

if (task.mode === 'proof' || task.mode === 'stall') {
  const prescriptions = countPrescriptions(forest, settings, 'MX');
  start();
  const outcome = await planner.solve(settings, request, {
    stop: task.mode,
    onProgress: (progress) => progress.kind === 'fallback' && tell(progress.outcome),
    pause: task.seconds === undefined ? undefined : stopAfter(task.seconds),
  });
  tell(outcome);
  report({ prescriptions, ended: true });
} else if (task.mode === 'slider') {
  start();
  const { frontier, probes } = await fillSlider(planner, settings);
  const gap = Math.max(...STOPS.map((stop) => gapOf(planAt(frontier, stop))));
  report({ probes, gap, score: planAt(frontier, stopOf(task.lambda)).objective, ended: true });
} else {
  await planner.withProblem(settings, request, {}, async (job, problem) => {
    if (task.path) return writeFileSync(task.path, await mpsOf(job.solver, problem));
    // The rivals are handed the ideals, and are asked for no tie-break and no audit.
    const program = problem.builder.minimising(problem.objectives[0]);
    const incumbent = new Incumbent(program, settings.gap, 0, ({ solution, value, bound, settled }) => {
      if (solution) report({ proven: settled, score: value, gap: gapOf({ objective: value, bound }) });
    });
    start();
    await searchWholeModel(job, incumbent, new Set(program.rows.keys()));
    report({ ended: true });
  });
}
