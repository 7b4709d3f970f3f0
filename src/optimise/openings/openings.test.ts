import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inHoneycomb, seededForest } from '../../../bench/seeded-forest';
import { inProject, jsonAt, loadCase, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../../../testing/cases';
import { allTotals, bestWithPieces, combinations, optionsByStand, subsets } from '../../../testing/enumeration';
import { neighbouringCase, SIMPLE_YIELDS, stand } from '../../../testing/forests';
import { best, expectNear, goals, solve, solveBare, solver } from '../../../testing/solving';
import { NO_LOCKS, totalAreaHa } from '../../forest/forest';
import { neighboursOf } from '../../forest/neighbours';
import { applyRemedy } from '../../forest/remedy';
import { ALLOCATIONS, DEFAULT_SETTINGS } from '../../forest/settings';
import { achievementOf, scoreAt } from '../../plan/achievement';
import { oversizedOpenings } from '../../plan/openings';
import { buildCatalogue } from '../../prescriptions/catalogue';
import { coefficientsOf } from '../../prescriptions/coefficients';
import { findConstraintCosts } from '../explain/constraint-costs';
import { Planner } from '../planner';
import { OpeningRules } from './opening-rules';
import { listClashes } from './oversized-sets';

const limit = (maxOpeningHa) => [{ rule: 'neighbours', maxOpeningHa }];
const keepsRule = ({ stands, borders }, settings, pieces) =>
  oversizedOpenings({ stands, neighbours: neighboursOf(stands, borders.pairs), settings, pieces }).length === 0;

test('the solver’s reading of the rule, and its rows, pass the very plans that the audit does', () => {
  const verdicts = new Set();
  const picks = fc.array(fc.nat(), { minLength: 16, maxLength: 16 });
  const property = fc.property(neighbouringCase(8), picks, ({ forest, settings }, picked) => {
    const catalogue = buildCatalogue(forest, settings, 'T');
    const { firstOfStand, cuts } = catalogue;
    fc.pre(forest.stands.every((_, at) => firstOfStand[at + 1] > firstOfStand[at]));
    const used = forest.stands.flatMap((_, at) =>
      picked
        .slice(2 * at, 2 * at + 1 + (picked[at] % 2))
        .map((pick) => firstOfStand[at] + (pick % (firstOfStand[at + 1] - firstOfStand[at]))),
    );
    const pieces = used.map((at) => ({ stand: catalogue.stand[at], cuts: cuts[at], areaHa: 1 }));
    const rules = new OpeningRules(coefficientsOf(catalogue, settings));
    const felled = (one, moment) =>
      used.some((at) => catalogue.stand[at] === one && rules.momentsOf(at).includes(moment));
    const rowsHold = listClashes(rules, () => true, 1e5).every(
      ({ moment, stands, most }) => stands.filter((one) => felled(one, moment)).length <= most,
    );
    const shares = Float64Array.from(cuts, (_, at) => Number(used.includes(at)));
    const audited = keepsRule(forest, settings, pieces);
    expect([rules.areKeptBy(shares), rowsHold]).toEqual([audited, audited]);
    verdicts.add(audited);
  });
  fc.assert(property, { numRuns: 400 });
  expect(verdicts.size).toBe(2);
});

test('whole stands: the plan is the best of all that keep the rule', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      neighbouringCase(4),
      fc.constantFrom(null, 0, 0.5),
      async ({ forest, settings: given }, lambda) => {
        const settings = { ...given, allocation: 'whole-stand' };
        const all = allTotals(forest, settings);
        const request = lambda === null ? best('timber') : goals(lambda);
        const outcome = await solveBare(forest, settings, request);
        expect(outcome.status).toBe(all.length > 0 ? 'optimal' : 'infeasible');
        if (all.length === 0) return void seen.add('no plan');
        const scores = all.map((totals) =>
          lambda === null ? -totals.timber : scoreAt(achievementOf(totals, outcome.goalScales), lambda),
        );
        expectNear(outcome.objective, Math.abs(Math.min(...scores)), 1e-6);
        const free = await solveBare(forest, { ...settings, rules: [] }, request);
        seen.add(Math.abs(free.objective - outcome.objective) > 1e-4 ? 'binding' : 'slack');
      },
    ),
  );
  expect(seen).toEqual(new Set(['no plan', 'binding', 'slack']));
});

test('split stands: the plan is the best of every choice of pieces that keeps the rule', async () => {
  const areaRules = fc.record({
    minHarvestArea: fc.constantFrom(0, 3),
    allocation: fc.constantFrom('split', 'one-silviculture'),
    kgHa: fc.constantFrom(0, 15, 40),
  });
  let bitten = 0;
  await fc.assert(
    fc.asyncProperty(neighbouringCase(3), areaRules, async ({ forest, settings: given }, { kgHa, ...changes }) => {
      const settings = { ...given, ...changes, coneFloor: kgHa * totalAreaHa(forest.stands) };
      const options = optionsByStand(forest, settings);
      fc.pre(options.length > 1 && options.flat().length <= 9);
      const isAllowed = (some) =>
        some.length > 0 && (settings.allocation === 'split' || new Set(some.map((one) => one.silviculture)).size === 1);
      const choices = combinations(options.map((ofStand) => subsets(ofStand).filter(isAllowed))).map((one) =>
        one.flat(),
      );
      const npvs = choices.map((pieces) => bestWithPieces(forest, settings, pieces));
      const optimum = Math.max(...npvs.filter((_, at) => keepsRule(forest, settings, choices[at])));
      const outcome = await solveBare(forest, settings, best('npv'));
      expect(outcome.status).toBe(optimum > -Infinity ? 'optimal' : 'infeasible');
      if (optimum > -Infinity) expectNear(outcome.objective, optimum, 1e-6);
      if (Math.max(...npvs) > optimum + 0.01) bitten++;
    }),
  );
  expect(bitten, 'cases in which the rule costs something').toBeGreaterThan(3);
});

test.each(ALLOCATIONS)(
  'under %s, the bound at a stall is below the whole MIP’s optimum',
  { tags: 'slow' },
  async (allocation) => {
    const { forest, settings: given } = seededForest(25, ALLOCATIONS.indexOf(allocation) + 1);
    const settings = { ...given, allocation, coneFloor: 0.7 * given.coneFloor, rules: limit(20), gap: 1e-5 };
    const ask = (options, changes) => solve(inHoneycomb(forest), { ...settings, ...changes }, best('npv'), options);
    const [stalled, whole] = [await ask({ stop: 'stall' }), await ask({ method: 'whole' })];
    const free = await ask({}, { rules: [], minHarvestArea: 0, allocation: 'split' });
    expect(whole.status).toBe('optimal');
    expect(stalled.bound).toBeGreaterThanOrEqual(whole.objective * (1 - 1e-9));
    expect(stalled.bound).toBeLessThan(free.objective);
    expectNear(stalled.objective, whole.objective, 2e-3);
  },
);

test('1,000 stands are proven within the gap, on the ideals of the forest without the rule', async () => {
  const { forest, settings } = seededForest(1000, 1);
  const planner = new Planner(solver, inHoneycomb(forest));
  const free = await planner.solve(settings, goals(0.5));
  const kept = await planner.solve({ ...settings, rules: limit(30) }, goals(0.5), { stop: 'stall' });
  expect([kept.status, kept.goalScales]).toEqual(['optimal', free.goalScales]);
  expect(kept.bound).toBeGreaterThan(1.005 * free.objective);
});

test('where an opening holds too many stands to list, the whole MIP learns the rule as it breaks it', async () => {
  const stands = Array.from({ length: 36 }, (_, index) => stand(`s${index}`, 1, 100));
  const forest = inHoneycomb({ stands, yields: SIMPLE_YIELDS });
  const settings = { ...DEFAULT_SETTINGS, periods: 1, allocation: 'whole-stand', rules: limit(34) };
  const rules = new OpeningRules(coefficientsOf(buildCatalogue(forest, settings, 'T'), settings));
  expect(listClashes(rules, () => true, 1000)).toBeUndefined();
  const { status, plan } = await solve(forest, settings, best('timber', 'T'), { method: 'whole' });
  expect([status, plan.outlook.periods[0].cutAreaHa]).toEqual(['optimal', 34]);
});

describe('references', async () => {
  const estate = await loadCase(inProject('fixtures/estate'));
  const entries = jsonAt(inProject('fixtures/estate/expected.json')).neighbours;

  test.each(entries)('the estate matches a separate implementation (entry %#)', async ({ settings, bestNpv }) => {
    const outcome = await solve(estate.forest, { ...estate.settings, ...settings, gap: 1e-6 }, best('npv'));
    expect(outcome.status).toBe('optimal');
    expectNear(outcome.objective, bestNpv, 1e-6);
  });

  test('the rule’s cost brackets the true one', async () => {
    const [{ settings: changes, bestNpv }] = entries;
    const settings = { ...estate.settings, ...changes };
    const costs = await new Planner(solver, estate.forest).withProblem(settings, best('npv'), {}, findConstraintCosts);
    // Without a floor nothing is gained by splitting a stand, so the divisible cost is that of whole stands.
    expect(costs.rules[0]).toBeGreaterThan(costs.bestNpv - bestNpv - 0.01);
    expect(costs.atLeast.get(0)).toBeLessThan(costs.bestNpv - bestNpv + 0.01);
    expect(costs.atLeast.get(0)).toBeGreaterThan(0.9 * costs.rules[0]);
  });

  const PUBLISHED = `%s reaches its published optimum ${NEEDS_OUTSIDE_CASES}`;
  async function expectPublished(name, optimum) {
    const { forest, settings } = await loadCase(outsideCase(`neighbours/${name}`));
    const { status, objective } = await solve(forest, settings, best('timber'));
    expect([status, objective]).toEqual(['optimal', expect.closeTo(optimum, 6)]);
  }
  test.skipIf(noOutsideCases).each([
    ['30-units-2-periods', 59],
    ['30-units-3-periods', 86],
    ['30-units-5-periods', 121],
  ])(PUBLISHED, expectPublished);
  test.skipIf(noOutsideCases).each([['80-units-3-periods', 437]])(PUBLISHED, { tags: 'slow' }, expectPublished);
});

describe('when the rule leaves no plan', () => {
  const settings = { ...DEFAULT_SETTINGS, rules: limit(15) };
  const forestOf = (...stands) => inHoneycomb({ stands, yields: SIMPLE_YIELDS });
  const conflictOf = async (forest, given) => {
    const { conflict, remedies } = await solve(forest, given, best('npv'));
    expect(remedies.length).toBeGreaterThan(0);
    for (const remedy of remedies) {
      const changed = applyRemedy(given, forest.stands, remedy);
      expect((await solve({ ...forest, stands: changed.stands }, changed.settings, best('npv'))).status).toBe(
        'optimal',
      );
    }
    return { conflict, remedies };
  };

  test('three overdue neighbours with two periods between them are named, and the least opening is offered', async () => {
    const ages = [170, 170, 170, 50];
    const forest = forestOf(...ages.map((age, index) => stand('abcd'[index], 10 + index, age)));
    const { conflict, remedies } = await conflictOf(forest, settings);
    expect(conflict).toEqual([
      { kind: 'maxRotation' },
      { kind: 'rule', rule: 0, part: 'maxOpeningHa', stands: ['a', 'b', 'c'] },
    ]);
    expect(remedies[0]).toEqual([{ kind: 'rule', rule: 0, part: 'maxOpeningHa', to: 21 }]);
  });

  test('a stand locked to be cut beside a young one is named with it', async () => {
    const locked = stand('a', 10, 90, { locks: { ...NO_LOCKS, cutIn: [1] } });
    const { conflict } = await conflictOf(forestOf(locked, stand('b', 10, 2), stand('c', 10, 50)), settings);
    expect(conflict).toMatchObject([{ kind: 'locks', stands: ['a'] }, { stands: ['a', 'b'] }]);
  });

  test('against a rule on the whole forest, the stands that it would take are named', async () => {
    const forest = forestOf(stand('a', 10, 90), stand('b', 10, 90), stand('c', 10, 20));
    const rules = [...settings.rules, { rule: 'bound', measure: 'cutArea', periods: [1], min: 12 }];
    const { conflict } = await conflictOf(forest, { ...settings, rules });
    expect(conflict).toContainEqual({ kind: 'rule', rule: 0, part: 'maxOpeningHa', stands: ['a', 'b'] });
  });
});

test('the rule is refused without neighbours or with an unknown one, and warns of what it cannot see', async () => {
  const forest = { stands: [stand('a', 40, 90), stand('b', 10, 90)], yields: SIMPLE_YIELDS };
  const ask = (borders) => solve({ ...forest, borders }, { ...DEFAULT_SETTINGS, rules: limit(30) }, best('npv'));
  const none = { pairs: [], unknown: [], unmapped: [] };
  expect((await ask(undefined)).faults).toEqual([{ code: 'neighboursNeeded', setting: 'rules[1]' }]);
  expect((await ask({ ...none, unknown: ['z'] })).faults).toEqual([{ code: 'unknownNeighbours', ids: ['z'] }]);
  expect((await ask({ ...none, unmapped: ['b'] })).plan.warnings.slice(-2)).toEqual([
    { code: 'standsOverOpening', stands: ['a'], maxOpeningHa: 30 },
    { code: 'standsUnmapped', stands: ['b'] },
  ]);
});
