import { expect, test } from 'vitest';
import { withBlocks } from '../../../bench/seeded-forest';
import { loadReference } from '../../../testing/cases';
import { best, expectNear, goals, solve, solver } from '../../../testing/solving';
import { SHELTERWOOD_PRESET } from '../../forest/settings';
import { Planner } from '../planner';
import { findAlternatives } from './alternatives';
import { findConstraintCosts } from './constraint-costs';

const { forest: whole, settings: given } = await loadReference();
const forest = withBlocks(whole, 2);
const rules = [
  { rule: 'flow', measure: 'volume', tolerance: 0.3, relativeTo: 'previous', blocks: ['B1', 'B2'] },
  { rule: 'bound', measure: 'cutArea', max: 1e4 },
];
const settings = { ...given, coneFloor: 155_000, rules, shelterwood: SHELTERWOOD_PRESET, endValue: 'perpetual' };
const ask = (request, find) => new Planner(solver, forest).withProblem(settings, request, {}, find);
const resolve = (changes, stands = forest.stands) =>
  solve({ ...forest, stands }, { ...settings, minHarvestArea: 0, ...changes }, best('npv'), { method: 'whole' });

test('what the floor and each rule cost agrees with re-solving the whole model', async () => {
  const costs = await ask(goals(0.5), findConstraintCosts);
  const npvWith = async (changes) => (await resolve(changes)).objective;
  const npv = await npvWith({});
  expectNear(costs.bestNpv, npv, 1e-7);
  expectNear(costs.floor.cost, (await npvWith({ coneFloor: 0 })) - npv, 1e-4);
  expectNear(costs.floor.costPerKg, npv - (await npvWith({ coneFloor: 155_001 })), 1e-3);
  expectNear(costs.rules[0], (await npvWith({ rules: rules.slice(1) })) - npv, 1e-4);
  expect([costs.floor.cost > 1000, costs.rules[0] > 1000, costs.rules[1]]).toEqual([true, true, 0]);
});

test('a stand’s alternatives are its five best, at the cost that locking it to each gives', async () => {
  const stand = 9;
  const base = await resolve({});
  const taken = base.plan.pieces.filter((piece) => piece.stand === stand);
  const found = await ask(best('npv'), (job, problem) => findAlternatives(job, problem, stand, taken));
  const periods = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const lists = [...periods.slice(0, 7).map((period) => [period]), [1, 9], [1, 10], [2, 10]];
  const all = [];
  for (const silviculture of ['T', 'PN']) {
    for (const cuts of lists.filter(
      (list) => !taken.some((one) => one.silviculture === silviculture && one.cuts.join() === list.join()),
    )) {
      // The later entries' periods must stay open, and are too soon for another cut anyway.
      const noCutIn = periods.filter((period) => !cuts.some((cut) => period >= cut && period <= cut + 2));
      const locks = { silviculture, cutIn: cuts, noCutIn };
      const { objective } = await resolve({}, forest.stands.with(stand, { ...forest.stands[stand], locks }));
      all.push({ silviculture, cuts, cost: base.objective - objective });
    }
  }
  const expected = all.sort((a, b) => a.cost - b.cost).slice(0, 5);
  expect(found.best).toMatchObject(expected.map(({ cost, ...rest }) => ({ ...rest, cost: expect.closeTo(cost, 1) })));
  for (const { cost, changes } of found.best) expectNear(changes.npv, -cost, 1e-4);
});
