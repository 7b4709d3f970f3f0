import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { countWhole } from '../../forest/parts';
import type { Voice } from '../../messages/language';
import type { Project } from '../../project/project';
import { recordOf, writeProject } from '../../project/project-file';
import { download, fileNameOf } from './download';
import { currentVoice } from './language';
import { dismiss, notify } from './notices';
import { remember } from './preferences';
import { edit, replaceProject, useProject } from './project-store';
import { saveFields } from './storage';
import { storageTexts } from './text';

/** Dragging the slider, or editing a forest that is slow to store, saves when it rests. Anything else saves at once. */
const REST_MS = 250;
const SLOW_TO_STORE_STANDS = 2000;

interface Saving {
  readonly id: string;
  /** `untouched` is the example before its first change, which is not worth a place in the list. */
  readonly status: 'untouched' | 'saving' | 'saved' | 'unsaved';
  /** Whether the browser has promised not to clear its storage unasked. Undefined until it has answered. */
  readonly lasting?: boolean;
  /** From any change to an adopted programme until the next project file. */
  readonly needsFile?: boolean;
}

export const useSaving = create<Saving>(() => ({ id: '', status: 'untouched' }));

let stored: { revision: number; project?: Project; fields: Readonly<Record<string, unknown>> } = {
  revision: 0,
  fields: {},
};
let queue = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;
let opening = false;
let releaseLock: () => void = () => undefined;

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;

export function saveToFile(): void {
  const project = useProject.getState();
  download(`${fileNameOf(project.name)}.pinea.json`, writeProject(project));
  useSaving.setState({ needsFile: false });
}

/** Holds a shared lock on the project while it is open, and says so if another tab holds one too. */
async function announce(id: string): Promise<void> {
  releaseLock();
  dismiss('other-tab');
  if (!('locks' in navigator)) return;
  const name = `pinea-project-${id}`;
  const released = new Promise<void>((resolve) => (releaseLock = resolve));
  const { held = [] } = await navigator.locks.query();
  if (held.some((lock) => lock.name === name))
    notify({ topic: 'other-tab', tone: 'info', text: (voice) => storageTexts(voice).openElsewhere });
  await navigator.locks.request(name, { mode: 'shared' }, () => released);
}

function become(id: string, status: Saving['status']): void {
  if (id !== useSaving.getState().id) announce(id).catch(() => undefined);
  useSaving.setState({ id, status });
}

/** Another tab has saved or deleted this project. Its version stays as it is, and this one goes on under a new name. */
function continueAsCopy(): void {
  const name = storageTexts(currentVoice()).copyName(useProject.getState().name);
  stored = { revision: 0, fields: {} };
  become(newId(), 'saving');
  notify({ topic: 'conflict', tone: 'warning', text: (voice) => storageTexts(voice).savedAsCopy(name) });
  edit({ name });
}

let askedToKeep = false;

/** Without its promise, a browser that is short of space, or has not seen the page for a while, may clear the projects. */
function askToKeep(): void {
  if (askedToKeep) return;
  askedToKeep = true;
  // Firefox puts the question to the user, and may never answer.
  const ask = async () => {
    const lasting = await navigator.storage.persisted();
    useSaving.setState({ lasting });
    if (!lasting) useSaving.setState({ lasting: await navigator.storage.persist() });
  };
  ask().catch(() => useSaving.setState({ lasting: false }));
}

async function save(): Promise<void> {
  const { id, status } = useSaving.getState();
  const project = useProject.getState();
  if (status === 'untouched' || shallow(project, stored.project)) return;
  const fields = recordOf(project);
  const pinsAsStored = (['pins', 'stands', 'yields'] as const).every(
    (part) => project[part] === stored.project?.[part],
  );
  const changed = Object.entries(fields).filter(([name, value]) =>
    name === 'pins' ? !pinsAsStored : value !== stored.fields[name] || !(name in stored.fields),
  );
  const revision = stored.revision + 1;
  try {
    const entry = { id, revision, name: project.name, standCount: countWhole(project.stands), savedAt: Date.now() };
    if (!(await saveFields(entry, Object.fromEntries(changed)))) {
      continueAsCopy();
      return;
    }
    stored = { revision, project, fields };
    askToKeep();
    remember('project', id);
    dismiss('storage');
    if (shallow(useProject.getState(), project)) useSaving.setState({ status: 'saved' });
  } catch (error) {
    const cause = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    const action = { label: (voice: Voice) => storageTexts(voice).saveToFile, run: saveToFile };
    useSaving.setState({ status: 'unsaved' });
    notify({ topic: 'storage', tone: 'error', text: (voice) => storageTexts(voice)[cause], action });
  }
}

/** Resolves when every change has been stored, or has failed to be. */
export async function flush(): Promise<void> {
  clearTimeout(timer);
  queue = queue.then(save);
  // A conflict queues one more save, under the new name.
  for (let awaited; awaited !== queue;) await (awaited = queue);
}

/**
 * Makes a project the open one. `revision` is 0 for one that is not stored yet. One that is stored in an older format
 * starts as `saving`: it is written again whole, since saving only what changed would leave it half in each format.
 */
export function adopt(project: Project, id: string, revision: number, status: Saving['status']): void {
  become(id, status);
  useSaving.setState({ needsFile: false });
  if (status === 'saved') askToKeep();
  opening = true;
  replaceProject(project);
  opening = false;
  const opened = useProject.getState();
  stored = status === 'saved' ? { revision, project: opened, fields: recordOf(opened) } : { revision, fields: {} };
  remember('project', id);
  void flush();
}

/** A name that the user has not chosen is no reason to store the example. */
export function renameUntouched(name: string): void {
  if (useSaving.getState().status !== 'untouched') return;
  opening = true;
  edit({ name });
  opening = false;
}

export function startAutosave(): void {
  useProject.subscribe((project, before) => {
    if (opening || shallow(project, before)) return;
    if (useSaving.getState().status !== 'unsaved') useSaving.setState({ status: 'saving' });
    clearTimeout(timer);
    const onlyLooking = shallow({ ...project, request: null }, { ...before, request: null });
    if (onlyLooking || project.stands.length > SLOW_TO_STORE_STANDS) timer = setTimeout(() => void flush(), REST_MS);
    else void flush();
  });
  document.addEventListener('visibilitychange', () => void flush());
  addEventListener('beforeunload', (event) => {
    void flush();
    // A save takes a moment, and the browser's question gives it that. Where the slider stands is not worth asking.
    const { status } = useSaving.getState();
    const editsPending = !shallow({ ...useProject.getState(), request: null }, { ...stored.project, request: null });
    if (status === 'unsaved' || (status === 'saving' && editsPending)) event.preventDefault();
  });
}
