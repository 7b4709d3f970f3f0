import { expect, onTestFinished, test, vi } from 'vitest';
import { inProject, jsonAt } from '../../../testing/cases';
import { until } from '../../../testing/page-state';
import { VERSION } from '../../project/migrations';
import { flush, startAutosave, useSaving } from './autosave';
import { useNotices } from './notices';
import { changeSettings, useProject } from './project-store';
import { openExample, openStored } from './projects';
import { listProjects, loadFields, saveFields } from './storage';

const topics = () => useNotices.getState().map(({ topic }) => topic);
const store = (id, fields) => saveFields({ id, name: id, standCount: 3, savedAt: 0, revision: 1 }, fields);

async function editedExample() {
  await openExample();
  changeSettings({ conePrice: 0.3 });
  await flush();
  return useSaving.getState().id;
}

startAutosave();

test('the example is stored from its first change on, and a refusal to keep it is known', async () => {
  await openExample();
  await flush();
  expect(await listProjects()).toEqual([]);
  const { fields } = await loadFields(await editedExample());
  expect(fields.settings.conePrice).toBe(0.3);
  expect(await until(useSaving, ({ lasting }) => lasting !== undefined)).toMatchObject({
    status: 'saved',
    lasting: false,
  });
});

test('when another tab has saved meanwhile, both versions are kept', async () => {
  const id = await editedExample();
  const { entry } = await loadFields(id);
  await saveFields({ ...entry, revision: entry.revision + 1 }, { startYear: 2040 });
  changeSettings({ conePrice: 0.4 });
  await flush();
  const [theirs, ours] = [await loadFields(id), await loadFields(useSaving.getState().id)];
  expect([theirs, ours].map(({ fields }) => fields.settings.conePrice)).toEqual([0.3, 0.4]);
  expect([theirs.fields.startYear, topics()]).toEqual([2040, ['conflict']]);
});

test('a project in an older format is stored again whole, in today’s', async () => {
  await store('old', jsonAt(inProject('fixtures/project-v1.pinea.json')));
  await openStored('old');
  await flush();
  const { fields } = await loadFields('old');
  expect([fields.version, fields.leftOut, fields.pins.length]).toEqual([VERSION, [], 2]);
});

test('a damaged project stays as it is stored, and the open one stays open', async () => {
  const damaged = { ...jsonAt(inProject('fixtures/project-v1.pinea.json')), stands: 'none' };
  await store('damaged', damaged);
  const before = useProject.getState();
  expect(await openStored('damaged')).toBe(false);
  expect(useProject.getState()).toBe(before);
  expect([(await loadFields('damaged')).fields, topics()]).toEqual([damaged, ['open']]);
});

test('a full store is reported, and the next save makes up for it', async () => {
  const id = await editedExample();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  onTestFinished(() => put.mockRestore());
  changeSettings({ timberPrice: 20 });
  await until(useSaving, ({ status }) => status === 'unsaved');
  expect(topics()).toEqual(['storage']);
  await flush();
  expect([(await loadFields(id)).fields.settings.timberPrice, useSaving.getState().status, topics()]).toEqual([
    20,
    'saved',
    [],
  ]);
});
