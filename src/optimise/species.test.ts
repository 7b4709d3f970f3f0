import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inProject, loadCase } from '../../testing/cases';
import { allTotals } from '../../testing/enumeration';
import { anyRulesBySpecies, curve, mixedCase, SIMPLE_YIELDS, stand, yieldTable } from '../../testing/forests';
import { best, expectNear, goals, solve, solveBare, solver } from '../../testing/solving';
import { NO_LOCKS } from '../forest/forest';
import { applyRemedy } from '../forest/remedy';
import { scenariosOf } from '../forest/scenarios';
import { CRITERIA, DEFAULT_SETTINGS, isBalanceGoal, SHELTERWOOD_PRESET } from '../forest/settings';
import { achievementOf, scoreAt } from '../plan/achievement';
import { audit } from '../plan/audit';
import { calendarOf } from '../plan/calendar';
import { harvestM3, sumOf } from '../plan/outlook';
import { NO_CHOICES } from '../plan/programme/choices';
import { outlookOf } from '../plan/work-out';
import { Planner } from './planner';
import { makeProgramme } from './programme/programme';

const [PINEA, PINASTER] = ['Pinus pinea', 'Pinus pinaster'];
const estate = await loadCase(inProject('fixtures/mixed-estate'));
const divisible = { ...estate.settings, minHarvestArea: 0 };

test('tiny mixed forests: each criterion and the goal score are the best of all plans', async () => {
  const anyCase = mixedCase(3).chain(({ forest, settings }) =>
    fc
      .tuple(
        fc.oneof(fc.constant([]), anyRulesBySpecies(forest.stands)),
        fc.constantFrom(...scenariosOf(forest, settings)),
      )
      .map(([rules, scenario]) => ({ forest, scenario, settings: { ...settings, rules, allocation: 'whole-stand' } })),
  );
  const seen = new Set();
  const property = fc.asyncProperty(
    anyCase,
    fc.constantFrom(0, 0.5, ...CRITERIA),
    async ({ forest, settings, scenario }, aim) => {
      const all = allTotals(forest, settings, scenario);
      const outcome = await solveBare(forest, settings, (typeof aim === 'number' ? goals : best)(aim, scenario));
      expect(outcome.status).toSatisfy((status) =>
        (all.length > 0 ? ['optimal'] : ['infeasible', 'refused']).includes(status),
      );
      if (all.length === 0) return;
      const values = all.map((totals) => totals[aim] ?? scoreAt(achievementOf(totals, outcome.goalScales), aim));
      expectNear(
        outcome.objective,
        Math[typeof aim === 'number' || isBalanceGoal(aim) ? 'min' : 'max'](...values),
        1e-6,
      );
      seen.add(`${outcome.plan.outlook.species.length > 1} ${settings.rules.some(({ species }) => species)}`);
    },
  );
  await fc.assert(property, { numRuns: 120 });
  expect(seen).toContain('true true');
});

describe('two stands, worked by hand', () => {
  const priced = { ...curve([0, 0], [30, 100, 20], [130, 300]), priceFactor: [0.5, 0.5, 1.5] };
  const forest = {
    stands: [stand('a', 6, 80), stand('m', 4, 25, { otherSpecies: '26', curve: 'm', regenCurve: 'm' })],
    yields: yieldTable({ a: Object.fromEntries(SIMPLE_YIELDS.curves.get('a')), m: { P: priced } }),
  };
  const entry = { minRotation: 60, maxRotation: 100, ageClasses: 4, timberPrice: 20, thinningPrice: 5, co2PerM3: 1 };
  const settings = { ...DEFAULT_SETTINGS, species: { [PINASTER]: entry } };
  const piecesCutIn = (period) => [
    { stand: 0, silviculture: 'T', cuts: [3], areaHa: 6 },
    { stand: 1, silviculture: 'P', cuts: [period], areaHa: 4 },
  ];
  const auditOf = (pieces, own = settings) => audit(forest, { settings: own, scenario: 'T', strict: false }, pieces);

  test('every entry of a cut earns the species’ price times the factor at the first; a thinning has no factor', () => {
    const sheltered = { ...settings, shelterwood: SHELTERWOOD_PRESET };
    // Cut at 70, with 180 m³/ha and a factor of 0.9.
    const works = calendarOf(forest, sheltered, piecesCutIn(5).slice(1), 70);
    expect(works.map(({ kind, volumeM3, income }) => [kind, income / volumeM3])).toEqual([
      ['thinning', 5],
      ...['final cut', 'removal cut', 'removal cut'].map((kind) => [kind, expect.closeTo(18, 9)]),
    ]);
    const { years } = outlookOf(forest, sheltered, piecesCutIn(5)).species[1];
    expect(years[55].timberIncome).toBeCloseTo(0.35 * 4 * 180 * 18, 6);
  });

  test('each group has its own rotations, age classes, sites and CO₂', () => {
    const { ageClasses, sites, years, species } = auditOf(piecesCutIn(5)).plan.outlook;
    expect(ageClasses.map(({ idealHa }) => idealHa)).toEqual(Array(10).fill(1));
    expect(sites.map(({ group, name, areaHa }) => [group, name, areaHa])).toEqual([
      ['', 'a', 6],
      [PINASTER, 'a', 4],
    ]);
    expect(years[0].co2T).toBeCloseTo(1.85 * species[0].years[0].stockM3 + species[1].years[0].stockM3, 6);
    expect([3, 4, 8, 9].map((period) => auditOf(piecesCutIn(period)).ok)).toEqual([false, true, true, false]);
  });

  test('only a listed species is free of the scenario, and only the others’ silvicultures are scenarios', () => {
    expect(scenariosOf(forest, settings)).toEqual(['T', 'PN', 'MX']);
    expect(scenariosOf(forest, DEFAULT_SETTINGS)).toEqual(['T', 'PN', 'P', 'MX']);
    expect(scenariosOf({ ...forest, stands: forest.stands.slice(1) }, settings)).toEqual(['MX']);
    expect(auditOf(piecesCutIn(7), DEFAULT_SETTINGS).breaches).toEqual([
      { constraint: 'silviculture', where: 'stand m' },
    ]);
  });

  test('a rule that names a species with no stand is refused', async () => {
    const rules = [{ rule: 'bound', measure: 'stock', min: 1, species: ['Quercus ilex'] }];
    const { faults } = await solve(forest, { ...settings, rules }, best('npv'));
    expect(faults).toMatchObject([{ code: 'unknownSpecies', known: [PINEA, PINASTER] }]);
  });

  test('where a species’ own rotation leaves no plan, the diagnosis names it, and its remedy works', async () => {
    const rules = [{ rule: 'bound', measure: 'cutArea', periods: [3], min: 1, species: [PINASTER] }];
    const { conflict, remedies } = await solve(forest, { ...settings, rules }, best('npv'));
    expect(conflict).toContainEqual({ kind: 'minRotation', species: PINASTER });
    const remedy = remedies.find(([{ kind }]) => kind === 'minRotation');
    expect(remedy).toEqual([{ kind: 'minRotation', species: PINASTER, to: 50 }]);
    const eased = applyRemedy({ ...settings, rules }, forest.stands, remedy).settings;
    expect([eased.minRotation, (await solve(forest, eased, best('npv'))).status]).toEqual([80, 'optimal']);
  });

  test('a lock on a listed stand’s own silviculture holds in any scenario', async () => {
    const stands = forest.stands.with(1, { ...forest.stands[1], locks: { ...NO_LOCKS, silviculture: 'P' } });
    expect((await solve({ ...forest, stands }, settings, best('npv', 'PN'))).status).toBe('optimal');
  });
});

test('an even total hides a seesaw, which a flow rule by species ends, in the programme too', async () => {
  const swingOf = (m3) => Math.max(...m3.map((one) => Math.abs(one / m3[0] - 1)));
  const free = (await solve(estate.forest, divisible, goals(0.5))).plan.outlook;
  expect(swingOf(free.periods.map(harvestM3))).toBeLessThan(0.25);
  expect(Math.min(...free.species.map(({ periods }) => swingOf(periods.map(harvestM3))))).toBeGreaterThan(0.6);

  const rules = [{ rule: 'flow', measure: 'volume', tolerance: 0.3, relativeTo: 'first', species: [PINEA, PINASTER] }];
  const settings = { ...divisible, rules };
  const { plan } = await solve(estate.forest, settings, goals(0.5));
  const { value } = await makeProgramme({
    forest: estate.forest,
    settings,
    plan,
    startYear: 2026,
    choices: NO_CHOICES,
  });
  expect(value.jobs.some(({ kind, time, planTime }) => kind === 'final cut' && time !== planTime)).toBe(true);
  for (const { name, periods } of plan.outlook.species) {
    const isOwn = ({ standIndex }) => (estate.forest.stands[standIndex].otherSpecies || PINEA) === name;
    const firstM3 = sumOf(value.jobs.filter(isOwn), ({ volumeM3 }) => volumeM3);
    expect(swingOf(periods.map(harvestM3))).toBeLessThanOrEqual(0.3 + 1e-6);
    // Later periods move a little with the cuts, and the programme's audit holds them to the rule.
    expect(firstM3 / harvestM3(periods[0])).toBeCloseTo(1, 1);
  }
});

test('a cut that the programme moves is priced at the size that it then has', async () => {
  const { forest } = estate;
  const { plan } = await solve(forest, divisible, goals(0.5));
  const { value } = await makeProgramme({ forest, settings: divisible, plan, startYear: 2026, choices: NO_CHOICES });
  const moved = value.jobs.filter(
    (job) => job.kind === 'final cut' && job.time !== job.planTime && job.absorbedM3 === 0,
  );
  expect(moved.length).toBeGreaterThan(1);
  for (const { standIndex, time, planTime, pieces, income } of moved) {
    const timed = pieces.map((at) => ({ ...plan.pieces[at], cuts: [1], cutTimes: [time] }));
    const worked = calendarOf(forest, divisible, timed, 10).filter(({ kind }) => kind === 'final cut');
    expect(income, `${standIndex} from ${planTime}`).toBeCloseTo(
      sumOf(worked, (work) => work.income),
      6,
    );
  }
});

test('without polygons, the programme still prefers one visit to the parts of a mixed stand', async () => {
  const revisitsOf = async (otherSpecies) => {
    const stands = Array.from({ length: 40 }, (_, at) =>
      stand(`${at >> 1}/${at % 2}`, 3 + ((7 * at) % 11), 100 + at, {
        partOf: `${at >> 1}`,
        otherSpecies: at % 2 ? otherSpecies : '',
      }),
    );
    const [forest, settings] = [{ stands, yields: SIMPLE_YIELDS }, DEFAULT_SETTINGS];
    const pieces = stands.map(({ areaHa }, at) => ({ stand: at, silviculture: 'T', cuts: [1], areaHa }));
    const { plan } = audit(forest, { settings, scenario: 'T', strict: false }, pieces);
    const { value } = await makeProgramme({ forest, settings, plan, startYear: 2026, choices: NO_CHOICES });
    return new Set(value.jobs.map(({ standIndex, time }) => `${stands[standIndex].partOf} ${time}`)).size - 20;
  };
  expect(await revisitsOf('')).toBeGreaterThan(12);
  expect(await revisitsOf('negral')).toBeLessThan(4);
});

test('the classic plan regenerates each group on its own rotation', async () => {
  const regulated = (count, more) =>
    Array.from({ length: count }, (_, at) => stand(`${count} ${at}`, 10, 10 * at + 5, more));
  const stands = [...regulated(12), ...regulated(8, { otherSpecies: 'negral' })];
  const { plan } = await solve(
    { stands, yields: SIMPLE_YIELDS },
    { ...estate.settings, coneFloor: 0 },
    { scenario: 'T', aim: { kind: 'classic' } },
  );
  for (const { periods } of plan.outlook.species)
    expect(periods.map(({ cutAreaHa }) => cutAreaHa)).toEqual(Array(10).fill(10));
});

test('a species’ new price rebuilds no catalogue, and changes the plan’s value', async () => {
  const planner = new Planner(solver, estate.forest);
  const stages = [];
  const npvAt = async (timberPrice) => {
    const species = { [PINASTER]: { ...divisible.species[PINASTER], timberPrice } };
    return (
      await planner.solve({ ...divisible, species }, best('npv'), { onProgress: ({ stage }) => stages.push(stage) })
    ).objective;
  };
  expect(await npvAt(22)).toBeLessThan(0.9 * (await npvAt(44)));
  expect(stages.filter((stage) => stage === 'prescriptions')).toHaveLength(1);
});

test('a species that is run down while the total holds is warned of', async () => {
  const rules = [{ rule: 'bound', measure: 'stock', periods: [10], min: 45_000, species: [PINEA] }];
  const { plan } = await solve(estate.forest, { ...divisible, rules }, best('npv'));
  expect(plan.warnings).toMatchObject([{ code: 'speciesRunDown', species: PINASTER }]);
});
