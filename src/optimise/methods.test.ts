import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededForest, withBlocks, withSites } from '../../bench/seeded-forest';
import { ANY_PRACTICE, anyRules, smallCase } from '../../testing/forests';
import { best, expectNear, goals, solveBare } from '../../testing/solving';
import { totalAreaHa } from '../forest/forest';
import { ALLOCATIONS, CRITERIA, isBalanceGoal, NORMALISATIONS } from '../forest/settings';

const anyRequest = fc.oneof(
  fc.constantFrom(0, 0.3, 0.7, 1).map((lambda) => goals(lambda)),
  fc
    .tuple(fc.constantFrom(...CRITERIA), fc.constantFrom(false, false, true))
    .map(([name, strict]) => best(name, 'MX', strict)),
);

const withConstraints = (cases, floorsPerHa, more = {}) =>
  cases.chain(({ forest, settings }) => {
    const areaHa = totalAreaHa(forest.stands);
    const coneFloor = fc.constantFrom(...floorsPerHa).map((kgHa) => kgHa * areaHa);
    const changes = fc.record({
      coneFloor,
      rules: anyRules(areaHa, forest.stands),
      normalisation: fc.constantFrom(...NORMALISATIONS),
      ...more,
    });
    return changes.map((changed) => ({ forest, settings: { ...settings, ...changed } }));
  });

/** Returns whether there was a plan. The whole model, solved exactly, gives the true optimum. */
async function expectAgreement(forest, settings, request) {
  const whole = await solveBare(forest, { ...settings, gap: 1e-7 }, request, { method: 'whole' });
  const fast = await solveBare(forest, settings, request);
  expect(['optimal', 'infeasible']).toContain(whole.status);
  expect(fast.status).toBe(whole.status);
  if (whole.status === 'infeasible') return false;
  const sign = request.aim.kind === 'goals' || isBalanceGoal(request.aim.criterion) ? 1 : -1;
  expectNear(fast.objective, whole.objective, 1.02 * settings.gap + 1e-6);
  expect(sign * (fast.bound - whole.objective)).toBeLessThanOrEqual(1e-6 * Math.max(1, Math.abs(whole.objective)));
  return true;
}

async function expectAgreementOn(cases) {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(cases, anyRequest, async ({ forest, settings }, request) => {
      seen.add(await expectAgreement(forest, settings, request));
    }),
  );
  expect(seen, 'cases both with and without a plan').toEqual(new Set([true, false]));
}

test('column generation agrees with the whole model on optimum, bound and infeasibility', async () => {
  // From 45 stands up there are enough prescriptions for the fast method to decompose.
  const forests = fc
    .tuple(fc.integer({ min: 45, max: 55 }), fc.nat(999), fc.constantFrom(2, 15))
    .map(([count, seed, sites]) => {
      const { forest, settings } = seededForest(count, seed);
      return { forest: withBlocks(withSites(forest, sites), 2), settings };
    });
  const divisible = {
    ...ANY_PRACTICE,
    minHarvestArea: fc.constant(0),
    gap: fc.constant(1e-6),
    inventoryGoal: fc.constantFrom('equal', 'at-least'),
  };
  await expectAgreementOn(withConstraints(forests, [0, 80, 100, 125], divisible));
});

test('the widening search agrees with the whole MIP under every allocation', async () => {
  const areaRules = {
    minHarvestArea: fc.constantFrom(3, 6),
    allocation: fc.constantFrom(...ALLOCATIONS),
    gap: fc.constantFrom(1e-6, 0.01),
  };
  await expectAgreementOn(withConstraints(smallCase(6), [0, 10, 40], areaRules));
});

async function expectValidBound(seed) {
  const { forest, settings } = seededForest(45, seed);
  const flow = { rule: 'flow', measure: 'volume', tolerance: 0.4, relativeTo: 'previous' };
  expect(
    await expectAgreement(forest, { ...settings, coneFloor: 0.8 * settings.coneFloor, rules: [flow] }, best('npv')),
  ).toBe(true);
}

const VALID_BOUND = 'with decomposition and the 3 ha rule together, the bound is valid (forest %s)';
test.each([3])(VALID_BOUND, expectValidBound);
test.each([1, 2])(VALID_BOUND, { tags: 'slow' }, expectValidBound);
