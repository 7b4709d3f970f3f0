import { expect, test } from 'vitest';
import { seededForest, withBlocks, withSites } from '../../../bench/seeded-forest';
import { goals, solver } from '../../../testing/solving';
import { keepsAreaRules } from '../model/area-rules';
import { Planner } from '../planner';
import { Incumbent } from '../search/incumbent';
import { solveDivisible } from './divisible';
import { mendAreas } from './mend-areas';

const { forest, settings } = seededForest(300, 1);
const rules = [{ rule: 'flow', measure: 'volume', tolerance: 0.2, relativeTo: 'previous', blocks: ['B1', 'B2', 'B3'] }];

test.each([
  ['30 sites', withSites(forest, 30), {}],
  ['rules in 3 blocks', withBlocks(forest, 3), { rules }],
  ['30 sites and one silviculture', withSites(forest, 30), { allocation: 'one-silviculture', gap: 0.01 }],
])('with %s, mending all zones at once gives an audited plan near the bound', async (_, zoned, changes) => {
  const asked = { ...settings, gap: 0.003, ...changes };
  const outcome = await new Planner(solver, zoned).withProblem(asked, goals(0.5), {}, async (job, problem) => {
    const program = problem.builder.minimising(problem.objectives[0]);
    const activeRows = new Set();
    const relaxation = await solveDivisible(job, program, { method: 'fast', activeRows });
    expect(keepsAreaRules(problem.coefficients, relaxation.solution.shares)).toBe(false);
    const incumbent = new Incumbent(program, asked.gap, relaxation.appraisal.bound);
    await mendAreas(job, relaxation, incumbent, activeRows);
    return problem.present(incumbent);
  });
  expect(outcome.status).toBe('optimal');
});
