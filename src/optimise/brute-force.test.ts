import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRules, smallCase } from '../../testing/forests';
import { best, expectNear, goals, solve, solveBare, solver } from '../../testing/solving';
import { requiredCropKg } from '../forest/crop-swings';
import { totalAreaHa } from '../forest/forest';
import { CRITERIA, isBalanceGoal } from '../forest/settings';
import { achievementOf, scoreAt } from '../plan/achievement';
import { audit } from '../plan/audit';
import { outlookOf } from '../plan/outlook';

const subsets = (items) => items.reduce((found, item) => [...found, ...found.map((some) => [...some, item])], [[]]);
const combinations = (choices) =>
  choices.reduce((found, options) => found.flatMap((some) => options.map((one) => [...some, one])), [[]]);
const termsOf = (settings) => ({ settings, scenario: 'MX', strict: false, aimsAtInventory: false });

/** Every way to treat each stand whole, found by trying all sets of periods on the audit. No engine code lists them. */
function optionsByStand(forest, settings) {
  const periods = Array.from({ length: settings.periods }, (_, index) => index + 1);
  const unconstrained = termsOf({ ...settings, coneFloor: 0, rules: [] });
  return forest.stands.map((one, stand) =>
    combinations([forest.yields.silvicultures, subsets(periods)])
      .map(([silviculture, cuts]) => ({ stand, silviculture, cuts, areaHa: one.areaHa }))
      .filter((piece) => audit({ ...forest, stands: [one] }, unconstrained, [{ ...piece, stand: 0 }]).ok),
  );
}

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

function allTotals(forest, settings) {
  const options = optionsByStand(forest, settings);
  fc.pre(options.reduce((count, { length }) => count * length, 1) <= 2500);
  return combinations(options).flatMap((pieces) => audit(forest, termsOf(settings), pieces).plan?.outlook.totals ?? []);
}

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

/** The best NPV when exactly these pieces are used, as a plain LP written from the audit's figures for one hectare. */
function bestWithPieces(forest, settings, pieces) {
  const model = solver.newModel();
  const years = settings.periods * settings.periodYears;
  const empty = { indices: [], values: [] };
  model.addRows(forest.stands.map(({ areaHa }) => ({ ...empty, min: areaHa, max: areaHa })));
  const firstYear = model.addRows(
    Array.from({ length: years }, () => ({ ...empty, min: requiredCropKg(settings), max: Infinity })),
  );
  model.addColumns(
    pieces.map((piece) => {
      const { totals, years: crops } = outlookOf(forest, settings, [{ ...piece, areaHa: 1 }]);
      const min = piece.cuts.length > 0 ? Math.min(settings.minHarvestArea, piece.areaHa) : 0;
      const indices = [piece.stand, ...crops.map((_, time) => firstYear + time)];
      return { cost: -totals.npv, min, max: Infinity, indices, values: [1, ...crops.map(({ conesKg }) => conesKg)] };
    }),
  );
  const objective = model.solveLp()?.objective ?? Infinity;
  model.dispose();
  return -objective;
}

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
