import { beforeEach, expect, test } from 'vitest';
import { fileAt, inProject, valueOf } from '../../../testing/cases';
import { readProject } from '../../files/project/read-project';
import { changeRequest, changeSettings, edit, replaceProject, setAim, step, useProject } from './project-store';

const example = valueOf(readProject(fileAt(inProject('example/example.pinea.json'))));
const undoSteps = () => useProject.temporal.getState().pastStates.length;

beforeEach(() => replaceProject(example));

test('Undo takes back an assumption, and leaves what is being looked at', () => {
  changeSettings({ conePrice: 0.5 });
  setAim({ kind: 'goals', lambda: 1 });
  step('undo');
  expect(useProject.getState()).toMatchObject({ settings: { conePrice: 0.08 }, request: { aim: { lambda: 1 } } });
  step('redo');
  expect(useProject.getState().settings.conePrice).toBe(0.5);
});

test('a faulty change, or one that changes nothing, is not made and costs no step', () => {
  changeSettings({ endValue: 'perpetual', discountRate: 0 });
  changeSettings({ conePrice: example.settings.conePrice });
  expect([useProject.getState().settings, undoSteps()]).toEqual([example.settings, 0]);
});

test('a scenario that an edit or an Undo removes gives way to MX', () => {
  const [timber] = example.growth.schedules;
  changeRequest({ scenario: 'PN' });
  edit({ growth: { ...example.growth, schedules: [{ ...timber, silviculture: 'X' }] } });
  expect(useProject.getState().request.scenario).toBe('MX');
  changeRequest({ scenario: 'X' });
  step('undo');
  expect(useProject.getState().request.scenario).toBe('MX');
});

test('another project starts with no history, and with λ at a stop of the slider', () => {
  changeSettings({ conePrice: 0.5 });
  replaceProject({ ...example, request: { scenario: 'T', aim: { kind: 'goals', lambda: 0.333 } } });
  expect([undoSteps(), useProject.getState().request.aim.lambda]).toEqual([0, 0.33]);
});
