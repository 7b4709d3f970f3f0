import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allTotals, bestWithPieces, combinations, optionsByStand, subsets } from '../../testing/enumeration';
import { anyRules, smallCase } from '../../testing/forests';
import { best, expectNear, goals, solve, solveBare } from '../../testing/solving';
import { totalAreaHa } from '../forest/forest';
import { CRITERIA, isBalanceGoal } from '../forest/settings';
import { achievementOf, scoreAt } from '../plan/achievement';

const constrainedCase = (mostStands, more) =>
  smallCase(mostStands).chain(({ forest, settings }) => {
    const areaHa = totalAreaHa(forest.stands);
    const extra = fc.record({ coneFloor: fc.constantFrom(0, 5 * areaHa, 25 * areaHa), ...more(areaHa, forest) });
    return extra.map((changes) => ({ forest, settings: { ...settings, ...changes } }));
  });

const wholeStandCase = constrainedCase(3, (areaHa, forest) => ({
  allocation: fc.constant('whole-stand'),
  rules: fc.oneof(fc.constant([]), anyRules(areaHa, forest.stands)),
}));

test('whole stands: each criterion, and its tie-break, is the best of all plans', async () => {
  await fc.assert(
    fc.asyncProperty(wholeStandCase, fc.constantFrom(...CRITERIA), async ({ forest, settings }, criterion) => {
      const all = allTotals(forest, settings);
      const outcome = await solveBare(forest, settings, best(criterion));
      expect(outcome.status).toBe(all.length > 0 ? 'optimal' : 'infeasible');
      if (all.length === 0) return;
      const optimum = Math[isBalanceGoal(criterion) ? 'min' : 'max'](...all.map((totals) => totals[criterion]));
      expectNear(outcome.objective, optimum, 1e-6);
      const second = criterion === 'npv' ? 'cones' : 'npv';
      const tied = all.filter((totals) => Math.abs(totals[criterion] - optimum) < 1e-8);
      expectNear(
        outcome.plan.outlook.totals[second],
        Math.max(...tied.map((totals) => totals[second])),
        1e-6,
        'tie-break',
      );
    }),
  );
});

test('whole stands: the goal score is the best of all plans, and at the ends none beats it in both terms', async () => {
  await fc.assert(
    fc.asyncProperty(
      wholeStandCase,
      fc.constantFrom(0, 0.3, 1),
      fc.constantFrom('target', 'range', 'none'),
      async (given, lambda, normalisation) => {
        const [forest, settings] = [given.forest, { ...given.settings, normalisation }];
        const all = allTotals(forest, settings);
        const outcome = await solveBare(forest, settings, goals(lambda));
        expect(outcome.status).toBe(all.length > 0 ? 'optimal' : 'infeasible');
        if (all.length === 0) return;
        const achievements = all.map((totals) => achievementOf(totals, outcome.goalScales));
        const optimum = Math.min(...achievements.map((one) => scoreAt(one, lambda)));
        expectNear(outcome.objective, optimum, 1e-6);
        if (lambda % 1 !== 0) return;
        const tied = achievements.filter((one) => scoreAt(one, lambda) <= optimum * (1 + 1e-12));
        const own = achievementOf(outcome.plan.outlook.totals, outcome.goalScales);
        expectNear(
          scoreAt(own, 1 - lambda),
          Math.min(...tied.map((one) => scoreAt(one, 1 - lambda))),
          1e-6,
          'tie-break',
        );
      },
    ),
  );
});

test('the minimum cut area and one silviculture per stand give the best of every choice of pieces', async () => {
  const splitCase = constrainedCase(2, () => ({
    minHarvestArea: fc.constantFrom(3, 7),
    allocation: fc.constantFrom('split', 'one-silviculture'),
  }));
  let bitten = 0;
  await fc.assert(
    fc.asyncProperty(splitCase, fc.constantFrom(0.7, 0.9, 0.99), async ({ forest, settings: given }, tightness) => {
      const choices = optionsByStand(forest, given).map((options) =>
        subsets(options.slice(0, 9)).filter(
          (some) =>
            some.length > 0 &&
            (given.allocation === 'split' || some.every((one) => one.silviculture === some[0].silviculture)),
        ),
      );
      fc.pre(
        optionsByStand(forest, given).every(({ length }) => length <= 9) &&
          choices.reduce((count, { length }) => count * length, 1) <= 300,
      );
      // A floor near the highest is what makes the optimum split stands.
      const divisible = { ...given, minHarvestArea: 0, allocation: 'split' };
      const coneFloor = tightness * (await highestFloor(forest, divisible));
      const settings = { ...given, coneFloor };
      const optimum = Math.max(
        ...combinations(choices).map((pieces) => bestWithPieces(forest, settings, pieces.flat())),
      );
      const outcome = await solveBare(forest, settings, best('npv'));
      expect(outcome.status).toBe(optimum > -Infinity ? 'optimal' : 'infeasible');
      if (optimum > -Infinity) expectNear(outcome.objective, optimum, 1e-6);
      if ((await solveBare(forest, { ...divisible, coneFloor }, best('npv'))).objective > optimum + 0.01) bitten++;
    }),
  );
  expect(bitten, 'cases in which the area rules cost something').toBeGreaterThan(3);
});

async function highestFloor(forest, settings) {
  return (await solve(forest, { ...settings, coneFloor: 1e9 }, best('npv'))).floor.highestKg;
}
