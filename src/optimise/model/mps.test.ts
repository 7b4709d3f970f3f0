import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inHoneycomb } from '../../../bench/seeded-forest';
import { findOnPath } from '../../../scripts/programs.js';
import { inProject, loadCase, loadReference } from '../../../testing/cases';
import { inScratchFolder } from '../../../testing/command';
import { best, expectNear, goals, solver } from '../../../testing/solving';
import { SHELTERWOOD_PRESET } from '../../forest/settings';
import { mpsOf } from './mps';
import { Planner } from '../planner';

const cbc = findOnPath('cbc');
const reference = await loadReference();
const mixed = await loadCase(inProject('fixtures/mixed-estate'));

const optimumInCbc = (mps) =>
  inScratchFolder((at) => {
    writeFileSync(at('model.mps'), mps);
    const exactly = ['ratio', '1e-7', 'increment', '1e-9', 'dualT', '1e-9'];
    execFileSync(cbc, [at('model.mps'), ...exactly, 'solve', 'solution', at('solution.txt')]);
    return Number(/^Optimal - objective value (\S+)/.exec(readFileSync(at('solution.txt'), 'utf8'))[1]);
  });

describe.skipIf(!cbc && process.env.CI !== 'true')(
  'CBC solves the exported model to our optimum (skipped without cbc on PATH)',
  () => {
    const few = reference.forest.stands.slice(0, 7).map((stand, index) => ({ ...stand, id: `Cañada ${index} =x` }));
    // These two differ only in what MPS cannot write.
    const blocks = ['Peña «1»', 'Pena 1'];
    const inBlocks = few.map((stand, index) => ({ ...stand, block: blocks[index % 2] }));
    const practice = {
      minHarvestArea: 0,
      shelterwood: SHELTERWOOD_PRESET,
      endValue: 'perpetual',
      coneLevel: 1.3,
      coneFloor: 7000,
      coneFloorChance: 0.6,
      coneFloorYears: 5,
      rules: [
        { rule: 'flow', measure: 'stock', tolerance: 0.3, relativeTo: 'previous', blocks },
        { rule: 'bound', measure: 'cutArea', max: 15, blocks },
      ],
    };
    const inTwoBlocks = mixed.forest.stands.map((stand, index) => ({ ...stand, block: blocks[index % 2] }));
    const species = ['Pinus pinea', 'Pinus pinaster'];
    const bySpecies = {
      ...practice,
      rules: [
        { rule: 'flow', measure: 'volume', tolerance: 0.5, relativeTo: 'previous', species },
        { rule: 'bound', measure: 'cutArea', max: 30, blocks, species },
      ],
    };
    const apart = { rule: 'neighbours', maxOpeningHa: 25, greenUpYears: 20 };
    test.each([
      ['NPV, with every option', inBlocks, practice, best('npv'), -1],
      ['goals, with every option', inBlocks, practice, goals(0.5), 1],
      ['goals, divisible', reference.forest.stands, { minHarvestArea: 0 }, goals(0.5), 1],
      ['strict NPV, divisible', reference.forest.stands, { minHarvestArea: 0 }, best('npv', 'MX', true), -1],
      ['goals, with the 3 ha rule', few.slice(0, 3), { coneFloor: 2000 }, goals(0.5), 1],
      [
        'timber, one silviculture',
        few.slice(0, 4),
        { coneFloor: 4000, allocation: 'one-silviculture' },
        best('timber'),
        -1,
      ],
      ['NPV, with a neighbours rule', few, { coneFloor: 6000, rules: [apart] }, best('npv'), -1],
      ['two species, goals', inTwoBlocks, bySpecies, goals(0.5, 'PN'), 1, mixed],
      ['two species, NPV, with the 3 ha rule', inTwoBlocks.slice(27, 34), { coneFloor: 2000 }, best('npv'), -1, mixed],
    ])('%s', async (_, stands, changes, request, sign, given = reference) => {
      const planner = new Planner(solver, inHoneycomb({ ...given.forest, stands }));
      const settings = { ...given.settings, gap: 1e-7, ...changes };
      const ours = await planner.solve(settings, request);
      expect(ours.status).toBe('optimal');
      const mps = await planner.withProblem(settings, request, {}, (job, problem) => mpsOf(job.solver, problem));
      expectNear(sign * (await optimumInCbc(mps)), ours.objective, 1e-6);
    });
  },
);
