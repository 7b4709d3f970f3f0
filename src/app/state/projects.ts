import exampleRecord from '../../../example/example.pinea.json';
import { sizeFaults } from '../../files/grid/decode';
import { readProject } from '../../files/project/read-project';
import type { Fault, Note } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { faultText, noteText, placeText } from '../../messages/input';
import type { Voice } from '../../messages/language';
import { VERSION } from '../../project/migrations';
import type { Project } from '../../project/project';
import { projectOf, versionOf } from '../../project/project-file';
import { adopt, flush, newId, renameUntouched, useSaving } from './autosave';
import { download, fileNameOf } from './download';
import { currentVoice } from './language';
import { dismiss, notify } from './notices';
import { recall } from './preferences';
import { deleteFields, listProjects, loadFields } from './storage';
import { storageTexts } from './text';
import { lookAtBlock, lookAtSpecies } from './view';

/** As it is stored, unchecked, so that a project that no longer opens can still be kept, mended or sent for help. */
export async function downloadStored(id: string): Promise<void> {
  await flush();
  const stored = await loadFields(id);
  if (stored) download(`${fileNameOf(stored.entry.name)}.pinea.json`, `${JSON.stringify(stored.fields)}\n`);
}

/** What opening a project has changed in it. */
function reportNotes(notes: readonly Note[]): void {
  const worded = (voice: Voice, note: Note) =>
    [placeText(voice, note), noteText(voice, note)].filter(Boolean).join(': ');
  if (notes.length > 0)
    notify({ topic: 'open', tone: 'warning', text: (voice) => notes.map((note) => worded(voice, note)).join(' ') });
}

function reportUnopened(name: string, [fault]: readonly Fault[], storedAs?: string): void {
  notify({
    action:
      storedAs === undefined
        ? undefined
        : { label: (voice) => storageTexts(voice).downloadAsStored, run: () => void downloadStored(storedAs) },
    topic: 'open',
    tone: 'error',
    text: (voice) => {
      const where = placeText(voice, { ...fault, file: undefined });
      return storageTexts(voice).notOpened(name, faultText(voice, fault) + (where && ` (${where})`));
    },
  });
}

/** Saves the open project before another takes its place. If it cannot be saved, the user decides. */
async function mayLeave(): Promise<boolean> {
  await flush();
  if (useSaving.getState().status === 'unsaved' && !confirm(storageTexts(currentVoice()).leaveUnsaved)) return false;
  for (const topic of ['open', 'conflict']) dismiss(topic);
  lookAtBlock(null);
  lookAtSpecies(null);
  return true;
}

async function unusedName(wanted: string): Promise<string> {
  const taken = new Set((await listProjects().catch(() => [])).map(({ name }) => name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} (${count})`;
  return name;
}

/** Always as a project of its own, so that nothing stored is written over. Returns whether it was opened. */
export async function openAsNew(project: Project, untouched = false): Promise<boolean> {
  if (!(await mayLeave())) return false;
  adopt({ ...project, name: await unusedName(project.name) }, newId(), 0, untouched ? 'untouched' : 'saving');
  return true;
}

export async function openStored(id: string): Promise<boolean> {
  await flush();
  const stored = await loadFields(id).catch(() => undefined);
  if (!stored) return false;
  const project = projectOf(stored.fields);
  if (!project.ok) reportUnopened(stored.entry.name, project.faults, id);
  if (!project.ok || !(await mayLeave())) return false;
  adopt(project.value, id, stored.entry.revision, versionOf(stored.fields) === VERSION ? 'saved' : 'saving');
  reportNotes(project.notes);
  return true;
}

export async function openFile(file: File): Promise<boolean> {
  const tooLarge = sizeFaults(file.name, file.size, LIMITS.projectBytes);
  const bytes = tooLarge.length > 0 ? undefined : await file.arrayBuffer().catch(() => undefined);
  const project = bytes && readProject({ name: file.name, bytes: new Uint8Array(bytes) });
  if (project?.ok) {
    const opened = await openAsNew(project.value);
    if (opened) reportNotes(project.notes);
    return opened;
  }
  reportUnopened(file.name, project?.faults ?? [...tooLarge, { code: 'unreadableFile', reason: 'other' }]);
  return false;
}

function exampleProject(record: unknown = exampleRecord, name = storageTexts(currentVoice()).exampleName): Project {
  const example = projectOf(record);
  if (!example.ok) throw new Error('The example project is damaged');
  return { ...example.value, name, startYear: new Date().getFullYear() };
}

export function openExample(): Promise<boolean> {
  return openAsNew(exampleProject(), true);
}

export async function openMixedExample(): Promise<boolean> {
  const { default: record } = await import('../../../example/mixed/example.pinea.json');
  return openAsNew(exampleProject(record, storageTexts(currentVoice()).mixedExampleName), true);
}

export async function deleteProject(id: string): Promise<void> {
  if (id === useSaving.getState().id && !(await openExample())) return;
  await deleteFields(id);
}

/** The project that was last open, or else the example. A message on why that project did not open stays up. */
export async function openFirst(): Promise<void> {
  const id = recall('project');
  if (id && (await openStored(id))) return;
  const example = exampleProject();
  adopt(example, newId(), 0, 'untouched');
  // The solve does not wait for the browser's storage, which only the name needs.
  renameUntouched(await unusedName(example.name));
}
