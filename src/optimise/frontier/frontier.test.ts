import { expect, test } from 'vitest';
import { loadReference } from '../../../testing/cases';
import { goals, solve, solver } from '../../../testing/solving';
import { achievementOf } from '../../plan/achievement';
import { changeStops, extended, lambdaAt, openStops, planAt, STOPS } from './frontier';
import { gapOf } from '../outcome';
import { Planner } from '../planner';

const { forest, settings } = await loadReference();
const planner = new Planner(solver, forest);
const found = new Set();
let frontier;
for (let stop = 50; stop !== undefined; stop = openStops(frontier).at(0)) {
  const answer = await planner.probe(settings, goals(lambdaAt(stop)), frontier && planAt(frontier, stop).objective);
  found.add(answer.plan);
  frontier = extended(frontier, settings.gap, stop, answer);
}
const shown = STOPS.map((stop) => planAt(frontier, stop));

test('every stop has a plan that was really solved, proven within the gap, from far fewer solves than stops', () => {
  expect(shown.every(({ plan }) => found.has(plan))).toBe(true);
  expect(Math.max(...shown.map(gapOf))).toBeLessThanOrEqual(settings.gap);
  expect(frontier.bounds.size).toBeLessThan(50);
});

test('the bound between solved stops never passes a plan solved there', async () => {
  for (const stop of STOPS.filter((one) => one % 7 === 3)) {
    const { objective } = await solve(forest, settings, goals(lambdaAt(stop)));
    expect(shown[stop].bound).toBeLessThanOrEqual(objective);
  }
});

test('along the slider the sum never rises and the worst never falls, so no plan is beaten in both', () => {
  const achievements = shown.map(({ plan, goalScales }) => achievementOf(plan.outlook.totals, goalScales));
  const [sums, worsts] = ['sum', 'worst'].map((term) => achievements.map((one) => one[term]));
  expect(sums).toEqual(sums.toSorted((a, b) => b - a));
  expect(worsts).toEqual(worsts.toSorted((a, b) => a - b));
});

test('the marks are where the plan changes', () => {
  const changes = STOPS.filter((stop) => stop > 0 && shown[stop].plan !== shown[stop - 1].plan);
  expect(changes.length).toBeGreaterThan(3);
  expect(changeStops(frontier)).toEqual(changes);
});
