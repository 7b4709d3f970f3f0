import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { loadReference } from '../../testing/cases';
import { best, goals, solver } from '../../testing/solving';
import { solverOn } from './highs';
import { Planner } from './planner';

const { forest, settings } = await loadReference();
const MIP = { relativeGap: 0, absoluteGap: 0, seconds: 60, maxNodes: Infinity, target: -9, onImprove() {} };

/** Minimise −x − y with 2x + 2y between `least` and 3. */
function smallModel(from, least = 0) {
  const model = from.newModel();
  model.addRows([{ min: least, max: 3, indices: [], values: [] }]);
  model.addColumns([0, 1].map(() => ({ cost: -1, min: 0, max: 1, indices: [0], values: [2] })));
  return model;
}

/** The real HiGHS, with `tamper` applied to each of its models. */
const tampered = (tamper, onLoad) =>
  solverOn(async () => {
    const highs = await loadHighs();
    onLoad?.();
    const createModel = () => {
      const model = highs.createModel();
      tamper(model, highs);
      return model;
    };
    return { constants: highs.constants, createModel };
  });

test('a MIP without integer columns has its optimum as its bound', () => {
  expect(smallModel(solver).solveMip(MIP).bound).toBe(-1.5);
  expect(smallModel(solver, 5).solveMip(MIP)).toEqual({ values: undefined, bound: Infinity });
});

test('“infeasible” is believed only without presolve', async () => {
  const badPresolve = await tampered((model, { constants }) => {
    const run = model.run.bind(model);
    model.run = (callbacks) =>
      model.options.get('presolve') === 'off' ? run(callbacks) : { modelStatus: constants.modelStatus.infeasible };
  });
  const bounds = [0, 2.5].map((least) => {
    const model = smallModel(badPresolve, least);
    model.makeInteger([0, 1]);
    return model.solveMip(MIP).bound;
  });
  expect(bounds).toEqual([-1, Infinity]);
});

test('an error of the caller’s own passes through HiGHS as it is', () => {
  const model = smallModel(solver);
  model.makeInteger([0, 1]);
  const onImprove = () => {
    throw new RangeError('mine');
  };
  expect(() => model.solveMip({ ...MIP, onImprove })).toThrow(RangeError);
});

test('an abort keeps the audited plan in hand, and the next request gets a new HiGHS', async () => {
  let [aborted, loads] = [false, 0];
  const abortable = await tampered(
    (model) => {
      for (const name of ['run', 'getModelStatus', 'addCols', 'dispose']) {
        const real = model[name].bind(model);
        model[name] = (...given) => {
          if (aborted) throw new WebAssembly.RuntimeError('Aborted()');
          return real(...given);
        };
      }
    },
    () => ([aborted, loads] = [false, loads + 1]),
  );
  const planner = new Planner(abortable, forest);
  const abortAt = (wanted) => ({ onProgress: ({ kind }) => (aborted ||= kind === wanted) });
  const wholeStands = { ...settings, allocation: 'whole-stand', gap: 0 };

  const kept = await planner.solve(wholeStands, goals(0.5), abortAt('fallback'));
  expect([aborted, kept.status, kept.plan.pieces.length]).toEqual([true, 'feasible', 100]);
  expect(await planner.solve(wholeStands, goals(0.5), abortAt('stage'))).toEqual({
    status: 'failed',
    detail: expect.stringContaining('Aborted'),
  });
  expect((await planner.solve(settings, best('npv'))).status).toBe('optimal');
  expect(loads).toBe(3);
});
