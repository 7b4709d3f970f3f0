import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { fileAt, inProject, loadReference, valueOf } from '../../../testing/cases';
import { until } from '../../../testing/page-state';
import { readProject } from '../../files/project/read-project';
import { emptyRegister } from '../../project/register';
import { newProject } from '../../project/project';

const { changeRequest, changeSettings, edit, replaceProject, setAim } = await import('./project-store');
const { finalPlan, useResults } = await import('./results');
const { cancel, keepSearching, startSolving } = await import('./solving');
const { foreground } = await import('./foreground');

const { source, settings } = await loadReference();
const register = { ...emptyRegister(source.growth), ...source };
const settled = async () => finalPlan(await until(useResults, finalPlan));

startSolving();
beforeEach(() => {
  replaceProject(newProject('Reference', register, { ...settings, minHarvestArea: 0 }));
  return cancel;
});

test('a plan is out of date from the moment of an edit, and only the last of several edits is answered', async () => {
  const before = await settled();
  changeSettings({ conePrice: 0.2 });
  expect([finalPlan(useResults.getState()), useResults.getState().shown]).toEqual([null, before]);
  changeSettings({ conePrice: 0.4 });
  const { inputs, solved } = await settled();
  const { years } = solved.plan.outlook;
  expect([inputs.settings.conePrice, years[0].coneIncome / years[0].conesKg]).toEqual([0.4, expect.closeTo(0.4, 9)]);
});

test('a request that was answered before is answered at once, without a solve', async () => {
  const first = await settled();
  changeRequest({ scenario: 'PN' });
  await settled();
  const run = vi.spyOn(foreground, 'run');
  onTestFinished(() => run.mockRestore());
  changeRequest({ scenario: 'MX' });
  expect(finalPlan(useResults.getState()).solved.plan).toBe(first.solved.plan);
  expect(run).not.toHaveBeenCalled();
});

test('“no plan” holds for every λ, and never lets an older plan be exported', async () => {
  await settled();
  changeSettings({ coneFloor: 900_000 });
  const { noPlan } = await until(useResults, (results) => results.noPlan && !results.working);
  setAim({ kind: 'goals', lambda: 0.9 });
  expect(useResults.getState()).toMatchObject({ working: null, noPlan });
  expect([noPlan.status, finalPlan(useResults.getState())]).toEqual(['infeasible', null]);
});

test('Cancel makes the plan in hand the answer', async () => {
  changeSettings({ allocation: 'whole-stand', gap: 0, timeLimit: 3600 });
  const { shown } = await until(useResults, (results) => results.shown?.kind === 'interim');
  cancel();
  expect(finalPlan(useResults.getState()).solved).toBe(shown.solved);
});

test('a stalled plan is the answer; a further search starts from it, and what that finds is kept', async () => {
  changeSettings({ allocation: 'whole-stand', gap: 0, timeLimit: 3600 });
  const stalled = await settled();
  keepSearching();
  expect([stalled.solved.status, finalPlan(useResults.getState())]).toEqual(['feasible', null]);
  const { shown } = await until(
    useResults,
    (results) => results.shown.kind === 'interim' && results.shown.solved !== stalled.solved,
  );
  cancel();
  changeRequest({ scenario: 'T' });
  changeRequest({ scenario: 'MX' });
  expect(shown.solved.objective).toBeLessThanOrEqual(stalled.solved.objective);
  expect(finalPlan(useResults.getState()).solved.objective).toBeCloseTo(shown.solved.objective, 9);
});

test('a change of polygons makes the plan stale under a neighbours rule, and only then', async () => {
  const { shapes } = valueOf(readProject(fileAt(inProject('example/example.pinea.json'))));
  const free = await settled();
  edit({ shapes });
  expect(finalPlan(useResults.getState())).toBe(free);
  changeSettings({ rules: [{ rule: 'neighbours', maxOpeningHa: 0 }] });
  const apart = await settled();
  edit({ shapes: new Map([...shapes].slice(0, 1)) });
  expect(finalPlan(useResults.getState())).toBeNull();
  const { objective, plan } = (await settled()).solved;
  expect(apart.solved.objective).toBeGreaterThan(1.002 * objective);
  expect(plan.warnings).toMatchObject([{ code: 'standsUnmapped' }]);
});

test('once the frontier is explored, any λ has its plan without a solve', async () => {
  await until(useResults, ({ findings }) => findings.explored.has('MX'));
  setAim({ kind: 'goals', lambda: 0.37 });
  expect(finalPlan(useResults.getState()).solved.status).toBe('optimal');
});
