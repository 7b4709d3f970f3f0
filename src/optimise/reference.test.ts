import { describe, expect, test } from 'vitest';
import {
  inProject,
  jsonAt,
  loadCase,
  NEEDS_OUTSIDE_CASES,
  noOutsideCases,
  outsideCase,
  REFERENCE,
} from '../../testing/cases';
import { best, expectNear, goals, solve } from '../../testing/solving';
import { takeInventory } from '../forest/inventory';
import { outlookOf } from '../plan/work-out';
import { buildCatalogue } from '../prescriptions/catalogue';

const TOLERANCE = 1e-5;

/** Relative, except for a reference of zero. */
const expectReference = (actual, expected, label) =>
  expectNear(expected === 0 ? actual : actual / expected, expected === 0 ? 0 : 1, TOLERANCE, label);

async function expectAllOf(folder, expected) {
  const { forest, settings: given } = await loadCase(folder);
  const settings = { ...given, minHarvestArea: 0, gap: 1e-6 };
  const { sites } = takeInventory(forest, settings);
  expect(sites.map(({ name }) => name)).toEqual(Object.keys(expected.initialInventory));
  for (const { name, initialM3 } of sites) expectReference(initialM3, expected.initialInventory[name], name);

  const stand = forest.stands.findIndex(({ id }) => id === expected.perHectare[0].stand);
  const { cuts: lists, firstOfStand } = buildCatalogue(forest, settings, 'MX');
  expect(lists.slice(firstOfStand[stand], firstOfStand[stand + 1])).toEqual(
    expected.perHectare.map(({ cuts }) => cuts),
  );
  for (const { silviculture, cuts, ...row } of expected.perHectare) {
    const { totals, sites: ends, ageClasses } = outlookOf(forest, settings, [{ stand, silviculture, cuts, areaHa: 1 }]);
    for (const name of ['npvTimber', 'npvCones', 'timber', 'cones']) expectReference(totals[name], row[name], name);
    expectReference(Math.max(...ends.map(({ endM3 }) => endM3)), row.endingVolume, 'endingVolume');
    expect(ageClasses.findIndex(({ endHa }) => endHa === 1) + 1).toBe(row.endingAgeClass);
  }

  for (const [scenario, values] of Object.entries(expected.scenarios)) {
    const expectOptimum = async (request, value) => {
      const outcome = await solve(forest, settings, request);
      expect(outcome.status).toBe(value === 'infeasible' ? value : 'optimal');
      if (value !== 'infeasible') expectReference(outcome.objective, value, JSON.stringify(request));
    };
    expect(buildCatalogue(forest, settings, scenario).count).toBe(values.prescriptions);
    for (const [criterion, value] of Object.entries(values.best)) await expectOptimum(best(criterion, scenario), value);
    for (const [lambda, value] of Object.entries(values.achievement))
      await expectOptimum(goals(Number(lambda), scenario), value);
    await expectOptimum(best('npv', scenario, true), values.strictNpv);
    const tooHigh = await solve(forest, { ...settings, coneFloor: 1.01 * values.highestFloor }, goals(0.5, scenario));
    expectReference(tooHigh.floor.highestKg, values.highestFloor, 'highestFloor');
  }
}

test.each(jsonAt(inProject('fixtures/mixed-estate/expected.json')))(
  'two species with prices by size match a separate implementation: $scenario, $achievement',
  async ({ scenario, settings: changes, ideals, achievement }) => {
    const { forest, settings } = await loadCase(inProject('fixtures/mixed-estate'));
    const outcome = await solve(forest, { ...settings, ...changes, gap: 1e-6 }, goals(0.5, scenario));
    expectReference(outcome.objective, achievement, 'achievement');
    for (const [goal, ideal] of Object.entries(ideals)) expectReference(outcome.goalScales.ideals[goal], ideal, goal);
  },
);

describe('100 stands', () => {
  test('matches every value of a separate implementation', async () => {
    await expectAllOf(REFERENCE, jsonAt(inProject('fixtures/stone-pine-100/expected.json')));
  });

  test.each([
    [0, 0.169454],
    [0.5, 0.493215],
    [1, 0.793008],
  ])('with the 3 ha rule at λ = %s is within a thousandth of the best plan known', async (lambda, bestKnown) => {
    const { forest, settings } = await loadCase(REFERENCE);
    const { status, objective, bound, plan } = await solve(forest, settings, goals(lambda));
    expect(status).toBe('optimal');
    expect(objective).toBeLessThanOrEqual(1.001 * bestKnown);
    expect(bound).toBeLessThanOrEqual(bestKnown);
    expect(Math.min(...plan.pieces.filter(({ cuts }) => cuts.length > 0).map(({ areaHa }) => areaHa))).toBeGreaterThan(
      3 - 1e-7,
    );
  });
});

test.each(jsonAt(inProject('fixtures/estate/expected.json')).divisible)(
  'the estate matches a separate implementation with shelterwood, end value and blocks (entry %#)',
  async ({ settings: changes, ideals, achievement }) => {
    const { forest, settings } = await loadCase(inProject('fixtures/estate'));
    const { status, objective, goalScales } = await solve(forest, { ...settings, ...changes }, goals(0.5));
    expect(status).toBe('optimal');
    for (const [goal, ideal] of Object.entries(ideals)) expectReference(goalScales.ideals[goal], ideal, goal);
    expectReference(objective, achievement, 'score');
  },
);

describe.skipIf(noOutsideCases)(`outside cases ${NEEDS_OUTSIDE_CASES}`, () => {
  test('1,000 stands match every value of a separate implementation', { tags: 'slow' }, async () => {
    await expectAllOf(outsideCase('stone-pine-1000'), jsonAt(outsideCase('stone-pine-1000/expected.json')));
  });

  test.each(['fast', 'whole'])('tsa24 reaches the optimum that ws3 published, by the %s method', async (method) => {
    const { forest, settings } = await loadCase(outsideCase('tsa24'));
    expect(buildCatalogue(forest, settings, 'T').count).toBe(305);
    const { objective } = await solve(forest, settings, best('timber', 'T'), { method });
    expectNear(0.85 * objective, 193_807.0735, 1e-7);
  });
});
