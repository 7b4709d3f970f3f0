import { expect } from 'vitest';
import { loadSolver } from '../src/optimise/highs';
import { Planner } from '../src/optimise/planner';

export const solver = await loadSolver();

export const goals = (lambda, scenario = 'MX') => ({ scenario, aim: { kind: 'goals', lambda } });
export const best = (criterion, scenario = 'MX', strict = false) => ({
  scenario,
  aim: { kind: 'criterion', criterion, strict },
});

export const solve = (forest, settings, request, options) =>
  new Planner(solver, forest).solve(settings, request, options);

/** Like `solve`, without spending time on why there is no plan. */
export async function solveBare(forest, settings, request, options = {}) {
  const enough = new Error('no plan');
  const onProgress = ({ stage }) => {
    if (stage === 'diagnosis') throw enough;
  };
  return solve(forest, settings, request, { ...options, onProgress }).catch((error) => {
    if (error === enough) return { status: 'infeasible' };
    throw error;
  });
}

/** Relative to the expected value, or to 1 where that is smaller. */
export function expectNear(actual, expected, tolerance, label = '') {
  const error = Math.abs(actual - expected) / Math.max(Math.abs(expected), 1);
  expect(error, `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}
