import { createStore, promisifyRequest } from 'idb-keyval';

/** What the list of projects shows, and the count by which a tab knows that another has saved since. */
export interface Entry {
  readonly id: string;
  readonly name: string;
  readonly standCount: number;
  readonly savedAt: number;
  readonly revision: number;
}

type Fields = Readonly<Record<string, unknown>>;

/**
 * A project is stored as its file's top-level fields, each under the key ['field', id, name], beside its Entry under
 * ['entry', id]. Moving the slider then writes a few bytes, not the polygons and the yield table.
 */
const withStore = createStore('pinea-planner', 'projects');
const under = (...prefix: string[]) => IDBKeyRange.bound(prefix, [...prefix, []]);
const entryOf = (store: IDBObjectStore, id: string) =>
  promisifyRequest(store.get(['entry', id]) as IDBRequest<Entry | undefined>);

export async function listProjects(): Promise<Entry[]> {
  const entries = await withStore('readonly', (store) =>
    promisifyRequest(store.getAll(under('entry')) as IDBRequest<Entry[]>),
  );
  return entries.sort((a, b) => b.savedAt - a.savedAt);
}

export function loadFields(id: string): Promise<{ entry: Entry; fields: Fields } | undefined> {
  return withStore('readonly', async (store) => {
    const [entry, keys, values] = await Promise.all([
      entryOf(store, id),
      promisifyRequest(store.getAllKeys(under('field', id))),
      promisifyRequest<unknown[]>(store.getAll(under('field', id))),
    ]);
    return (
      entry && { entry, fields: Object.fromEntries(keys.map((key, index) => [(key as string[])[2], values[index]])) }
    );
  });
}

/** All or nothing, and only if the stored revision is the one before `entry`'s. Returns whether it was. */
export function saveFields(entry: Entry, changed: Fields): Promise<boolean> {
  return withStore('readwrite', async (store) => {
    const stored = await entryOf(store, entry.id);
    if ((stored?.revision ?? 0) !== entry.revision - 1) return false;
    try {
      for (const [name, value] of Object.entries(changed)) store.put(value, ['field', entry.id, name]);
      store.put(entry, ['entry', entry.id]);
    } catch (error) {
      store.transaction.abort();
      throw error;
    }
    // Asked for now, the commit goes through even if the tab is closed in the next moment.
    store.transaction.commit();
    await promisifyRequest(store.transaction);
    return true;
  });
}

export function deleteFields(id: string): Promise<unknown> {
  return withStore('readwrite', (store) => {
    store.delete(['entry', id]);
    store.delete(under('field', id));
    return promisifyRequest(store.transaction);
  });
}
