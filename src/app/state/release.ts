import { flush, useSaving } from './autosave';
import { notify } from './notices';
import { keepOverReload, takeFromBeforeReload } from './preferences';
import { storageTexts } from './text';
import { DIALOG_NAMES, openDialog, useView } from './view';

/** Reloads only once the open project is stored. If it cannot be, the notice on storage stays up and says so. */
export async function reloadSafely(): Promise<boolean> {
  await flush();
  if (useSaving.getState().status === 'unsaved') return false;
  location.reload();
  return true;
}

const scriptsIn = (page: Document) => [...page.scripts].map((script) => script.getAttribute('src')).join();

/** Scripts are named by their content, so a page with other scripts is another version. */
async function isReplaced(): Promise<boolean> {
  const response = await fetch('./', { cache: 'no-cache' });
  const served = new DOMParser().parseFromString(await response.text(), 'text/html');
  return response.ok && served.scripts.length > 0 && scriptsIn(served) !== scriptsIn(document);
}

/**
 * For when a part of the app has failed. Before the app is stored for offline use, or where it cannot be, a deployment
 * takes this version's parts away; the tab then goes on in the new one. Returns whether it is reloading.
 */
export async function reloadIfReplaced(): Promise<boolean> {
  if (!(await isReplaced().catch(() => false))) return false;
  keepOverReload(useView.getState().dialog?.name ?? '');
  return reloadSafely();
}

/** Takes up where `reloadIfReplaced` left off, and says why the page has reloaded. */
export function resumeAfterReload(): void {
  const kept = takeFromBeforeReload();
  if (kept === undefined) return;
  notify({ topic: 'update', tone: 'info', text: (voice) => storageTexts(voice).updated });
  const name = DIALOG_NAMES.find((one) => one === kept);
  if (name) openDialog({ name });
}
