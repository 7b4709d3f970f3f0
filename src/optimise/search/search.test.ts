import { describe, expect, test } from 'vitest';
import { seededForest } from '../../../bench/seeded-forest';
import { smallHoldings } from '../../../bench/small-holdings';
import { loadCase } from '../../../testing/cases';
import { best, goals, solve, solver } from '../../../testing/solving';
import { totalAreaHa } from '../../forest/forest';
import { achievementOf, scoreAt } from '../../plan/achievement';
import { TimeUp } from '../job';
import { Planner } from '../planner';

const stall = { stop: 'stall' };
const parcels = seededForest(14, 3, [1, 8]);
const whole = { ...parcels.settings, coneFloor: 0, allocation: 'whole-stand' };
const stalled = await solve(parcels.forest, whole, goals(0.5), stall);

/** Options under which time runs out as soon as there is a plan. */
function timeUpAfterPlan() {
  let planned = false;
  return {
    onProgress: ({ kind }) => (planned ||= kind === 'fallback'),
    pause: () => (planned ? Promise.reject(new TimeUp()) : Promise.resolve()),
  };
}

describe('at a stall', () => {
  const rows = smallHoldings().filter(({ name, lambda }) => name.startsWith('30-') && lambda === 0.5);
  test.each(rows)('$name, $allocation, is within 1 % of the best known', async (row) => {
    const { forest, settings } = await loadCase(row.folder);
    const outcome = await solve(forest, { ...settings, allocation: row.allocation }, goals(row.lambda), stall);
    expect(outcome.objective).toBeLessThan(1.01 * row.best);
    expect(outcome.bound).toBeLessThanOrEqual(Math.min(row.best, outcome.objective));
  });

  test('the plan is not called optimal, and is the same every time', async () => {
    expect(stalled.status).toBe('feasible');
    expect(await solve(parcels.forest, whole, goals(0.5), stall)).toEqual(stalled);
  });

  test('a forest of two stands is proven all the same', async () => {
    const { forest, settings } = seededForest(2, 1, [2, 3]);
    expect((await solve(forest, { ...settings, coneFloor: 0 }, goals(0.5), stall)).status).toBe('optimal');
  });

  test('splitting stands gives no worse a plan than keeping them whole', async () => {
    const split = await solve(parcels.forest, { ...whole, allocation: 'split' }, goals(0.5), stall);
    expect(split.objective).toBeLessThanOrEqual(stalled.objective);
  });

  test('whole stands meet a cone floor and a tight flow rule', async () => {
    const { forest, settings } = seededForest(30, 13);
    const rules = [{ rule: 'flow', measure: 'volume', tolerance: 0.1, relativeTo: 'previous' }];
    const changes = { allocation: 'whole-stand', coneFloor: 0.7 * settings.coneFloor, rules };
    const { status, objective, bound } = await solve(forest, { ...settings, ...changes }, best('npv'), stall);
    expect(status).toBe('feasible');
    expect(objective).toBeGreaterThan(0.9 * bound);
  });

  test('having no plan is not an answer: the search goes on until it knows that there is none', async () => {
    const { forest, settings } = seededForest(4, 1);
    const halfHa = 0.5 * Math.min(...forest.stands.map(({ areaHa }) => areaHa));
    const rules = [{ rule: 'bound', measure: 'cutArea', periods: [7], min: 0.9 * halfHa, max: halfHa }];
    const ask = (changes) =>
      new Planner(solver, forest).probe({ ...settings, coneFloor: 0, rules, ...changes }, goals(0.5), undefined);
    expect((await ask({ minHarvestArea: 0 })).status).toBe('optimal');
    expect((await ask({ allocation: 'whole-stand' })).status).toBe('infeasible');
  });
});

describe('a plan to start from', () => {
  const { pieces } = stalled.plan;
  const firstPlan = (settings, starts) => solve(parcels.forest, settings, goals(0.5), { starts, ...timeUpAfterPlan() });

  test.each(['whole-stand', 'one-silviculture', 'split'])('is never lost under %s', async (allocation) => {
    const { objective } = await firstPlan({ ...whole, allocation }, [pieces]);
    expect(objective).toBeLessThanOrEqual(stalled.objective + 1e-12);
  });

  test('is ignored if it does not fit the forest', async () => {
    const changed = (change) => pieces.with(0, { ...pieces[0], ...change });
    const unfit = [
      [],
      pieces.slice(1),
      [...pieces, pieces[0]],
      ...[{ stand: 99 }, { silviculture: '?' }, { cuts: [1, 2] }, { areaHa: NaN }].map(changed),
    ];
    expect(await firstPlan(whole, unfit)).toEqual(await firstPlan(whole, []));
  });

  test('is ignored if it breaks a rule or the allocation', async () => {
    const [period] = pieces.find(({ cuts }) => cuts.length > 0).cuts;
    const barred = { ...whole, rules: [{ rule: 'bound', measure: 'cutArea', periods: [period], max: 0 }] };
    expect(await firstPlan(barred, [pieces])).toEqual(await firstPlan(barred, []));

    const divisible = await solve(parcels.forest, { ...whole, allocation: 'split', minHarvestArea: 0 }, goals(0.5));
    expect(await firstPlan(whole, [divisible.plan.pieces])).toEqual(await firstPlan(whole, []));
  });
});

test('an keptPlan plan stays the answer while it is within the gap, and the inputs are what they were', async () => {
  const { forest, settings } = seededForest(100, 1);
  const planner = new Planner(solver, forest);
  const [own, other] = [await planner.solve(settings, goals(0.5)), await planner.solve(settings, goals(0.501))];
  const objective = scoreAt(achievementOf(other.plan.outlook.totals, own.goalScales), 0.5);
  const keptPlan = { pieces: other.plan.pieces, npv: other.plan.outlook.totals.npv, objective };
  const piecesWith = async (changes, plan = keptPlan) =>
    (await planner.solve({ ...settings, ...changes }, goals(0.5), { keptPlan: plan })).plan.pieces;
  expect(own.plan.pieces).not.toEqual(keptPlan.pieces);
  expect(await piecesWith({ gap: 0.005 })).toBe(keptPlan.pieces);
  expect(await piecesWith({ gap: 0.005, timberPrice: 15.1 })).not.toBe(keptPlan.pieces);
  expect(await piecesWith({}, { ...keptPlan, pieces: keptPlan.pieces.slice(1) })).toEqual(own.plan.pieces);
});

test('a probe that runs out of time keeps its plan', async () => {
  let steps = 0;
  const planner = new Planner(solver, parcels.forest);
  const pause = () => (++steps > 60 ? Promise.reject(new TimeUp()) : Promise.resolve());
  const { status, plan } = await planner.probe(whole, goals(0.5), undefined, { pause, starts: [stalled.plan.pieces] });
  expect([status, steps]).toEqual(['feasible', 61]);
  expect(totalAreaHa(plan.pieces)).toBeCloseTo(totalAreaHa(parcels.forest.stands));
});
