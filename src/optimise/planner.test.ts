import { describe, expect, test } from 'vitest';
import { loadReference } from '../../testing/cases';
import { curve, SIMPLE_YIELDS, stand, yieldTable } from '../../testing/forests';
import { best, expectNear, goals, solve, solver } from '../../testing/solving';
import { CRITERIA, DEFAULT_SETTINGS, GOALS, NORMALISATIONS, SHELTERWOOD_PRESET } from '../forest/settings';
import { TimeUp } from './job';
import { Planner } from './planner';

const reference = await loadReference();
const { forest, settings } = reference;
const divisible = { ...settings, minHarvestArea: 0 };

test('a preview with area divisible comes first, and then plans that only get better', async () => {
  const heard = [];
  const outcome = await solve(forest, settings, goals(0.25), { onProgress: (progress) => heard.push(progress) });
  const [first, ...later] = heard.filter(({ kind }) => kind !== 'stage');
  expect(first.kind).toBe('preview');
  expectNear(first.preview.objective, 0.336807055, 1e-7);
  const scores = later.map((progress) => progress.outcome.objective);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(scores.at(-1)).toBe(outcome.objective);
});

test('what a planner has solved before never changes its answer', async () => {
  // Still enough prescriptions to be decomposed.
  const part = { ...forest, stands: forest.stands.slice(0, 45) };
  const planner = new Planner(solver, part);
  const edits = [
    {},
    { conePrice: 0.2 },
    { coneFloor: 60_000 },
    { minRotation: 70 },
    { coneLevel: 1.2 },
    { shelterwood: SHELTERWOOD_PRESET },
    { shelterwood: SHELTERWOOD_PRESET, endValue: 'perpetual' },
    { endValue: 'perpetual', timberPrice: 30 },
    { normalisation: 'range' },
    { normalisation: 'range', ageClasses: 5 },
    {},
  ];
  for (const edit of edits) {
    const edited = { ...divisible, coneFloor: 50_000, ...edit };
    const outcome = await planner.solve(edited, goals(0.5));
    expect([outcome.status, outcome]).toEqual(['optimal', await solve(part, edited, goals(0.5))]);
  }
});

test('a new price rebuilds no catalogue, and a new weight finds no new ideals', async () => {
  let models = 0;
  const planner = new Planner({ ...solver, newModel: () => (models++, solver.newModel()) }, forest);
  const workFor = async (edit) => {
    const stages = [];
    const onProgress = ({ stage }) => stages.push(stage);
    models = 0;
    await planner.withProblem({ ...settings, ...edit }, goals(0.5), { onProgress }, () => Promise.resolve());
    return { rebuilt: stages.includes('prescriptions'), models };
  };
  const first = await workFor({});
  expect(first.rebuilt).toBe(true);
  const priced = await workFor({ conePrice: 0.2 });
  expect(priced.rebuilt).toBe(false);
  expect(priced.models).toBeGreaterThan(0);
  expect(priced.models).toBeLessThan(first.models);
  await workFor({ normalisation: 'range' });
  const weights = { ...settings.weights, cones: 3 };
  expect(await workFor({ normalisation: 'range', weights, gap: 0.01 })).toEqual({ rebuilt: false, models: 0 });
});

describe('when time runs out', () => {
  const stoppedAfter = (wanted) => {
    let due = false;
    const onProgress = (progress) => (due ||= wanted(progress));
    const pause = () => (due ? Promise.reject(new TimeUp()) : Promise.resolve());
    return solve(forest, { ...settings, allocation: 'whole-stand' }, goals(0.5), { onProgress, pause });
  };

  test('a preview is never given as the plan', async () => {
    expect(await stoppedAfter(({ kind }) => kind === 'preview')).toEqual({ status: 'timeout' });
  });

  test('the best plan so far is given, with its true gap', async () => {
    const { status, plan, objective, bound } = await stoppedAfter(({ kind }) => kind === 'fallback');
    expect([status, plan.pieces.length]).toEqual(['feasible', 100]);
    expect(objective - bound).toBeGreaterThan(0.001 * objective);
  });
});

test('a solver that lies gives a failure, never a plan', async () => {
  const heedless = () => {
    const model = solver.newModel();
    const addRows = model.addRows.bind(model);
    model.addRows = (rows) => addRows(rows.map((row) => (row.max === Infinity ? { ...row, min: -Infinity } : row)));
    return model;
  };
  const outcome = await new Planner({ ...solver, newModel: heedless }, forest).solve(divisible, best('npv'));
  expect(outcome).toEqual({ status: 'failed', detail: expect.stringContaining('cone floor') });
});

test('every model is disposed of, also when a solve is abandoned', async () => {
  const live = new Set();
  const counted = () => {
    const model = solver.newModel();
    const dispose = model.dispose.bind(model);
    model.dispose = () => live.delete(model) && dispose();
    live.add(model);
    return model;
  };
  for (const steps of [3, 20, 45, Infinity]) {
    let left = steps;
    const pause = () => (left-- > 0 ? Promise.resolve() : Promise.reject(new TimeUp()));
    await new Planner({ ...solver, newModel: counted }, forest).solve(settings, goals(0), { pause });
    expect(live.size).toBe(0);
  }
});

describe('goals', () => {
  test('a target that is beaten is no deviation', async () => {
    const weights = { npv: 1, timber: 1, cones: 0, flow: 0, regulation: 0, inventory: 0 };
    const { objective, plan } = await solve(
      forest,
      { ...divisible, weights, targets: { npv: 1e6, timber: 250_000 } },
      goals(0.5),
    );
    expect(objective).toBe(0);
    expectNear(plan.outlook.totals.npv, 1_502_613.88, 1e-6, 'ties go to NPV');
  });

  test('`range` scales by the spread of the pay-off matrix, and `none` by 1', async () => {
    const columns = await Promise.all(CRITERIA.map((criterion) => solve(forest, divisible, best(criterion))));
    const { goalScales } = await solve(forest, { ...settings, normalisation: 'range' }, goals(0.5));
    for (const goal of GOALS) {
      const values = columns.map(({ plan }) => plan.outlook.totals[goal]);
      expectNear(goalScales.scales[goal], Math.max(...values) - Math.min(...values), 1e-6, goal);
    }
    expect(
      Object.values((await solve(forest, { ...settings, normalisation: 'none' }, goals(0.5))).goalScales.scales),
    ).toEqual([1, 1, 1, 1, 1, 1]);
  });

  test('all weights zero is refused, but one criterion can still be solved', async () => {
    const unweighted = { ...settings, weights: Object.fromEntries(GOALS.map((goal) => [goal, 0])) };
    expect(await solve(forest, unweighted, goals(0.5))).toMatchObject({
      status: 'refused',
      faults: [{ code: 'noGoals' }],
    });
    expect((await solve(forest, unweighted, best('npv'))).status).toBe('optimal');
  });
});

test('locks are kept', async () => {
  const locks = { silviculture: 'T', cutIn: [7], noCutIn: [1] };
  const { plan } = await solve(
    { ...forest, stands: forest.stands.with(9, { ...forest.stands[9], locks }) },
    settings,
    goals(0.5),
  );
  expect(plan.pieces.filter((piece) => piece.stand === 9)).toMatchObject([{ silviculture: 'T', cuts: [7] }]);
});

describe('awkward forests give a sound plan', () => {
  const of = (...stands) => ({
    stands: stands.map(([areaHa, age, more], index) => stand(`s${index}`, areaHa, age, more)),
    yields: SIMPLE_YIELDS,
  });
  const mixedAges = of([12, 30], [9, 70], [20, 95], [7, 110]);
  const AWKWARD = [
    ['one stand', of([10, 60])],
    ['all young', of([10, 0], [8, 2], [14, 5])],
    ['all bare', of([10, 0], [8, 0])],
    ['all over-mature', of([10, 180], [8, 260], [14, 400])],
    ['every stand under 3 ha', of([1, 30], [2.5, 70], [0.01, 95], [2.99, 110])],
    ['areas a million times apart', of([0.01, 90], [50_000, 70], [4, 20])],
    ['nothing harvestable', of([10, 90, { harvestable: false }], [5, 200, { harvestable: false }])],
    ['no cones', { ...mixedAges, yields: yieldTable({ a: { T: curve([0, 0], [150, 280]) } }) }],
    ['no yield at all', { ...mixedAges, yields: yieldTable({ a: { T: curve([0, 0]) } }) }],
    ['negative NPV', mixedAges, { timberPrice: -5, thinningPrice: -5, conePrice: 0 }],
    ['one period and one age class', mixedAges, { periods: 1, ageClasses: 1 }],
  ];

  async function expectPlans(awkward, changes, statuses, options) {
    const requests = [...[0, 0.5, 1].map((lambda) => goals(lambda)), ...CRITERIA.map((criterion) => best(criterion))];
    for (const [index, request] of requests.entries()) {
      for (const normalisation of index < 3 ? NORMALISATIONS : ['target']) {
        const outcome = await solve(awkward, { ...DEFAULT_SETTINGS, ...changes, normalisation }, request, options);
        expect(statuses, JSON.stringify([request, normalisation, outcome.detail])).toContain(outcome.status);
        expect(
          [outcome.objective, outcome.bound, ...Object.values(outcome.plan.outlook.totals)].every(Number.isFinite),
        ).toBe(true);
      }
    }
  }

  test.each(AWKWARD)('%s', (_, awkward, changes) =>
    expectPlans(awkward, { ...changes, gap: 0.3 }, ['optimal', 'feasible'], { stop: 'stall' }),
  );
  test.each(AWKWARD)('%s, proven', { tags: 'slow' }, (_, awkward, changes) =>
    expectPlans(awkward, changes, ['optimal']),
  );
});
