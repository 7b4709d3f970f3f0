import { expect, test } from 'vitest';
import { seededForest } from '../../../bench/seeded-forest';
import { best, goals, solver } from '../../../testing/solving';
import { solveDivisible } from '../lp/divisible';
import { evaluate } from '../model/program';
import { Planner } from '../planner';
import { columnsOf } from './columns';
import { PenalisedObjective } from './penalised';
import { Pieces } from './pieces';
import { randomNumbers } from './random';
import { screenOf } from './screen';

const { forest, settings } = seededForest(15, 2);
const rules = [
  { rule: 'flow', measure: 'volume', tolerance: 0.5, relativeTo: 'previous' },
  { rule: 'bound', measure: 'cutArea', min: 1, max: 60 },
];
const strictSlack = { flow: 9000, regulation: 150, inventory: 9000 };

// A screen that read too high would turn good moves down, and only the plans' quality would show it.
test.each([
  ['goals at λ = 0', goals(0), []],
  ['goals at λ = 0.6, with rules', goals(0.6), rules],
  ['NPV, strict', best('npv', 'MX', true), []],
])('the screen never passes the objective: %s', async (_, request, someRules) => {
  const terms = { ...settings, coneFloor: 0, rules: someRules, strictSlack };
  expect.assertions(2 * 200);
  await new Planner(solver, forest).withProblem(terms, request, {}, async (job, { builder, objectives }) => {
    const program = builder.minimising(objectives[0]);
    const { solution, appraisal } = await solveDivisible(job, program, { method: 'fast', activeRows: new Set() });
    const columns = columnsOf(program, solution, new Set(solution.shares.keys()), new Set());
    const penalties = Float64Array.from(columns.rowIndices, (row) => 2 * Math.abs(appraisal.duals[row]) + 1e-6);
    const { held, entries, width } = screenOf(columns, appraisal.duals, penalties);
    const objective = new PenalisedObjective(columns, penalties);
    const pieces = new Pieces(columns);
    const random = randomNumbers(1);
    const rounding = 1e-9 * program.objective.unit;
    const summed = (start, entryOf) =>
      start.map((level, at) => pieces.shares.reduce((sum, share, option) => sum + share * entryOf(option, at), level));

    for (let step = 0; step < 200; step++) {
      const to = Math.floor(random() * columns.prescriptions.length);
      const from = pieces.pieceBeside(to, step);
      const share = from === to ? 0 : pieces.movable(from, to, random());
      if (share > 0) pieces.move(from, to, share);
      const value = objective.valueAt(summed(columns.heldLevels, (option, row) => columns.levels[option][row]));
      const [linear, ...kinks] = summed(held, (option, k) => entries[option * width + k]);
      const exact = evaluate(program, pieces.solutionOf(pieces.shares).measures);
      expect(kinks.reduce((sum, x) => sum + Math.abs(x), linear)).toBeLessThanOrEqual(value + rounding);
      expect(Math.abs(value - objective.penalty - exact.value)).toBeLessThan(rounding);
    }
  });
});
