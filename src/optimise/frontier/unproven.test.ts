import { expect, test } from 'vitest';
import { fillSlider } from '../../../bench/fill-slider';
import { seededForest } from '../../../bench/seeded-forest';
import { goals, solve, solver } from '../../../testing/solving';
import { Planner } from '../planner';
import { extended, lambdaAt, needsNoSolve, planAt, startsAt, STOPS } from './frontier';

const seeded = seededForest(12, 4);
const settings = { ...seeded.settings, coneFloor: 0, allocation: 'whole-stand' };
const { frontier, probes } = await fillSlider(new Planner(solver, seeded.forest), settings);
const unsolved = STOPS.find((stop) => stop > 30 && !frontier.bounds.has(stop));
const alone = await solve(seeded.forest, settings, goals(lambdaAt(unsolved)), { stop: 'stall' });

test('where no gap closes, a few probes finish the frontier', () => {
  expect(STOPS.filter((stop) => planAt(frontier, stop).status === 'optimal')).toEqual([]);
  expect(probes).toBeLessThanOrEqual(12);
  expect(STOPS.every((stop) => needsNoSolve(frontier, stop))).toBe(true);
});

test('a stop that was not solved has a plan about as good as its own solve gives, and a true bound', () => {
  const { objective, bound } = planAt(frontier, unsolved);
  expect(objective).toBeLessThan(1.01 * alone.objective);
  expect(bound).toBeLessThanOrEqual(alone.objective);
});

test('until the frontier is finished, a stop without a proof needs a solve', () => {
  expect(needsNoSolve(extended(undefined, settings.gap, unsolved, alone), unsolved + 1)).toBe(false);
});

test('the starts for a stop begin with the plan shown there', () => {
  const starts = startsAt(frontier, unsolved);
  expect(starts[0]).toBe(planAt(frontier, unsolved).plan.pieces);
  expect(new Set(starts).size).toBe(3);
});
