import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRules, smallCase } from '../../testing/forests';
import { best, expectNear, goals, solve, solveBare } from '../../testing/solving';
import { totalAreaHa } from '../forest/forest';
import { CRITERIA, isBalanceGoal } from '../forest/settings';
import { achievementOf } from '../plan/achievement';

const anyRequest = fc.oneof(
  fc.constantFrom(0, 0.4, 1).map((lambda) => goals(lambda)),
  fc.constantFrom(...CRITERIA).map((name) => best(name)),
);

async function optimum(forest, settings, request) {
  const outcome = await solve(forest, settings, request);
  expect(outcome.status).toBe('optimal');
  return outcome.objective;
}

test('reordering the stands keeps the optimum, with or without a minimum cut area', async () => {
  await fc.assert(
    fc.asyncProperty(
      smallCase(5),
      anyRequest,
      fc.constantFrom(0, 3),
      async ({ forest, settings: given }, request, minHarvestArea) => {
        const settings = { ...given, minHarvestArea };
        const reordered = { ...forest, stands: [...forest.stands.slice(1).reverse(), forest.stands[0]] };
        expectNear(await optimum(reordered, settings, request), await optimum(forest, settings, request), 1e-5);
      },
    ),
  );
});

test('splitting a stand keeps the optimum when area is divisible', async () => {
  await fc.assert(
    fc.asyncProperty(
      smallCase(8),
      anyRequest,
      fc.integer({ min: 1, max: 99 }),
      async ({ forest, settings }, request, percent) => {
        const [first, ...rest] = forest.stands;
        const parts = [percent, 100 - percent].map((share, part) => ({
          ...first,
          id: `part ${part}`,
          areaHa: (first.areaHa * share) / 100,
        }));
        expectNear(
          await optimum({ ...forest, stands: [...parts, ...rest] }, settings, request),
          await optimum(forest, settings, request),
          1e-6,
        );
      },
    ),
  );
});

test('on each criterion MX does at least as well as every single silviculture', async () => {
  await fc.assert(
    fc.asyncProperty(smallCase(8), fc.constantFrom(...CRITERIA), async ({ forest, settings }, criterion) => {
      const mixed = await optimum(forest, settings, best(criterion));
      for (const scenario of forest.yields.silvicultures) {
        const single = await optimum(forest, settings, best(criterion, scenario));
        expect((isBalanceGoal(criterion) ? -1 : 1) * (mixed - single)).toBeGreaterThanOrEqual(
          -1e-6 * Math.max(1, Math.abs(single)),
        );
      }
    }),
  );
});

test('as λ rises the sum of deviations never rises, and the worst never falls', async () => {
  await fc.assert(
    fc.asyncProperty(
      smallCase(8),
      fc.constantFrom('target', 'range', 'none'),
      async ({ forest, settings }, normalisation) => {
        let before;
        for (const lambda of [0, 0.1, 0.5, 0.9, 1]) {
          const { plan, goalScales } = await solve(forest, { ...settings, normalisation }, goals(lambda));
          const now = achievementOf(plan.outlook.totals, goalScales);
          const slack = 1e-6 * Math.max(1, now.sum);
          expect(now.sum).toBeLessThanOrEqual((before?.sum ?? Infinity) + slack);
          expect(now.worst).toBeGreaterThanOrEqual((before?.worst ?? 0) - slack);
          before = now;
        }
      },
    ),
  );
});

test('a higher chance of reaching the floor never raises the best NPV', async () => {
  const cases = smallCase(6).chain((given) => {
    const { stands } = given.forest;
    return fc.tuple(fc.constant(given), anyRules(totalAreaHa(stands), stands));
  });
  let falls = 0;
  await fc.assert(
    fc.asyncProperty(cases, fc.constantFrom(10, 25, 40), async ([{ forest, settings }, rules], floorKgHa) => {
      const coneFloor = floorKgHa * totalAreaHa(forest.stands);
      let before = Infinity;
      for (const coneFloorChance of [0.5, 0.65, 0.8, 0.95]) {
        const outcome = await solveBare(forest, { ...settings, rules, coneFloor, coneFloorChance }, best('npv'));
        expect(['optimal', 'infeasible']).toContain(outcome.status);
        const npv = outcome.objective ?? -Infinity;
        expect(npv).toBeLessThanOrEqual(before + 0.01);
        if (npv < before - 0.01 && Number.isFinite(npv - before)) falls++;
        before = npv;
      }
    }),
  );
  expect(falls, 'steps at which the chance costs something').toBeGreaterThan(0);
});
