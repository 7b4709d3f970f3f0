// One measurement in a process of its own, so that it starts cold and its peak memory is its own.
import { writeFileSync, writeSync } from 'node:fs';
import { loadSolver } from '../src/optimise/highs';
import { Incumbent } from '../src/optimise/search/incumbent';
import { mpsOf } from '../src/optimise/model/mps';
import { searchWholeModel } from '../src/optimise/optimise';
import { gapOf, isSolved } from '../src/optimise/outcome';
import { Planner } from '../src/optimise/planner';
import { countPrescriptions } from '../src/prescriptions/check-scenario';
import { seededForest } from './seeded-forest';

const { mode, stands, seed, lambda, changes, path } = JSON.parse(process.argv[2]);
const { forest, settings: usual } = seededForest(stands, seed);
const settings = { ...usual, ...changes };
const request = { scenario: 'MX', aim: { kind: 'goals', lambda } } as const;
const planner = new Planner(await loadSolver(), forest);

let started = 0;
// Written at once, since the process may be killed at its cap in the middle of a solve.
const report = (news: object) =>
  writeSync(1, `${JSON.stringify({ seconds: (performance.now() - started) / 1000, ...news })}\n`);
function start(): void {
  started = performance.now();
  report({ started: true });
}

if (mode === 'ours') {
  const prescriptions = countPrescriptions(forest, settings, 'MX');
  start();
  const outcome = await planner.solve(settings, request);
  report({ prescriptions, proven: outcome.status === 'optimal', gap: isSolved(outcome) ? gapOf(outcome) : null });
} else {
  await planner.withProblem(settings, request, {}, async (job, problem) => {
    if (mode === 'mps') return writeFileSync(path, await mpsOf(job.solver, problem));
    // The rivals are handed the ideals, and are asked for no tie-break and no audit.
    const program = problem.builder.minimising(problem.objectives[0]);
    const tell = ({ point, value, bound, settled }: Incumbent) =>
      report({ proven: settled, gap: point ? gapOf({ objective: value, bound }) : null });
    const incumbent = new Incumbent(program, settings.gap, 0, tell);
    start();
    await searchWholeModel(job, incumbent, new Set(program.rows.keys()));
    tell(incumbent);
  });
}
