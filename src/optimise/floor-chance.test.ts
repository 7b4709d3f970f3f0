import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadExample } from '../../testing/cases';
import { SIMPLE_YIELDS, stand } from '../../testing/forests';
import { runs } from '../../testing/runs';
import { best, solve, solver } from '../../testing/solving';
import { requiredCropKg, shareReached } from '../forest/crop-swings';
import { applyRemedy } from '../forest/remedy';
import { DEFAULT_SETTINGS } from '../forest/settings';
import { findConstraintCosts } from './explain/constraint-costs';
import { dissentsOf, tryAssumptions } from './explain/firmness';
import { Planner } from './planner';

const forest = {
  stands: [20, 45, 60, 75, 90, 110].map((age, index) => stand(`s${index}`, 10 + index, age)),
  yields: SIMPLE_YIELDS,
};
const settingsWith = (changes) => ({ ...DEFAULT_SETTINGS, minHarvestArea: 0, gap: 1e-7, conePrice: 0.01, ...changes });
const npvWith = async (changes) => (await solve(forest, settingsWith(changes), best('npv'))).objective ?? -Infinity;
const LEASE = { coneFloorChance: 0.8, coneFloorYears: 5 };

test('at the default swing, 8 leases in 10 get 54 % of the expected crop, and 8 single years in 10 get 13 %', () => {
  expect([shareReached(0.8, 1.2, 5).toFixed(4), shareReached(0.8, 1.2).toFixed(2), shareReached(0.8, 0)]).toEqual([
    '0.5443',
    '0.13',
    1,
  ]);
});

test('a higher chance never raises the best NPV, and a plan meets its floor with the chance asked for', async () => {
  const anyChance = fc.integer({ min: 50, max: 95 }).map((percent) => percent / 100);
  const anyFloor = fc.record({
    coneFloor: fc.integer({ min: 1000, max: 7000 }),
    coneFloorYears: fc.integer({ min: 1, max: 10 }),
    coneSwing: fc.constantFrom(0, 0.5, 1.2),
  });
  await fc.assert(
    fc.asyncProperty(anyFloor, anyChance, anyChance, async (floor, ...chances) => {
      const [lower, higher] = chances.sort();
      const easier = await solve(forest, settingsWith({ ...floor, coneFloorChance: lower }), best('npv'));
      expect(await npvWith({ ...floor, coneFloorChance: higher })).toBeLessThanOrEqual(
        (easier.objective ?? -Infinity) + 1e-3,
      );
      expect(easier.plan?.outlook.totals.floorChance ?? 1).toBeGreaterThanOrEqual(lower - 1e-6);
    }),
    { numRuns: runs(25) },
  );
});

test('costs and remedies speak of the user’s floor, and every remedy gives a plan', async () => {
  const costly = settingsWith({ coneFloor: 5000, ...LEASE });
  const { floor, chance, bestNpv } = await new Planner(solver, forest).withProblem(
    costly,
    best('npv'),
    {},
    findConstraintCosts,
  );
  expect(chance).toBeGreaterThan(0);
  expect(chance).toBeCloseTo((await npvWith({ coneFloor: 5000 })) - bestNpv, 3);
  expect(floor.costPerKg).toBeCloseTo(bestNpv - (await npvWith({ coneFloor: 5001, ...LEASE })), 3);

  const settings = settingsWith({ coneFloor: 8000, ...LEASE });
  const { floor: limit, remedies } = await solve(forest, settings, best('npv'));
  const onExpected = await solve(forest, settingsWith({ coneFloor: requiredCropKg(settings) }), best('npv'));
  expect(limit.highestKg / onExpected.floor.highestKg).toBeCloseTo(0.5443, 4);
  expect(remedies.slice(0, 3).map(([{ kind }]) => kind)).toEqual(['coneFloor', 'coneFloorChance', 'coneFloorYears']);
  for (const remedy of remedies)
    expect((await solve(forest, applyRemedy(settings, forest.stands, remedy).settings, best('npv'))).status).toBe(
      'optimal',
    );
});

test('the level multiplies a user’s own cone curves', async () => {
  const conesWith = async (coneLevel) => (await solve(forest, settingsWith({ coneLevel }), best('cones'))).objective;
  expect((await conesWith(2.5)) / (await conesWith(1))).toBeCloseTo(2.5, 9);
});

test('a silviculture is firm where it is locked, and a close call where a dearer cone changes it', async () => {
  const { source, settings } = await loadExample(false);
  const stands = source.stands
    .slice(0, 20)
    .map((one, index) => (index < 5 ? { ...one, locks: { ...one.locks, silviculture: 'T' } } : one));
  const trials = await tryAssumptions(solver, { ...source, stands }, { ...settings, coneFloor: 1e6 }, best('npv'), {});
  expect(trials.map(({ factor, conePrice, keptFloor }) => [factor.toFixed(2), conePrice, keptFloor].join())).toEqual([
    '1.00,0.08,false',
    '0.75,0.04,false',
    '0.75,0.8,false',
    '1.33,0.04,false',
    '1.33,0.8,false',
  ]);
  const pieces = trials[0].silvicultures.map((silviculture, index) => ({
    stand: index,
    silviculture,
    cuts: [],
    areaHa: 1,
  }));
  const dissents = dissentsOf(stands.length, pieces, trials);
  expect(dissents.slice(0, 5).flat()).toEqual([]);
  const underPn = ({ silvicultures }) => silvicultures.filter((name) => name === 'PN').length;
  expect(underPn(trials[2])).toBeGreaterThan(underPn(trials[3]));
  expect(dissents.filter(({ length }) => length > 0).length).toBeGreaterThanOrEqual(
    underPn(trials[2]) - underPn(trials[3]),
  );
});
